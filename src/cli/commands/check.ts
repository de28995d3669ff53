import { printable } from '../../strings/quote.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { openInput, readOptionsFor } from '../flow/one-input.js';
import { wouldChange } from '../flow/would-change.js';
import type { Input, Job } from '../job.js';

export async function check(job: Job, input: Input, walker: ByteWalker): Promise<string> {
  const changes = await wouldChange(await openInput(job, input), walker, readOptionsFor(job, input));
  return changes ? `${printable(input.name)}\n` : '';
}
