// Keys that a style renamed, though they look like data.
import { isDecodeOrEncode, namesByCode } from '../../rules/key-map.js';
import type { Rules } from '../../rules/options/fields.js';
import type { NewKey } from '../../rules/plan.js';
import { quote } from '../../strings/quote.js';
import { DYNAMO_TAGS, hasFixedMembers, isMongoTag } from '../judge/format-tags.js';
import { HouseStyle } from '../judge/house-style.js';
import { judge, type Structure } from '../judge/judge.js';
import { isLocale, isPlainlyData } from '../judge/key-shapes.js';
import { hintIn } from '../judge/parent-names.js';
import { isShort, keyCount, MAX_KEYS, type Watcher } from './watch.js';

/** So that one dictionary leaves room for the rest of the file. */
const LARGEST_FAMILY = 500;

/** Plain words in camel or snake case. Most runs rename only these, and are spared the judge's start-up. */
const ORDINARY = /^(?![a-z]{2}_[a-z]{2}$)[a-z]+(?:[_A-Z][a-z]+){0,3}$/;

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

export function watchDataKeys({ to, map = [], keepSeparator }: Rules): Watcher | undefined {
  if (!to || isDecodeOrEncode(to)) return undefined;
  const listed = namesByCode(map);
  const families = new Map<string | undefined, Map<string, NewKey>>();
  let size = 0;
  let isFull = false;
  let style: HouseStyle | undefined;

  // To rename what is plainly data is the purpose of `--all-keys` or `column`, but a side effect of `--keep-separator`.
  const isRestyled = ({ key, outcome }: NewKey): boolean =>
    outcome.converted !== key &&
    outcome.name !== key &&
    !listed.has(key) &&
    (keepSeparator !== undefined || ORDINARY.test(key) || !isPlainlyData(key));

  function houseStyle(): HouseStyle {
    if (style) return style;
    style = new HouseStyle();
    for (const [parent, family] of families) for (const key of family.keys()) style.add(parent, key);
    return style;
  }

  function suspects(parent: string | undefined, family: readonly NewKey[]): NewKey[] {
    const restyled = family.filter(isRestyled);
    const structure = structureOf(family);
    const hint = hintIn(parent);
    const hasOtherSigns = structure?.likeness || hint === 'sure' || hint === 'likely' || hasFixedMembers(parent);
    if (!restyled.some(({ key }) => hasOtherSigns || !ORDINARY.test(key))) return [];
    const keys = family.map(({ key }) => key);
    // A tag is the only key of its object, so a parent seldom shows more than one first.
    const isTagged = parent !== undefined && keys.length <= 2 && keys.every((key) => DYNAMO_TAGS.has(key));
    const isInArray = family.some((seen) => seen.isInArray);
    if (isTagged || judge({ parent, keys, isInArray, structure }, houseStyle())) return restyled;
    return restyled.filter(({ key }) => isMongoTag(key) || isLocale(key) || isPlainlyData(key));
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
      const found = [...families].flatMap(([parent, family]) => suspects(parent, [...family.values()]));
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
