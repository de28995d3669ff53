import { declarationsOf } from '../../inspect/declarations.js';
import { checkTypeName } from '../../inspect/type-names.js';
import { TYPES_VIEW } from '../../inspect/views.js';
import type { Job } from '../job.js';
import { print, takeInventory } from './take-inventory.js';

export function run(job: Job): Promise<void> {
  const { name = 'Root' } = job.flags;
  checkTypeName(name);
  return print(job, async () => [declarationsOf(await takeInventory(job, TYPES_VIEW), name)]);
}
