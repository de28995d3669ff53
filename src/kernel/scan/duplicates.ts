// Settles a name that an object would hold twice: the host allows or refuses it, or one of the members is removed.
// Under `flatten`, the keys that the input repeats are settled first, and then the joined names that are equal.
import { addToCount, countOf } from '../counts';
import { allowSameName } from '../host';
import { Entry } from '../keys/cache';
import { CLAIM_SIZE, claim, claimAt, claims, latestClaim, REMOVED } from '../keys/claims';
import { page } from '../layout/page';
import { Answer, Count, Layout, Mode } from '../protocol';
import { cursor, flush, output } from './cursor';
import { mark, outermostObject, unmark } from './keep-last';

export enum Verdict {
  Stays,
  Removed,
  Refused,
}

/** How many members have been removed from the current line, which may yet be rejected. */
let removedFromLine: f64 = 0;

export function startDuplicates(): void {
  removedFromLine = 0;
}

export function commitRemovedCount(): void {
  addToCount(Count.Removed, removedFromLine);
  removedFromLine = 0;
}

/** After a fault, this takes back the members that were removed from an object which will never be given out. */
export function uncountHeldObject(): void {
  const held = outermostObject();
  if (held !== cursor.topFrame && (cursor.has(Mode.KeepsLast) || page.has(Layout.Sorted | Layout.Elements)))
    addToCount(Count.Removed, -held.removedCount as f64);
}

function countRemoved(count: i32): void {
  if (cursor.has(Mode.Lines)) removedFromLine += count as f64;
  else {
    addToCount(Count.Removed, count as f64);
    outermostObject().removedCount += count;
  }
}

/** Says what becomes of a key that meets an earlier claim. If the last stays, the caller removes the earlier member. */
function verdictOn(key: Entry, rival: u32): Verdict {
  // Where members are removed, the host hears only of the first, as an example.
  const tellsHost = countOf(Count.Removed) + removedFromLine === 0;
  if (tellsHost && !allowSameName(changetype<usize>(claimAt(rival).key), changetype<usize>(key)))
    return Verdict.Refused;
  if (cursor.has(Mode.KeepsFirst | Mode.KeepsLast)) countRemoved(1);
  return cursor.has(Mode.KeepsFirst) ? Verdict.Removed : Verdict.Stays;
}

/**
 * Removes the member whose key is repeated, with all that was dissolved out of it. A member that lost its name to one
 * of those gets it back: {"a_b":1,"a":{"b":2},"a":3} => {"a_b":1,"a":3}.
 */
function removeRepeated(first: u32): void {
  flush();
  const end = claimAt(first).at;
  for (let number = first; number < end; ) {
    const member = claimAt(number);
    number = member.isOnIdentity && member.isRemoved ? member.at & ~REMOVED : number + CLAIM_SIZE;
    if (!member.isOnIdentity) mark(member);
    member.at |= REMOVED;
    const heir = member.isOnIdentity ? 0 : latestClaim(member.key.name, cursor.frame.firstClaim);
    if (!heir) continue;
    unmark(claimAt(heir));
    countRemoved(-1);
  }
}

/** Claims the identity of a key, if it has one. */
export function claimIdentity(key: Entry): Verdict {
  const identity = key.identity;
  if (!identity) return Verdict.Stays;
  const rival = latestClaim(identity, cursor.frame.firstClaim);
  const verdict = rival ? verdictOn(identity, rival) : Verdict.Stays;
  if (verdict !== Verdict.Stays) return verdict;
  if (rival && cursor.has(Mode.KeepsLast)) removeRepeated(rival);
  claims.reserve(CLAIM_SIZE);
  claim(identity, claims.length + 2 * CLAIM_SIZE);
  return Verdict.Stays;
}

/** Claims the name of a key that is about to be written at the end of the output. */
export function claimName(key: Entry): Verdict {
  if (!(key.answer & Answer.Claims)) return Verdict.Stays;
  flush();
  const rival = latestClaim(key.name, cursor.frame.firstClaim);
  if (rival) {
    const verdict = verdictOn(key, rival);
    if (verdict !== Verdict.Stays || !cursor.has(Mode.KeepsLast)) return verdict;
    mark(claimAt(rival));
  }
  claims.reserve(CLAIM_SIZE);
  claim(key, output.length);
  return Verdict.Stays;
}
