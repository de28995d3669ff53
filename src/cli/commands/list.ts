import { type Row, rowsOf } from '../../inspect/key-list.js';
import { flagsFor, suggestionFor } from '../../inspect/suggest/suggestion.js';
import { keysView } from '../../inspect/views.js';
import { listWatchers } from '../../inspect/warnings/table.js';
import type { Watcher } from '../../inspect/warnings/watch.js';
import { type Chunks, inChunks } from '../../io/bytes/chunks.js';
import { literal, printable } from '../../strings/quote.js';
import { PLAIN, paletteFor } from '../display/colour.js';
import { tableOf } from '../display/key-table.js';
import { deliver } from '../flow/all-inputs.js';
import { type Job, jobsByRules } from '../job.js';
import { readInput } from './read-input.js';

function* jsonLines(rows: Iterable<Row>): Generator<string> {
  for (const { path, count, name, note } of rows) yield `${literal({ path, count, name, note })}\n`;
}

function* withFlags(table: Iterable<string>, flags: readonly string[]): Generator<string> {
  yield* table;
  if (flags.length > 0) yield `\nTo keep the data and settle the collisions, add:\n  ${flags.join(' ')}\n`;
}

/** The list for inputs that have the same rules. */
async function linesFor(job: Job, watchers: readonly (Watcher | undefined)[]): Promise<Iterable<string>> {
  const { flags, io, options, output } = job;
  const survey = await readInput(job, keysView(options), watchers);
  if (flags.json) return jsonLines(rowsOf(survey, options));
  const table = await tableOf(() => rowsOf(survey, options), output ? PLAIN : await paletteFor(io.env, io.stdout));
  if (output || !io.stdout.isTerminal) return table;
  return withFlags(table, flagsFor(suggestionFor(survey, options), flags.config === undefined ? {} : options));
}

/** A config may give the inputs different rules. Each set of them then has its own list, and the schemas come first. */
export async function run(job: Job): Promise<void> {
  const { checklist, flags, inputs, reporter } = job;
  // A refused schema has had its error.
  if (reporter.hasFailed) return;
  const parts = (inputs.length > 0 ? jobsByRules(job) : [job])
    .filter(({ options }) => !options.asSchema)
    .map((part) => ({ part, watchers: listWatchers(part.options) }));
  const hasHeadings = !flags.json && parts.length + (checklist ? 1 : 0) > 1;

  async function* text(): Chunks {
    if (checklist) yield* inChunks(await checklist.lines(flags));
    for (const [index, { part, watchers }] of parts.entries()) {
      const lines = await linesFor(part, watchers);
      const gap = index > 0 || checklist ? '\n' : '';
      if (hasHeadings) yield* inChunks([`${gap}With the rules of ${printable(part.inputs[0]?.name as string)}:\n`]);
      yield* inChunks(lines);
    }
  }
  await deliver(job, text(), () => reporter.printWarningsOf(parts.flatMap(({ watchers }) => watchers)));
}
