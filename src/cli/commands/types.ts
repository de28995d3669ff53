import { declarationsOf } from '../../inspect/declarations.js';
import { checkTypeName } from '../../inspect/type-names.js';
import { typesView } from '../../inspect/views.js';
import type { Job } from '../job.js';
import { printReport, readInput } from './read-input.js';

export function run(job: Job): Promise<void> {
  const { name = 'Root' } = job.flags;
  checkTypeName(name);
  return printReport(job, async () => {
    const { top } = await readInput(job, typesView(job.options));
    return [declarationsOf(top, name)];
  });
}
