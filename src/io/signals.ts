// Does what must not be left undone when a signal ends the process.

/**
 * The signals that end a process and can be caught. Those that report a crash are left out, since no handler may run
 * then. A name that the platform lacks is just an event that never comes.
 */
const SIGNALS = 'INT TERM HUP QUIT BREAK USR2 ALRM VTALRM PROF XCPU ABRT IO PWR SYS TRAP STKFLT'
  .split(' ')
  .map((name) => `SIG${name}`)
  // A profiler takes its samples with SIGPROF.
  .filter((signal) => signal !== 'SIGPROF' || !process.execArgv.some((flag) => /prof|inspect/.test(flag)));

/** A shell reports an end by a signal as this plus the signal's number. */
const SIGNAL_EXIT_BASE = 128;

type LastTask = (exitCode: number) => void;

const lastTasks = new Set<LastTask>();
let isHandling = false;

/** A signal handler runs only when the event loop turns, so once this is true, no read may block the loop. */
export const handlesSignals = (): boolean => isHandling;

function runLastTasks(exitCode: number): void {
  for (const task of lastTasks) task(exitCode);
}

/** Has a task run if the process ends first. Returns the function that cancels it. */
export function beforeExit(task: LastTask): () => void {
  // The handlers stay: taking one off would lose a signal that has come but not been handled.
  if (!isHandling) {
    isHandling = true;
    process.once('exit', runLastTasks);
    for (const signal of SIGNALS) {
      process.once(signal, (_, number) => {
        runLastTasks(SIGNAL_EXIT_BASE + number);
        process.kill(process.pid, signal);
      });
    }
  }
  lastTasks.add(task);
  return () => lastTasks.delete(task);
}
