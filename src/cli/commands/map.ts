import { invalidOption } from '../../errors/core-error.js';
import { mapFileFor } from '../../inspect/map-file.js';
import { mapView } from '../../inspect/views.js';
import type { Job } from '../job.js';
import { printReport, readInput } from './read-input.js';

export function run(job: Job): Promise<void> {
  const { options, reporter } = job;
  if (options.flatten !== undefined)
    throw invalidOption(
      "jsonkeys map can't be used with --flatten",
      'A map renames single keys, so leave --flatten out.',
    );
  return printReport(job, async () => {
    const { text, note } = mapFileFor(await readInput(job, mapView(options)), options);
    if (note) reporter.note(note);
    return [text];
  });
}
