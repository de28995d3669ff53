// The input buffer: some context for errors, what the last chunk left unfinished, and the new chunk.
import { MAX_KEY_BYTES } from '../../limits';
import { byteAt, SLACK } from '../bytes';
import { describePlace, LineCount } from '../lines';
import { Size } from '../protocol';
import { cursor } from './cursor';
import { firstWrongByte, wholeCharactersEnd } from './utf8';

/** This many zero bytes stand before the input, for the checks that look back. */
const LEAD: usize = 16;
/** Besides a key, a cut can leave its quotes, its colon, part of an escape and part of a character. */
const LEFTOVER: usize = MAX_KEY_BYTES + 32;
const START = heap.alloc(LEAD + Size.Context + LEFTOVER + Size.Chunk + SLACK) + LEAD;
memory.fill(START - LEAD, 0, LEAD);

let filled = START;
let hasWrongByte = false;
/** The lines and columns before `position`. */
const count = changetype<LineCount>(memory.data(offsetof<LineCount>(), 8));
let position = START;

export function startInput(): void {
  filled = START;
  position = START;
  hasWrongByte = false;
  count.reset();
  cursor.at = START;
  cursor.copied = START;
  cursor.end = START;
  cursor.isLastChunk = false;
}

/** Counts lines and columns up to `to`. It only goes forward. */
function countUpTo(to: usize): void {
  if (to <= position) return;
  count.pass(position, to);
  position = to;
}

/** Leaves the character that ends at `end` out of the count of columns. A byte-order mark takes none. */
export function leaveOutOfColumns(end: usize): void {
  countUpTo(end);
  count.columns--;
}

export function linesBefore(at: usize): f64 {
  countUpTo(at);
  return count.lines;
}

/** How many lines have ended in all the input so far. No fault before its end can be placed after this. */
export function linesFed(): f64 {
  return linesBefore(filled);
}

export function placeOfFault(): usize {
  countUpTo(cursor.faultAt);
  return describePlace(cursor.faultAt, START, filled, count);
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
