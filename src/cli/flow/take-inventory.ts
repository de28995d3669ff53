// `list`, `map` and `types`. The kernel checks the input, as for a rewrite, and hands on strict JSON with its own keys.

import { declarationsOf, TYPES_VIEW } from '../../inspect/declarations.js';
import { Inventory, type Place, type View } from '../../inspect/inventory.js';
import { LIST_VIEW, type Row, rowsOf } from '../../inspect/key-list.js';
import { mapText, mapView } from '../../inspect/map-file.js';
import { survey } from '../../inspect/survey.js';
import { checkTypeName } from '../../inspect/type-names.js';
import { type Chunks, inChunks } from '../../io/bytes/chunks.js';
import type { Rules } from '../../rules/options/table.js';
import { compile, type Plan } from '../../rules/plan.js';
import { printable } from '../../strings/quote.js';
import { Pass } from '../../text/pass.js';
import type { Inspection } from '../arguments/flags.js';
import { PLAIN, paletteFor } from '../display/colour.js';
import { tableOf } from '../display/table.js';
import type { Job } from '../job.js';
import { rewriteAll } from './all-inputs.js';

/** For `list`, which shows collisions and dropped members rather than acting on them. */
function tolerant(plan: Plan): Plan {
  return { top: plan.top, decide: (scope, key) => ({ ...plan.decide(scope, key), dropped: false }) };
}

async function take(job: Job, view: View, adapt = (plan: Plan): Plan => plan): Promise<Place> {
  const rules: Rules = { ...job.options, values: undefined };
  const inventory = new Inventory(rules, view);
  const options = { ...rules, compact: true, indent: undefined, sortKeys: false };
  await survey(rewriteAll({ ...job, options }, new Pass(adapt(compile(rules)), true)), inventory);
  job.reporter.progress?.clear();
  await job.reporter.flush();
  return inventory.top;
}

function* jsonLines(rows: Iterable<Row>): Generator<string> {
  for (const { path, count, name, note } of rows) yield `${printable(JSON.stringify({ path, count, name, note }))}\n`;
}

async function list(job: Job): Promise<Iterable<string>> {
  const { flags, host, options, output } = job;
  const top = await take(job, LIST_VIEW, tolerant);
  if (flags.json) return jsonLines(rowsOf(top, options));
  return tableOf(() => rowsOf(top, options), output ? PLAIN : await paletteFor(host.env, host.stdout));
}

async function map(job: Job): Promise<Iterable<string>> {
  return [mapText(await take(job, mapView(job.options)), job.options)];
}

async function types(job: Job): Promise<Iterable<string>> {
  const { name = 'Root' } = job.flags;
  checkTypeName(name);
  return [declarationsOf(await take(job, TYPES_VIEW), name)];
}

export async function* inspect(job: Job, inspection: Inspection): Chunks {
  yield* inChunks(await { list, map, types }[inspection](job));
}
