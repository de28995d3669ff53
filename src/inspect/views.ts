// Each command needs a different tree of the same data. A view says what the walker hands on, and which keys and values
// share a node.
import { Joiner, joinsKeys, unjoined } from '../rules/flatten.js';
import type { TextOptions } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import { compile, type NewKey, type Plan } from '../rules/plan.js';
import { INERT, type Outcome, type Scope, Scopes, untouched } from '../rules/scopes.js';
import { isPlainlyData } from './judge/key-shapes.js';
import { type Fate, FOLDED, type Label } from './path-tree.js';

export interface View {
  /** The plan of the real run. */
  readonly plan: Plan;
  /** What the tree describes: the `output` of the run, the input's members that reach it, or the whole `input`. */
  readonly reads: 'output' | 'remaining input' | 'input';
  /** What the run does to a key of that text. */
  fateOf(scope: Scope, key: string): Fate;
  /**
   * What gets a node of its own: the value of a member, and also the elements of an array. With `nothing`, all keys
   * share the top node.
   */
  readonly nodesFor: 'members and arrays' | 'members' | 'nothing';
}

const LONGEST_CODE = 8;
/** `types` remembers the keys behind this many names, if they are short. Any other name stands for itself. */
const MAX_ORIGINS = 20_000;
const LONGEST_ORIGIN = 200;

/** A word with a letter that no hash has. Most keys are such words, and skip the slower `isPlainlyData`. */
const PLAIN_NAME = /^[a-f]*[g-z_]\w*$/i;

/** Whether a key folds as soon as it is read, with no need for the judge. */
function foldsAtOnce(key: string, { schemaRole }: Outcome, scope: Scope): boolean {
  if (schemaRole === 'name' || schemaRole === 'entry') return schemaRole === 'entry';
  return scope.isKeptDictionary || (!PLAIN_NAME.test(key) && isPlainlyData(key));
}

/** The rules of the run, in scopes that show every key. */
const scopesOf = (options: TextOptions): Scopes => new Scopes(options, { followsAll: true });

/** Adds to an outcome that was just made. To copy it would slow a dictionary down, in which every key is new. */
const fateFrom = (outcome: Outcome, outerScope: Scope, key: string, label: Label | undefined): Fate =>
  Object.assign(outcome, { key, label, outerScope, isJoined: false, written: outcome.name, joinedScope: undefined });

/** Below a dictionary, path patterns may give one key several outcomes. Each gets a label, so that none is hidden. */
const keyWithOutcome = (key: string, { name, converted, dropped }: Outcome): string =>
  `${dropped ? '-' : '+'}${key.length}:${key}=${dropped ? converted : name}`;

/** All that is inside a dropped member is dropped with it. */
const INSIDE_DROPPED: Scope = { ...INERT };

/** The view of `list` and `suggest`. Like a pattern, it sees through arrays. */
export function keysView(options: TextOptions): View {
  const plan = compile(options, scopesOf(options));
  const joiner = options.flatten === undefined ? undefined : new Joiner(options);
  const decide = (scope: Scope, key: string): Outcome =>
    scope === INSIDE_DROPPED
      ? { ...untouched(key, { scope, recases: false }), dropped: true }
      : plan.decide(unjoined(scope), key);

  function fateOf(scope: Scope, key: string): Fate {
    const outcome = decide(scope, key);
    const label = foldsAtOnce(key, outcome, scope) ? FOLDED : keyWithOutcome(key, outcome);
    const fate = fateFrom(outcome, scope, key, label);
    if (outcome.dropped) return Object.assign(fate, { scope: INSIDE_DROPPED });
    if (!joiner || !joinsKeys(scope)) return fate;
    const joinedScope = joinsKeys(outcome.scope) ? joiner.scopeInside(scope, key, outcome) : undefined;
    return Object.assign(fate, { isJoined: true, written: joiner.nameIn(scope, outcome.name), joinedScope });
  }
  return { plan, reads: 'input', fateOf, nodesFor: 'members' };
}

/** Whether a map or a rename makes a field's name of a short number: "7" => "price". */
const isDecodedNumber = (key: string, name: string): boolean =>
  name !== key && key.length <= LONGEST_CODE && !/\d|^.?$/.test(name);

/** Where a name came from. Under `flatten` it has several keys, and `ownName` is the last part of it. */
interface Origin {
  readonly keys: readonly string[];
  readonly ownName: string;
}

/** "a.b\.c" => ["a", "b.c"] */
const keysInPath = (path: string): string[] =>
  [...`.${path}`.matchAll(/\.((?:\\.|[^.])*)/gs)].map(([, segment = '']) => segment.replace(/\\(.)/gs, '$1'));

/**
 * The view of `types`, which describes the real output. Only the input's keys show which names are data, so a name is
 * traced back to the keys that first led to it. A wrong trace can make a type looser or stricter, but never false.
 */
export function typesView(options: TextOptions): View {
  const scopes = scopesOf(options);
  const plan = compile(options, scopes);
  const origins = new Map<string, Origin>();

  function onNewKey({ key, outcome, joined }: NewKey): void {
    const name = joined?.name ?? outcome.name;
    const isShort = Math.max(name.length, (joined?.path ?? key).length) <= LONGEST_ORIGIN;
    if (isShort && !outcome.dropped && origins.size < MAX_ORIGINS && !origins.has(name))
      origins.set(name, { keys: joined ? keysInPath(joined.path) : [key], ownName: outcome.name });
  }

  function fateOf(scope: Scope, name: string): Fate {
    const { keys, ownName } = origins.get(name) ?? { keys: [name], ownName: name };
    let inside = scope;
    let isData = false;
    let outcome: Outcome | undefined;
    for (const key of keys) {
      outcome = scopes.match(inside, key);
      isData ||= foldsAtOnce(key, outcome, inside) && !isDecodedNumber(key, ownName);
      inside = outcome.scope;
    }
    return fateFrom(
      Object.assign(outcome as Outcome, { name: ownName, dropped: false }),
      scope,
      keys.at(-1) as string,
      isData ? FOLDED : name,
    );
  }
  return { plan: { ...plan, onNewKey }, reads: 'output', fateOf, nodesFor: 'members and arrays' };
}

/** The view of `map`. An undo map needs every key in each scope, and a list of codes only the selected keys. */
export function mapView(options: TextOptions): View {
  const plan = compile(options, scopesOf(options));
  const isUndoMap = renamesKeys(options);

  function fateOf(scope: Scope, key: string): Fate {
    const outcome = plan.decide(scope, key);
    return fateFrom(outcome, scope, key, isUndoMap ? `${scope.id}:${key}` : outcome.selected ? key : undefined);
  }
  return { plan, reads: 'remaining input', fateOf, nodesFor: 'nothing' };
}
