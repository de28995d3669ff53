import { CommandError } from '../../errors/command-error.js';
import { storeAs } from '../../io/bytes/source.js';
import { replaceFile } from '../../io/files/replace.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { openInput, readOptionsFor, rewritten } from '../flow/one-input.js';
import { wouldChange } from '../flow/would-change.js';
import type { Input, Job } from '../job.js';

/** Reads a file twice, so that one which needs no change is not touched, and neither is its folder. */
export async function write(job: Job, input: Input, walker: ByteWalker): Promise<string> {
  if (input.realPath === undefined)
    throw new CommandError('--write needs a regular file', 'Send the output to stdout or --output instead.');
  const readOptions = readOptionsFor(job, input);
  const { progress } = job.reporter;
  const doneBefore = progress?.done ?? 0;
  if (!(await wouldChange(await openInput(job, input), walker, readOptions, { stopsEarly: true }))) return '';

  if (progress) progress.done = doneBefore;
  await replaceFile(input.realPath, input.name, async () => {
    const source = await openInput(job, input, { mustEncodeBack: true });
    return storeAs(rewritten(source, walker, readOptions), source.form);
  });
  job.reporter.note(`rewrote ${input.name}`);
  return '';
}
