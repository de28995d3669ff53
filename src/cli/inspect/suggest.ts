import { realpathSync } from 'node:fs';
import path from 'node:path';
import { configFor, suggestionFor } from '../../inspect/suggest/suggestion.js';
import { KEYS_VIEW } from '../../inspect/views.js';
import { statOf } from '../../io/files/identity.js';
import { withSlashes } from '../../io/files/paths.js';
import { renamesKeys } from '../../rules/options/table.js';
import type { Job } from '../job.js';
import { print, takeInventory, tolerant } from './take-inventory.js';

/** A config finds its map from its own folder. Where that folder is unknown, only an absolute path is sure to work. */
function mapPathFor({ mapFile, output }: Job): string | undefined {
  if (mapFile === undefined || !statOf(mapFile)?.isFile()) return undefined;
  const inRealFolder = (file: string): string =>
    path.join(realpathSync.native(path.dirname(file)), path.basename(file));
  const map = inRealFolder(mapFile);
  return withSlashes(output?.kind === 'file' ? path.relative(path.dirname(inRealFolder(output.name)), map) : map);
}

export const run = (job: Job): Promise<void> =>
  print(job, async () => {
    const { options, reporter } = job;
    const top = await takeInventory(job, KEYS_VIEW, tolerant);
    if (!renamesKeys(options))
      reporter.note('these rules rename no key, so none needs keeping. Give a style, such as --to camel');
    return [configFor(suggestionFor(top, options), options, mapPathFor(job))];
  });
