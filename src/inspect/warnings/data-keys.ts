// Keys that a style renamed, though they look like data.
import { namesByCode } from '../../rules/key-map.js';
import type { Rules } from '../../rules/options/fields.js';
import type { NewKey } from '../../rules/plan.js';
import { quote } from '../../strings/quote.js';
import { DYNAMO_TAGS, isMongoTag } from '../judge/format-tags.js';
import { HouseStyle } from '../judge/house-style.js';
import { judge, type Structure } from '../judge/judge.js';
import { isLocale, isPlainlyData } from '../judge/key-shapes.js';
import { isShort, keyCount, MAX_KEYS, type Watcher } from './watch.js';

/** So that one dictionary leaves room for the rest of the file. */
const LARGEST_FAMILY = 500;

/** As much as the first key inside each value can tell. */
function structureOf(family: readonly NewKey[]): Structure | undefined {
  const firsts = family.flatMap((seen) => seen.firstInside() ?? []).filter((key) => !DYNAMO_TAGS.has(key));
  if (firsts.length < Math.max(2, 0.9 * family.length)) return undefined;
  const likeness = (firsts.length - new Set(firsts).size + 1) / family.length;
  return {
    values: 'objects',
    likeness: new Set(firsts).size < firsts.length ? likeness : 0,
    echoes: 0,
    objectCount: 1,
    presence: 1,
    highestPresence: 1,
  };
}

export function watchDataKeys({ to, map = [] }: Rules): Watcher | undefined {
  if (!to || to === 'decode' || to === 'encode') return undefined;
  const listed = namesByCode(map);
  const families = new Map<string | undefined, Map<string, NewKey>>();
  let size = 0;
  let isFull = false;

  // Only `--all-keys` or a style for every key renames what is plainly data, and then that was asked for.
  const isRestyled = ({ key, outcome }: NewKey): boolean =>
    outcome.converted !== key && outcome.name !== key && !listed.has(key) && !isPlainlyData(key);

  function suspects(parent: string | undefined, family: readonly NewKey[], houseStyle: HouseStyle): NewKey[] {
    const restyled = family.filter(isRestyled);
    if (restyled.length === 0) return [];
    const keys = family.map(({ key }) => key);
    // A tag is the only key of its object, so a parent seldom shows more than one first.
    const isTagged = parent !== undefined && keys.length <= 2 && keys.every((key) => DYNAMO_TAGS.has(key));
    const isInArray = family.some((seen) => seen.isInArray);
    if (isTagged || judge({ parent, keys, isInArray, structure: structureOf(family) }, houseStyle)) return restyled;
    return restyled.filter(({ key }) => isMongoTag(key) || isLocale(key));
  }

  return {
    see(seen) {
      const family = families.get(seen.parent);
      if (size >= MAX_KEYS || (family?.size ?? 0) >= LARGEST_FAMILY) isFull = true;
      else if (isShort(seen) && !seen.outcome.dropped && !family?.has(seen.key)) {
        families.set(seen.parent, (family ?? new Map()).set(seen.key, seen));
        size++;
      }
    },
    warning() {
      const houseStyle = new HouseStyle();
      for (const [parent, family] of families) for (const key of family.keys()) houseStyle.add(parent, key);
      const found = [...families].flatMap(([parent, family]) => suspects(parent, [...family.values()], houseStyle));
      const [example] = found;
      if (!example) return undefined;
      const count = new Set(found.map(({ key }) => key)).size;
      return {
        reason: `--to ${to} renames ${keyCount(count, isFull)} that may be data, such as ${quote(example.key)} to ${quote(example.outcome.name)}`,
        advice: 'For a config that keeps such keys, run jsonkeys suggest with the same rules and input.',
      };
    },
  };
}
