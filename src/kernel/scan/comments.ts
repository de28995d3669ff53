import { byteAt, Char } from '../bytes';
import { Mode, Status } from '../protocol';
import { cursor } from './cursor';
import { stopAt } from './faults';
import { linesBefore } from './input';
import { Comment, commentAt, skipComment } from './lexemes';

let linesBeforeBlock: f64 = 0;

/** How many lines come before the latest block comment, whose start may have left the input long ago. */
export function linesBeforeComment(): f64 {
  return linesBeforeBlock;
}

/** The cursor is at a slash. If that starts no comment, the fault is `otherwise`. */
export function startComment(otherwise: Status): Status {
  if (cursor.at + 1 === cursor.end && !cursor.isLastChunk) return Status.NeedsInput;
  const kind = commentAt(cursor.at);
  if (kind === Comment.None) return stopAt(otherwise, cursor.at);
  if (cursor.has(Mode.Strict)) return stopAt(Status.StrictComment, cursor.at);
  if (kind === Comment.Block) linesBeforeBlock = linesBefore(cursor.at);
  cursor.comment = kind;
  cursor.at += 2;
  return Status.Going;
}

export function continueComment(): Status {
  const from = cursor.at;
  const stop = skipComment(from, cursor.end, cursor.comment);
  const isBlock = cursor.comment === Comment.Block;
  if (isBlock && cursor.has(Mode.Lines)) {
    for (let at = from; at < stop; at++) if (byteAt(at) === Char.LineFeed) return stopAt(Status.OpenComment, at);
  }
  if (stop === cursor.end && (isBlock || !cursor.isLastChunk)) {
    // A star at the end of the chunk may be the first half of the comment's end.
    cursor.at = isBlock && stop > from && byteAt(stop - 1) === Char.Star ? stop - 1 : stop;
    return cursor.isLastChunk ? stopAt(Status.OpenComment, cursor.end) : Status.NeedsInput;
  }
  cursor.at = isBlock ? stop + 2 : stop;
  cursor.comment = Comment.None;
  return Status.Going;
}
