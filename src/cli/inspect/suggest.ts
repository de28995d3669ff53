import { realpathSync } from 'node:fs';
import path from 'node:path';
import { configFor, suggestionFor } from '../../inspect/suggest/suggestion.js';
import { KEYS_VIEW } from '../../inspect/views.js';
import { watchDataKeys } from '../../inspect/warnings/data-keys.js';
import { statOf } from '../../io/files/identity.js';
import { withSlashes } from '../../io/files/paths.js';
import { renamesKeys } from '../../rules/options/table.js';
import type { Job } from '../job.js';
import { printReport, readInput } from './read-input.js';

/** A config finds its map from its own folder. Where that folder is unknown, only an absolute path is sure to work. */
function mapPathFor({ mapFile, output }: Job): string | undefined {
  if (mapFile === undefined || !statOf(mapFile)?.isFile()) return undefined;
  const inRealFolder = (file: string): string =>
    path.join(realpathSync.native(path.dirname(file)), path.basename(file));
  const map = inRealFolder(mapFile);
  return withSlashes(output?.kind === 'file' ? path.relative(path.dirname(inRealFolder(output.name)), map) : map);
}

export const run = (job: Job): Promise<void> =>
  printReport(job, async () => {
    const { options, reporter } = job;
    const watcher = watchDataKeys(options);
    const suggestion = suggestionFor(await readInput(job, KEYS_VIEW, [watcher]), options);
    // Even an empty `keep` stops the guesses of the warning about data keys. Patterns change what that warning sees.
    const { drop, pick, only, depth, rename, flatten } = options;
    const mayWarn =
      watcher &&
      (drop || pick || only || depth || rename || flatten || suggestion.renames.length > 0 || watcher.warning());
    const keep = options.keep ?? (mayWarn && options.schema === undefined ? [] : undefined);
    if (!renamesKeys(options) && flatten === undefined)
      reporter.note('these rules rename no key, so none needs keeping. Give a style, such as --to camel');
    return [configFor(suggestion, { ...options, keep }, mapPathFor(job))];
  });
