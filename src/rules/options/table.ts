import { isWordStyle, STYLES } from '../casing/styles.js';
import type { CommandOptions, TextOptions } from './fields.js';
import {
  ACRONYMS,
  INDENT,
  LEVELS,
  MAP,
  MOVES,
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
  /**
   * Limits where the option can be used. One that acts on a `member` of the data can't convert a schema. One that acts
   * on the `structure` can't either, and works neither on values nor in place. One for a `run` is not in the library.
   */
  readonly actsOn?: 'member' | 'structure' | 'run';
  /** The options that can't be used with this one. */
  readonly conflicts?: readonly (keyof CommandOptions)[];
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
  allowCollisions: { kind: SWITCH, reach: 'none', isModifier: true, actsOn: 'member' },
  duplicates: {
    kind: oneOf(['error', 'first', 'last']),
    reach: 'none',
    actsOn: 'member',
    conflicts: ['allowCollisions'],
  },
  schema: { kind: SCHEMA, isModifier: true, reach: 'none' },
  asSchema: { kind: SWITCH, isModifier: true, reach: 'none', actsOn: 'run' },
  anyCase: { kind: SWITCH, isModifier: true, reach: 'none' },
  keep: { kind: PATTERNS, isModifier: true, reach: 'none' },
  only: { kind: PATTERNS, isModifier: true, reach: 'none' },
  depth: { kind: LEVELS, isModifier: true, reach: 'none', actsOn: 'member' },
  drop: { kind: PATTERNS, reach: 'none', actsOn: 'member' },
  pick: { kind: PATTERNS, reach: 'none', actsOn: 'member' },
  values: { kind: oneOf(['lower', 'upper']), reach: 'none', actsOn: 'member' },
  strict: { kind: SWITCH, reach: 'none' },
  lines: { kind: SWITCH, reach: 'none' },
  unwrap: { kind: TEXT, reach: 'none', actsOn: 'structure', conflicts: ['indent'] },
  unflatten: { kind: SEPARATOR, reach: 'none', actsOn: 'structure' },
  move: { kind: MOVES, reach: 'none', actsOn: 'structure' },
  flatten: { kind: SEPARATOR, reach: 'none', actsOn: 'structure' },
  indent: { kind: INDENT, reach: 'none' },
  compact: { kind: SWITCH, reach: 'none', conflicts: ['indent'] },
  sortKeys: { kind: SWITCH, reach: 'none' },
  errorOnWarnings: { kind: SWITCH, reach: 'none', isModifier: true, actsOn: 'run' },
};

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

interface GivenOption extends OptionSpec {
  readonly name: keyof CommandOptions;
  readonly value: unknown;
}

/** The rows of the options that are set, each with its value. */
export function givenIn(options: TextOptions): GivenOption[] {
  return (Object.entries(options) as [keyof CommandOptions, unknown][])
    .filter(([name, value]) => value !== undefined && value !== false && Object.hasOwn(OPTIONS, name))
    .map(([name, value]) => ({ name, value, ...OPTIONS[name] }));
}

/** The flag of the first option that is set and acts on this, if there is one: "structure" => "--flatten". */
export function flagActingOn(options: TextOptions, target: OptionSpec['actsOn']): string | undefined {
  const option = givenIn(options).find(({ actsOn }) => actsOn === target);
  return option && flagOf(option.name);
}

const reachOf = ({ reach = 'any', value }: GivenOption): Reach =>
  value === '' ? 'none' : typeof reach === 'function' ? reach(value) : reach;

export const asksForSomething = (options: TextOptions): boolean =>
  givenIn(options).some(({ isModifier }) => !isModifier);

export const renamesKeys = (options: TextOptions): boolean =>
  givenIn(options).some((option) => !option.isModifier && reachOf(option) !== 'none');

export const renamesOnlyNames = (options: TextOptions): boolean =>
  givenIn(options).every((option) => reachOf(option) !== 'any');
