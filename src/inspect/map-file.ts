// Finds the entries for `jsonkeys map`: a list of keys to make codes from, or an object that undoes a conversion.

import { CoreError } from '../errors/core-error.js';
import { append } from '../lists.js';
import { namesByCode } from '../rules/key-map.js';
import { renamesKeys } from '../rules/options/table.js';
import { escapeSegment } from '../rules/patterns/syntax.js';
import type { Plan } from '../rules/plan.js';
import { type Scope, Scopes } from '../rules/scopes.js';
import { counted, literal, quote, shellWord } from '../strings/quote.js';
import type { Member, PathNode } from './path-tree.js';
import type { Warning } from './warnings/watch.js';

type NamesByCode = ReadonlyMap<string, string>;

export interface NewEntries {
  /** The JSON of each entry. */
  readonly entries: readonly string[];
  /** The whole map, once it has them. */
  readonly names: NamesByCode;
  /** What the user must know to decode with the map. */
  readonly note?: string | undefined;
}

/** Names a key and the first path that had it: `"id" at .user.id`. */
function describe({ key, outer }: Member): string {
  let path = `.${escapeSegment(key)}`;
  for (let place = outer; place; place = place.outer) path = `.${escapeSegment(place.fate.key)}${path}`;
  return `${quote(key)} at ${path}`;
}

function mostFrequentFirst(members: readonly Member[]): Member[] {
  const counts = new Map<string, number>();
  for (const { key, count } of members) counts.set(key, (counts.get(key) ?? 0) + count);
  const countOf = ({ key }: Member): number => counts.get(key) as number;
  return members.toSorted((a, b) => countOf(b) - countOf(a) || Number(a.key > b.key) - Number(a.key < b.key));
}

const cannotUndo = (first: string, second: Member): CoreError =>
  new CoreError(
    'COLLISION',
    `${first} and ${describe(second)} both become ${quote(second.outcome.name)}, so no map can undo that`,
    'Rename one with --rename, or leave both as they are with --keep.',
  );

/** Whether decoding with the same `keep`, `only` and `depth` gives every key back, in each scope that it can reach. */
function isUndone(members: readonly Member[], map: Record<string, string>, plan: Plan): boolean {
  const { keep, only, depth } = plan.options ?? {};
  const decoder = new Scopes({ to: 'decode', map, keepUnknown: true, keep, only, depth });
  const membersByScope = new Map<string, Member[]>();
  for (const member of members) append(membersByScope, member.outcome.outerScope.id, member);
  // Each pair is a scope of the conversion, and the scope that decoding has at the same position.
  const pairs = new Map<string, [Scope, Scope]>();
  const reach = (scope: Scope, decoding: Scope) => pairs.set(`${scope.id}|${decoding.id}`, [scope, decoding]);
  reach(members[0]?.outcome.outerScope ?? plan.top.scope, decoder.top.scope);
  for (const [scope, decoding] of pairs.values()) {
    if (plan.elementsOf) reach(plan.elementsOf(scope), decoding);
    for (const { key, outcome } of membersByScope.get(scope.id) ?? []) {
      const decoded = decoder.decide(decoding, outcome.name);
      if (decoded.name !== key) return false;
      reach(outcome.scope, decoded.scope);
    }
  }
  return true;
}

function undoEntries(members: readonly Member[], plan: Plan, known: NamesByCode): NewEntries {
  const keysByName = new Map(known);
  const owners = new Map<string, Member>();
  const describeOwner = ({ outcome: { name } }: Member): string =>
    known.has(name) ? `${quote(known.get(name) as string)} in the map` : describe(owners.get(name) as Member);
  const sorted = mostFrequentFirst(members);
  // A kept key can do without an entry, so a key that was converted gets the name.
  for (const member of sorted) {
    const { name, selected } = member.outcome;
    const owner = owners.get(name);
    if (known.has(name) || (owner && (owner.outcome.selected || !selected))) continue;
    owners.set(name, member);
    keysByName.set(name, member.key);
  }
  const losers = sorted.filter(({ key, outcome }) => keysByName.get(outcome.name) !== key);
  const loser = losers.find(({ outcome }) => outcome.selected) ?? losers[0];
  if (loser && (loser.outcome.selected || !isUndone(members, Object.fromEntries(keysByName), plan)))
    throw cannotUndo(describeOwner(loser), loser);
  return {
    entries: [...owners].map(([name, { key }]) => `${literal(name)}: ${literal(key)}`),
    names: keysByName,
    note:
      loser &&
      `to decode with this map, give the same --keep, --only and --depth. Otherwise ${describe(loser)} becomes ${quote(keysByName.get(loser.outcome.name) as string)}`,
  };
}

/** The entries to add to a map that has the `known` names by their codes. */
export function newEntriesFor(top: PathNode, plan: Plan, known: NamesByCode): NewEntries {
  const members = [...top.members.values()];
  if (renamesKeys(plan.options ?? {})) return undoEntries(members, plan, known);
  const listed = new Set(known.values());
  const keys = mostFrequentFirst(members).flatMap(({ key }) => (listed.has(key) ? [] : key));
  return { entries: keys.map(literal), names: namesByCode([...known.values(), ...keys]) };
}

/** Warns if data that was encoded with the `old` map would not decode with the new one. */
export function changedCodesWarning(file: string, old: NamesByCode, names: NamesByCode): Warning | undefined {
  const changed = [...old].filter(([code, name]) => names.get(code) !== name);
  if (!changed[0]) return undefined;
  const [code, name] = changed[0];
  const now = names.get(code);
  return {
    code: 'CHANGED_CODES',
    reason: `the new map changes ${counted(changed.length, 'code')} of ${file}: ${quote(code)} meant ${quote(name)}, and now ${now === undefined ? 'means nothing' : `means ${quote(now)}`}`,
    advice: `Data that was written with the old map needs the old map. To add only the new keys, pass --extend ${shellWord(file)}.`,
  };
}
