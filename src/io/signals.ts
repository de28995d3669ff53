// Removes temporary files when a signal ends the process.
import { rmSync } from 'node:fs';

/**
 * The signals that end a process and can be caught. Those that report a crash are left out, since no handler may run
 * then. A name that the platform lacks is just an event that never comes.
 */
const SIGNALS = 'INT TERM HUP QUIT BREAK USR2 ALRM VTALRM PROF XCPU ABRT IO PWR SYS TRAP STKFLT'
  .split(' ')
  .map((name) => `SIG${name}`)
  // A profiler takes its samples with SIGPROF.
  .filter((signal) => signal !== 'SIGPROF' || !process.execArgv.some((flag) => /prof|inspect/.test(flag)));

const temporaryFiles = new Set<string>();
let isHandling = false;

/** A signal handler runs only when the event loop turns, so once this is true, no read may block the loop. */
export const handlesSignals = (): boolean => isHandling;

function removeAll(): void {
  for (const path of temporaryFiles) rmSync(path, { force: true });
}

/** Has a file removed if the process ends first. Returns the function that cancels the removal. */
export function removeOnExit(path: string): () => void {
  // The handlers stay: taking one off would lose a signal that has come but not been handled.
  if (!isHandling) {
    isHandling = true;
    process.once('exit', removeAll);
    for (const signal of SIGNALS) {
      process.once(signal, () => {
        removeAll();
        process.kill(process.pid, signal);
      });
    }
  }
  temporaryFiles.add(path);
  return () => temporaryFiles.delete(path);
}
