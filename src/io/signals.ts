import { rmSync } from 'node:fs';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const temporaryFiles = new Set<string>();
let isHandling = false;

/** A handler runs only when the event loop turns, so from then on nothing may block it for long. */
export const handlesSignals = (): boolean => isHandling;

function removeAll(): void {
  for (const path of temporaryFiles) rmSync(path, { force: true });
}

/** Has a file removed if the process ends first. Returns the function that calls this off. */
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
