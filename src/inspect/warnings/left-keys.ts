// Headings and dotted names. A style takes them for data, and so leaves a file half converted.
import { isName, partsOf } from '../../rules/casing/names.js';
import { isWordStyle, styleConverter } from '../../rules/casing/styles.js';
import type { Rules } from '../../rules/options/fields.js';
import { quote } from '../../strings/quote.js';
import { isPlainlyData } from '../judge/key-shapes.js';
import { hintIn } from '../judge/parent-names.js';
import { isShort, keyCount, MAX_KEYS, type Watcher } from './watch.js';

/** A few words with a unit or a sign. More words, or the punctuation of prose or code, make it something else. */
const isHeading = (key: string): boolean =>
  /[ (%]/.test(key) &&
  /[a-z]{2}/i.test(key) &&
  !/[=<>{}|*\\!"`^~]|[.,]$|\d\.\d|[a-z]\.[a-z]{2}/.test(key) &&
  key.split(' ').length <= 7;

/** Hosts, files and the packages of .NET and Java have dots too. */
const isDotted = (key: string): boolean =>
  /^[@_]?[a-z]\w*(\.[a-zA-Z_]\w*)+$/.test(key) &&
  !/^(com|org|net|io|java|javax)\.|\.(com|org|net|io|[cm]?[jt]sx?|json|html?|css|md|txt|csv|xml|ya?ml|py|go|rs|rb|sh|dll|exe|jar|png|jpe?g|svg|pdf|gz|zip)$/.test(
    key,
  );

export function watchLeftKeys(rules: Rules): Watcher | undefined {
  const { to, allKeys, keepSeparator = [] } = rules;
  if (!isWordStyle(to) || allKeys) return undefined;
  const left = new Map<string, string | undefined>();
  return {
    see(seen) {
      const { key, outcome, parent } = seen;
      const isLeft = outcome.selected && outcome.name === key && !outcome.dropped;
      if (isLeft && left.size < MAX_KEYS && /[^\w-]/.test(key) && isShort(seen)) left.set(key, parent);
    },
    warning() {
      const keys = [...left]
        .filter(([key, parent]) => !isName(partsOf(key)) && !isPlainlyData(key) && hintIn(parent) !== 'sure')
        .map(([key]) => key);
      if (keys.length === 0) return undefined;
      const byParts = styleConverter(to, { ...rules, keepSeparator: [...keepSeparator, '.'] });
      const headings = keys.filter(isHeading);
      const dotted = keys.filter((key) => isDotted(key) && byParts(key) !== key);
      const examples = [headings[0], dotted[0]].filter((key) => key !== undefined);
      if (examples.length === 0) return undefined;
      const ways = [
        headings[0] && '--all-keys converts headings',
        dotted[0] && '--keep-separator . converts each part',
        '--to column makes SQL names of all',
      ];
      return {
        reason: `--to ${to} leaves ${keyCount(headings.length + dotted.length, left.size >= MAX_KEYS)} with other characters than a name has, such as ${examples.map(quote).join(' and ')}`,
        advice: `${ways.filter(Boolean).join(', ')}, and --keep says that they are meant to stay.`,
      };
    },
  };
}
