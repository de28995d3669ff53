// Each function finds the end of one piece of JSON. A zero byte after the text stops them all.
// Nested conditions stand where `&&` would do, because V8 compiles that to two branches and a stored flag.
import { byteAt, Char, isDigit, LOWER_CASE_BIT, positionsOf } from '../bytes';

/** Entry n is the white space byte whose low four bits are n. A byte is white space if it equals its own entry. */
export const SPACE_TABLE = memory.data<u8>([0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0x0a, 0, 0, 0x0d, 0, 0], 16);
/** The table of white space without the line feed, which under `lines` ends a record. */
export const RECORD_SPACE_TABLE = memory.data<u8>([0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0, 0, 0, 0x0d, 0, 0], 16);

// @inline
export function skipSpace(from: usize, table: v128): usize {
  let at = from;
  if (byteAt(at) > Char.Space) return at;
  if (byteAt(at) === Char.Space) {
    if (byteAt(at + 1) > Char.Space) return at + 1;
  }
  while (true) {
    const bytes = v128.load(at);
    const spaces = i8x16.bitmask(i8x16.eq(bytes, i8x16.swizzle(table, v128.and(bytes, i8x16.splat(0x0f)))));
    if (spaces !== 0xffff) return at + ctz(~spaces);
    at += 16;
  }
}

/** For each byte, whether it makes an escape by itself after a backslash. */
const BYTE_ESCAPES = memory.data(256);
store<u8>(BYTE_ESCAPES + Char.Quote, 1);
store<u8>(BYTE_ESCAPES + Char.Slash, 1);
store<u8>(BYTE_ESCAPES + Char.Backslash, 1);
store<u8>(BYTE_ESCAPES + Char.LowerB, 1);
store<u8>(BYTE_ESCAPES + Char.LowerF, 1);
store<u8>(BYTE_ESCAPES + Char.LowerN, 1);
store<u8>(BYTE_ESCAPES + Char.LowerR, 1);
store<u8>(BYTE_ESCAPES + Char.LowerT, 1);

/** A bit for each of 16 bytes that is a hex digit. */
// @inline
function hexDigits(at: usize): i32 {
  const bytes = v128.load(at);
  const decimal = i8x16.le_u(i8x16.sub(bytes, i8x16.splat(Char.Zero as i8)), i8x16.splat(9));
  const folded = v128.or(bytes, i8x16.splat(LOWER_CASE_BIT as i8));
  const letter = i8x16.le_u(i8x16.sub(folded, i8x16.splat(Char.LowerA as i8)), i8x16.splat(5));
  return i8x16.bitmask(v128.or(decimal, letter));
}

/** Whether the text from a backslash to `end` could still become an escape. */
export function isEscapeStart(at: usize, end: usize): bool {
  return at + 1 === end || (byteAt(at + 1) === Char.LowerU && at + 2 + ctz(~hexDigits(at + 2)) === end);
}

/** A bit for each of 16 bytes that is a quote, a backslash or a control character. */
// @inline
function stringStops(bytes: v128): i32 {
  // Flipping one bit puts the quote just above the control characters, so one comparison finds them all.
  const low = i8x16.le_u(v128.xor(bytes, i8x16.splat(2)), i8x16.splat(Char.Space as i8));
  return i8x16.bitmask(v128.or(low, i8x16.eq(bytes, i8x16.splat(Char.Backslash as i8))));
}

/** Skips the inside of a string, and stops at its closing quote, a control character or a bad escape. */
// @inline
export function skipString(from: usize): usize {
  let at = from;
  while (true) {
    const stops = stringStops(v128.load(at)) | (stringStops(v128.load(at, 16)) << 16);
    if (!stops) {
      at += 32;
      continue;
    }
    at += ctz(stops);
    if (byteAt(at) !== Char.Backslash) return at;
    do {
      if (byteAt(at + 1) === Char.LowerU) {
        if (~hexDigits(at + 2) & 0xf) return at;
        at += 6;
      } else {
        if (!load<u8>(BYTE_ESCAPES + byteAt(at + 1))) return at;
        at += 2;
      }
    } while (byteAt(at) === Char.Backslash);
  }
}

