import { isWordStyle, STYLES } from '../casing/styles.js';
import type { CommandOptions, TextOptions } from './fields.js';
import {
  ACRONYMS,
  INDENT,
  type Kind,
  LEVELS,
  MAP,
  oneOf,
  PATTERNS,
  RENAMES,
  REPLACEMENTS,
  SCHEMA,
  SEPARATOR,
  SEPARATORS,
  SWITCH,
  TEXT,
} from './kinds.js';

/**
 * `none` respells no key, `names` turns names into other names as a style does, and `any` can do anything to any key.
 */
type Reach = 'none' | 'names' | 'any';

/** One row of the table. A field that is left out has the value that is safe, though perhaps slower. */
export interface OptionSpec {
  readonly kind: Kind;
  /** The option's heading in the help. Not every command takes the options of `Layout`. */
  readonly group: 'Names' | 'Which keys' | 'Input' | 'Layout';
  readonly short?: string;
  readonly argument?: string;
  readonly help: string;
  /**
   * Which keys the option can respell. `none` lets walkers skip the check for collisions, and `names` lets them skip it
   * for keys that are data.
   */
  readonly reach?: Reach | ((value: unknown) => Reach);
  /** The option only says how other options act, or on which keys. A run with no other option has nothing to do. */
  readonly isModifier?: true;
}

const NAMES = { group: 'Names' } as const;
const WHICH_KEYS = { group: 'Which keys', reach: 'none' } as const;
const INPUT = { group: 'Input', reach: 'none' } as const;
const LAYOUT = { group: 'Layout', reach: 'none' } as const;

/** The one definition of the options: flags, help, config files and the library's checks all come from it. */
export const OPTIONS: Readonly<Record<keyof CommandOptions, OptionSpec>> = {
  to: {
    ...NAMES,
    kind: oneOf([...STYLES, 'decode', 'encode']),
    short: 't',
    argument: 'style',
    help: `${STYLES.join(', ')}; or decode, encode with --map`,
    reach: (style) => (isWordStyle(style) ? 'names' : 'any'),
  },
  map: {
    ...NAMES,
    kind: MAP,
    short: 'm',
    argument: 'file',
    help: 'rename keys as this JSON array or object lists them',
  },
  keepUnknown: {
    ...NAMES,
    kind: SWITCH,
    help: 'let keys that the map lacks through decode and encode',
    isModifier: true,
  },
  rename: { ...NAMES, kind: RENAMES, argument: 'pattern=name', help: "rename matching keys: .user.id=uid, 'x-*=*'" },
  replace: { ...NAMES, kind: REPLACEMENTS, argument: 'text=text', help: 'replace text in each key: .=_' },
  prefix: { ...NAMES, kind: TEXT, argument: 'text', help: 'add text before each key' },
  suffix: { ...NAMES, kind: TEXT, argument: 'text', help: 'add text after each key' },
  acronyms: {
    ...NAMES,
    kind: ACRONYMS,
    argument: 'words',
    help: 'words to read as one and write as listed: ID,URL',
    reach: 'names',
    isModifier: true,
  },
  splitDigits: {
    ...NAMES,
    kind: SWITCH,
    help: 'make a word of digits: address1 to address_1',
    reach: 'names',
    isModifier: true,
  },
  keepSeparator: {
    ...NAMES,
    kind: SEPARATORS,
    argument: 'text',
    help: 'convert the parts between these one by one',
    isModifier: true,
  },
  allKeys: { ...NAMES, kind: SWITCH, help: 'also convert keys that look like data', isModifier: true },
  allowCollisions: {
    ...NAMES,
    kind: SWITCH,
    help: 'write both keys when two get the same name',
    reach: 'none',
    isModifier: true,
  },
  duplicates: {
    ...NAMES,
    kind: oneOf(['error', 'first', 'last']),
    argument: 'action',
    help: 'for a name that an object holds twice: error, first, last',
    reach: 'none',
  },

  schema: {
    ...WHICH_KEYS,
    kind: SCHEMA,
    argument: 'file',
    help: 'change only the keys that this JSON Schema declares',
    isModifier: true,
  },
  asSchema: {
    ...WHICH_KEYS,
    kind: SWITCH,
    help: 'the input is a schema: rename the properties in it',
    isModifier: true,
  },
  keep: {
    ...WHICH_KEYS,
    kind: PATTERNS,
    argument: 'pattern',
    help: 'leave matching keys as they are',
    isModifier: true,
  },
  only: { ...WHICH_KEYS, kind: PATTERNS, argument: 'pattern', help: 'change only matching keys', isModifier: true },
  depth: {
    ...WHICH_KEYS,
    kind: LEVELS,
    argument: 'n',
    help: 'change only the outer n levels of objects',
    isModifier: true,
  },
  drop: { ...WHICH_KEYS, kind: PATTERNS, argument: 'pattern', help: 'remove matching members' },
  pick: { ...WHICH_KEYS, kind: PATTERNS, argument: 'path', help: 'remove all but the matching members' },
  values: {
    ...WHICH_KEYS,
    kind: oneOf(['lower', 'upper']),
    argument: 'case',
    help: 'make string values lower or upper case',
  },

  strict: { ...INPUT, kind: SWITCH, help: 'accept RFC 8259 JSON only' },
  lines: { ...INPUT, kind: SWITCH, help: 'read one record a line, and write only whole records' },
  unwrap: { ...INPUT, kind: TEXT, argument: 'path', help: 'write the elements of this array, one a line: . or .items' },
  flatten: {
    ...NAMES,
    reach: 'none',
    kind: SEPARATOR,
    argument: 'separator',
    help: 'join the keys of nested objects with this text',
  },

  indent: { ...LAYOUT, kind: INDENT, argument: 'n|tab', help: 'lay out as JSON.stringify does' },
  compact: { ...LAYOUT, kind: SWITCH, short: 'c', help: 'put each value on one line' },
  sortKeys: { ...LAYOUT, kind: SWITCH, short: 'S', help: 'sort members by their new names' },
};

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The rows of the options that are set, each with its value. */
function given(options: TextOptions): (OptionSpec & { value: unknown })[] {
  return Object.entries(OPTIONS)
    .map(([name, spec]) => ({ ...spec, value: options[name as keyof TextOptions] }))
    .filter(({ value }) => value !== undefined && value !== false);
}

const reachOf = ({ reach = 'any', value }: OptionSpec & { value: unknown }): Reach =>
  value === '' ? 'none' : typeof reach === 'function' ? reach(value) : reach;

export const asksForSomething = (options: TextOptions): boolean => given(options).some(({ isModifier }) => !isModifier);

export const renamesKeys = (options: TextOptions): boolean =>
  given(options).some((option) => !option.isModifier && reachOf(option) !== 'none');

export const renamesOnlyNames = (options: TextOptions): boolean =>
  given(options).every((option) => reachOf(option) !== 'any');
