import { byteAt, Char, positionsOf } from '../bytes';

// @inline
function atLeast(bytes: v128, least: u32): v128 {
  return i8x16.ge_u(bytes, i8x16.splat(least as i8));
}

// @inline
function equalTo(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(byte as i8));
}

/** Marks the bytes that continue a character. Read as signed numbers, they are the lowest of all bytes. */
// @inline
function continuations(bytes: v128): v128 {
  return i8x16.lt_s(bytes, i8x16.splat(0xc0 as i8));
}

/** Marks each of 16 bytes that can't follow the three before it. */
// @inline
function wrongBytes(at: usize): v128 {
  const bytes = v128.load(at);
  const previous = v128.load(at - 1);
  const mustContinue = v128.or(
    atLeast(previous, 0xc0),
    v128.or(atLeast(v128.load(at - 2), 0xe0), atLeast(v128.load(at - 3), 0xf0)),
  );
  const neverLeads = v128.or(atLeast(bytes, 0xf5), equalTo(v128.or(bytes, i8x16.splat(1)), 0xc1));
  // After these four leads only half of the continuations are allowed: no long forms, surrogates, or past U+10FFFF.
  const threeBytes = v128.bitselect(equalTo(previous, 0xed), equalTo(previous, 0xe0), atLeast(bytes, 0xa0));
  const fourBytes = v128.bitselect(equalTo(previous, 0xf4), equalTo(previous, 0xf0), atLeast(bytes, 0x90));
  return v128.or(v128.or(v128.xor(mustContinue, continuations(bytes)), neverLeads), v128.or(threeBytes, fourBytes));
}

/** The first wrong byte at or after `from`, or `end`. Three readable bytes precede `from`. */
export function firstWrongByte(from: usize, end: usize): usize {
  let at = from;
  while (at < end) {
    const anyBits = v128.or(v128.or(v128.load(at - 3), v128.load(at)), v128.load(at, 16));
    if (i8x16.bitmask(anyBits)) {
      const wrong = i8x16.bitmask(wrongBytes(at)) | (i8x16.bitmask(wrongBytes(at + 16)) << 16);
      if (wrong) return min(end, at + ctz(wrong));
    }
    at += 32;
  }
  return end;
}

/** Moves `end` back to the start of a character that it would cut. The text before it is valid. */
export function wholeCharactersEnd(end: usize): usize {
  if (byteAt(end - 1) >= 0xc0) return end - 1;
  if (byteAt(end - 2) >= 0xe0) return end - 2;
  return byteAt(end - 3) >= 0xf0 ? end - 3 : end;
}

/** A bit for each of the 16 bytes at `at` that is before `end`. */
// @inline
function within(at: usize, end: usize): i32 {
  return (1 << (min<usize>(end - at, 16) as i32)) - 1;
}

export function countLineFeeds(from: usize, end: usize): u32 {
  let count = 0;
  let at = from;
  for (; at + 32 <= end; at += 32) {
    count += popcnt(positionsOf(v128.load(at), Char.LineFeed) | (positionsOf(v128.load(at, 16), Char.LineFeed) << 16));
  }
  for (; at < end; at += 16) count += popcnt(positionsOf(v128.load(at), Char.LineFeed) & within(at, end));
  return count;
}

export function countCharacters(from: usize, end: usize): u32 {
  let count = (end - from) as i32;
  let at = from;
  for (; at + 32 <= end; at += 32) {
    count -= popcnt(
      i8x16.bitmask(continuations(v128.load(at))) | (i8x16.bitmask(continuations(v128.load(at, 16))) << 16),
    );
  }
  for (; at < end; at += 16) count -= popcnt(i8x16.bitmask(continuations(v128.load(at))) & within(at, end));
  return count;
}
