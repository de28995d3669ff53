// Suggests a `rename` for each key that would lose a collision: "zipCode" beside "zip_code" => "zip_code_2".
import { Joiner } from '../../rules/flatten.js';
import { isDecodeOrEncode } from '../../rules/key-map.js';
import { compileNaming } from '../../rules/naming.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { matchInAnyCase } from '../../rules/patterns/any-case.js';
import { escapeSegment } from '../../rules/patterns/syntax.js';
import { type Outcome, Scopes } from '../../rules/scopes.js';
import { quote } from '../../strings/quote.js';
import { keyInRecord } from '../collisions.js';
import type { Survey } from '../inventory.js';
import { keysAt, type Member, memberAt, nodesFrom, type Place, pathOf } from '../path-tree.js';
import type { Warning } from '../warnings/watch.js';

export interface Rename {
  readonly pattern: string;
  readonly name: string;
  readonly reason: string;
  readonly member: Member;
  /** What the key becomes after the style, without the prefix and suffix. */
  readonly converted: string;
}

/** The search for a free number stops here, since a rule such as `--replace 2=` could take every number away again. */
const HIGHEST_NUMBER = 10_000;

/** The members whose keys make up a name, the outermost first. Without `flatten` there is only one. */
function partsOf(place: Place): Place[] {
  const parts = [place];
  for (let inner = place; inner.outer?.fate.joinedScope === inner.fate.outerScope; inner = inner.outer)
    parts.push(inner.outer);
  return parts.reverse();
}

/**
 * The parts of a name that a rename can single out. A pattern matches its parents in any spelling, so one for
 * `.shipTo.id` would rename `.ship_to.id` too, and only `.shipTo` will do. Under `anyCase` not even that will.
 */
function ownPartsOf(place: Place, rival: Place, { anyCase }: TextOptions): Place[] {
  const others = partsOf(rival);
  return partsOf(place).filter(({ fate: { key } }, level) => {
    const other = others[level]?.fate.key;
    return other === undefined || (anyCase ? !matchInAnyCase([key], other) : key !== other);
  });
}

/** Each rename is for one path, since the same key may have no rival elsewhere. */
const patternFor = (place: Place): string => `${pathOf(memberAt(place).parent)}.${escapeSegment(place.fate.key)}`;

function countOf(place: Place): number {
  const { sample, count } = memberAt(place);
  return sample ? (sample.keys.get(place.fate.key)?.count ?? 0) : count;
}

/** Makes a function that says what some more `keep` patterns alone would do to a member. */
function outcomesUnder(keep: readonly string[], rules: TextOptions): (place: Place) => Outcome {
  const scopes = new Scopes(
    { ...rules, keep, only: undefined, depth: undefined, schema: undefined },
    { followsAll: true },
  );
  return (place) => {
    const keys: string[] = [];
    for (let outer = place.outer; outer; outer = outer.outer) keys.push(outer.fate.key);
    return scopes.match(
      keys.reduceRight((scope, key) => scopes.match(scope, key).scope, scopes.top.scope),
      place.fate.key,
    );
  };
}

