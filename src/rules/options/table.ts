import { isWordStyle, STYLES } from '../casing/styles.js';
import type { CommandOptions, TextOptions } from './fields.js';
import {
  ACRONYMS,
  INDENT,
  LEVELS,
  MAP,
  type OptionKind,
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
  readonly kind: OptionKind;
  /**
   * Which keys the option can respell. `none` lets walkers skip the check for collisions, and `names` lets them skip it
   * for keys that are data.
   */
  readonly reach?: Reach | ((value: unknown) => Reach);
  /** The option only says how other options act, or on which keys. A run with no other option has nothing to do. */
  readonly isModifier?: true;
}

/** The options of config files and the library. `cli/arguments/table.ts` says how each is written as a flag. */
export const OPTIONS: Readonly<Record<keyof CommandOptions, OptionSpec>> = {
  to: { kind: oneOf([...STYLES, 'decode', 'encode']), reach: (style) => (isWordStyle(style) ? 'names' : 'any') },
  map: { kind: MAP },
  keepUnknown: { kind: SWITCH, isModifier: true },
  rename: { kind: RENAMES },
  replace: { kind: REPLACEMENTS },
  prefix: { kind: TEXT },
  suffix: { kind: TEXT },
  acronyms: { kind: ACRONYMS, reach: 'names', isModifier: true },
  splitDigits: { kind: SWITCH, reach: 'names', isModifier: true },
  keepSeparator: { kind: SEPARATORS, isModifier: true },
  allKeys: { kind: SWITCH, isModifier: true },
  allowCollisions: { kind: SWITCH, reach: 'none', isModifier: true },
  duplicates: { kind: oneOf(['error', 'first', 'last']), reach: 'none' },
  schema: { kind: SCHEMA, isModifier: true, reach: 'none' },
  asSchema: { kind: SWITCH, isModifier: true, reach: 'none' },
  keep: { kind: PATTERNS, isModifier: true, reach: 'none' },
  only: { kind: PATTERNS, isModifier: true, reach: 'none' },
  depth: { kind: LEVELS, isModifier: true, reach: 'none' },
  drop: { kind: PATTERNS, reach: 'none' },
  pick: { kind: PATTERNS, reach: 'none' },
  values: { kind: oneOf(['lower', 'upper']), reach: 'none' },
  strict: { kind: SWITCH, reach: 'none' },
  lines: { kind: SWITCH, reach: 'none' },
  unwrap: { kind: TEXT, reach: 'none' },
  flatten: { reach: 'none', kind: SEPARATOR },
  indent: { kind: INDENT, reach: 'none' },
  compact: { kind: SWITCH, reach: 'none' },
  sortKeys: { kind: SWITCH, reach: 'none' },
};

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The rows of the options that are set, each with its value. */
function given(options: TextOptions): (OptionSpec & { value: unknown })[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && value !== false && Object.hasOwn(OPTIONS, name))
    .map(([name, value]) => ({ value, ...OPTIONS[name as keyof TextOptions] }));
}

const reachOf = ({ reach = 'any', value }: OptionSpec & { value: unknown }): Reach =>
  value === '' ? 'none' : typeof reach === 'function' ? reach(value) : reach;

export const asksForSomething = (options: TextOptions): boolean => given(options).some(({ isModifier }) => !isModifier);

export const renamesKeys = (options: TextOptions): boolean =>
  given(options).some((option) => !option.isModifier && reachOf(option) !== 'none');

export const renamesOnlyNames = (options: TextOptions): boolean =>
  given(options).every((option) => reachOf(option) !== 'any');
