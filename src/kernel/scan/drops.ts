// Dropping a member leaves the gaps on its two sides next to each other in the output. This joins them into one, as if
// the member had never been there. Comments on the member's own lines go with it; others stay.
import { byteAt, Char, isLineBreak } from '../bytes';
import { cursor, output } from './cursor';
import { Comment, commentAt, skipComment } from './lexemes';

const NONE: isize = -1;

/** White space, comments and at most one comma. All fields are offsets in the output. */
@unmanaged
class Gap {
  start: isize;
  comma: isize;
  firstBreak: isize;
  lastBreak: isize;
  /** The first comment after the comma and the last line break: it introduces the member that follows. */
  leadStart: isize;
  /** The end of the last comment before that. */
  trailEnd: isize;
  trailNeedsBreak: bool;
  /** What those two were at the last line break. */
  trailEndAtBreak: isize;
  trailNeededBreak: bool;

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

  /** Reads the gap from `from` to the end of the output. */
  read(from: isize): void {
    const data = output.data;
    const end = output.length as isize;
    let commentEnd = this.trailEnd;
    let needsBreak = this.trailNeedsBreak;
    for (let at = from; at < end; at++) {
      const byte = byteAt(data + at);
      if (byte === Char.Space) continue;
      if (byte === Char.Slash) {
        if (this.leadStart === NONE) this.leadStart = at;
        const kind = commentAt(data + at);
        needsBreak = kind === Comment.Line;
        commentEnd = ((skipComment(data + at + 2, output.end, kind) - data) as isize) + (needsBreak ? 0 : 2);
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
        this.trailNeededBreak = needsBreak;
      }
    }
  }

  /** Forgets what was read from `at` on: the last line break, or a place after the trailing comments. */
  truncate(at: isize): void {
    if (at === this.lastBreak) {
      this.trailEnd = this.trailEndAtBreak;
      this.trailNeedsBreak = this.trailNeededBreak;
    }
    if (this.comma >= at) this.comma = NONE;
    this.leadStart = NONE;
  }

  /** Follows the output when `count` bytes before the gap are taken. */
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

const left = changetype<Gap>(memory.data(offsetof<Gap>()));
const right = changetype<Gap>(memory.data(offsetof<Gap>()));

/** Where the gap after the dropped member starts. */
let seam: isize = 0;
/** If `left` already describes the start of the current gap, where that part ends. It spares a long gap a rereading. */
let leftReadUpTo = NONE;

/** The output ends with the gap before a member that is dropped. */
export function openSeam(): void {
  const start = cursor.gapStart as isize;
  if (leftReadUpTo === NONE || left.start !== start) {
    left.reset(start);
    left.read(start);
  } else left.read(leftReadUpTo);
  seam = output.length as isize;
}

export function shiftGaps(count: usize): void {
  cursor.gapStart -= count;
  seam -= count as isize;
  left.shift(count as isize);
  if (leftReadUpTo !== NONE) leftReadUpTo = left.start < 0 ? NONE : leftReadUpTo - (count as isize);
}

export function forgetGaps(): void {
  cursor.gapStart = 0;
  leftReadUpTo = NONE;
}

/** Removes a range around the seam, and leaves a comma only where both gaps had one. */
function cut(from: isize, to: isize): void {
  const wantsComma = left.comma !== NONE && right.comma !== NONE;
  const keepsLeft = left.comma !== NONE && left.comma < from;
  const keepsRight = right.comma >= to;
  if (keepsRight && (keepsLeft || !wantsComma)) output.remove(right.comma, right.comma + 1);
  output.remove(from, to);
  if (keepsLeft && !wantsComma) output.remove(left.comma, left.comma + 1);
  left.truncate(from);
  leftReadUpTo = from;
  if (!wantsComma || keepsLeft || keepsRight) return;
  // At the start, no later cut takes the comma without all the rest, so the gap is moved and reread only once.
  store<u8>(output.insert(left.start, 1), Char.Comma);
  leftReadUpTo = NONE;
}

/** The output ends with the gap after a dropped member. A key follows, or else the closing brace. */
export function closeSeam(isClosing: bool): void {
  const end = output.length as isize;
  const isFirst = left.comma === NONE;
  const leftEnd = left.leadStart === NONE ? seam : left.leadStart;
  right.reset(seam);
  right.read(seam);
  const endsLine = right.firstBreak !== NONE;
  if (endsLine && left.lastBreak !== NONE) cut(left.lastBreak, right.firstBreak);
  else if (isClosing || (endsLine && (!isFirst || right.trailEnd > right.firstBreak))) {
    // It ends a line that others start: it goes with the space before it.
    const from = left.trailNeedsBreak ? leftEnd : max(left.start, left.trailEnd);
    if (endsLine) cut(from, right.firstBreak);
    else cut(from, right.hasComment ? end : seam);
  } else cut(leftEnd, right.leadStart === NONE ? end : right.leadStart);

  if (isClosing) leftReadUpTo = NONE;
  if (isClosing && isFirst) {
    left.reset(left.start);
    left.read(left.start);
    if (!left.hasComment) output.length = left.start;
  }
}
