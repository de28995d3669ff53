// Leaves out all of a value but the elements of one array, with their commas and the closing bracket.
// The hot loop knows nothing of this. It stops at each object or array on the way as if that were too deep, and after
// each value there because the state that follows is not one of its own.
import { byteAt, Char } from '../bytes';
import { claims } from '../keys/claims';
import { Answer, Status } from '../protocol';
import { childGuess, cursor, DEEPEST_FRAME, flush, frameAfter, output, State } from './cursor';
import { stopAt } from './stops';

/** In this top-level value. */
let hasFoundArray = false;

/** The cursor is at a top-level value, or just after a value in an object on the way. */
function resumeWrapper(): void {
  flush();
  cursor.isMuted = true;
  cursor.gapStart = output.length;
  cursor.deepestFrame = cursor.frame;
}

export function startWrapper(): void {
  hasFoundArray = false;
  resumeWrapper();
}

export function endWrapperMember(): Status {
  resumeWrapper();
  cursor.state = State.MemberEnd;
  return Status.Going;
}

/** At an opening brace or bracket, at the top or in an object on the way. */
export function enterFromWrapper(): Status {
  const entry = cursor.entry;
  cursor.deepestFrame = DEEPEST_FRAME;
  if (!(entry.answer & (Answer.LeadsToArray | Answer.HoldsArray))) return Status.Going;
  const isArray = byteAt(cursor.at) === Char.OpenBracket;
  if (!(entry.answer & (isArray ? Answer.HoldsArray : Answer.LeadsToArray))) return stopAt(Status.NoArray, cursor.at);

  cursor.at++;
  const frame = frameAfter(cursor.frame);
  frame.owner = entry;
  frame.firstClaim = claims.length as u32;
  frame.after = isArray ? State.AfterElement : State.WrapperMemberEnd;
  cursor.frame = frame;
  cursor.guess = childGuess(entry);
  cursor.state = isArray ? State.FirstElement : State.FirstKey;
  resumeWrapper();
  if (isArray) {
    hasFoundArray = true;
    cursor.isMuted = false;
    cursor.deepestFrame = DEEPEST_FRAME;
  }
  return Status.Going;
}

/** Just after the top-level value. */
export function endWrapper(): Status {
  flush();
  cursor.isMuted = false;
  return hasFoundArray ? Status.Going : stopAt(Status.NoArray, cursor.at - 1);
}
