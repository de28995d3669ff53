// The kinds of value that options take.
import { kindsOf } from '../casing/character-kinds.js';

export interface OptionKind {
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
  readonly choices?: readonly string[];
}

const isWithin = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
const isListOf = (value: unknown, accepts: (text: string) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every((item) => typeof item === 'string' && accepts(item));

export const isRecord = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

const isPair = (value: unknown): boolean => isListOf(value, () => true) && (value as string[]).length === 2;

const edits = (example: string): OptionKind => ({
  accepts: (value) =>
    (Array.isArray(value) ? Array.from(value) : isRecord(value) ? Object.entries(value) : [0]).every(isPair),
  wanted: `an object of strings, such as ${example}`,
});

export const oneOf = (choices: readonly string[]): OptionKind => ({
  accepts: (value) => choices.includes(value as string),
  wanted: `one of ${choices.join(', ')}`,
  choices,
});

export const SWITCH: OptionKind = { accepts: (value) => typeof value === 'boolean', wanted: 'true or false' };
export const TEXT: OptionKind = { accepts: (value) => typeof value === 'string', wanted: 'a string' };
export const MAP: OptionKind = {
  accepts: (value) => Array.isArray(value) || isRecord(value),
  wanted: 'an array of names, or an object from keys to names',
};
export const SEPARATOR: OptionKind = {
  accepts: (value) => TEXT.accepts(value) && value !== '',
  wanted: 'text, such as _',
};
export const SCHEMA: OptionKind = {
  accepts: (value) => isRecord(value) || SWITCH.accepts(value),
  wanted: 'a JSON Schema',
};
export const PATTERNS: OptionKind = {
  accepts: (value) => isListOf(value, () => true),
  wanted: 'a list of patterns, such as ["user_id", "rates.*"]',
};
export const RENAMES: OptionKind = edits('{"x-*": "*"}');
export const MOVES: OptionKind = edits('{".ip": ".source.ip"}');
export const REPLACEMENTS: OptionKind = edits('{".": "_"}');

export const SEPARATORS: OptionKind = {
  accepts: (value) => isListOf(value, (text) => text !== ''),
  wanted: 'a list of texts that are not empty, such as [".", "__"]',
};

export const ACRONYMS: OptionKind = {
  accepts: (value) => isListOf(value, (word) => /^[Aao][Aaom0]*$/.test(kindsOf(word))),
  wanted: 'a list of words made of letters and digits, such as ID and OAuth',
};
export const LEVELS: OptionKind = {
  accepts: (value) => isWithin(value, 1, Infinity),
  wanted: 'a whole number from 1',
};
export const INDENT: OptionKind = {
  accepts: (value) => value === 'tab' || isWithin(value, 0, 10),
  wanted: 'a number from 0 to 10, or tab',
};
