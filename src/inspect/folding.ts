// Makes one member of the keys of a dictionary, and one place of all their values.
import { detached } from '../rules/memo.js';
import { changes, FOLDED, type Key, type Member, newPlace, type Place, type Sample } from './places.js';

const LARGEST_SAMPLE = 1000;
/** Past this many keys in all samples, each gets only a few. */
const MAX_SAMPLED = 100_000;
const SMALLEST_SAMPLE = 5;
const MAX_COLLISIONS = 1000;

export function noteCollision(place: Place, name: string, keys: Iterable<Key>): void {
  place.collisions ??= new Map();
  const known = place.collisions.get(name) ?? new Map<string, Key>();
  for (const key of keys) if (!known.has(key.key)) known.set(detached(key.key), { ...key, key: detached(key.key) });
  if (place.collisions.size < MAX_COLLISIONS) place.collisions.set(detached(name), known);
}

export class Folder {
  /** In the whole tree. */
  memberCount = 0;
  private sampled = 0;

  addToSample(member: Member, { key, outcome, count }: Key): void {
    member.sample ??= { keys: new Map(), isWhole: true, hasChange: false };
    const { sample } = member;
    const known = sample.keys.get(key);
    if (known) known.count += count;
    else if (this.hasRoom(sample) || (!sample.hasChange && changes({ key, outcome, count }))) {
      const kept = { key: detached(key), outcome, count };
      sample.keys.set(kept.key, kept);
      sample.hasChange ||= changes(kept);
      this.sampled++;
    } else sample.isWhole = false;
  }

  /** No object below the place may be open. */
  fold(place: Place): void {
    const members = [...place.members.values()];
    const folded: Member = { ...(members[0] as Member), label: FOLDED, count: 0, objectCount: 0, sample: undefined };
    folded.value = newPlace(folded);
    place.members.clear();
    place.members.set(FOLDED, folded);
    place.isFolded = true;
    this.memberCount++;
    for (const member of members) {
      this.join(folded, member);
      this.merge(folded.value, member.value);
    }
  }

  private hasRoom({ keys }: Sample): boolean {
    return keys.size < (this.sampled < MAX_SAMPLED ? LARGEST_SAMPLE : SMALLEST_SAMPLE);
  }

  private join(into: Member, from: Member): void {
    this.memberCount--;
    into.count += from.count;
    into.objectCount += from.objectCount;
    into.echoes ||= from.echoes;
    if (into.label !== FOLDED) return;
    this.sampled -= from.sample?.keys.size ?? 0;
    for (const key of from.sample?.keys.values() ?? [from]) this.addToSample(into, key);
    if (from.sample && into.sample) into.sample.isWhole &&= from.sample.isWhole;
  }

  /** It keeps its own stack, since places may nest very deeply. */
  private merge(target: Place, source: Place): void {
    const pending = [[target, source] as const];
    for (const [into, from] of pending) {
      for (const primitive of from.primitives) into.primitives.add(primitive);
      into.hasArrays ||= from.hasArrays;
      into.objectCount += from.objectCount;
      into.emptyCount += from.emptyCount;
      for (const [name, keys] of from.collisions ?? []) noteCollision(into, name, keys.values());
      if (from.elements) {
        into.elements ??= newPlace(into.holder);
        pending.push([into.elements, from.elements]);
      }
      for (const member of from.members.values()) {
        const twin = into.members.get(into.isFolded ? FOLDED : member.label);
        if (twin) {
          this.join(twin, member);
          pending.push([twin.value, member.value]);
        } else into.members.set(member.label, Object.assign(member, { parent: into, lastObject: 0 }));
      }
    }
  }
}
