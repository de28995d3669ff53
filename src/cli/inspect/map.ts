import { mapText } from '../../inspect/map-file.js';
import { mapView } from '../../inspect/views.js';
import type { Job } from '../job.js';
import { print, takeInventory } from './take-inventory.js';

export const run = (job: Job): Promise<void> =>
  print(job, async () => [mapText(await takeInventory(job, mapView(job.options)), job.options)]);
