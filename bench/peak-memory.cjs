// Loaded into a measured Node process: reports its peak memory in kB on descriptor 3. On Linux, maxRSS would count the
// parent's memory from before the exec.
const fs = require('node:fs');

process.on('exit', () => {
  const status = process.platform === 'linux' ? fs.readFileSync('/proc/self/status', 'latin1') : '';
  fs.writeSync(3, /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
