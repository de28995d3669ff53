// No file may be both read and overwritten in one run, but for the one input that is replaced as a whole.

import { CommandError } from '../../errors/command-error.js';
import type { Destination } from '../../io/files/destination.js';
import { isOneOf, isSameFile } from '../../io/files/identity.js';
import type { Input, Job } from '../job.js';

/** Replacing a file leaves its other hard links as they are, so those are other files. */
const replaces = ({ stats, ...output }: Destination, input: Input): boolean =>
  output.kind === 'file' && isSameFile(input.stats, stats) && (stats?.nlink === 1n || input.realPath === output.path);

function refuse(reason: string, { name }: Destination): never {
  throw new CommandError(reason, 'Name another file.', name);
}

function checkRejects({ inputs, output, host, settings }: Job, rejects: Destination): void {
  if (isOneOf(settings, rejects.stats) || inputs.some(({ stats }) => isSameFile(stats, rejects.stats)))
    refuse('--rejects would overwrite a file that this run reads', rejects);
  const hasSamePath = rejects.kind === 'file' && output?.kind === 'file' && rejects.path === output.path;
  if (hasSamePath || isSameFile(rejects.stats, (output ?? host.stdout).stats))
    refuse('--rejects and the output are the same file', rejects);
}

/** Refuses a run that would destroy what it reads. Returns whether `--output` names its only input. */
export function checkOverlap(job: Job, isRewrite: boolean): boolean {
  const { inputs, output, rejects, host, settings } = job;
  if (rejects) checkRejects(job, rejects);
  if (output && isOneOf(settings, output.stats)) refuse('--output would overwrite the map or the config', output);
  if (output?.kind !== 'file' && inputs.some(({ stats }) => isSameFile(stats, (output ?? host.stdout).stats)))
    throw new CommandError('The output is redirected to one of the inputs', 'Use --write to rewrite a file in place.');

  if (!output || !inputs.some((input) => replaces(output, input))) return false;
  if (rejects) refuse("With --rejects, --output can't be an input", output);
  if (!isRewrite || inputs.length > 1) refuse('--output would overwrite one of the inputs', output);
  return true;
}
