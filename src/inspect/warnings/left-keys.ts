// Warns of headings and dotted names. A style takes them for data, and so leaves a file half converted.
import { isName, partsOf } from '../../rules/casing/names.js';
import { isWordStyle, styleConverter } from '../../rules/casing/styles.js';
import type { Rules } from '../../rules/options/fields.js';
import type { NewKey } from '../../rules/plan.js';
import { quote } from '../../strings/quote.js';
import { isFileOrHost, isPlainlyData } from '../judge/key-shapes.js';
import { NewKeyGroups, OBJECT_OF_TEXTS, structureOf } from '../judge/new-key-groups.js';
import { hintIn } from '../judge/vocabulary.js';
import { keyCount, type Watcher } from './watch.js';

const MOST_WORDS_IN_A_HEADING = 7;

/** Matches a few words with a unit or a sign, such as "Body Mass (g)", but not the punctuation of prose or code. */
const isHeading = (key: string): boolean =>
  /[ (%]/.test(key) &&
  /[a-z]{2}/i.test(key) &&
  !/[=<>{}|*\\!"`^~]|[.,]$|\d\.\d|[a-z]\.[a-z]{2}/.test(key) &&
  key.split(' ').length <= MOST_WORDS_IN_A_HEADING;

/** Matches "cart.unit_price", but not a host or a file, which have dots too. */
const isDottedName = (key: string): boolean => /^[@_]?[a-z]\w*(\.[a-zA-Z_]\w*)+$/.test(key) && !isFileOrHost(key);

const isLeftAsData = ({ key, outcome }: NewKey): boolean =>
  outcome.selected && outcome.name === key && /[^\w-]/.test(key) && !isName(partsOf(key)) && !isPlainlyData(key);

export function watchLeftKeys(rules: Rules): Watcher | undefined {
  const { to, allKeys, keepSeparator = [] } = rules;
  if (!isWordStyle(to) || allKeys) return undefined;
  const groups = new NewKeyGroups();

  /** The advice would damage a dictionary, so the judge is told the structure that is most like one. */
  function mayBeDictionary(group: readonly NewKey[]): boolean {
    const isInDictionary = ![undefined, 'possible'].includes(hintIn(groups.grandparentOf(group)));
    return groups.isDictionary(group, structureOf(group) ?? { ...OBJECT_OF_TEXTS, isInDictionary });
  }

  return {
    see: (seen) => groups.add(seen),
    warning() {
      const left = groups.all().flatMap((group) => {
        const keys = group.filter(isLeftAsData).map(({ key }) => key);
        return keys.length === 0 || mayBeDictionary(group) ? [] : keys;
      });
      if (left.length === 0) return undefined;
      const convertByParts = styleConverter(to, { ...rules, keepSeparator: [...keepSeparator, '.'] });
      const headings = left.filter(isHeading);
      const dotted = left.filter((key) => isDottedName(key) && convertByParts(key) !== key);
      const examples = [headings[0], dotted[0]].filter((key) => key !== undefined);
      if (examples.length === 0) return undefined;
      const flags = [headings[0] && '--all-keys', dotted[0] && '--keep-separator .'].filter(Boolean);
      const count = keyCount(new Set([...headings, ...dotted]).size, groups);
      return {
        code: 'UNCONVERTED_KEY',
        reason: `--to ${to} does not convert ${count} with punctuation, such as ${examples.map(quote).join(' and ')}`,
        advice: `To convert such keys, add ${flags.join(' or ')} or use --to column. If they should stay, name them with --keep.`,
      };
    },
  };
}
