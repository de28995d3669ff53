// Removing a member leaves the gaps on its two sides next to each other, and the seam is where they meet. Closing the
// seam makes one gap of them, as if the member had never been there: `{"a": 1, ‸, "c": 3}` => `{"a": 1, "c": 3}`.
// Comments on the member's own lines go with it, and others stay.
import { Buffer } from '../buffer';
import { byteAt, Char, isLineBreak } from '../bytes';
import { output } from './cursor';
import { Comment, commentAt, skipComment } from './lexemes';

const NONE: isize = -1;

/** The text between two members: white space, comments and a comma. The fields are offsets in the text, or `NONE`. */
@unmanaged
class Gap {
  start: isize;
  comma: isize;
  firstBreak: isize;
  lastBreak: isize;
  /** The first comment after the comma and the last line break: it introduces the member that follows. */
  leadStart: isize;
  /** The end of the last comment before that comma or line break. It belongs to the member before the gap. */
  trailEnd: isize;
  /** Whether that is a line comment, which needs the line break after it. */
  trailNeedsBreak: bool;
  /** What `trailEnd` and `trailNeedsBreak` were at the last line break. */
  trailEndAtBreak: isize;
  trailNeedsBreakAtBreak: bool;

  reset(start: isize): void {
    this.start = start;
    this.comma = NONE;
    this.firstBreak = NONE;
    this.lastBreak = NONE;
    this.leadStart = NONE;
    this.trailEnd = NONE;
    this.trailNeedsBreak = false;
  }

  get hasComment(): bool {
    return this.leadStart !== NONE || this.trailEnd !== NONE;
  }

  /** Reads the gap from `from` to the end of the text. */
  read(text: Buffer, from: isize): void {
    const data = text.data;
    const end = text.length as isize;
    let commentEnd = this.trailEnd;
    let needsBreak = this.trailNeedsBreak;
    for (let at = from; at < end; at++) {
      const byte = byteAt(data + at);
      if (byte === Char.Space) continue;
      if (byte === Char.Slash) {
        if (this.leadStart === NONE) this.leadStart = at;
        const kind = commentAt(data + at);
        needsBreak = kind === Comment.Line;
        commentEnd = ((skipComment(data + at + 2, text.end, kind) - data) as isize) + (needsBreak ? 0 : 2);
        at = commentEnd - 1;
      } else if (byte === Char.Comma || isLineBreak(byte)) {
        if (byte === Char.Comma) this.comma = at;
        else if (byte === Char.Return || at === from || byteAt(data + at - 1) !== Char.Return) this.lastBreak = at;
        if (this.firstBreak === NONE) this.firstBreak = this.lastBreak;
        this.leadStart = NONE;
        this.trailEnd = commentEnd;
        this.trailNeedsBreak = needsBreak;
        if (byte === Char.Comma) continue;
        this.trailEndAtBreak = commentEnd;
        this.trailNeedsBreakAtBreak = needsBreak;
      }
    }
  }

  /** Forgets what was read from `at` on: the last line break, or a place after the trailing comments. */
  truncate(at: isize): void {
    if (at === this.lastBreak) {
      this.trailEnd = this.trailEndAtBreak;
      this.trailNeedsBreak = this.trailNeedsBreakAtBreak;
    }
    if (this.comma >= at) this.comma = NONE;
    this.leadStart = NONE;
  }

  /** Moves the offsets back, after `count` bytes before the gap have been taken out of the text. */
  shift(count: isize): void {
    this.start -= count;
    if (this.comma !== NONE) this.comma -= count;
    if (this.firstBreak !== NONE) this.firstBreak -= count;
    if (this.lastBreak !== NONE) this.lastBreak -= count;
    if (this.leadStart !== NONE) this.leadStart -= count;
    if (this.trailEnd !== NONE) this.trailEnd -= count;
    if (this.trailEndAtBreak !== NONE) this.trailEndAtBreak -= count;
  }
}

