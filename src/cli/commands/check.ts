import { printable } from '../../strings/quote.js';
import type { Pass } from '../../text/pass.js';
import { openInput, readingOf } from '../flow/one-input.js';
import { wouldChange } from '../flow/would-change.js';
import type { Input, Job } from '../job.js';

export async function check(job: Job, input: Input, pass: Pass): Promise<string> {
  const changes = await wouldChange(await openInput(job, input), pass, readingOf(job, input));
  return changes ? `${printable(input.name)}\n` : '';
}
