// Folds the keys of a dictionary into one member, and merges their values into one node:
// `.users.ann.age` and `.users.bo.age` => `.users.*.age`.
import type { Outcome } from '../rules/scopes.js';
import {
  FOLDED,
  isChanged,
  isRuleTarget,
  type KeySample,
  keysOf,
  type Member,
  newNode,
  type PathNode,
  type SeenKey,
} from './path-tree.js';

const LARGEST_SAMPLE = 1000;
/** Once all samples together hold this many keys, a sample stops growing at `SMALLEST_SAMPLE`. */
const MAX_SAMPLED_KEYS = 100_000;
const SMALLEST_SAMPLE = 5;

const haveSameEffect = (a: Outcome, b: Outcome): boolean =>
  a.name === b.name && a.dropped === b.dropped && a.converted === b.converted && a.selected === b.selected;

export class DictionaryMerger {
  /** The number of members in the whole tree. Merging lowers it. */
  memberCount = 0;
  private sampledKeyCount = 0;

  addToSample(member: Member, seen: SeenKey): void {
    member.sample ??= { keys: new Map(), isComplete: true, hasChange: false, hidesRuleTarget: false };
    const { sample } = member;
    const known = sample.keys.get(seen.key);
    if (known) {
      known.count += seen.count;
      // A sample holds one outcome for a key, though a path pattern may treat the key differently elsewhere.
      if (!haveSameEffect(known.outcome, seen.outcome))
        sample.hidesRuleTarget ||= isRuleTarget(known) || isRuleTarget(seen);
    } else if (this.hasRoom(sample) || (!sample.hasChange && isChanged(seen))) {
      sample.keys.set(seen.key, { key: seen.key, outcome: seen.outcome, count: seen.count });
      sample.hasChange ||= isChanged(seen);
      this.sampledKeyCount++;
    } else {
      sample.isComplete = false;
      sample.hidesRuleTarget ||= isRuleTarget(seen);
    }
  }

  /** Replaces the members of a node with one. The reader must not be inside any of their values. */
  fold(node: PathNode): void {
    const members = [...node.members.values()];
    if (!members[0]) return;
    node.isFolded = true;
    const folded: Member = { ...members[0], label: FOLDED, count: 0, objectCount: 0, sample: undefined };
    folded.value = newNode(folded);
    node.members.clear();
    node.members.set(FOLDED, folded);
    this.memberCount++;
    for (const member of members) {
      this.mergeMembers(folded, member);
      this.mergeNodes(folded.value, member.value);
    }
  }

  private hasRoom({ keys }: KeySample): boolean {
    return keys.size < (this.sampledKeyCount < MAX_SAMPLED_KEYS ? LARGEST_SAMPLE : SMALLEST_SAMPLE);
  }

  private mergeMembers(target: Member, source: Member): void {
    this.memberCount--;
    source.mergedInto = target;
    target.count += source.count;
    target.objectCount += source.objectCount;
    if (target.label !== FOLDED) return;
    this.sampledKeyCount -= source.sample?.keys.size ?? 0;
    for (const seen of keysOf(source)) this.addToSample(target, seen);
    if (source.sample && target.sample) {
      target.sample.isComplete &&= source.sample.isComplete;
      target.sample.hidesRuleTarget ||= source.sample.hidesRuleTarget;
    }
  }

  /** The pairs of nodes wait in a list, since data may nest too deeply for recursion. */
  private mergeNodes(outerTarget: PathNode, outerSource: PathNode): void {
    const pending = [[outerTarget, outerSource] as const];
    for (const [target, source] of pending) {
      for (const primitive of source.primitives) target.primitives.add(primitive);
      target.hasArrays ||= source.hasArrays;
      target.objectCount += source.objectCount;
      target.emptyObjectCount += source.emptyObjectCount;
      target.objectsInArrays += source.objectsInArrays;
      target.keptObjectCount += source.keptObjectCount;
      if (source.elements) {
        target.elements ??= newNode(target.holder);
        pending.push([target.elements, source.elements]);
      }
      for (const member of source.members.values()) {
        const twin = target.members.get(target.isFolded ? FOLDED : member.label);
        if (twin) {
          this.mergeMembers(twin, member);
          pending.push([twin.value, member.value]);
        } else target.members.set(member.label, Object.assign(member, { parent: target, lastObject: 0 }));
      }
    }
  }
}
