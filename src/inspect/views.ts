// Each command needs a different tree of the same data. A view says which keys and values share a node.
import type { Rules } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import type { Outcome, Scope } from '../rules/scopes.js';
import { isPlainlyData } from './judge/key-shapes.js';
import { FOLDED, type Label } from './path-tree.js';

export interface View {
  /** Keys with the same label become one member. A key with no label is left out. */
  label(key: string, outcome: Outcome, scope: Scope): Label | undefined;
  /**
   * What gets a node of its own: the value of a member, and also the elements of an array. With `nothing`, all keys
   * share the top node.
   */
  readonly nodesFor: 'members and arrays' | 'members' | 'nothing';
  /** Whether dropped members and collisions are in the tree. Otherwise the first go, and the second stop the run. */
  readonly showsLosses?: boolean;
  readonly maxMembers: number;
}

const MAX_PATHS = 100_000;
const MAX_KEYS = 1_000_000;
const LONGEST_CODE = 8;

/** A word with a letter that no hash has. Most keys are such words, and skip the slower `isPlainlyData`. */
const PLAIN_NAME = /^[a-f]*[g-z_]\w*$/i;

/** Whether a key folds as soon as it is read, with no need for the judge. */
function foldsAtOnce(key: string, { schemaRole }: Outcome, scope: Scope): boolean {
  if (schemaRole === 'name' || schemaRole === 'entry') return schemaRole === 'entry';
  return scope.isKeptDictionary || (!PLAIN_NAME.test(key) && isPlainlyData(key));
}

/** Below a dictionary, path patterns may give one key several outcomes. Each gets a label, so that none is hidden. */
const keyWithOutcome = (key: string, { name, converted, dropped }: Outcome): string =>
  `${dropped ? '-' : '+'}${key.length}:${key}=${dropped ? converted : name}`;

/** The view of `list` and `suggest`. Like a pattern, it sees through arrays. */
export const KEYS_VIEW: View = {
  label: (key, outcome, scope) => (foldsAtOnce(key, outcome, scope) ? FOLDED : keyWithOutcome(key, outcome)),
  nodesFor: 'members',
  showsLosses: true,
  maxMembers: MAX_PATHS,
};

/** Whether a map or a rename makes a field's name of a short number: "7" => "price". */
const isDecodedNumber = (key: string, name: string): boolean =>
  name !== key && key.length <= LONGEST_CODE && !/\d|^.?$/.test(name);

/** The view of `types`, which describes the output and so goes by the new names. */
export const TYPES_VIEW: View = {
  label: (key, outcome, scope) =>
    foldsAtOnce(key, outcome, scope) && !isDecodedNumber(key, outcome.name) ? FOLDED : outcome.name,
  nodesFor: 'members and arrays',
  maxMembers: MAX_PATHS,
};

/** The view of `map`. An undo map needs every key in each scope, and a list of codes only the selected keys. */
export const mapView = (rules: Rules): View => ({
  label: renamesKeys(rules)
    ? (key, _, scope) => `${scope.id}:${key}`
    : (key, { selected }) => (selected ? key : undefined),
  nodesFor: 'nothing',
  maxMembers: MAX_KEYS,
});
