import { kindsOf } from './character-kinds.js';
import { columnName } from './column.js';
import { isName, type KeyParts, partsOf } from './names.js';
import { partByPart } from './separators.js';
import { Acronyms, type Core, splitAtDigits, splitWords, type Word } from './words.js';

/** The styles that work on words. */
export const WORD_STYLES = ['camel', 'snake', 'pascal', 'kebab', 'constant'] as const;
export const STYLES = [...WORD_STYLES, 'column', 'lower', 'upper', 'capitalize'] as const;

type WordStyle = (typeof WORD_STYLES)[number];

export const isWordStyle = (style: unknown): style is WordStyle => WORD_STYLES.includes(style as WordStyle);

/**
 * A way to spell keys.
 *
 * @example
 * const style: Style = 'camel';
 */
export type Style = (typeof STYLES)[number];

export interface StyleOptions {
  readonly acronyms?: readonly string[] | undefined;
  readonly splitDigits?: boolean | undefined;
  readonly allKeys?: boolean | undefined;
  readonly keepSeparator?: readonly string[] | undefined;
}

const lower = (text: string): string => text.toLowerCase();
const upper = (text: string): string => text.toUpperCase();

export function capitalize(text: string): string {
  const length = (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
  return upper(text.slice(0, length)) + text.slice(length);
}

interface Spelling {
  /** Whether a key with these kinds of characters is in the style already. */
  fits(kinds: string): boolean;
  readonly separator: string;
  readonly letters: (word: string) => string;
  /** The index of the first word that starts with a capital. */
  readonly capitalsFrom: number;
}

// Camel and pascal have no separators, except for a `_` between two digits, as in "v1_2".
const isJoined = (kinds: string): boolean => !/[- ?]|(?<!0)_|_(?!0)/.test(kinds);

const SPELLINGS: Readonly<Record<WordStyle, Spelling>> = {
  camel: { fits: (kinds) => isJoined(kinds) && !/^0*A/.test(kinds), separator: '', letters: lower, capitalsFrom: 1 },
  pascal: {
    fits: (kinds) => isJoined(kinds) && kinds.indexOf('a') > 0,
    separator: '',
    letters: lower,
    capitalsFrom: 0,
  },
  snake: { fits: (kinds) => !/[-A ?]/.test(kinds), separator: '_', letters: lower, capitalsFrom: Infinity },
  kebab: { fits: (kinds) => !/[_A ?]/.test(kinds), separator: '-', letters: lower, capitalsFrom: Infinity },
  constant: { fits: (kinds) => !/[-a ?]/.test(kinds), separator: '_', letters: upper, capitalsFrom: Infinity },
};

function wordsOf(parts: Core, acronyms: Acronyms, splitDigits: boolean): Word[] {
  const words = splitWords(parts, acronyms);
  return splitDigits ? words.flatMap((word) => splitAtDigits(parts, word, acronyms)) : words;
}

/** Writes the words of a key in a style. A key that fits keeps its separators and, acronyms aside, its letters. */
function respell(parts: KeyParts, spelling: Spelling, acronyms: Acronyms, splitDigits: boolean): string {
  const { core, kinds } = parts;
  const fits = spelling.fits(kinds);
  if (fits && !splitDigits && acronyms.longestFirst.length === 0) return core;

  const words = wordsOf(parts, acronyms, splitDigits);
  let result = '';
  let previousEnd = 0;
  for (let index = 0; index < words.length; index++) {
    const { start, end } = words[index] as Word;
    if (fits && start > previousEnd) result += core.slice(previousEnd, start);
    else if (index > 0)
      result += spelling.separator || (kinds[previousEnd - 1] === '0' && kinds[start] === '0' ? '_' : '');

    const word = core.slice(start, end);
    const acronym = acronyms.spell(word);
    const letters = fits && !acronym ? word : spelling.letters(word);
    const hasCapital = fits && kinds[start] === 'A';
    result += index < spelling.capitalsFrom ? letters : (acronym ?? (hasCapital ? letters : capitalize(letters)));
    previousEnd = end;
  }
  return fits ? result + core.slice(previousEnd) : result;
}

/** Converts until nothing changes, so that a second run has nothing to do: `x_y` in pascal is `XY`, then `Xy`. */
function stableForm(key: string, convert: (key: string) => string): string {
  const forms = [key];
  for (let form = convert(key); form !== forms.at(-1); form = convert(form)) {
    const seen = forms.indexOf(form);
    // Should acronyms send a key round in a circle, every start on it picks the same form.
    if (seen >= 0) return forms.slice(seen).sort()[0] as string;
    forms.push(form);
  }
  return forms.at(-1) as string;
}

function wholeKeyConverter(style: Style, options: StyleOptions): (key: string) => string {
  if (style === 'lower') return lower;
  if (style === 'upper') return upper;
  if (style === 'capitalize') return capitalize;

  const acronyms = new Acronyms(options.acronyms ?? []);
  const { splitDigits = false } = options;
  if (style === 'column') {
    const wordsIn = (core: string): string[] =>
      wordsOf({ core, kinds: kindsOf(core) }, acronyms, splitDigits).map(({ start, end }) => core.slice(start, end));
    return (key) => columnName(key, wordsIn);
  }
  const convert = (key: string): string => {
    const parts = partsOf(key);
    if (!(options.allKeys ? /[Aao0]/.test(parts.kinds) : isName(parts))) return key;
    return parts.lead + respell(parts, SPELLINGS[style], acronyms, splitDigits) + parts.trail;
  };
  return (key) => stableForm(key, convert);
}

export function styleConverter(style: Style, options: StyleOptions = {}): (key: string) => string {
  const convertWhole = wholeKeyConverter(style, options);
  if (!options.keepSeparator?.length) return convertWhole;
  const convert = partByPart(convertWhole, options.keepSeparator);
  return (key) => stableForm(key, convert);
}
