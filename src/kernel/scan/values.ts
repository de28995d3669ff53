// The values that the scanner leaves: those that a chunk cuts, strings that change case, and the words of lenient JSON.
import { replyBuffer } from '../buffer';
import { byteAt, Char, isLetter, sameBytes } from '../bytes';
import { recase } from '../host';
import { Answer, Mode, Status } from '../protocol';
import { cursor, omitUpTo, output, State } from './cursor';
import { stopAt, stopAtChunkEnd, stoppedInString } from './faults';
import { NUMBER_PART, NumberPart, numberMayGoOn, skipNumber, skipString } from './lexemes';
import { appendRecased } from './recase';

const NAN = memory.data<u8>([0x4e, 0x61, 0x4e]);
const INFINITY = memory.data<u8>([0x49, 0x6e, 0x66, 0x69, 0x6e, 0x69, 0x74, 0x79]);
/** Words are read up to this length. A longer one can't be a value, and its start is enough to name the mistake. */
const LONGEST_WORD: usize = 10;

function endValue(at: usize): Status {
  cursor.at = at;
  cursor.state = cursor.frame.after;
  return Status.Going;
}

/** Reads on in a string. In the state `Value`, the cursor is just after its opening quote. */
export function continueString(): Status {
  const isFresh = cursor.state === State.Value;
  cursor.state = State.InString;
  const from = cursor.at;
  const stop = skipString(from);
  const isWhole = byteAt(stop) === Char.Quote;
  if (cursor.entry.answer & Answer.Recases && !cursor.isMuted) {
    omitUpTo(stop);
    if (!(isFresh && isWhole && appendRecased(from, stop))) {
      if (recase(from, stop - from, isWhole)) cursor.hasEdits = true;
      output.append(replyBuffer.data, replyBuffer.length);
    }
  }
  if (isWhole) return endValue(stop + 1);
  cursor.at = stop;
  return stoppedInString(stop);
}

export function continueNumber(): Status {
  cursor.at = skipNumber(cursor.at, load<NumberPart>(NUMBER_PART));
  if (!numberMayGoOn(cursor.at, cursor.end)) return endValue(cursor.at);
  return cursor.isLastChunk && cursor.at === cursor.end ? endValue(cursor.at) : stopAtChunkEnd();
}

function readWord(): Status {
  const start = cursor.at;
  const isNegative = byteAt(start) === Char.Minus;
  const word = isNegative ? start + 1 : start;
  let end = word;
  while (isLetter(byteAt(end)) && end - word < LONGEST_WORD) end++;

  const length = end - word;
  const isNonFinite =
    (length === 3 && !isNegative && sameBytes(word, NAN, 3)) || (length === 8 && sameBytes(word, INFINITY, 8));
  if (end === cursor.end && length < LONGEST_WORD && !cursor.isLastChunk) return Status.NeedsInput;
  if (!isNonFinite) return stopAt(Status.ExpectedValue, start);
  if (cursor.has(Mode.Strict)) return stopAt(Status.StrictNumber, start);
  if (cursor.has(Mode.ForParser) && !cursor.isMuted) {
    omitUpTo(end);
    output.push(Char.Zero);
  }
  return endValue(end);
}

export function startValue(): Status {
  if (byteAt(cursor.at) === Char.Quote) {
    cursor.at++;
    return continueString();
  }
  const end = skipNumber(cursor.at, NumberPart.Start);
  if (end === cursor.at) return readWord();
  cursor.at = end;
  cursor.state = State.InNumber;
  return Status.Going;
}
