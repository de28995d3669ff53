// Reads the tokens of the scanner's output. That output is valid already, and is never cut inside a word, an escape or a
// comment's two-byte ends.
import { byteAt, Char, LOWER_CASE_BIT } from '../bytes';
import { Mode } from '../protocol';
import { cursor, output, State } from '../scan/cursor';
import { Comment, commentAt, skipComment, skipSpace, skipString, skipWord } from '../scan/lexemes';
import { startHeldText } from './held-text';
import { addKey, addScalar, close, cutDoneText, expectsKey, noteDoneUpTo, open, startRecords } from './records';
import { commitRemoved, piece, startPiece, startWriter, writeLineEnd } from './writer';

const CRLF: u32 = 0x0a0d;

/** The offset of the next token in the held text, and how much of it had arrived at the last attempt. */
let readUpTo: usize = 0;
let checked: usize = 0;
/** Under `lines`: whether the current line has had a token other than a comment. */
let isLineOpen = false;

export function startReader(): void {
  readUpTo = 0;
  checked = 0;
  isLineOpen = false;
  startHeldText();
  startRecords();
  startWriter();
}

function endLine(lineEnd: u32, offset: usize): void {
  writeLineEnd(lineEnd);
  commitRemoved();
  noteDoneUpTo(offset);
  isLineOpen = false;
}

/** Reshapes what the scanner has passed into a new piece. Returns false if a record is refused. */
export function reshape(isFinished: bool): bool {
  startPiece();
  readUpTo -= cutDoneText();
  const text = output.data;
  const end = output.end;
  store<u8>(end, 0);
  const spaces = v128.load(cursor.spaceTable);
  let at = text + readUpTo;
  const resumeAt = at + checked;
  let stop = at;

  for (at = skipSpace(at, spaces); at < end; at = skipSpace(stop, spaces)) {
    const byte = byteAt(at);
    stop = at + 1;
    if (byte === Char.Quote) {
      stop = skipString(max(stop, resumeAt));
      if (stop++ === end) break;
      if (expectsKey()) addKey(at - text, stop - text);
      else if (!addScalar(at - text, stop - text)) return false;
      if (byteAt(stop) === Char.Colon || byteAt(stop) === Char.Comma) stop++;
    } else if (byte === Char.Comma || byte === Char.Colon) continue;
    else if ((byte | LOWER_CASE_BIT) === Char.OpenBrace) open(byte, at - text);
    else if ((byte | LOWER_CASE_BIT) === Char.CloseBrace) {
      if (!close(stop - text)) return false;
    } else if (byte === Char.LineFeed) {
      endLine(at > text && byteAt(at - 1) === Char.Return ? CRLF : Char.LineFeed, stop - text);
      continue;
    } else if (byte === Char.Slash) {
      const kind = commentAt(at);
      stop = skipComment(max(at + 2, resumeAt), end, kind);
      if (stop === end) break;
      if (kind === Comment.Block) stop += 2;
      continue;
    } else if (byte === Char.RecordSeparator) {
      piece.push(byte);
      continue;
    } else {
      stop = skipWord(max(at, resumeAt));
      if (stop === end && cursor.state === State.InNumber) break;
      if (!addScalar(at - text, stop - text)) return false;
    }
    isLineOpen = true;
  }

  readUpTo = at - text;
  checked = end - at;
  if (!cursor.has(Mode.Lines)) noteDoneUpTo(readUpTo);
  else if (isFinished && isLineOpen) endLine(Char.LineFeed, readUpTo);
  return true;
}
