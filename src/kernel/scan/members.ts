// What the hot loop leaves undone about a member: new keys, keys that a chunk cuts, names that are taken, and drops.
import { MAX_KEY_BYTES } from '../../limits';
import { byteAt, Char } from '../bytes';
import { BLANK, Entry } from '../keys/cache';
import { Answer, INERT_SCOPE, Status } from '../protocol';
import { learnKey, learnKeyOfObject } from './cache-misses';
import { cursor, flush, omitUpTo, State, siblingGuess } from './cursor';
import { claimIdentity, claimName, Verdict } from './duplicates';
import { stopAt, stoppedInString } from './faults';
import { dissolve, findValue } from './flatten';
import { skipString } from './lexemes';
import { outputSeam } from './seam';

/** Stands for the key of a member that is removed because an earlier one has its name. */
const LATER_DUPLICATE = changetype<Entry>(memory.data(offsetof<Entry>()));
LATER_DUPLICATE.answer = Answer.Known | Answer.Dropped;
LATER_DUPLICATE.child = BLANK;
LATER_DUPLICATE.elements = LATER_DUPLICATE;

export function startKey(): Status {
  cursor.state = State.InKey;
  cursor.keyChecked = 0;
  return continueKey();
}

/** Checks the key at the cursor as far as it has arrived. The cursor stays at the key, so the input keeps it. */
export function continueKey(): Status {
  const stop = skipString(cursor.at + 1 + cursor.keyChecked);
  cursor.keyChecked = stop - cursor.at - 1;
  if (cursor.keyChecked > (MAX_KEY_BYTES as usize)) return stopAt(Status.KeyTooLong, cursor.at);
  if (byteAt(stop) !== Char.Quote) return stoppedInString(stop);

  if (cursor.hasSeam) closeSeam();
  if (cursor.frame.owner.answer & Answer.JoinsKeys) return takeJoinedKey(stop + 1);
  cursor.state = State.Key;
  if (cursor.frame.owner.innerScope === INERT_SCOPE) return Status.Going;
  const entry = learnKey(cursor.at + 1, stop - cursor.at);
  if (entry === BLANK) return stopAt(Status.Refused, cursor.at);
  if (entry.standsForShape) {
    cursor.entry = entry;
    cursor.at = stop + 1;
    cursor.state = State.Colon;
  } else store<Entry>(cursor.guess, entry);
  return Status.Going;
}

/** Under `flatten`, what becomes of a key depends on whether its value is an object, so the key waits for that. */
function takeJoinedKey(keyEnd: usize): Status {
  const value = findValue(keyEnd);
  if (value - cursor.at > (MAX_KEY_BYTES as usize) + 8) return stopAt(Status.ValueTooFar, cursor.at);
  if (value === cursor.end && !cursor.isLastChunk) return Status.NeedsInput;

  const holdsObject = byteAt(value) === Char.OpenBrace;
  const length = keyEnd - cursor.at - 1;
  const entry = holdsObject ? learnKeyOfObject(cursor.at + 1, length) : learnKey(cursor.at + 1, length);
  if (entry === BLANK) return stopAt(Status.Refused, cursor.at);
  if (!holdsObject) store<Entry>(cursor.guess, entry);
  cursor.entry = entry;
  if (entry.answer & Answer.Dropped) return startDrop();
  cursor.frame.hasMember = true;
  const status = takeName();
  return cursor.state === State.KnownKey && entry.isDissolved ? dissolve(value) : status;
}

/** Has the key at the cursor claim its identity and its name, which another key of its object may have already. */
export function takeName(): Status {
  const key = cursor.entry;
  let verdict = claimIdentity(key);
  if (verdict === Verdict.Stays) verdict = claimName(key);
  if (verdict === Verdict.Refused) return stopAt(Status.Refused, cursor.at);
  if (verdict === Verdict.Removed) {
    LATER_DUPLICATE.length = key.length;
    LATER_DUPLICATE.sibling = key.sibling;
    cursor.entry = LATER_DUPLICATE;
    return startDrop();
  }
  cursor.state = State.KnownKey;
  return Status.Going;
}

/** The cursor is at the key of a member that is removed. Nothing is copied until its value has ended. */
export function startDrop(): Status {
  omitUpTo(cursor.at + 1 + cursor.entry.length);
  outputSeam.open(cursor.gapStart);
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

/** The cursor is at the key or the closing brace that follows a removed member. */
export function closeSeam(): Status {
  flush();
  outputSeam.close(byteAt(cursor.at));
  cursor.hasSeam = false;
  return Status.Going;
}
