import { CoreError } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { uncontestedNames } from './naming.js';
import type { Rules, TextOptions } from './options/fields.js';
import { renamesKeys } from './options/table.js';
import { type Context, type Outcome, type Scope, Scopes } from './scopes.js';
import { unwrapping } from './unwrap.js';

export interface NewKey {
  readonly key: string;
  /** The nearest key around it, where it was first seen in this scope. */
  readonly parent: string | undefined;
  readonly isInArray: boolean;
  readonly scope: Scope;
  readonly outcome: Outcome;
  /** Later on: the first key of an object in its value, if the walker still knows one. */
  firstInside(): string | undefined;
}

/** All that a walker knows of the rules. Its functions throw a `CoreError`, to which the walker adds the place. */
export interface Plan {
  readonly top: Context;
  readonly decide: (scope: Scope, key: string) => Outcome;
  /** Called when a key gets a name that its object already has. Without it, walkers need not remember keys. */
  readonly onSameName?: ((earlier: string, key: string, name: string) => void) | undefined;
  /** Whether no two keys can get this name, so that it need not be remembered. */
  readonly isUncontested?: (name: string) => boolean;
  /** For warnings. The byte walker calls it for each key that is not in its cache. */
  readonly onNewKey?: ((seen: NewKey) => void) | undefined;
  readonly values?: Rules['values'];
  /** Whether any member can be dropped. */
  readonly drops?: boolean;
}

function refuseCollision(earlier: string, key: string, name: string): void {
  if (earlier === key) return;
  throw new CoreError(
    'COLLISION',
    `${quote(earlier)} and ${quote(key)} both become ${quote(name)}`,
    'Rename one with --rename, leave one with --keep, or pass --allow-collisions.',
  );
}

/** Compiles rules that have passed `checkOptions`. */
export function compile(rules: TextOptions, scopes: Scopes = new Scopes(rules)): Plan {
  const decider = rules.unwrap === undefined ? scopes : unwrapping(scopes, rules.unwrap);
  return {
    top: decider.top,
    decide: (scope, key) => decider.decide(scope, key),
    onSameName: renamesKeys(rules) && !rules.allowCollisions ? refuseCollision : undefined,
    isUncontested: uncontestedNames(rules),
    values: rules.values,
    drops: Boolean(rules.drop?.length || rules.pick?.length),
  };
}
