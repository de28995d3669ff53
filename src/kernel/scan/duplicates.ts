// Settles a name that an object would hold twice: the host allows or refuses it, or one of the members is removed.
import { addToCount, countOf } from '../counts';
import { allowSameName } from '../host';
import { Entry } from '../keys/cache';
import { CLAIM_SIZE, claim, claimAt, claims, rivalOf } from '../keys/claims';
import { Answer, Count, Mode } from '../protocol';
import { cursor, flush, output } from './cursor';
import { markForRemoval } from './keep-last';

export enum Verdict {
  Stays,
  Removed,
  Refused,
}

/** How many members have been removed from the current line, which may yet be rejected. */
let removedFromRecord: f64 = 0;

export function commitRemovedCount(): void {
  addToCount(Count.Removed, removedFromRecord);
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
    const tellsHost = countOf(Count.Removed) + removedFromRecord === 0;
    if (tellsHost && !allowSameName(changetype<usize>(claimAt(rival).key), changetype<usize>(key)))
      return Verdict.Refused;
    if (!cursor.has(Mode.KeepsFirst | Mode.KeepsLast)) return Verdict.Stays;
    if (cursor.has(Mode.Lines)) removedFromRecord++;
    else addToCount(Count.Removed, 1);
    if (cursor.has(Mode.KeepsFirst)) return Verdict.Removed;
    markForRemoval(rival);
  }
  claims.reserve(CLAIM_SIZE);
  claim(key, output.length);
  return Verdict.Stays;
}
