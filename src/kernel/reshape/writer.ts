// Writes nodes as compact text. The rules then read that text, so for their errors it notes where each node came from.
import { Buffer } from '../buffer';
import { Char, copyFast } from '../bytes';
import { output } from '../scan/cursor';
import { Kind, Node } from './nodes';

/** Stands for the text from `at` up to the next mark. */
@unmanaged
class Mark {
  at: usize;
  origin: usize;
  /** How many members were removed from the records that are whole before it. */
  removed: u32;
}

const MARK_SIZE = offsetof<Mark>();
/** A comma, a quote and a colon, or a bracket in place of a scalar. */
const PUNCTUATION: usize = 4;

export const piece = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const marks = changetype<Buffer>(memory.data(offsetof<Buffer>()));

let needsComma = false;
/** How many members have been removed from the whole records of this piece, and from the one that is open. */
let removed: u32 = 0;
let removedFromRecord: u32 = 0;

export function startWriter(): void {
  needsComma = false;
  removedFromRecord = 0;
}

export function startPiece(): void {
  piece.length = 0;
  marks.length = 0;
  removed = 0;
}

export function countRemoved(): void {
  removedFromRecord++;
}

export function hasRemoved(): bool {
  return removed + removedFromRecord > 0;
}

/** Notes that all that has been written is whole records. */
export function commitRemoved(): void {
  removed += removedFromRecord;
  removedFromRecord = 0;
}

/** The mark for an offset in the piece. One before the first is in a line that began in an earlier piece. */
function markAt(offset: isize): Mark | null {
  for (let at = marks.end; at > marks.data; ) {
    at -= MARK_SIZE;
    if ((changetype<Mark>(at).at as isize) <= offset) return changetype<Mark>(at);
  }
  return null;
}

/** The offset in the held text from which an offset in the piece comes. */
export function originOf(offset: isize): usize {
  const mark = markAt(offset);
  return mark ? mark.origin : 0;
}

/** How many members have been removed from the records that are whole before an offset in the piece. */
export function removedBefore(offset: isize): u32 {
  if (offset >= (piece.length as isize)) return removed;
  const mark = markAt(offset);
  return mark ? mark.removed : 0;
}

/** Writes a node's key, and then a scalar, or the opening of an object or array. */
// @inline
export function writeStart(node: Node): void {
  const key = node.key;
  const isScalar = node.kind === Kind.Scalar;
  const length = isScalar ? node.end - node.start : 0;
  let out = piece.reserve((key ? key.length : 0) + length + PUNCTUATION);
  store<u8>(out, Char.Comma);
  out += needsComma as usize;

  const mark = changetype<Mark>(marks.extend(MARK_SIZE));
  mark.at = out - piece.data;
  mark.origin = node.origin;
  mark.removed = removed;
  if (key) {
    store<u8>(out, Char.Quote);
    out = copyFast(out + 1, key.text, key.length);
    store<u8>(out++, Char.Colon);
  }
  if (isScalar) out = copyFast(out, output.data + node.start, length);
  else store<u8>(out++, node.kind === Kind.Object ? Char.OpenBrace : Char.OpenBracket);
  piece.length = out - piece.data;
  needsComma = isScalar;
}

// @inline
export function writeEnd(node: Node): void {
  piece.push(node.kind === Kind.Object ? Char.CloseBrace : Char.CloseBracket);
  needsComma = true;
}

/** `lineEnd` is one or two bytes, with the first one lowest. */
export function writeLineEnd(lineEnd: u32): void {
  store<u16>(piece.reserve(2), lineEnd);
  piece.length += lineEnd > 0xff ? 2 : 1;
  needsComma = false;
}

/** The tree may be too deep for recursion. */
export function writeTree(root: Node): void {
  let node = root;
  while (true) {
    let parent = node;
    let next: Node | null = null;
    if (!node.isRemoved) {
      writeStart(node);
      next = node.first;
      if (!next && node.kind !== Kind.Scalar) writeEnd(node);
    }
    for (; !next; node = parent) {
      if (node === root) return;
      parent = changetype<Node>(node.parent);
      next = node.next;
      if (!next) writeEnd(parent);
    }
    node = changetype<Node>(next);
    node.parent = parent;
  }
}
