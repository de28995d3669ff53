export enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  RecordSeparator = 0x1e,
  Space = 0x20,
  Quote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Colon = 0x3a,
  At = 0x40,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Underscore = 0x5f,
  LowerA = 0x61,
  LowerB = 0x62,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerL = 0x6c,
  LowerN = 0x6e,
  LowerR = 0x72,
  LowerT = 0x74,
  LowerU = 0x75,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
}

/** Vector loads and `copyFast` go this far past their data, so every buffer has that much to spare. */
export const SLACK: usize = 64;
export const LOWER_CASE_BIT: i32 = 0x20;

// @inline
export function byteAt(at: usize): i32 {
  return load<u8>(at);
}

// @inline
export function isDigit(byte: i32): bool {
  return ((byte - Char.Zero) as u32) < 10;
}

// @inline
export function isLetter(byte: i32): bool {
  return (((byte | LOWER_CASE_BIT) - Char.LowerA) as u32) < 26;
}

// @inline
export function isLineBreak(byte: i32): bool {
  return byte === Char.LineFeed || byte === Char.Return;
}

/** A bit for each of 16 bytes that is `byte`. */
// @inline
export function positionsOf(bytes: v128, byte: i32): i32 {
  return i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(byte as i8)));
}

/** Copies in whole vectors, which beats `memory.copy` on the short runs between keys. Returns the end of the copy. */
// @inline
export function copyFast(to: usize, from: usize, length: usize): usize {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  if (length > 32) {
    let done: usize = 32;
    do {
      v128.store(to + done, v128.load(from + done));
      v128.store(to + done, v128.load(from + done, 16), 16);
      done += 32;
    } while (done < length);
  }
  return to + length;
}

/** How many of the first 32 bytes are equal before one differs. */
// @inline
function equalRun(a: usize, b: usize): usize {
  const low = i8x16.bitmask(i8x16.eq(v128.load(a), v128.load(b)));
  const high = i8x16.bitmask(i8x16.eq(v128.load(a, 16), v128.load(b, 16)));
  return ctz(~(low | (high << 16))) as usize;
}

/** The number of equal bytes at the start, or some number from `enough` up if there are that many. */
// @inline
export function equalBytes(a: usize, b: usize, enough: usize): usize {
  let equal = equalRun(a, b);
  if (equal === 32) {
    for (let compared: usize = 32; equal === compared && equal < enough; compared += 32)
      equal += equalRun(a + equal, b + equal);
  }
  return equal;
}

// @inline
export function sameBytes(a: usize, b: usize, length: usize): bool {
  return equalBytes(a, b, length) >= length;
}
