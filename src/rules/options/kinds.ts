// The kinds of value that options take.
import { kindsOf } from '../casing/character-kinds.js';
import { STYLES } from '../casing/styles.js';

export interface Kind {
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
  readonly choices?: readonly string[];
}

const isWithin = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
const isListOf = (value: unknown, accepts: (text: string) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every((item) => typeof item === 'string' && accepts(item));

const isRecord = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';

const isPair = (value: unknown): boolean => isListOf(value, () => true) && (value as string[]).length === 2;

const edits = (example: string): Kind => ({
  accepts: (value) =>
    (Array.isArray(value) ? Array.from(value) : isRecord(value) ? Object.entries(value) : [0]).every(isPair),
  wanted: `an object of strings, such as ${example}`,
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
};
export const RENAMES: Kind = edits('{"x-*": "*"}');
export const REPLACEMENTS: Kind = edits('{".": "_"}');

export const SEPARATORS: Kind = {
  accepts: (value) => isListOf(value, (text) => text !== ''),
  wanted: 'a list of texts that are not empty, such as [".", "__"]',
};

export const ACRONYMS: Kind = {
  accepts: (value) => isListOf(value, (word) => /^[Aao][Aaom0]*$/.test(kindsOf(word))),
  wanted: 'a list of words made of letters and digits, such as ID and OAuth',
};
export const LEVELS: Kind = {
  accepts: (value) => isWithin(value, 1, Infinity),
  wanted: 'a whole number from 1',
};
export const INDENT: Kind = {
  accepts: (value) => value === 'tab' || isWithin(value, 0, 10),
  wanted: 'a number from 0 to 10, or tab',
};
