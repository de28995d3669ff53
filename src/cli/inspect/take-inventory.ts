// For the commands that only look. The kernel checks the input, as for a rewrite, and hands on strict JSON.
import { Inventory } from '../../inspect/inventory.js';
import type { Place } from '../../inspect/places.js';
import { survey } from '../../inspect/survey.js';
import type { View } from '../../inspect/views.js';
import { type Chunks, inChunks } from '../../io/bytes/chunks.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { compile, type Plan } from '../../rules/plan.js';
import { Scopes } from '../../rules/scopes.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import type { Job } from '../job.js';

/** Collisions and dropped members are shown, rather than acted on. */
export const tolerant = (plan: Plan): Plan => ({
  top: plan.top,
  decide: (scope, key) => ({ ...plan.decide(scope, key), dropped: false }),
  onNewKey: plan.onNewKey,
});

export async function takeInventory(job: Job, view: View, adapt = (plan: Plan): Plan => plan): Promise<Place> {
  const rules: TextOptions = { ...job.options, values: undefined };
  const inventory = new Inventory(rules, view);
  const options = { ...rules, compact: true, indent: undefined, sortKeys: false };
  await survey(
    rewriteAll(
      { ...job, options },
      new ByteWalker(adapt(compile(rules, new Scopes(rules, { followsAll: true }))), { forParser: true }),
    ),
    inventory,
  );
  job.reporter.progress?.clear();
  await job.reporter.flush();
  return inventory.finish();
}

/** The output is opened before the report is made, so that a bad one is refused before any input is read. */
export function print(job: Job, report: () => Promise<Iterable<string>>): Promise<void> {
  async function* text(): Chunks {
    yield* inChunks(await report());
  }
  return deliver(job, text());
}
