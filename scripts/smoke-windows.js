// Runs the built command on Node for Windows, under Wine. It needs Debian's wine and wine64, and micromamba.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const [DIRTY, CLEAN] = ['{"größe_cm":1}\n', '{"größeCm":1}\n'];
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'jsonkeys-windows-'));
const env = {
  ...process.env,
  WINEPREFIX: path.join(scratch, 'wine'),
  WINEDEBUG: '-all',
  NODE_EXTRA_CA_CERTS: undefined,
};
const onWindows = (file) => `Z:${file.replaceAll('/', '\\')}`;

/** Each has arguments, its exit code and stdout, and what `fx/a.json` holds afterwards. */
const CHECKS = [
  [['fx\\a.json'], 0, CLEAN],
  [['fx\\*.json'], 0, CLEAN],
  [[`${onWindows(scratch)}\\work\\fx\\**\\*.json`], 0, CLEAN + CLEAN],
  [['--check', 'fx', '--ignore', 'fx\\old'], 1, 'fx\\a.json\n'],
  [['--check', 'fx', '--ignore', `${onWindows(scratch)}\\work\\fx\\old\\`], 1, 'fx\\a.json\n'],
  [['--diff', 'fx\\a.json'], 1, `--- a/fx/a.json\n+++ b/fx/a.json\n@@ -1,1 +1,1 @@\n-${DIRTY}+${CLEAN}`],
  [['fx', '-o', 'NUL', '--rejects', 'nul'], 0, ''],
  [['fx\\a.json', '-o', 'new\\'], 2, ''],
  [['fx\\a.json', '--rejects', 'FX\\A.JSON'], 2, ''],
  [['--write', 'fx'], 0, '', CLEAN],
  [['fx\\a.json', '-o', 'fx/a.json'], 0, '', CLEAN],
];

function check(args, status, stdout, after = DIRTY) {
  const cwd = path.join(scratch, 'work');
  fs.rmSync(cwd, { recursive: true, force: true });
  fs.mkdirSync(path.join(cwd, 'fx/old'), { recursive: true });
  for (const file of ['fx/a.json', 'fx/old/b.json']) fs.writeFileSync(path.join(cwd, file), DIRTY);
  const node = path.join(scratch, 'node/node.exe');
  const command = [node, onWindows(path.join(import.meta.dirname, '../bin/jsonkeys.js')), '--to', 'camel', ...args];
  // Node for Windows takes only real pipes as its standard streams.
  const script = 'true | wine "$@" 2> >(cat >&2) | cat';
  const run = spawnSync('bash', ['-o', 'pipefail', '-c', script, 'bash', ...command], { cwd, env, encoding: 'utf8' });
  assert.deepEqual(
    [run.status, run.stdout, fs.readFileSync(path.join(cwd, 'fx/a.json'), 'utf8'), fs.readdirSync(cwd)],
    [status, stdout, after, ['fx']],
    `${args.join(' ')} gave ${run.status}\n${run.stdout}${run.stderr}`,
  );
}

try {
  const source = ['--override-channels', '-c', 'conda-forge', '--platform', 'win-64'];
  execFileSync('micromamba', ['create', '-qy', '-p', path.join(scratch, 'node'), ...source, 'nodejs=20.20']);
  execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  for (const row of CHECKS) check(...row);
  console.log(`${CHECKS.length} checks passed on Node for Windows`);
} finally {
  spawnSync('wineserver', ['--kill'], { env });
  fs.rmSync(scratch, { recursive: true });
}
