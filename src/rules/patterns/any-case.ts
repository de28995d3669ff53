// `anyCase`. A glob matches the keys that it would match if they had another style or letter case. The separators
// between its words are optional, as in "apikey". One beside a star still needs a word to end there, and marks such as
// the `_` of "_id" count as they are.
import { kindsOf } from '../casing/character-kinds.js';
import { escapeRegExp } from '../casing/separators.js';
import { Acronyms, splitWords } from '../casing/words.js';
import { GlobIndex } from './glob-index.js';
import { type Glob, matchGlob } from './syntax.js';

const NO_ACRONYMS = new Acronyms([]);

/** All that is not ASCII counts, since Unicode's classes would take a millisecond to compile for each glob. */
const IN_A_WORD = '[A-Z\\d\\x80-\\u{10ffff}]';

/** Both steps are needed to make one of "ß", "ẞ" and "SS". */
const withoutCase = (text: string): string => text.toLowerCase().toUpperCase();

/** What all the spellings of a text share: "api_key" => "APIKEY". */
export const withoutStyle = (text: string): string => withoutCase(text).replace(/[-_ ]/g, '');

/** A key in one case, with one space between words: "_userId" => "_USER ID". `offsets` lead back into the key. */
function inWords(key: string): { text: string; offsets: number[] } {
  let text = '';
  let end = 0;
  const offsets: number[] = [];
  function put(original: string, written = withoutCase(original)): void {
    text += written;
    while (offsets.length < text.length) offsets.push(end);
    end += original.length;
  }

  for (const word of splitWords({ core: key, kinds: kindsOf(key) }, NO_ACRONYMS)) {
    const gap = key.slice(end, word.start);
    if (end > 0 && /^[-_ ]*$/.test(gap)) put(gap, ' ');
    for (const character of key.slice(end, word.end)) put(character);
  }
  for (const character of key.slice(end)) put(character);
  return { text, offsets };
}

/** An expression for the words of a glob, which a key may have joined, or parted at other places. */
function anyBreaksIn(text: string): string {
  const words = escapeRegExp(inWords(text).text);
  // Two digits are never joined or parted, since "v1_2" is not "v12".
  const optionalBreaks = (space: string): string =>
    words.replace(new RegExp(`(?<=${IN_A_WORD})(?!(?<=\\d) ?\\d)${space}(?=${IN_A_WORD})`, 'gu'), ' ?');
  // Only whole words of a key may make up one of the glob: "*apikey*" finds "x_api_key", but "*ssn*" not "class_name".
  return `(?:${optionalBreaks(' ')}|(?<!${IN_A_WORD})${optionalBreaks(' ?')}(?!${IN_A_WORD}))`;
}

/** Finds one text of a glob in the result of `inWords`, where a space stands for any break between words. */
function expressionFor(text: string, index: number, glob: Glob): RegExp {
  const [isAfterStar, isBeforeStar] = [index > 0, index < glob.length - 1];
  const [, start = '', middle = '', end = ''] = /^([-_ ]*)(.*?)([-_ ]*)$/s.exec(text) as RegExpExecArray;
  let before = start;
  if (isAfterStar && start && (middle || isBeforeStar)) before = `(?: |${start})`;
  // The capital of "*Id" starts a word too.
  else if (isAfterStar && kindsOf(text).startsWith('Aa')) before = `(?: |(?<!${IN_A_WORD}))`;
  const after = isBeforeStar && end ? `(?: |${end})` : end;
  // Styles remove the spaces at the ends of a key.
  const padding = text && ' *';
  return new RegExp(
    (isAfterStar ? '' : `^${padding}`) + before + anyBreaksIn(middle) + after + (isBeforeStar ? '' : `${padding}$`),
    'gu',
  );
}

const expressions = new WeakMap<Glob, RegExp[]>();

/** `matchGlob` in any case. The stars match text of the key as it is: "x-*", "X_Trace" => ["Trace"]. */
export function matchInAnyCase(glob: Glob, key: string): string[] | undefined {
  const asWritten = matchGlob(glob, key);
  if (asWritten) return asWritten;
  const texts = expressions.get(glob) ?? glob.map(expressionFor);
  expressions.set(glob, texts);
  const { text, offsets } = inWords(key);
  const matched: string[] = [];
  let position = 0;
  for (const expression of texts) {
    expression.lastIndex = position;
    const found = expression.exec(text);
    if (!found) return undefined;
    matched.push(key.slice(offsets[position] ?? key.length, offsets[found.index]));
    position = expression.lastIndex;
  }
  // No star stands before the first text.
  return matched.slice(1);
}

/** A `GlobIndex` for `matchInAnyCase`. Only the globs that have a key's letters are tried on it. */
export class AnyCaseIndex<Item extends { readonly glob: Glob }> {
  readonly #byLetters = new GlobIndex<{ glob: Glob; item: Item }>();

  add(item: Item): void {
    const glob = item.glob.map(withoutStyle);
    this.#byLetters.add(glob, { glob, item }, (text) => text);
  }

  find(key: string): Item[] {
    const letters = withoutStyle(key);
    return this.#byLetters.find(letters, letters).flatMap(({ item }) => (matchInAnyCase(item.glob, key) ? [item] : []));
  }
}
