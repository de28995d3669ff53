// How each command wants the data told apart.
import type { Rules } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import type { Outcome, Scope } from '../rules/scopes.js';
import { isPlainlyData } from './judge/key-shapes.js';
import { FOLDED, type Label } from './places.js';

export interface View {
  /** Keys with one label are one member; `undefined` leaves a key out. */
  label(key: string, outcome: Outcome, scope: Scope): Label | undefined;
  /** Whether the elements of an array, and the value of a member, have a place of their own. */
  readonly nests: 'members and arrays' | 'members' | 'nothing';
  readonly findsCollisions?: boolean;
  /** Folds a dictionary also where the judge is not sure of it. */
  readonly foldsOnAGuess?: boolean;
  readonly maxMembers: number;
}

const MAX_PATHS = 100_000;
const MAX_KEYS = 1_000_000;

const LONGEST_CODE = 8;

/** Spares the common key the full test. It has a letter that no hash has. */
const PLAIN_NAME = /^[a-f]*[g-z_]\w*$/i;

const folds = (key: string, scope: Scope): boolean =>
  scope.isKeptDictionary || (!PLAIN_NAME.test(key) && isPlainlyData(key));

/** Below a dictionary one key may meet several fates, and none of them may be hidden. */
const keyAndFate = (key: string, { name, dropped }: Outcome): string =>
  `${dropped ? '-' : '+'}${key.length}:${key}${name === key ? '' : `=${name}`}`;

/** For `list` and `suggest`. */
export const KEYS_VIEW: View = {
  label: (key, outcome, scope) => (folds(key, scope) ? FOLDED : keyAndFate(key, outcome)),
  nests: 'members',
  findsCollisions: true,
  foldsOnAGuess: true,
  maxMembers: MAX_PATHS,
};

/** A short number that a map or a rename makes a name of is a field. */
export const TYPES_VIEW: View = {
  label: (key, { name }, scope) =>
    folds(key, scope) && (name === key || /\d|^.?$/.test(name) || key.length > LONGEST_CODE) ? FOLDED : name,
  nests: 'members and arrays',
  maxMembers: MAX_PATHS,
};

/** Codes are only for the keys that `encode` would change; undoing a rename needs every key. */
export const mapView = (rules: Rules): View => ({
  label: renamesKeys(rules) ? keyAndFate : (key, { selected }) => (selected ? key : undefined),
  nests: 'nothing',
  maxMembers: MAX_KEYS,
});
