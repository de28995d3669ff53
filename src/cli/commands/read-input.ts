// What `list`, `map`, `suggest` and `types` share. The kernel checks their input, as it does for a rewrite, and hands
// strict JSON on to the parser.
import { joinedNameClash } from '../../inspect/flat-record.js';
import { readPathTree } from '../../inspect/inventory.js';
import type { PathNode } from '../../inspect/path-tree.js';
import type { View } from '../../inspect/views.js';
import { type Watcher, watched } from '../../inspect/warnings/watch.js';
import { type Chunks, inChunks } from '../../io/bytes/chunks.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { compile, type Plan } from '../../rules/plan.js';
import { Scopes } from '../../rules/scopes.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import type { Job } from '../job.js';

/** A plan that lets collisions and dropped members through, so that a command can show them. */
const removingNothing = (plan: Plan): Plan => ({
  top: plan.top,
  decide: (scope, key) => ({ ...plan.decide(scope, key), dropped: false }),
  elementsOf: plan.elementsOf,
  onNewKey: plan.onNewKey,
});

export async function readInput(
  job: Job,
  view: View,
  watchers: readonly (Watcher | undefined)[] = [],
): Promise<PathNode> {
  // The tree has the input's nesting. Under `flatten` only joined names collide, and those are made from the tree.
  const unflattened =
    job.options.flatten === undefined ? {} : { flatten: undefined, duplicates: undefined, allowCollisions: true };
  const rules: TextOptions = { ...job.options, ...unflattened, values: undefined };
  const plan = watched(compile(rules, new Scopes(rules, { followsAll: true })), watchers);
  const walker = new ByteWalker(view.showsLosses ? removingNothing(plan) : plan, { forParser: true });
  const options = { ...rules, compact: true, indent: undefined, sortKeys: false };
  const top = await readPathTree(
    rewriteAll(
      { ...job, inputs: job.inputs.map((input) => ({ ...input, rules: { ...input.rules, options } })) },
      () => walker,
    ),
    rules,
    view,
  );
  const clash = joinedNameClash(top, job.options);
  if (clash) job.reporter.note(clash);
  await job.reporter.stderr.clear();
  return top;
}

/** The output is opened before the report is made, so that a bad one is refused before any input is read. */
export function printReport(job: Job, makeReport: () => Promise<Iterable<string>>): Promise<void> {
  async function* text(): Chunks {
    yield* inChunks(await makeReport());
  }
  return deliver(job, text());
}
