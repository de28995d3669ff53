// The kinds of value that options take.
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
const extend = (previous: unknown, items: string[]): string[] => [...((previous as string[]) ?? []), ...items];

export const oneOf = (choices: readonly string[]): Kind => ({
  accepts: (value) => choices.includes(value as string),
  wanted: `one of ${choices.join(', ')}`,
  choices,
});

export const STYLE: Kind = oneOf(STYLES);
export const SWITCH: Kind = { accepts: (value) => typeof value === 'boolean', wanted: 'true or false' };
export const TEXT: Kind = { accepts: (value) => typeof value === 'string', wanted: 'a string' };
export const MAP: Kind = {
  accepts: (value) => Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]',
  wanted: 'an array of names, or an object from keys to names',
};
export const PATTERNS: Kind = {
  accepts: (value) => isListOf(value, () => true),
  wanted: 'a list of patterns, such as ["user_id", "rates.*"]',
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
