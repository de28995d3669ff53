// No file may be both read and overwritten in one run, but for the one input that is replaced as a whole.
import type { Stats } from 'node:fs';
import { Failure, failureIn } from '../io/failure.js';
import { isOneOf, isSameFile, realTarget, statOf } from '../io/replace.js';
import type { Job } from './job.js';

function target(file: string | undefined): { path: string; stats: Stats | undefined } | undefined {
  try {
    const stats = file === undefined ? undefined : statOf(file);
    return file === undefined || (stats && !stats.isFile()) ? undefined : { path: realTarget(file), stats };
  } catch (error) {
    throw failureIn(file, error);
  }
}

/** Refuses a run that would destroy what it reads. Returns whether `--output` names its only input. */
export function checkOverlap({ flags, inputs, host }: Job, settings: readonly Stats[], isRewrite: boolean): boolean {
  const [output, rejects] = [target(flags.output), target(flags.rejects)];
  const isInput = (stats: Stats | undefined): boolean => inputs.some((input) => isSameFile(input.stats, stats));
  const refuse = (reason: string, file: string | undefined): never => {
    throw new Failure(reason, 'Name another file.', file);
  };

  if (isInput(rejects?.stats) || isOneOf(settings, rejects?.stats))
    refuse('--rejects would overwrite a file that this run reads', flags.rejects);
  if (rejects && (output ? rejects.path === output.path : isSameFile(rejects.stats, host.stdout.stats))) {
    refuse('--rejects and the output are the same file', flags.rejects);
  }
  if (isOneOf(settings, output?.stats)) refuse('--output would overwrite the map or the config', flags.output);
  if (flags.output === undefined && isInput(host.stdout.stats)) {
    throw new Failure('The output is redirected to one of the inputs', 'Use --write to rewrite a file in place.');
  }
  if (!isInput(output?.stats)) return false;
  if (flags.rejects !== undefined) refuse("With --rejects, --output can't be an input", flags.output);
  if (!isRewrite || inputs.length > 1) refuse('--output would overwrite one of the inputs', flags.output);
  return true;
}
