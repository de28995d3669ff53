import { kindsOf } from '../casing/character-kinds.js';
import { STYLES, type Style } from '../casing/styles.js';
import type { KeyMap } from '../key-map.js';

/**
 * What to do to keys. The fields are the command line's flags, in camelCase.
 *
 * @example
 * const rules = { to: 'camel', keep: ['rates.*'], drop: ['_*'] } as const satisfies Rules;
 */
export interface Rules {
  /** A style, or the direction in which to apply `map`. */
  readonly to?: Style | 'decode' | 'encode' | undefined;
  /** Names for listed keys. They win over a style. */
  readonly map?: KeyMap | undefined;
  /** Lets keys that the map lacks through `decode` and `encode`. */
  readonly keepUnknown?: boolean | undefined;
  /** Added before every selected key, after the style or map. */
  readonly prefix?: string | undefined;
  /** Added after every selected key, after the style or map. */
  readonly suffix?: string | undefined;
  /** Words that are read as one, and written as listed in camel and pascal. */
  readonly acronyms?: readonly string[] | undefined;
  /** Makes a word of each run of digits that follows a letter. */
  readonly splitDigits?: boolean | undefined;
  /** Converts keys that look like data too. */
  readonly allKeys?: boolean | undefined;
  /** Lets two keys of one object get the same name. */
  readonly allowCollisions?: boolean | undefined;
  /** Patterns of keys that stay as they are. */
  readonly keep?: readonly string[] | undefined;
  /** Patterns of the only keys that change. */
  readonly only?: readonly string[] | undefined;
  /** Changes only keys in this many outer levels of objects. */
  readonly depth?: number | undefined;
  /** Patterns of members to remove. */
  readonly drop?: readonly string[] | undefined;
  /** Paths of the only members that remain. */
  readonly pick?: readonly string[] | undefined;
  /** Changes the case of the string values of selected keys. */
  readonly values?: 'lower' | 'upper' | undefined;
}

/**
 * The rules, and how JSON text is read and laid out.
 *
 * @example
 * const options: TextOptions = { to: 'snake', lines: true, compact: true };
 */
export interface TextOptions extends Rules {
  /** Accepts RFC 8259 only: one value, with no comments, trailing commas, `NaN` or `Infinity`. */
  readonly strict?: boolean | undefined;
  /** Reads one record a line, and gives out only whole records. */
  readonly lines?: boolean | undefined;
  /** Lays out as `JSON.stringify` does, with 0 to 10 spaces or a tab. */
  readonly indent?: number | 'tab' | undefined;
  /** Puts each value on one line, with no spaces or comments. */
  readonly compact?: boolean | undefined;
  /** Sorts members by their new names. */
  readonly sortKeys?: boolean | undefined;
}

/** A kind of value. */
export interface Kind {
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
  readonly choices?: readonly string[];
  /** How a flag's text becomes the value, given the value so far. Absent where the text is the value. */
  readonly fromFlag?: (text: string, previous: unknown) => unknown;
}

export interface OptionSpec {
  readonly kind: Kind;
  readonly short?: string;
  readonly argument?: string;
  readonly help: string;
}

const isWithin = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
const isListOf = (value: unknown, accepts: (text: string) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every((item) => typeof item === 'string' && accepts(item));
const numberFromFlag = (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : text);
const extend = (previous: unknown, items: string[]): string[] => [...((previous as string[]) ?? []), ...items];

const oneOf = (choices: readonly string[]): Kind => ({
  accepts: (value) => choices.includes(value as string),
  wanted: `one of ${choices.join(', ')}`,
  choices,
});

export const STYLE: Kind = oneOf(STYLES);
const SWITCH: Kind = { accepts: (value) => typeof value === 'boolean', wanted: 'true or false' };
export const TEXT: Kind = { accepts: (value) => typeof value === 'string', wanted: 'a string' };
const MAP: Kind = {
  accepts: (value) => Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]',
  wanted: 'an array of names, or an object from keys to names',
};
const PATTERNS: Kind = {
  accepts: (value) => isListOf(value, () => true),
  wanted: 'a list of patterns, such as ["user_id", "rates.*"]',
  fromFlag: (text, previous) => extend(previous, [text]),
};
const ACRONYMS: Kind = {
  accepts: (value) => isListOf(value, (word) => /^[Aao][Aaom0]*$/.test(kindsOf(word))),
  wanted: 'a list of words made of letters and digits, such as ID and OAuth',
  fromFlag: (text, previous) => extend(previous, text.trim().split(/\s*,\s*/)),
};
const LEVELS: Kind = {
  accepts: (value) => isWithin(value, 1, Infinity),
  wanted: 'a whole number from 1',
  fromFlag: numberFromFlag,
};
const INDENT: Kind = {
  accepts: (value) => value === 'tab' || isWithin(value, 0, 10),
  wanted: 'a number from 0 to 10, or tab',
  fromFlag: numberFromFlag,
};

/** The one definition of the options: flags, help, config files and the library's checks all come from it. */
export const OPTIONS: Readonly<Record<keyof TextOptions, OptionSpec>> = {
  to: {
    kind: oneOf([...STYLES, 'decode', 'encode']),
    short: 't',
    argument: 'style',
    help: `${STYLES.join(', ')}; or decode, encode with --map`,
  },
  map: { kind: MAP, short: 'm', argument: 'file', help: 'rename keys as this JSON array or object lists them' },
  keepUnknown: { kind: SWITCH, help: 'let keys that the map lacks through decode and encode' },
  prefix: { kind: TEXT, argument: 'text', help: 'add text before each key' },
  suffix: { kind: TEXT, argument: 'text', help: 'add text after each key' },
  acronyms: { kind: ACRONYMS, argument: 'words', help: 'words to read as one and write as listed: ID,URL' },
  splitDigits: { kind: SWITCH, help: 'make a word of digits: address1 to address_1' },
  allKeys: { kind: SWITCH, help: 'also convert keys that look like data' },
  allowCollisions: { kind: SWITCH, help: 'write both keys when two get the same name' },
  keep: { kind: PATTERNS, argument: 'pattern', help: 'leave matching keys as they are' },
  only: { kind: PATTERNS, argument: 'pattern', help: 'change only matching keys' },
  depth: { kind: LEVELS, argument: 'n', help: 'change only the outer n levels of objects' },
  drop: { kind: PATTERNS, argument: 'pattern', help: 'remove matching members' },
  pick: { kind: PATTERNS, argument: 'path', help: 'remove all but the matching members' },
  values: { kind: oneOf(['lower', 'upper']), argument: 'case', help: 'make string values lower or upper case' },
  strict: { kind: SWITCH, help: 'accept RFC 8259 JSON only' },
  lines: { kind: SWITCH, help: 'read one record a line, and write only whole records' },
  indent: { kind: INDENT, argument: 'n|tab', help: 'lay out as JSON.stringify does' },
  compact: { kind: SWITCH, short: 'c', help: 'put each value on one line' },
  sortKeys: { kind: SWITCH, short: 'S', help: 'sort members by their new names' },
};

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
