// Warns of keys that the style renames, though they look like data.
import { isDecodeOrEncode } from '../../rules/key-map.js';
import type { TextOptions } from '../../rules/options/fields.js';
import type { NewKey } from '../../rules/plan.js';
import { keysOfPath } from '../../rules/unwrap.js';
import { quote } from '../../strings/quote.js';
import { DYNAMO_TAGS } from '../judge/format-tags.js';
import { countriesAmong } from '../judge/key-shapes.js';
import { NewKeyGroups, structureOf } from '../judge/new-key-groups.js';
import { hintIn, isDataByParentName } from '../judge/vocabulary.js';
import { isDataAnywhere, isDataInside, isOrdinaryName, mayKeepSingleKeys, restyledKeyTest } from '../restyled-data.js';
import { keyCount, type Watcher } from './watch.js';

/** A tag of DynamoDB is the only key of its object, so few tags are first seen under the same parent. */
const MOST_TAGS_UNDER_A_PARENT = 2;

const isCertainlyData = ({ key, parent, isInArray }: NewKey): boolean =>
  isDataAnywhere(key) || (!isInArray && isDataInside(parent, key));

/** `suggest` keeps every such key, so these guesses are safe under rules that it wrote. */
const isClearlyData = ({ key, parent, isInArray }: NewKey, countries: ReadonlySet<string>): boolean =>
  countries.has(key) || (!isInArray && isDataByParentName(parent, key));

const holdsDynamoTags = (group: readonly NewKey[]): boolean =>
  group.length <= MOST_TAGS_UNDER_A_PARENT &&
  group.every(({ key, parent }) => parent !== undefined && DYNAMO_TAGS.has(key));

export function watchDataKeys(rules: TextOptions): Watcher | undefined {
  const { to } = rules;
  if (!to || isDecodeOrEncode(to)) return undefined;
  const groups = new NewKeyGroups();
  // Rules with a `keep` may come from `suggest`, which had more evidence. A guess from less must not contradict it.
  const mayGuess = rules.keep === undefined;
  const warnsOfClearData = Boolean(rules.keep?.length);

  function seemsToBeData(group: readonly NewKey[], restyled: readonly NewKey[]): boolean {
    const structure = structureOf(group);
    const hint = hintIn(group[0]?.parent);
    const hasTellingParent = hint !== undefined && hint !== 'possible' && hint !== 'plural';
    // Most runs rename only ordinary names, and are spared the time that the judge takes to start.
    if (!hasTellingParent && !structure?.likeness && restyled.every(({ key }) => isOrdinaryName(key))) return false;
    return (mayKeepSingleKeys(rules) && holdsDynamoTags(group)) || groups.isDictionary(group, structure);
  }

  return {
    see: (seen) => groups.add(seen),
    warning() {
      const isRestyled = restyledKeyTest(rules);
      const recordKey = keysOfPath(rules.unwrap ?? '.').at(-1);
      const found = groups.all().flatMap((group) => {
        // The keys of a record become columns, and `suggest` keeps none of those.
        if (to === 'column' && group[0]?.parent === recordKey) return [];
        const restyled = group.filter(isRestyled);
        if (mayGuess && restyled.length > 0 && seemsToBeData(group, restyled)) return restyled;
        if (!mayKeepSingleKeys(rules)) return [];
        const countries = countriesAmong(restyled.map(({ key }) => key));
        return restyled.filter((seen) => isCertainlyData(seen) || (warnsOfClearData && isClearlyData(seen, countries)));
      });
      const [example] = found;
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