/** Settles the collisions that remain once the `keeps` are added to the options. */
export function settleCollisions(
  { top, contests }: Survey,
  options: TextOptions,
  keeps: readonly string[],
): { renames: Rename[]; unsettled: Warning | undefined } {
  const { to, prefix = '', suffix = '' } = options;
  const { nameOf } = compileNaming({ ...options, prefix: '', suffix: '' });
  const joiner = new Joiner(options);
  const renames = new Map<string, Rename>();
  const renamedKeys = new Set<string>();
  /** For each name in use, the key that may have it. One key gets the same new name wherever it loses. */
  const owners = new Map<string, string | undefined>();
  for (const { outcome } of contests.length > 0 ? [...nodesFrom(top)].flatMap(keysAt) : [])
    owners.set(outcome.written, undefined).set(outcome.name, undefined);
  const isFree = (name: string, key: string): boolean => !owners.has(name) || owners.get(name) === key;

  const withKeeps = outcomesUnder(keeps, options);
  const isKept = (place: Place): boolean => !withKeeps(place).selected;
  const holdsKept = (place: Place | undefined): boolean => place !== undefined && withKeeps(place).scope.keepsAllKeys;
  const isRenamed = (place: Place): boolean => renames.has(patternFor(place));
  const stemOf = ({ fate: { name } }: Place): string => name.slice(prefix.length, name.length - suffix.length);

  /** No pattern names the empty key, and a map of codes would refuse a new name. */
  const isRenamable = (place: Place): boolean =>
    place.fate.selected && place.fate.key !== '' && !isDecodeOrEncode(to) && !isKept(place);

  /** Whether the advice so far changes this part of a name, or keeps it out of a joined one. */
  const isChanged = (part: Place): boolean =>
    isRenamed(part) || holdsKept(part.outer) || (isKept(part) && part.fate.key !== part.fate.name);

  /** The reasons to leave a name to a key, the strongest first. */
  const claimOf = (place: Place): number[] =>
    [
      !isRenamable(place),
      !renamedKeys.has(place.fate.key),
      place.fate.key === stemOf(place) && place.fate.name === place.fate.written,
      countOf(place),
    ].map(Number);

  function rename(loser: Place, winner: Place): void {
    const { fate } = loser;
    const stem = stemOf(loser);
    for (let number = 2; number < HIGHEST_NUMBER; number++) {
      const converted = nameOf(`${stem}_${number}`).name;
      const name = prefix + converted + suffix;
      const written = joiner.nameIn(fate.outerScope, name);
      // The pattern also matches inside an array, where the name is not joined.
      if (!isFree(name, fate.key) || !isFree(written, keyInRecord(fate))) continue;
      owners.set(name, fate.key).set(written, keyInRecord(fate));
      renamedKeys.add(fate.key);
      renames.set(patternFor(loser), {
        pattern: patternFor(loser),
        name: `${stem.replace(/[*\\]/g, '\\$&')}_${number}`,
        reason: `collides with ${quote(keyInRecord(winner.fate))}, and becomes ${quote(written)}`,
        member: memberAt(loser),
        converted,
      });
      return;
    }
  }

  /** Gives two rivals different names, if the advice does not yet. Returns whether that was possible. */
  function separate(winner: Place, loser: Place): boolean {
    const parts = [...ownPartsOf(winner, loser, options), ...ownPartsOf(loser, winner, options)];
    const part = parts.some(isChanged) ? undefined : parts.findLast(isRenamable);
    if (part) rename(part, partsOf(loser).includes(part) ? winner : loser);
    return parts.some(isChanged);
  }

  let left: Place | undefined;
  for (const contest of contests) {
    const rivals = [...contest.values()];
    left ??= rivals.find(({ isRepeated }) => isRepeated)?.place;
    // A dictionary that is kept is no longer dissolved.
    const ranked = rivals
      .filter(({ place }) => !place.isDissolved || holdsKept(place))
      .map(({ place }) => ({ place, claim: claimOf(place) }))
      .sort((a, b) => b.claim.map((reason, at) => reason - (a.claim[at] as number)).find(Boolean) ?? 0);
    const standing: Place[] = [];
    for (const { place } of ranked) {
      for (const winner of standing) if (!separate(winner, place)) left ??= place;
      if (partsOf(place).length > 1 || !isChanged(place)) standing.push(place);
    }
  }
  return { renames: [...renames.values()], unsettled: left && unsettledWarning(left) };
}

const unsettledWarning = (place: Place): Warning => ({
  code: 'SUSPECT_RULE',
  reason: `no rename settles the collision at ${patternFor(place)}, so a run with this config stops there`,
  advice: 'Change the rules that give the name, or choose one member with --duplicates first or last.',
});