// @inline
function skipDigits(from: usize): usize {
  let at = from;
  while (true) {
    const digits = i8x16.bitmask(i8x16.le_u(i8x16.sub(v128.load(at), i8x16.splat(Char.Zero as i8)), i8x16.splat(9)));
    if (digits !== 0xffff) return at + ctz(~digits);
    at += 16;
  }
}

/** The part of a number in which a scan starts or stopped. */
export enum NumberPart {
  Start,
  Integer,
  /** The number starts with a zero, which no digit may follow. */
  Zero,
  Fraction,
  Exponent,
}

/** Holds the part in which the last `skipNumber` stopped. */
export const NUMBER_PART = memory.data(4);

/** Skips as much as makes a valid number. From `Start`, that is nothing if there is no number. */
// @inline
export function skipNumber(from: usize, startPart: NumberPart): usize {
  let at = from;
  let part = startPart;
  if (part === NumberPart.Start) {
    if (byteAt(at) === Char.Minus) at++;
    if (!isDigit(byteAt(at))) return from;
    part = byteAt(at++) === Char.Zero ? NumberPart.Zero : NumberPart.Integer;
  }
  if (part === NumberPart.Integer) {
    if (isDigit(byteAt(at))) at = isDigit(byteAt(at + 1)) ? skipDigits(at + 2) : at + 1;
  }
  if (part === NumberPart.Exponent || part === NumberPart.Fraction) at = skipDigits(at);
  else if (byteAt(at) === Char.Dot) {
    if (isDigit(byteAt(at + 1))) {
      at = skipDigits(at + 2);
      part = NumberPart.Fraction;
    }
  }
  if ((byteAt(at) | LOWER_CASE_BIT) === Char.LowerE) {
    const digit = at + (byteAt(at + 1) === Char.Plus || byteAt(at + 1) === Char.Minus ? 2 : 1);
    if (part !== NumberPart.Exponent && isDigit(byteAt(digit))) {
      at = skipDigits(digit);
      part = NumberPart.Exponent;
    }
  }
  store<NumberPart>(NUMBER_PART, part);
  return at;
}

/** Whether the text from the end of a number to `end` is at most the start of another part: `.`, `e` or `e+`. */
export function numberMayGoOn(at: usize, end: usize): bool {
  if (at === end) return true;
  const isExponent = (byteAt(at) | LOWER_CASE_BIT) === Char.LowerE;
  if (at + 1 === end) return isExponent || byteAt(at) === Char.Dot;
  return at + 2 === end && isExponent && (byteAt(at + 1) === Char.Plus || byteAt(at + 1) === Char.Minus);
}

/** Skips a number or a word of valid text. Every byte that can follow one is white space or one of `,]}/"[{`. */
// @inline
export function skipWord(from: usize): usize {
  let at = from;
  while (true) {
    const bytes = v128.load(at);
    const folded = v128.or(bytes, i8x16.splat(0x20));
    const low = i8x16.lt_s(bytes, i8x16.splat(Char.Plus as i8));
    const high = i8x16.gt_s(folded, i8x16.splat((Char.OpenBrace - 1) as i8));
    const stops = i8x16.bitmask(v128.or(low, high)) | positionsOf(bytes, Char.Comma) | positionsOf(bytes, Char.Slash);
    if (stops) return at + ctz(stops);
    at += 16;
  }
}

export enum Comment {
  None,
  Line,
  Block,
}

/** The kind of comment that starts at a slash. */
export function commentAt(at: usize): Comment {
  const next = byteAt(at + 1);
  return next === Char.Slash ? Comment.Line : next === Char.Star ? Comment.Block : Comment.None;
}

/** Skips the inside of a comment, and stops at the line break or the star and slash that end it, or else at `end`. */
export function skipComment(from: usize, end: usize, kind: Comment): usize {
  let at = from;
  for (; at < end; at++) {
    const byte = byteAt(at);
    if (kind === Comment.Line) {
      if (byte === Char.LineFeed || byte === Char.Return) break;
    } else if (byte === Char.Star && at + 1 < end && byteAt(at + 1) === Char.Slash) break;
  }
  return at;
}
