import { realpathSync } from 'node:fs';
import path from 'node:path';
import { configFor, type Suggestion, suggestionFor } from '../../inspect/suggest/suggestion.js';
import { keysView } from '../../inspect/views.js';
import { watchDataKeys } from '../../inspect/warnings/data-keys.js';
import type { Watcher } from '../../inspect/warnings/watch.js';
import { statOf } from '../../io/files/identity.js';
import { withSlashes } from '../../io/files/paths.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { renamesKeys } from '../../rules/options/table.js';
import type { Job } from '../job.js';
import { printReport, readInput } from './read-input.js';

/** A config finds a file from its own folder. Where that folder is unknown, only an absolute path is sure to work. */
function pathForConfig(file: string | undefined, { output }: Job): string | undefined {
  if (file === undefined || !statOf(file)?.isFile()) return undefined;
  const inRealFolder = (name: string): string =>
    path.join(realpathSync.native(path.dirname(name)), path.basename(name));
  const absolute = inRealFolder(file);
  return withSlashes(
    output?.kind === 'file' ? path.relative(path.dirname(inRealFolder(output.name)), absolute) : absolute,
  );
}

/** A schema file as a config names it: "api.json#/components/schemas/order". */
function schemaForConfig(job: Job): string | undefined {
  const file = pathForConfig(job.schemaFile, job);
  return file && file + job.schemaPointer;
}

/**
 * Whether a rewrite with the config could warn of data keys. With these options a rewrite meets keys that this watcher
 * has not seen, so it is assumed to warn.
 */
function mayStillWarn(
  watcher: Watcher,
  { drop, pick, only, depth, rename, flatten }: TextOptions,
  { renames }: Suggestion,
): boolean {
  return Boolean(drop || pick || only || depth || rename || flatten || renames.length > 0 || watcher.warning());
}

export const run = (job: Job): Promise<void> =>
  printReport(job, async () => {
    const { options, reporter } = job;
    const paths = { map: pathForConfig(job.mapFile, job), schema: schemaForConfig(job) };
    const watcher = options.schema === undefined ? watchDataKeys(options) : undefined;
    const suggestion = suggestionFor(await readInput(job, keysView(options), [watcher]), options);
    // Even an empty `keep` stops the guesses of the warning about data keys.
    const keep = options.keep ?? (watcher && mayStillWarn(watcher, options, suggestion) ? [] : undefined);
    if (!renamesKeys(options) && options.flatten === undefined)
      reporter.note('these rules rename no key, so none needs keeping. Give a style, such as --to camel');
    reporter.printWarning(suggestion.unsettled);
    return [configFor(suggestion, { ...options, keep }, paths)];
  });
