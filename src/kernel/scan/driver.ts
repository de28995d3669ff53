// Runs the scanner, and deals with whatever it stops at.
import { byteAt, Char } from '../bytes';
import { CLAIM_SIZE, claims } from '../keys/claims';
import { Mode, Status } from '../protocol';
import { learnElements } from './cache-misses';
import { continueComment, startComment } from './comments';
import { cursor, DEEPEST_FRAME, output, State } from './cursor';
import { endsRecord, stopAt, stopAtChunkEnd } from './faults';
import { closeDissolved } from './flatten';
import { Comment } from './lexemes';
import { closeSeam, continueKey, endDrop, startDrop, startKey, takeName } from './members';
import { Event, scan } from './scanner';
import { betweenTopValues, endTopValue } from './top-level';
import { endValueInWrapper, enterFromWrapper } from './unwrap';
import { continueNumber, continueString, startValue } from './values';

/** How much one run may add to the output beyond its input, so that long names can't make it large. */
export const GROWTH_BUDGET: usize = 1 << 18;
/** The length of `"":0,`. */
const SHORTEST_MEMBER: usize = 5;

function expectation(state: State): Status {
  if (state === State.Key || state === State.FirstKey) return Status.ExpectedKey;
  if (state === State.Colon) return Status.ExpectedColon;
  if (state === State.AfterMember) return Status.ExpectedMemberEnd;
  return state === State.AfterElement ? Status.ExpectedElementEnd : Status.ExpectedValue;
}

/** Deals with a byte that the hot loop does not take: the end of the chunk, lenient JSON, or a fault. */
function takeOtherByte(): Status {
  const state = cursor.state;
  if (state >= State.Top) return Status.Going;
  const at = cursor.at;
  const byte = byteAt(at);
  if (at === cursor.end) return stopAtChunkEnd();
  if (endsRecord(at)) return stopAt(Status.RecordCutShort, byteAt(at - 1) === Char.Return ? at - 1 : at);
  if (byte === Char.Slash) return startComment(expectation(state));
  if (state === State.AfterMember && byte === Char.CloseBrace) return cursor.hasSeam ? closeSeam() : closeDissolved();
  const inArray = state === State.Value && cursor.frame.isArray;
  if (inArray ? byte === Char.CloseBracket : state === State.Key && byte === Char.CloseBrace) {
    cursor.state = inArray ? State.AfterElement : State.AfterMember;
    return cursor.has(Mode.Strict) ? stopAt(Status.StrictComma, at) : Status.Going;
  }
  return state === State.Value ? startValue() : stopAt(expectation(state), at);
}

function scanOn(outputLimit: usize): Status {
  const pending = cursor.end - cursor.copied;
  if (output.length + pending > outputLimit) return Status.Full;
  output.reserve(outputLimit - output.length + cursor.longestName);
  claims.reserve((pending / SHORTEST_MEMBER + 2) * cursor.claimsPerKey * CLAIM_SIZE);
  switch (scan(outputLimit)) {
    case Event.SlowKey:
      return startKey();
    case Event.NewArray:
      return learnElements();
    case Event.SameName:
      return takeName();
    case Event.DropStart:
      return startDrop();
    case Event.DropEnd:
      return endDrop();
    case Event.Full:
      return Status.Full;
    case Event.TooDeep:
      return cursor.frame === DEEPEST_FRAME ? stopAt(Status.TooDeep, cursor.at) : enterFromWrapper();
    default:
      return takeOtherByte();
  }
}

function step(outputLimit: usize): Status {
  if (cursor.comment !== Comment.None) return continueComment();
  switch (cursor.state) {
    case State.Top:
      return betweenTopValues();
    case State.TopEnd:
      return endTopValue();
    case State.WrapperMemberEnd:
    case State.WrapperElementEnd:
      return endValueInWrapper();
    case State.InKey:
      return continueKey();
    case State.InString:
      return continueString();
    case State.InNumber:
      return continueNumber();
    default:
      return scanOn(outputLimit);
  }
}

/** Scans until the input is used up, the output is full, or there is a fault. */
export function drive(): Status {
  const outputLimit = output.length + (cursor.end - cursor.copied) + GROWTH_BUDGET;
  let status = Status.Going;
  while (status === Status.Going) status = step(outputLimit);
  return status;
}
