// Each function finds the end of one piece of JSON. A zero byte after the text stops them all.
import { byteAt, Char, isDigit, isLetter, LOWER_CASE_BIT } from './bytes';

/** For each low nibble, the white space byte that has it. */
export const SPACE_TABLE = memory.data<u8>([0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0x0a, 0, 0, 0x0d, 0, 0], 16);
/** The same without the line feed, which under `lines` ends a record. */
export const RECORD_SPACE_TABLE = memory.data<u8>([0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0, 0, 0, 0x0d, 0, 0], 16);

// @inline
export function skipSpace(from: usize, table: v128): usize {
  let at = from;
  if (byteAt(at) > Char.Space) return at;
  if (byteAt(at) === Char.Space && byteAt(at + 1) > Char.Space) return at + 1;
  while (true) {
    const bytes = v128.load(at);
    const spaces = i8x16.bitmask(i8x16.eq(bytes, i8x16.swizzle(table, v128.and(bytes, i8x16.splat(0x0f)))));
    if (spaces !== 0xffff) return at + ctz(~spaces);
    at += 16;
  }
}

/** A bit for each ASCII byte from 0x40 that may follow a backslash alone: b f n r t and the backslash. */
const SHORT_ESCAPES: u64 = 0x0014_4044_1000_0000;

// @inline
function isHex(byte: i32): bool {
  return isDigit(byte) || (isLetter(byte) && (byte | LOWER_CASE_BIT) <= Char.LowerF);
}

/** The length of the escape at a backslash, or 0 if it is wrong or cut off. */
// @inline
export function escapeLength(at: usize): usize {
  const kind = byteAt(at + 1);
  if (kind === Char.LowerU) {
    const digits = v128.load(at + 2);
    const decimal = i8x16.le_u(i8x16.sub(digits, i8x16.splat(Char.Zero as i8)), i8x16.splat(9));
    const folded = v128.or(digits, i8x16.splat(LOWER_CASE_BIT as i8));
    const letter = i8x16.le_u(i8x16.sub(folded, i8x16.splat(Char.LowerA as i8)), i8x16.splat(5));
    return (i8x16.bitmask(v128.or(decimal, letter)) & 0xf) === 0xf ? 6 : 0;
  }
  const isShort =
    kind === Char.Quote || kind === Char.Slash || (kind >> 6 === 1 && ((SHORT_ESCAPES >> kind) & 1) !== 0);
  return isShort ? 2 : 0;
}

/** Whether the text from a backslash to `end` could still become an escape. */
export function isEscapeStart(at: usize, end: usize): bool {
  if (at + 1 < end && byteAt(at + 1) !== Char.LowerU) return false;
  for (let digit = at + 2; digit < end; digit++) if (!isHex(byteAt(digit))) return false;
  return true;
}

/** Skips the inside of a string, and stops at its closing quote, a control character or a bad escape. */
// @inline
export function skipString(from: usize): usize {
  let at = from;
  while (true) {
    const bytes = v128.load(at);
    // Flipping one bit puts the quote just above the control characters, so one comparison finds them all.
    const low = i8x16.le_u(v128.xor(bytes, i8x16.splat(2)), i8x16.splat(Char.Space as i8));
    const stops = i8x16.bitmask(v128.or(low, i8x16.eq(bytes, i8x16.splat(Char.Backslash as i8))));
    if (!stops) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    while (byteAt(at) === Char.Backslash) {
      const length = escapeLength(at);
      if (!length) return at;
      at += length;
    }
    if (byteAt(at) === Char.Quote || byteAt(at) < Char.Space) return at;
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
  /** After a leading zero, which no digit may follow. */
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
  if (part === NumberPart.Integer && isDigit(byteAt(at))) at = isDigit(byteAt(at + 1)) ? skipDigits(at + 2) : at + 1;
  if (part < NumberPart.Fraction && byteAt(at) === Char.Dot && isDigit(byteAt(at + 1))) {
    at += 2;
    part = NumberPart.Fraction;
  }
  if (part === NumberPart.Fraction) at = skipDigits(at);
  if (part < NumberPart.Exponent && (byteAt(at) | LOWER_CASE_BIT) === Char.LowerE) {
    const digit = at + (byteAt(at + 1) === Char.Plus || byteAt(at + 1) === Char.Minus ? 2 : 1);
    if (isDigit(byteAt(digit))) {
      at = digit;
      part = NumberPart.Exponent;
    }
  }
  if (part === NumberPart.Exponent) at = skipDigits(at);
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
