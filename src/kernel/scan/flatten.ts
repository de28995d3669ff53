// `--flatten`. An object is dissolved by leaving out its key and its braces, and the host names the members inside with
// the joined keys: {"a":{"b":1},"c":2} => {"a.b":1,"c":2}. The layout, which is always on, puts the commas right.
import { Buffer } from '../buffer';
import { byteAt, Char, isLineBreak } from '../bytes';
import { BLANK } from '../keys/cache';
import { CLAIM_SIZE, claimAt, claims } from '../keys/claims';
import { Answer, Mode, Status } from '../protocol';
import { learnKey } from './cache-misses';
import { childGuess, cursor, DEEPEST_FRAME, frameAfter, frameBefore, omitUpTo, output, State } from './cursor';
import { claimName, Verdict } from './duplicates';
import { stopAt } from './faults';
import { Comment, commentAt, skipComment, skipSpace } from './lexemes';

/** `:{}` */
const EMPTY_OBJECT_VALUE = memory.data<u8>([0x3a, 0x7b, 0x7d]);

/** A copy of a key, which stays valid when the cache turns over. */
const savedKey = changetype<Buffer>(memory.data(offsetof<Buffer>()));

/** Where `findValue` found the colon. */
let colon: usize = 0;

/** Skips white space and valid comments. It stops at anything else, and at the end of the input. */
function skipBlanks(from: usize): usize {
  const spaces = v128.load(cursor.spaceTable);
  let at = skipSpace(from, spaces);
  while (byteAt(at) === Char.Slash && !cursor.has(Mode.Strict)) {
    const kind = commentAt(at);
    if (kind === Comment.None) return at + 1 === cursor.end ? cursor.end : at;
    const stop = skipComment(at + 2, cursor.end, kind);
    // Under `lines`, a comment that leaves its line is a fault, which the scanner will report.
    if (cursor.has(Mode.Lines))
      for (let inside = at; inside < stop; inside++) if (byteAt(inside) === Char.LineFeed) return at;
    if (stop === cursor.end) return stop;
    at = skipSpace(isLineBreak(byteAt(stop)) ? stop : stop + 2, spaces);
  }
  return at;
}

/** Looks ahead from the end of a key to its value. For broken text it returns a byte that is no opening brace. */
export function findValue(keyEnd: usize): usize {
  colon = skipBlanks(keyEnd);
  if (byteAt(colon) === Char.Colon) return skipBlanks(colon + 1);
  return colon === cursor.end ? colon : keyEnd - 1;
}

/** The cursor is at the key of an object that opens at `brace`. Only the comments between them are copied. */
export function dissolve(brace: usize): Status {
  if (cursor.frame === DEEPEST_FRAME) return stopAt(Status.TooDeep, brace);
  const key = cursor.entry;
  omitUpTo(cursor.at + 1 + key.length);
  cursor.at = colon;
  omitUpTo(colon + 1);
  cursor.at = brace;
  omitUpTo(brace + 1);

  const frame = frameAfter(cursor.frame);
  frame.after = State.MemberEnd;
  frame.owner = key;
  frame.firstClaim = cursor.frame.firstClaim;
  frame.ownClaim = key.identity ? (claims.length as u32) - CLAIM_SIZE : 0;
  frame.hasMember = false;
  frame.outerDissolved = cursor.dissolvedFrame;
  cursor.frame = frame;
  cursor.dissolvedFrame = changetype<usize>(frame);
  cursor.gapStart = output.length;
  cursor.guess = childGuess(key);
  cursor.state = State.FirstKey;
  cursor.hasEdits = true;
  return Status.Going;
}

/** The cursor is at the closing brace of a dissolved object. */
export function closeDissolved(): Status {
  const frame = cursor.frame;
  omitUpTo(cursor.at + 1);
  cursor.frame = frameBefore(frame);
  cursor.dissolvedFrame = frame.outerDissolved;
  cursor.entry = frame.owner;
  cursor.state = State.MemberEnd;
  const status = frame.hasMember ? Status.Going : writeEmptyObject();
  if (frame.ownClaim) claimAt(frame.ownClaim).at = claims.length as u32;
  return status;
}

/** An object that turns out to have no members stays as a value, under the key that was left out. */
function writeEmptyObject(): Status {
  savedKey.length = 0;
  savedKey.append(cursor.entry.text, cursor.entry.length);
  const key = learnKey(savedKey.data, savedKey.length);
  const verdict = key === BLANK ? Verdict.Refused : claimName(key);
  if (verdict === Verdict.Refused) return stopAt(Status.Refused, cursor.at - 1);
  cursor.entry = key;
  if (verdict === Verdict.Removed) return Status.Going;
  output.push(Char.Quote);
  const written = key.answer & Answer.Renamed ? key.name : key;
  output.append(written.text, written.length);
  output.append(EMPTY_OBJECT_VALUE, 3);
  return Status.Going;
}
