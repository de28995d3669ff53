// The text between top-level values: how many there may be, and what must separate them.
import { byteAt, Char, isDigit, isLetter } from '../bytes';
import { addToCount } from '../counts';
import { Count, Mode, Status } from '../protocol';
import { startComment } from './comments';
import { cursor, omitUpTo, output, State, TOP } from './cursor';
import { commitRemovedCount } from './duplicates';
import { stopAt } from './faults';
import { leaveOutOfColumns } from './input';
import { skipSpace } from './lexemes';
import { endWrapper, startWrapper } from './unwrap';

const BYTE_ORDER_MARK: u32 = 0xbfbbef;

/** Whether the input has had a value. Under `lines`, only the current line counts. */
let hasValue = false;
/** The last value was a number or a word, and nothing has followed it yet. */
let touchesBareValue = false;

export function startTopLevel(): void {
  hasValue = false;
  touchesBareValue = false;
  cursor.state = State.Top;
}

export function endTopValue(): Status {
  const last = byteAt(cursor.at - 1);
  hasValue = true;
  touchesBareValue = isDigit(last) || isLetter(last);
  cursor.state = State.Top;
  if (!cursor.has(Mode.Lines | Mode.Unwraps)) addToCount(Count.Records, 1);
  return cursor.has(Mode.Unwraps) ? endWrapper() : Status.Going;
}

/** A line with a value has ended without a fault. The elements of an unwrapped one are counted by the layout. */
function countLine(): void {
  addToCount(Count.GoodLines, 1);
  if (!cursor.has(Mode.Unwraps)) addToCount(Count.Records, 1);
  commitRemovedCount();
}

/** Passes a record separator, which RFC 7464 puts before each value. */
function passSeparator(at: usize): Status {
  if (cursor.has(Mode.Strict)) return stopAt(Status.StrictSeparator, at);
  touchesBareValue = false;
  if (cursor.has(Mode.ForParser | Mode.Unwraps)) {
    omitUpTo(at + 1);
    output.push(Char.Space);
  } else cursor.at++;
  return Status.Going;
}

export function betweenTopValues(): Status {
  const isLines = cursor.has(Mode.Lines);
  const at = skipSpace(cursor.at, v128.load(cursor.spaceTable));
  const byte = byteAt(at);
  if (at > cursor.at || byte === Char.Slash || byte === Char.LineFeed) touchesBareValue = false;
  cursor.at = at;

  if (isLines && hasValue && (byte === Char.LineFeed || (at === cursor.end && cursor.isLastChunk))) countLine();
  if (at === cursor.end) {
    return cursor.isLastChunk && !hasValue && cursor.has(Mode.NeedsValue)
      ? stopAt(Status.NoValue, at)
      : Status.NeedsInput;
  }
  if (byte === Char.Slash) return startComment(Status.ExpectedValue);
  if (byte === Char.LineFeed) {
    hasValue = false;
    cursor.at++;
    return Status.Going;
  }
  if (byte === Char.RecordSeparator) return passSeparator(at);
  const isStrict = cursor.has(Mode.Strict);
  if ((load<u32>(at) & 0xffffff) === BYTE_ORDER_MARK && !(isStrict && hasValue)) {
    omitUpTo(at + 3);
    leaveOutOfColumns(at + 3);
    cursor.hasEdits = true;
    return Status.Going;
  }
  const isBare = isDigit(byte) || isLetter(byte) || byte === Char.Minus;
  if (touchesBareValue && isBare) return stopAt(Status.ExpectedSpace, at);
  const opens = byte === Char.Quote || byte === Char.OpenBrace || byte === Char.OpenBracket;
  if (hasValue && (isStrict || isLines) && (isBare || opens)) return stopAt(Status.SecondValue, at);
  if (cursor.has(Mode.Unwraps)) startWrapper();
  cursor.entry = TOP;
  cursor.state = State.Value;
  return Status.Going;
}
