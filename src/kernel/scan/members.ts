// What the scanner leaves undone about a member: new keys, keys that are cut off, collisions and drops.
import { byteAt, Char } from '../bytes';
import { allowSameName } from '../host';
import { BLANK } from '../keys/cache';
import { claimAt } from '../keys/claims';
import { INERT_SCOPE, Size, Status } from '../protocol';
import { learnKey } from './cache-misses';
import { cursor, flush, omitUpTo, State, siblingGuess } from './cursor';
import { closeSeam, openSeam } from './drops';
import { skipString } from './lexemes';
import { stopAt, stoppedInString } from './stops';

/** Checks the key at the cursor as far as it has arrived. The cursor stays, so the input keeps the key. */
export function continueKey(): Status {
  const stop = skipString(cursor.at + 1 + cursor.keyChecked);
  cursor.keyChecked = stop - cursor.at - 1;
  if (cursor.keyChecked > (Size.MaxKey as usize)) return stopAt(Status.KeyTooLong, cursor.at);
  if (byteAt(stop) !== Char.Quote) return stoppedInString(stop);

  cursor.state = State.Key;
  if (cursor.hasSeam) joinGaps(false);
  if (cursor.frame.owner.innerScope === INERT_SCOPE) return Status.Going;
  const entry = learnKey(cursor.at + 1, cursor.keyChecked + 1);
  if (entry === BLANK) return stopAt(Status.Refused, cursor.at);
  store<usize>(cursor.guess, changetype<usize>(entry));
  return Status.Going;
}

export function startKey(): Status {
  cursor.state = State.InKey;
  cursor.keyChecked = 0;
  return continueKey();
}

export function settleSameName(): Status {
  const key = cursor.entry;
  const name = key.name;
  const earlier = claimAt(name.claim).key;
  cursor.state = State.KnownKey;
  const isAllowed = allowSameName(
    earlier.text,
    earlier.length - 1,
    key.text,
    key.length - 1,
    name.text,
    name.length - 1,
  );
  return isAllowed ? Status.Going : stopAt(Status.Refused, cursor.at);
}

export function startDrop(): Status {
  omitUpTo(cursor.at + 1 + cursor.entry.length);
  openSeam();
  cursor.isMuted = true;
  cursor.hasEdits = true;
  cursor.state = State.Colon;
  return Status.Going;
}

export function endDrop(): Status {
  flush();
  cursor.isMuted = false;
  cursor.hasSeam = true;
  cursor.guess = siblingGuess(cursor.entry);
  cursor.state = State.AfterMember;
  return Status.Going;
}

export function joinGaps(isClosing: bool): void {
  flush();
  closeSeam(isClosing);
  cursor.hasSeam = false;
}
