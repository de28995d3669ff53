// Settles a name that an object would hold twice: the host allows or refuses it, or one of the members is removed.
import { allowSameName } from '../host';
import { Entry } from '../keys/cache';
import { CLAIM_SIZE, claim, claimAt, claims, rivalOf } from '../keys/claims';
import { Answer, Mode } from '../protocol';
import { cursor, flush, output } from './cursor';
import { markForRemoval } from './keep-last';

export enum Verdict {
  Stays,
  Removed,
  Refused,
}

/** How many members have been removed for good, and how many from the current record, which may yet be rejected. */
let removed: f64 = 0;
let removedFromRecord: f64 = 0;

export function removedCount(): f64 {
  return removed;
}

export function setRemovedCount(count: f64): void {
  removed = count;
}

export function commitRemovedCount(): void {
  removed += removedFromRecord;
  removedFromRecord = 0;
}

export function discardRemovedCount(): void {
  removedFromRecord = 0;
}

/** Claims the name of a key that is about to be written at the end of the output. */
export function claimName(key: Entry): Verdict {
  if (!(key.answer & Answer.Claims)) return Verdict.Stays;
  flush();
  for (let rival = rivalOf(key, cursor.frame.firstClaim); rival; rival = rivalOf(key, cursor.frame.firstClaim)) {
    // Where members are removed, the host hears only of the first, as an example.
    const tellsHost = removed + removedFromRecord === 0;
    if (tellsHost && !allowSameName(changetype<usize>(claimAt(rival).key), changetype<usize>(key)))
      return Verdict.Refused;
    if (!cursor.has(Mode.KeepsFirst | Mode.KeepsLast)) return Verdict.Stays;
    if (cursor.has(Mode.Lines)) removedFromRecord++;
    else removed++;
    if (cursor.has(Mode.KeepsFirst)) return Verdict.Removed;
    markForRemoval(rival);
  }
  claims.reserve(CLAIM_SIZE);
  claim(key, output.length);
  return Verdict.Stays;
}
