// Groups the keys that a rewrite meets by their parent, so that its warnings can ask the judge. A rewrite shows each key
// only once, and no values, so the judge has less evidence here than it has for `suggest`.
import type { NewKey } from '../../rules/plan.js';
import { isShort, MAX_KEYS } from '../warnings/watch.js';
import type { Structure } from './evidence.js';
import { DYNAMO_TAGS } from './format-tags.js';
import { HouseStyle } from './house-style.js';
import { judge } from './judge.js';
import { declaresEntry, soundsLikeField } from './vocabulary.js';

/** A group stops growing here, so that one dictionary leaves room for the rest of the file. */
const LARGEST_GROUP = 500;
/** The values count as objects if the first key inside is known for this share of them. */
const SHARE_OF_OBJECTS = 0.9;
/** A few objects often start with the same key by chance, so their likeness counts for less. */
const FEW_OBJECTS = 6;
const LIKENESS_OF_FEW = 0.7;

/** The structure of a single object of texts, about which nothing else is known. */
export const OBJECT_OF_TEXTS: Structure = {
  values: 'strings',
  likeness: 0,
  commonKeyShare: 0,
  innerFieldShare: 0,
  declarationShare: 0,
  objectCount: 1,
  averagePresence: 1,
  highestPresence: 1,
  isInDictionary: false,
};

/** Guesses the structure from the first key inside each value. */
export function structureOf(group: readonly NewKey[]): Structure | undefined {
  const firstKeys = group.flatMap((seen) => seen.firstInside() ?? []).filter((key) => !DYNAMO_TAGS.has(key));
  if (firstKeys.length < SHARE_OF_OBJECTS * group.length) return undefined;
  // Records of all kinds start with "id", so that shows no likeness.
  const telling = firstKeys.filter((key) => key !== 'id');
  const repeats = telling.length - new Set(telling).size;
  const likeness = repeats > 0 ? (repeats + 1) / group.length : 0;
  return {
    ...OBJECT_OF_TEXTS,
    values: 'objects',
    innerFieldShare: firstKeys.filter(soundsLikeField).length / firstKeys.length,
    declarationShare: firstKeys.filter(declaresEntry).length / firstKeys.length,
    likeness: likeness * (group.length < FEW_OBJECTS ? LIKENESS_OF_FEW : 1),
  };
}

export class NewKeyGroups {
  /** Whether some keys were left out for lack of room. */
  isFull = false;
  private readonly groups = new Map<string | undefined, Map<string, NewKey>>();
  /** Where each key was first seen. */
  private readonly sightings = new Map<string | undefined, NewKey>();
  private size = 0;
  private houseStyle: HouseStyle | undefined;

  add(seen: NewKey): void {
    const group = this.groups.get(seen.parent);
    if (this.size >= MAX_KEYS || (group?.size ?? 0) >= LARGEST_GROUP) this.isFull = true;
    else if (isShort(seen) && !seen.outcome.dropped && !group?.has(seen.key)) {
      this.groups.set(seen.parent, (group ?? new Map()).set(seen.key, seen));
      if (!this.sightings.has(seen.key)) this.sightings.set(seen.key, seen);
      this.size++;
    }
  }

  all(): NewKey[][] {
    return [...this.groups.values()].map((group) => [...group.values()]);
  }

  /** The key above a group's parent, unless an array lies between them. */
  grandparentOf([first]: readonly NewKey[]): string | undefined {
    const parent = this.sightings.get(first?.parent);
    return parent?.isInArray ? undefined : parent?.parent;
  }

  /** Asks the judge. Call this only once the input has ended. */
  isDictionary(group: readonly NewKey[], structure: Structure | undefined): boolean {
    const parent = group[0]?.parent;
    const keys = group.map(({ key }) => key);
    const isInArray = group.some((seen) => seen.isInArray);
    const grandparent = this.grandparentOf(group);
    this.houseStyle ??= this.countVotes();
    return (
      judge({ keys, parent, parentKeys: [parent], grandparent, isInArray, structure }, this.houseStyle) !== undefined
    );
  }

  private countVotes(): HouseStyle {
    const houseStyle = new HouseStyle();
    for (const [parent, group] of this.groups) for (const key of group.keys()) houseStyle.addVote(parent, key);
    return houseStyle;
  }
}
