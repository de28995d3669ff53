import { type Row, rowsOf } from '../../inspect/key-list.js';
import { flagsFor, suggestionFor } from '../../inspect/suggest/suggestion.js';
import { KEYS_VIEW } from '../../inspect/views.js';
import { watchMap } from '../../inspect/warnings/map-entries.js';
import { watchPatterns } from '../../inspect/warnings/patterns.js';
import { watched } from '../../inspect/warnings/watch.js';
import { printable } from '../../strings/quote.js';
import { PLAIN, paletteFor } from '../display/colour.js';
import { tableOf } from '../display/table.js';
import { print, takeInventory, tolerant } from '../flow/take-inventory.js';
import type { Job } from '../job.js';

function* jsonLines(rows: Iterable<Row>): Generator<string> {
  for (const { path, count, name, note } of rows) yield `${printable(JSON.stringify({ path, count, name, note }))}\n`;
}

function* withFlags(table: Iterable<string>, flags: readonly string[]): Generator<string> {
  yield* table;
  if (flags.length > 0) yield `\nTo keep the data and settle the collisions, add:\n  ${flags.join(' ')}\n`;
}

export async function run(job: Job): Promise<void> {
  const { flags, host, options, output, reporter } = job;
  const watchers = [watchPatterns(options, true), watchMap(options)];
  await print(job, async () => {
    const top = await takeInventory(job, KEYS_VIEW, (plan) => tolerant(watched(plan, watchers)));
    if (flags.json) return jsonLines(rowsOf(top, options));
    const table = await tableOf(() => rowsOf(top, options), output ? PLAIN : await paletteFor(host.env, host.stdout));
    if (output || !host.stdout.isTerminal) return table;
    return withFlags(table, flagsFor(suggestionFor(top, options), options, flags.config !== undefined));
  });
  reporter.warn(watchers);
}
