// Writes the map that `jsonkeys map` prints: a list of keys to make codes from, or an object that undoes a conversion.

import { CoreError } from '../errors/core-error.js';
import { append } from '../lists.js';
import type { Rules } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import { escapeSegment } from '../rules/patterns/syntax.js';
import { Scopes } from '../rules/scopes.js';
import { literal, quote } from '../strings/quote.js';
import type { Member, PathNode } from './path-tree.js';

export interface MapFile {
  readonly text: string;
  /** What the user must know to decode with the map. */
  readonly note?: string | undefined;
}

/** Names a key and the first path that had it: `"id" at .user.id`. */
function describe({ key, outerKeys }: Member): string {
  let path = `.${escapeSegment(key)}`;
  for (let link = outerKeys; link; link = link.outer) path = `.${escapeSegment(link.key)}${path}`;
  return `${quote(key)} at ${path}`;
}

function mostFrequentFirst(members: readonly Member[]): Member[] {
  const counts = new Map<string, number>();
  for (const { key, count } of members) counts.set(key, (counts.get(key) ?? 0) + count);
  const countOf = ({ key }: Member): number => counts.get(key) as number;
  return members.toSorted((a, b) => countOf(b) - countOf(a) || Number(a.key > b.key) - Number(a.key < b.key));
}

const layOut = ([open, close]: string, entries: readonly string[]): string =>
  entries.length === 0 ? `${open}${close}\n` : `${open}\n  ${entries.join(',\n  ')}\n${close}\n`;

function cannotUndo(...members: [Member, Member]): CoreError {
  const [first, second] = members.map(describe);
  return new CoreError(
    'COLLISION',
    `${first} and ${second} both become ${quote(members[0].outcome.name)}, so no map can undo that`,
    'Rename one with --rename, or leave both as they are with --keep.',
  );
}

/** Whether decoding with the same `keep`, `only` and `depth` gives every key back, in each scope that it can reach. */
function isUndone(members: readonly Member[], map: Record<string, string>, { keep, only, depth }: Rules): boolean {
  const decoder = new Scopes({ to: 'decode', map, keepUnknown: true, keep, only, depth });
  const membersByScope = new Map<string | undefined, Member[]>();
  for (const member of members) append(membersByScope, member.scopeId, member);
  // Each pair is a scope of the conversion, and the scope that decoding has at the same position.
  const pairs = new Map([['top', [members[0]?.scopeId, decoder.top.scope] as const]]);
  for (const [scopeId, scope] of pairs.values()) {
    for (const { key, outcome } of membersByScope.get(scopeId) ?? []) {
      const decoded = decoder.decide(scope, outcome.name);
      if (decoded.name !== key) return false;
      pairs.set(`${outcome.scope.id}|${decoded.scope.id}`, [outcome.scope.id, decoded.scope]);
    }
  }
  return true;
}

function undoMap(members: readonly Member[], rules: Rules): MapFile {
  const membersByName = new Map<string, Member>();
  let clash: [converted: Member, kept: Member] | undefined;
  for (const member of mostFrequentFirst(members)) {
    const earlier = membersByName.get(member.outcome.name) ?? member;
    // A kept key can do without an entry, so a key that was converted gets the name.
    const [owner, other] = member.outcome.selected ? [member, earlier] : [earlier, member];
    membersByName.set(member.outcome.name, owner);
    if (owner.key === other.key) continue;
    if (other.outcome.selected) throw cannotUndo(earlier, member);
    clash ??= [owner, other];
  }
  const entries = [...membersByName].map(([name, { key }]) => [name, key] as const);
  if (clash && !isUndone(members, Object.fromEntries(entries), rules)) throw cannotUndo(...clash);
  return {
    text: layOut(
      '{}',
      entries.map(([name, key]) => `${literal(name)}: ${literal(key)}`),
    ),
    note:
      clash &&
      `to decode with this map, give the same --keep, --only and --depth. Otherwise ${describe(clash[1])} becomes ${quote(clash[0].key)}`,
  };
}

export function mapFileFor(top: PathNode, rules: Rules): MapFile {
  const members = [...top.members.values()];
  if (renamesKeys(rules)) return undoMap(members, rules);
  return {
    text: layOut(
      '[]',
      mostFrequentFirst(members).map(({ key }) => literal(key)),
    ),
  };
}
