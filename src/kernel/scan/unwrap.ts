// `--unwrap` leaves out all of a value but the elements of the arrays at one path, with their commas and closing
// bracket. The objects and arrays on the way there are the wrapper. The hot loop knows nothing of it: it stops at each
// opening in the wrapper as if that were too deep, and after each value there because the state that follows is not one
// of its own.
import { byteAt, Char } from '../bytes';
import { Entry } from '../keys/cache';
import { claims } from '../keys/claims';
import { Answer, Mode, Status } from '../protocol';
import { learnElements } from './cache-misses';
import { childGuess, cursor, DEEPEST_FRAME, flush, frameAfter, output, State } from './cursor';
import { stopAt } from './faults';

/** In this top-level value: whether an array was found at the path, and whether the path has led through an array. */
let hasFoundArray = false;
let hasPassedArray = false;
/** The frame of an array on the way that has shown no element yet, or 0. */
let emptyArray: usize = 0;

/** The cursor is at a top-level value, or just after a value in the wrapper. */
function resumeWrapper(): void {
  flush();
  cursor.isMuted = true;
  cursor.gapStart = output.length;
  cursor.deepestFrame = cursor.frame;
}

export function startWrapper(): void {
  hasFoundArray = false;
  hasPassedArray = false;
  emptyArray = 0;
  resumeWrapper();
}

/** An empty array on the way is a page without records, and no sign of a wrong path. */
function noteValueEnd(): void {
  if (emptyArray > changetype<usize>(cursor.frame)) hasFoundArray = true;
  emptyArray = 0;
}

/** The cursor is just after a member's value or an element in the wrapper. */
export function endValueInWrapper(): Status {
  noteValueEnd();
  resumeWrapper();
  // Where other elements have an array, a string or a number in its place would be lost without a word. `null` is not.
  const last = byteAt(cursor.at - 1);
  const isLost = last !== Char.CloseBracket && last !== Char.LowerL;
  if (hasPassedArray && cursor.entry.answer & Answer.HoldsArray && isLost) return stopAt(Status.NoArray, cursor.at - 1);
  cursor.state = cursor.frame.isArray ? State.AfterElement : State.MemberEnd;
  return Status.Going;
}

/** The cursor is at an opening brace or bracket, at the top or in the wrapper. */
export function enterFromWrapper(): Status {
  const entry = cursor.entry;
  cursor.deepestFrame = DEEPEST_FRAME;
  if (!(entry.answer & (Answer.LeadsToArray | Answer.HoldsArray))) return Status.Going;
  const isArray = byteAt(cursor.at) === Char.OpenBracket;
  const isTarget = (entry.answer & Answer.HoldsArray) !== 0;
  if (isTarget && !isArray) return stopAt(Status.NoArray, cursor.at);

  if (isArray && cursor.has(Mode.ScopesElements)) {
    if (!entry.elements && learnElements() !== Status.Going) return Status.Refused;
    cursor.entry = entry.elements as Entry;
  }

  cursor.at++;
  const frame = frameAfter(cursor.frame);
  frame.opener = entry;
  frame.owner = cursor.entry;
  frame.firstClaim = claims.length as u32;
  frame.after = isTarget ? State.AfterElement : isArray ? State.WrapperElementEnd : State.WrapperMemberEnd;
  cursor.frame = frame;
  cursor.guess = childGuess(entry);
  cursor.state = isArray ? State.FirstElement : State.FirstKey;
  emptyArray = isArray && !isTarget ? changetype<usize>(frame) : 0;
  if (emptyArray) hasPassedArray = true;
  resumeWrapper();
  if (isTarget) {
    hasFoundArray = true;
    cursor.isMuted = false;
    cursor.deepestFrame = DEEPEST_FRAME;
  }
  return Status.Going;
}

/** The cursor is just after the top-level value. */
export function endWrapper(): Status {
  noteValueEnd();
  flush();
  cursor.isMuted = false;
  return hasFoundArray ? Status.Going : stopAt(Status.NoArray, cursor.at - 1);
}
