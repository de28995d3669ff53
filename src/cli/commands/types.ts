import { declarationsOf } from '../../inspect/declarations.js';
import { checkTypeName } from '../../inspect/type-names.js';
import { TYPES_VIEW } from '../../inspect/views.js';
import type { Job } from '../job.js';
import { printReport, readInput } from './read-input.js';

export function run(job: Job): Promise<void> {
  const { name = 'Root' } = job.flags;
  checkTypeName(name);
  return printReport(job, async () => [declarationsOf(await readInput(job, TYPES_VIEW), name, job.options)]);
}
