// The input buffer: some context for errors, what the last chunk left unfinished, and the new chunk.
import { MAX_KEY_BYTES } from '../../limits';
import { byteAt, Char, SLACK } from '../bytes';
import { Size } from '../protocol';
import { cursor } from './cursor';
import { countCharacters, countLineFeeds, firstWrongByte, wholeCharactersEnd } from './utf8';

/** This many zero bytes stand before the input, for the checks that look back. */
const LEAD: usize = 16;
/** Besides a key, a cut can leave its quotes, its colon, part of an escape and part of a character. */
const LEFTOVER: usize = MAX_KEY_BYTES + 32;
const START = heap.alloc(LEAD + Size.Context + LEFTOVER + Size.Chunk + SLACK) + LEAD;
memory.fill(START - LEAD, 0, LEAD);

let filled = START;
let hasWrongByte = false;
/** How many lines, and characters of this line, come before `position`. They pass 2^32 on a large input. */
let lines: f64 = 0;
let columns: f64 = 0;
let position = START;

export function startInput(): void {
  filled = START;
  position = START;
  hasWrongByte = false;
  lines = 0;
  columns = 0;
  cursor.at = START;
  cursor.copied = START;
  cursor.end = START;
  cursor.isLastChunk = false;
}

export function inputStart(): usize {
  return START;
}

export function inputEnd(): usize {
  return filled;
}

/** Counts lines and columns up to `to`. It only goes forward. */
export function countUpTo(to: usize): void {
  if (to <= position) return;
  let from = position;
  const lineFeeds = countLineFeeds(from, to);
  if (lineFeeds) {
    for (from = to; byteAt(from - 1) !== Char.LineFeed; ) from--;
    lines += lineFeeds as f64;
    columns = 0;
  }
  columns += countCharacters(from, to) as f64;
  position = to;
}

/** Leaves the character that ends at `end` out of the count of columns. A byte-order mark takes none. */
export function leaveOutOfColumns(end: usize): void {
  countUpTo(end);
  columns--;
}

export function linesBefore(): f64 {
  return lines;
}

export function columnsBefore(): f64 {
  return columns;
}

/** Lets go of the scanned input, and returns where the next chunk goes. */
export function inputRoom(): usize {
  if (cursor.at - START <= (Size.Context as usize)) return filled;
  let kept = cursor.at - Size.Context;
  while (byteAt(kept) >> 6 === 2) kept++;
  countUpTo(kept);
  const shift = kept - START;
  memory.copy(START, kept, filled - kept);
  position -= shift;
  filled -= shift;
  cursor.at -= shift;
  cursor.copied -= shift;
  cursor.end -= shift;
  return filled;
}

/** Takes the chunk that the host has written at `inputRoom()`. */
export function feed(length: usize, isLastChunk: bool): void {
  filled += length;
  const validEnd = firstWrongByte(cursor.end, filled);
  cursor.end = wholeCharactersEnd(validEnd);
  hasWrongByte = validEnd < filled || (isLastChunk && cursor.end < filled);
  cursor.isLastChunk = isLastChunk && !hasWrongByte;
}

/** Whether the bytes at the cursor's end are not UTF-8. */
export function hasBadUtf8(): bool {
  return hasWrongByte;
}
