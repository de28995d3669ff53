// Warns of keys that the style renames, though they look like data.
import { isDecodeOrEncode } from '../../rules/key-map.js';
import type { TextOptions } from '../../rules/options/fields.js';
import type { NewKey } from '../../rules/plan.js';
import { keysOfPath } from '../../rules/unwrap.js';
import { quote } from '../../strings/quote.js';
import { DYNAMO_TAGS } from '../judge/format-tags.js';
import { countriesAmong } from '../judge/key-shapes.js';
import { NewKeyGroups, OBJECT_OF_TEXTS, structureOf } from '../judge/new-key-groups.js';
import { hintIn, soundsLikeField } from '../judge/vocabulary.js';
import { isDataAnywhere, isDataInside, isOrdinaryName, mayKeepSingleKeys, restyledKeyTest } from '../restyled-data.js';
import { keyCount, type Watcher } from './watch.js';

/** A tag of DynamoDB is the only key of its object, so few tags are first seen under the same parent. */
const MOST_TAGS_UNDER_A_PARENT = 2;
/** A wider object may be a row of numbers, which the judge would take for a dictionary if they were texts. */
const MOST_KEYS_OF_TEXTS = 50;

/** `suggest` keeps every such key, so this test is safe under rules that it wrote. */
const isClearlyData = ({ key, parent, isInArray }: NewKey): boolean =>
  isDataAnywhere(key) || (!isInArray && isDataInside(parent, key));

const holdsDynamoTags = (group: readonly NewKey[]): boolean =>
  group.length <= MOST_TAGS_UNDER_A_PARENT &&
  group.every(({ key, parent }) => parent !== undefined && DYNAMO_TAGS.has(key));

/** People dismiss a warning that quotes an ordinary field, so the example is the key that is most surely data. */
const exampleAmong = (found: readonly NewKey[]): NewKey | undefined =>
  found.find(isClearlyData) ??
  found.find(({ key }) => !isOrdinaryName(key) && !soundsLikeField(key)) ??
  found.find(({ key }) => !soundsLikeField(key)) ??
  found[0];

export function watchDataKeys(rules: TextOptions): Watcher | undefined {
  const { to } = rules;
  if (!to || isDecodeOrEncode(to)) return undefined;
  const groups = new NewKeyGroups();
  const isRestyled = restyledKeyTest(rules);

  function seemsToBeData(group: readonly NewKey[], restyled: readonly NewKey[]): boolean {
    const parent = group[0]?.parent;
    const structure = structureOf(group);
    const hint = hintIn(parent);
    const hasTellingParent = hint !== undefined && hint !== 'possible' && hint !== 'plural';
    const hasTellingValues = Boolean(structure?.likeness || (hint && structure?.declarationShare));
    const ordinaryCount = restyled.filter(({ key }) => isOrdinaryName(key)).length;
    // Most runs rename only ordinary names, and are spared the time that the judge takes to start.
    if (!hasTellingParent && !hasTellingValues && ordinaryCount === restyled.length) return false;
    if (mayKeepSingleKeys(rules) && holdsDynamoTags(group)) return true;
    // The kind of plain values is unknown. They are taken for texts only under a few keys that are all odd.
    const areFewAndOdd = parent !== undefined && ordinaryCount === 0 && group.length <= MOST_KEYS_OF_TEXTS;
    const mayHoldTexts = areFewAndOdd && !group.some((seen) => seen.firstInside());
    return groups.isDictionary(group, mayHoldTexts ? OBJECT_OF_TEXTS : structure);
  }

  function renamedDataIn(group: readonly NewKey[]): NewKey[] {
    const restyled = group.filter(isRestyled);
    if (restyled.length === 0) return [];
    // The keys of a record become columns, and `suggest` keeps none of those.
    if (to === 'column' && group[0]?.parent === keysOfPath(rules.unwrap ?? '.').at(-1)) return [];
    // Rules with a `keep` may come from `suggest`, which had more evidence. A guess from less must not contradict it.
    if (rules.keep === undefined && seemsToBeData(group, restyled)) return restyled;
    const countries = countriesAmong(restyled.map(({ key }) => key));
    return mayKeepSingleKeys(rules) ? restyled.filter((seen) => isClearlyData(seen) || countries.has(seen.key)) : [];
  }

  return {
    see: (seen) => groups.add(seen),
    warning() {
      const found = groups.all().flatMap(renamedDataIn);
      const example = exampleAmong(found);
      if (!example) return undefined;
      const count = keyCount(new Set(found.map(({ key }) => key)).size, groups);
      return {
        code: 'DATA_KEY',
        reason: `--to ${to} renames ${count} that may be data, such as ${quote(example.key)} to ${quote(example.outcome.name)}`,
        advice: 'For a config that keeps such keys, run jsonkeys suggest with the same rules and input.',
      };
    },
  };
}
