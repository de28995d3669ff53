import { LIST_VIEW, type Row, rowsOf } from '../../inspect/key-list.js';
import type { Plan } from '../../rules/plan.js';
import { printable } from '../../strings/quote.js';
import { PLAIN, paletteFor } from '../display/colour.js';
import { tableOf } from '../display/table.js';
import { print, takeInventory } from '../flow/take-inventory.js';
import type { Job } from '../job.js';

/** Collisions and dropped members are shown, rather than acted on. */
function tolerant(plan: Plan): Plan {
  return { top: plan.top, decide: (scope, key) => ({ ...plan.decide(scope, key), dropped: false }) };
}

function* jsonLines(rows: Iterable<Row>): Generator<string> {
  for (const { path, count, name, note } of rows) yield `${printable(JSON.stringify({ path, count, name, note }))}\n`;
}

export const run = (job: Job): Promise<void> =>
  print(job, async () => {
    const { flags, host, options, output } = job;
    const top = await takeInventory(job, LIST_VIEW, tolerant);
    if (flags.json) return jsonLines(rowsOf(top, options));
    return tableOf(() => rowsOf(top, options), output ? PLAIN : await paletteFor(host.env, host.stdout));
  });
