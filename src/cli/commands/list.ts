import { type Row, rowsOf } from '../../inspect/key-list.js';
import { flagsFor, suggestionFor } from '../../inspect/suggest/suggestion.js';
import { keysView } from '../../inspect/views.js';
import { listWatchers } from '../../inspect/warnings/table.js';
import { printable } from '../../strings/quote.js';
import { PLAIN, paletteFor } from '../display/colour.js';
import { tableOf } from '../display/key-table.js';
import type { Job } from '../job.js';
import { printReport, readInput } from './read-input.js';

function* jsonLines(rows: Iterable<Row>): Generator<string> {
  for (const { path, count, name, note } of rows) yield `${printable(JSON.stringify({ path, count, name, note }))}\n`;
}

function* withFlags(table: Iterable<string>, flags: readonly string[]): Generator<string> {
  yield* table;
  if (flags.length > 0) yield `\nTo keep the data and settle the collisions, add:\n  ${flags.join(' ')}\n`;
}

export async function run(job: Job): Promise<void> {
  const { flags, io, options, output, reporter } = job;
  // A run without a checklist has refused a schema, and has said so.
  if (options.asSchema) return job.checklist && printReport(job, async () => job.checklist?.lines(flags) ?? []);
  const watchers = listWatchers(options);
  await printReport(job, async () => {
    const survey = await readInput(job, keysView(options), watchers);
    if (flags.json) return jsonLines(rowsOf(survey, options));
    const table = await tableOf(() => rowsOf(survey, options), output ? PLAIN : await paletteFor(io.env, io.stdout));
    if (output || !io.stdout.isTerminal) return table;
    return withFlags(table, flagsFor(suggestionFor(survey, options), flags.config === undefined ? {} : options));
  });
  await reporter.printWarningsOf(watchers);
}
