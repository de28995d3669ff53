import { CoreError } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { uncontestedNames } from './naming.js';
import type { Rules, TextOptions } from './options/fields.js';
import { renamesKeys } from './options/table.js';
import { type Context, type Outcome, type Scope, Scopes } from './scopes.js';
import { unwrapping } from './unwrap.js';

/** A key that the byte walker meets for the first time in a scope. Warnings are made from these. */
export interface NewKey {
  readonly key: string;
  /** The nearest key around it, where it was first seen in this scope. */
  readonly parent: string | undefined;
  readonly isInArray: boolean;
  readonly scope: Scope;
  readonly outcome: Outcome;
  /** Under `flatten`: the name that is written, and the keys of the input that were joined for it, as a pattern. */
  readonly joined?: { readonly name: string; readonly path: string } | undefined;
  /** Returns the first key of an object in the key's value, if the walker has read one by now and still knows it. */
  firstInside(): string | undefined;
}

/** All that a walker knows of the rules. Its functions throw a `CoreError`, to which the walker adds the position. */
export interface Plan {
  readonly top: Context;
  readonly decide: (scope: Scope, key: string) => Outcome;
  /** The scope inside an array. A plan without a schema lacks this, since an array then passes its own scope on. */
  readonly elementsOf?: ((scope: Scope) => Scope) | undefined;
  /** Called when a key gets a name that its object already has. Without it, walkers need not remember keys. */
  readonly onSameName?: ((earlier: string, key: string, name: string) => void) | undefined;
  /** Whether no two keys of an object can get this name, so that a walker need not remember it. */
  readonly isUncontested?: (name: string, scope?: Scope) => boolean;
  /** Which of the members with one name stays, where `onSameName` has not thrown. Without it, all of them stay. */
  readonly survivor?: 'first' | 'last' | undefined;
  /** The byte walker calls this for each key that it asks the plan about. */
  readonly onNewKey?: ((seen: NewKey) => void) | undefined;
  readonly values?: Rules['values'];
  /** Whether any member can be removed. */
  readonly drops?: boolean;
  /** The options that the plan was compiled from, for the parts that only the byte walker has. */
  readonly options?: TextOptions;
}

const sameNameError = (earlier: string, key: string, name: string, advice: string): CoreError =>
  new CoreError(
    'COLLISION',
    earlier === key
      ? `The key ${quote(key)} is repeated`
      : `${quote(earlier)} and ${quote(key)} both become ${quote(name)}`,
    advice,
  );

/** A key that the input itself repeats is no collision. */
function refuseCollision(earlier: string, key: string, name: string): void {
  const advice =
    'Rename one with --rename, leave one with --keep, choose one with --duplicates, or pass --allow-collisions.';
  if (earlier !== key) throw sameNameError(earlier, key, name, advice);
}

function refuseDuplicate(earlier: string, key: string, name: string): void {
  throw sameNameError(earlier, key, name, 'Remove one, or set --duplicates to first or last.');
}

function sameNameCheck(options: TextOptions): Plan['onSameName'] {
  if (options.duplicates) return options.duplicates === 'error' ? refuseDuplicate : () => {};
  const canMerge = renamesKeys(options) || options.flatten !== undefined;
  return canMerge && !options.allowCollisions ? refuseCollision : undefined;
}

/** Compiles options that have passed `checkOptions`. */
export function compile(options: TextOptions, scopes: Scopes = new Scopes(options)): Plan {
  const isUncontestedName = uncontestedNames(options, scopes.naming);
  const forValues = compileForValues(options, scopes);
  const plan: Plan = {
    ...forValues,
    drops: Boolean(options.drop?.length || options.pick?.length || forValues.survivor),
    options,
    // The input can repeat any key, so under `duplicates` every name counts.
    isUncontested: (name, scope) =>
      scope?.isWrapper || (!options.duplicates && (scope?.keepsAllKeys || isUncontestedName(name))),
  };
  if (options.unwrap === undefined) return plan;
  const { top, decide, elementsOf } = unwrapping(scopes, options.unwrap);
  return { ...plan, top, decide, elementsOf: plan.elementsOf && elementsOf };
}

/** The part of a plan that the object walker needs, so that a bundle of it can do without the rest. */
export function compileForValues(options: TextOptions, scopes: Scopes): Plan {
  const { duplicates } = options;
  const survivor = duplicates === 'error' ? undefined : duplicates;
  return {
    top: scopes.top,
    decide: (scope, key) => scopes.decide(scope, key),
    elementsOf: options.schema === undefined ? undefined : (scope) => scopes.elementsOf(scope),
    onSameName: sameNameCheck(options),
    survivor,
    values: options.values,
  };
}
