// Finds the scopes in which all keys have one outcome, as in a kept dictionary, so that the kernel need not ask about
// each key. The keys that a rule names are exceptions, and `specialKeys` lists them.
import { hasRenameOrReplace, pairsOf } from './edits.js';
import { namesByCode } from './key-map.js';
import { compileNaming } from './naming.js';
import type { TextOptions } from './options/fields.js';
import { renamesKeys, renamesOnlyNames } from './options/table.js';
import { withoutStyle } from './patterns/any-case.js';
import { type Glob, isAnyKey, splitAtStars } from './patterns/syntax.js';
import { patternTree, type Step } from './patterns/tree.js';
import type { Scope } from './scopes.js';

/** A kind of key, such as UUIDs. */
export interface KeyKind {
  /** Whether a style may convert such a key. */
  readonly mayBeName: boolean;
  /** Matches a character that no such key has, in either case. */
  readonly lacks?: RegExp;
}

/**
 * `column` spells out some signs and cuts long names, so a key with other letters than these may become one of them.
 */
const HAS_OTHER_SOURCES = /pct|num|and|plus|minus|^.{63}$/;

/** Whether all keys of a kind keep their spelling in a scope, and share the rest of their outcome. */
export function isUniform(kind: KeyKind, scope: Scope, options: TextOptions): boolean {
  const { nodes, schema, keepsAllKeys, secondRun } = scope;
  if (scope.inert) return true;
  if (scope.isWrapper || schema?.treatsOtherKeysAlike === false) return false;
  // Under a schema only the declared names are selected, and those are special keys.
  const selectsNone = keepsAllKeys || schema !== undefined;
  const withoutRename = { ...options, rename: undefined };
  const isNeverConverted = !renamesKeys(withoutRename) || (!kind.mayBeName && renamesOnlyNames(withoutRename));
  // No UUID can match "*_str", for one.
  const cannotMatch = (glob: Glob): boolean =>
    isNeverConverted && glob.some((text) => kind.lacks?.test(options.anyCase ? withoutStyle(text) : text));

  /**
   * Whether a step can give one key another outcome than its neighbour, in a way that `specialKeys` does not foresee.
   */
  function tellsKeysApart({ node: { option }, glob, next }: Step): boolean {
    const selects = option === 'rename' || ((option === 'keep' || option === 'only') && options.values !== undefined);
    const matters = next.length > 0 || option === 'drop' || option === 'pick' || (selects && !selectsNone);
    if (!matters || cannotMatch(glob)) return false;
    return glob.length > 1 && (option === 'rename' || !isAnyKey(glob));
  }

  const { convert } = compileNaming(options);
  const declared = [...(schema?.declaredNames ?? [])];
  const namedKeys = [...nodes.flatMap(({ index }) => [...index.literals.keys()]), ...declared.map(convert)];
  const hasUnforeseenKeys =
    nodes.some(({ steps }) => [...steps.values()].some(tellsKeysApart)) ||
    (options.to === 'column' && namedKeys.some((name) => options.anyCase || HAS_OTHER_SOURCES.test(name))) ||
    // An edit can give any key the new name of a declared one, which makes that key a name too.
    (declared.length > 0 && hasRenameOrReplace(options));
  return (selectsNone || isNeverConverted) && !hasUnforeseenKeys && (!secondRun || isUniform(kind, secondRun, options));
}

/**
 * The keys that a pattern or the map names, and the names that `rename` gives. Any key with the same letters and digits
 * is special too.
 */
export function* specialKeys(options: TextOptions): Generator<string> {
  const { convert } = compileNaming(options);
  const { paths } = patternTree(options, convert);
  const literals = paths.flatMap((path) => path.map(({ glob }) => glob));
  for (const glob of [...literals, ...pairsOf(options.rename).map(([, name]) => splitAtStars(name))])
    if (glob.length === 1) yield* [glob[0] as string, convert(glob[0] as string), withoutStyle(glob[0] as string)];
  // The warning about a missed drop must see "user.pin".
  for (const path of paths) yield path.flatMap(({ glob }) => glob).join('.');
  yield* namesByCode(options.map ?? []).keys();
}

/** The keys that are special only in one scope: the names that a schema declares there. */
export function specialKeysIn({ schema, secondRun }: Scope, options: TextOptions): string[] {
  const declared = [...(schema?.declaredNames ?? []), ...(secondRun?.schema?.declaredNames ?? [])];
  return declared.length === 0 ? [] : [...declared, ...declared.map(compileNaming(options).convert)];
}
