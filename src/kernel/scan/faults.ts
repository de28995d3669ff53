// Records why and where the scan has stopped, for the host to turn into an error.
import { byteAt, Char } from '../bytes';
import { Mode, Status } from '../protocol';
import { cursor } from './cursor';
import { isEscapeStart } from './lexemes';

export function stopAt(status: Status, at: usize): Status {
  cursor.faultAt = at;
  return status;
}

/** The chunk has ended in the middle of a value. That is a fault only if no more input follows. */
export function stopAtChunkEnd(): Status {
  return cursor.isLastChunk ? stopAt(Status.CutShort, cursor.end) : Status.NeedsInput;
}

// @inline
export function endsRecord(at: usize): bool {
  if (!cursor.has(Mode.Lines)) return false;
  return byteAt(at) === Char.LineFeed || (byteAt(at) === Char.Return && byteAt(at + 1) === Char.LineFeed);
}

/** Says why a string stopped at `at`, short of its closing quote. */
export function stoppedInString(at: usize): Status {
  if (at === cursor.end) return stopAtChunkEnd();
  if (byteAt(at) === Char.Backslash)
    return isEscapeStart(at, cursor.end) ? stopAtChunkEnd() : stopAt(Status.BadEscape, at);
  return stopAt(endsRecord(at) ? Status.RecordCutShort : Status.ControlCharacter, at);
}
