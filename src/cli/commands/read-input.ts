// What `list`, `map`, `suggest` and `types` share. The kernel checks their input, as it does for a rewrite, and hands
// strict JSON on to the parser.
import { type Survey, survey } from '../../inspect/inventory.js';
import type { View } from '../../inspect/views.js';
import { type Watcher, watched } from '../../inspect/warnings/watch.js';
import { type Chunks, inChunks } from '../../io/bytes/chunks.js';
import type { Plan } from '../../rules/plan.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import type { Job } from '../job.js';

/** A plan that hands on every member of the input, so that a command can show what would be lost. */
const removingNothing = (plan: Plan): Plan => ({
  top: plan.top,
  decide: (scope, key) => ({ ...plan.decide(scope, key), dropped: false }),
  elementsOf: plan.elementsOf,
  options: { ...plan.options, flatten: undefined, duplicates: undefined },
});

export async function readInput(
  job: Job,
  view: View,
  watchers: readonly (Watcher | undefined)[] = [],
): Promise<Survey> {
  const plan = watched(view.reads === 'input' ? removingNothing(view.plan) : view.plan, watchers);
  const walker = new ByteWalker(plan, { forParser: true, keepsKeys: view.reads !== 'output' });
  const options = { ...job.options, compact: true, indent: undefined, sortKeys: false };
  const inputs = job.inputs.map((input) => ({ ...input, rules: { ...input.rules, options } }));
  const found = await survey(
    rewriteAll({ ...job, inputs }, () => walker),
    view,
  );
  await job.reporter.stderr.clear();
  return found;
}

/** The output is opened before the report is made, so that a bad one is refused before any input is read. */
export function printReport(job: Job, makeReport: () => Promise<Iterable<string>>): Promise<void> {
  async function* text(): Chunks {
    yield* inChunks(await makeReport());
  }
  return deliver(job, text());
}
