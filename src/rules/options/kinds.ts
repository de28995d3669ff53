// The kinds of value that options take.
import { invalidOption } from '../../errors/core-error.js';
import { quote } from '../../strings/quote.js';
import { kindsOf } from '../casing/character-kinds.js';
import { STYLES } from '../casing/styles.js';

export interface Kind {
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
  readonly choices?: readonly string[];
  /** How a flag's text becomes the value, given the value so far. Absent where the text is the value. */
  readonly fromFlag?: (text: string, previous: unknown) => unknown;
}

const isWithin = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
const isListOf = (value: unknown, accepts: (text: string) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every((item) => typeof item === 'string' && accepts(item));
const numberFromFlag = (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : text);
const extend = (previous: unknown, items: unknown[]): unknown[] => [...((previous as unknown[]) ?? []), ...items];

const isRecord = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';

const isPair = (value: unknown): boolean => isListOf(value, () => true) && (value as string[]).length === 2;

/**
 * The kind of `--rename` and `--replace`. The text is split at its first `=` that is not escaped: "a=b" => ["a", "b"].
 */
const edits = (flag: string, example: string, withoutEscapes: (side: string) => string): Kind => ({
  accepts: (value) =>
    (Array.isArray(value) ? Array.from(value) : isRecord(value) ? Object.entries(value) : [0]).every(isPair),
  wanted: `an object of strings, such as {"${example.replace('=', '": "')}"}`,
  fromFlag(text, previous) {
    const [from] = /^(?:\\.|[^\\=])*=/s.exec(text) ?? [];
    if (!from) throw invalidOption(`${flag} ${quote(text)} has no =`, `Write both sides, as in ${flag} '${example}'.`);
    return extend(previous, [[withoutEscapes(from).slice(0, -1), withoutEscapes(text.slice(from.length))]]);
  },
});

export const oneOf = (choices: readonly string[]): Kind => ({
  accepts: (value) => choices.includes(value as string),
  wanted: `one of ${choices.join(', ')}`,
  choices,
});

export const STYLE: Kind = oneOf(STYLES);
export const SWITCH: Kind = { accepts: (value) => typeof value === 'boolean', wanted: 'true or false' };
export const TEXT: Kind = { accepts: (value) => typeof value === 'string', wanted: 'a string' };
export const MAP: Kind = {
  accepts: (value) => Array.isArray(value) || isRecord(value),
  wanted: 'an array of names, or an object from keys to names',
};
export const SEPARATOR: Kind = { accepts: (value) => TEXT.accepts(value) && value !== '', wanted: 'text, such as _' };
export const SCHEMA: Kind = {
  accepts: (value) => isRecord(value) || SWITCH.accepts(value),
  wanted: 'a JSON Schema',
};
export const PATTERNS: Kind = {
  accepts: (value) => isListOf(value, () => true),
  wanted: 'a list of patterns, such as ["user_id", "rates.*"]',
  fromFlag: (text, previous) => extend(previous, [text]),
};
export const RENAMES: Kind = edits('--rename', 'x-*=*', (side) =>
  side.replace(/\\./gs, (pair) => (pair === '\\=' ? '=' : pair)),
);

// The text is plain, so a backslash is special only in a run that ends at a `=`.
export const REPLACEMENTS: Kind = edits('--replace', '.=_', (side) => side.replace(/\\(\\(?=\\*=)|=)/g, '$1'));

export const SEPARATORS: Kind = {
  accepts: (value) => isListOf(value, (text) => text !== ''),
  wanted: 'a list of texts that are not empty, such as [".", "__"]',
  fromFlag: (text, previous) => extend(previous, [text]),
};

export const ACRONYMS: Kind = {
  accepts: (value) => isListOf(value, (word) => /^[Aao][Aaom0]*$/.test(kindsOf(word))),
  wanted: 'a list of words made of letters and digits, such as ID and OAuth',
  fromFlag: (text, previous) => extend(previous, text.trim().split(/\s*,\s*/)),
};
export const LEVELS: Kind = {
  accepts: (value) => isWithin(value, 1, Infinity),
  wanted: 'a whole number from 1',
  fromFlag: numberFromFlag,
};
export const INDENT: Kind = {
  accepts: (value) => value === 'tab' || isWithin(value, 0, 10),
  wanted: 'a number from 0 to 10, or tab',
  fromFlag: numberFromFlag,
};