@unmanaged
export class Seam {
  text: Buffer;
  left: Gap;
  right: Gap;
  /** Where the gap after the removed member starts. */
  at: isize;
  /**
   * If `left` already describes the start of the current gap, where that part ends. It spares a long gap a rereading.
   */
  leftReadUpTo: isize;

  /** Has the next `open` read its gap afresh. */
  forget(): void {
    this.leftReadUpTo = NONE;
  }

  /** The text ends with the gap before a member that is removed. */
  open(gapStart: usize): void {
    const left = this.left;
    if (this.leftReadUpTo === NONE || left.start !== (gapStart as isize)) {
      left.reset(gapStart as isize);
      left.read(this.text, left.start);
    } else left.read(this.text, this.leftReadUpTo);
    this.at = this.text.length as isize;
  }

  /**
   * The text ends with the gap after the removed member. `next` is the byte that follows: a quote or a closing brace.
   */
  close(next: i32): void {
    const text = this.text;
    const left = this.left;
    const right = this.right;
    const end = text.length as isize;
    const isClosing = next === Char.CloseBrace;
    const isFirst = left.comma === NONE;
    const leftEnd = left.leadStart === NONE ? this.at : left.leadStart;
    right.reset(this.at);
    right.read(text, this.at);
    const endsLine = right.firstBreak !== NONE;
    // A member on lines of its own goes with those lines. One that shares a line with the next member, as in the last
    // branch, leaves its place to that member.
    if (endsLine && left.lastBreak !== NONE) this.cut(left.lastBreak, right.firstBreak);
    else if (isClosing || (endsLine && (!isFirst || right.trailEnd > right.firstBreak))) {
      // The member ends a line that others start, so it goes with the space before it.
      const from = left.trailNeedsBreak ? leftEnd : max(left.start, left.trailEnd);
      if (endsLine) this.cut(from, right.firstBreak);
      else this.cut(from, right.hasComment ? end : this.at);
    } else this.cut(leftEnd, right.leadStart === NONE ? end : right.leadStart);

    if (isClosing) this.forget();
    if (isClosing && isFirst) {
      left.reset(left.start);
      left.read(text, left.start);
      if (!left.hasComment) text.length = left.start;
    }
  }

  /** Moves the offsets back, after `count` bytes before the seam have been taken out of the text. */
  shift(count: isize): void {
    this.at -= count;
    this.left.shift(count);
    if (this.leftReadUpTo !== NONE) this.leftReadUpTo = this.left.start < 0 ? NONE : this.leftReadUpTo - count;
  }

  /** Removes a range around the seam, and leaves a comma only where both gaps had one. */
  private cut(from: isize, to: isize): void {
    const text = this.text;
    const left = this.left;
    const right = this.right;
    const wantsComma = left.comma !== NONE && right.comma !== NONE;
    const keepsLeft = left.comma !== NONE && left.comma < from;
    const keepsRight = right.comma >= to;
    if (keepsRight && (keepsLeft || !wantsComma)) text.remove(right.comma, right.comma + 1);
    text.remove(from, to);
    if (keepsLeft && !wantsComma) text.remove(left.comma, left.comma + 1);
    left.truncate(from);
    this.leftReadUpTo = from;
    if (!wantsComma || keepsLeft || keepsRight) return;
    // The cut took both commas, so one is put back. At the start of the gap it is safe from the cuts for further
    // members.
    store<u8>(text.insert(left.start, 1), Char.Comma);
    this.forget();
  }
}

export function newSeam(text: Buffer): Seam {
  const seam = changetype<Seam>(heap.alloc(offsetof<Seam>()));
  seam.text = text;
  seam.left = changetype<Gap>(heap.alloc(offsetof<Gap>()));
  seam.right = changetype<Gap>(heap.alloc(offsetof<Gap>()));
  seam.forget();
  return seam;
}

/** The seam of the members that the scanner removes as it goes. */
export const outputSeam = newSeam(output);
