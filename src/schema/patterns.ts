// The regular expressions of `patternProperties` and `propertyNames`.
import { quote } from '../strings/quote.js';
import { type Location, SchemaError } from './locations.js';

/** Plain text in a pattern, such as `a_b` or `\$ref`. */
const WORD = String.raw`(?:[\w@-]|\\[$.])+`;
/** A pattern that only lists words: "^a$", "^a$|^b$" or "^(a|b)$". */
const LIST = new RegExp(String.raw`^(?:\^${WORD}\$(?:\|\^${WORD}\$)*|\^\((?:\?:)?${WORD}(?:\|${WORD})*\)\$)$`);
const WORDS = new RegExp(WORD, 'g');

const unescaped = (word: string): string => word.replaceAll('\\', '');

/** Many patterns are written for JavaScript's older syntax, so that is tried too. */
export function compilePattern(source: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {}
  }
  return undefined;
}

export const badPattern = (location: Location, source: string): SchemaError =>
  new SchemaError(
    location,
    'INVALID_OPTION',
    `The schema's pattern ${quote(source)} is not a regular expression that JavaScript knows`,
    'Write it in ECMA-262 syntax, as JSON Schema asks.',
  );

/** The keys that a pattern matches, if it only lists them: "^(a|b)$" => ["a", "b"]. Any other pattern lists none. */
export const keysListedIn = (source: string): string[] =>
  LIST.test(source) ? (source.match(WORDS) ?? []).map(unescaped) : [];

/** Whether `newName` can take the place of `name` in a pattern, so that it matches as `name` did. */
export function canRenameIn(source: string, name: string, newName: string): boolean {
  const listed = keysListedIn(source);
  return listed.includes(name) && !listed.includes(newName) && /^[\w@$.-]+$/.test(newName);
}

/** A pattern with the keys that it lists renamed: "^(a_b|c)$" => "^(aB|c)$". */
export const withKeysRenamed = (source: string, newNameOf: (key: string) => string): string =>
  source.replace(WORDS, (word) => {
    const key = unescaped(word);
    const newName = newNameOf(key);
    return canRenameIn(source, key, newName) ? newName.replace(/[$.]/g, '\\$&') : word;
  });

/** The text that every match starts with: /^x-.+/ => "x-". It is empty where that is not plain to see. */
const prefixOf = ({ source }: RegExp): string =>
  (!source.includes('|') && /^\^([\w-]+)(?![?*{])/.exec(source)?.[1]) || '';

/** Whether one key might match both patterns. */
export const mayOverlap = (a: RegExp, b: RegExp): boolean =>
  prefixOf(a).startsWith(prefixOf(b)) || prefixOf(b).startsWith(prefixOf(a));

/** Whether a pattern plainly matches every key. "^.*$" does not, since a key may hold a line end. */
export const matchesEveryKey = ({ source }: RegExp): boolean => ['.*', '^.*', '^', '(?:)'].includes(source);
