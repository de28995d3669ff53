// Sorts the members of each object in the laid-out text, when the object closes. Moving the text at every level would
// take time in the square of the depth, so a member is a chain of spans, and sorting only links them anew.
// All positions are offsets in the held text, which starts at the outermost open object.
import { Buffer } from '../buffer';
import { Char } from '../bytes';
import { keyComesAfter } from './key-order';
import { text } from './page';

@unmanaged
class Span {
  start: usize;
  end: usize;
  /** An offset in `spans`, like every reference to a span. */
  next: usize;
  hasComma: bool;
}

/**
 * A member of an open object. Its chain runs from the comments before its key to the end of its value. More comments
 * may follow its comma.
 */
@unmanaged
class Member {
  key: usize;
  first: usize;
  last: usize;
  trailStart: usize;
  trailEnd: usize;
}

const SPAN_SIZE = offsetof<Span>();
const MEMBER_SIZE = offsetof<Member>();
/** An inner object's text is moved at once if that costs at most this much for each span that it frees. */
const BYTES_FOR_A_SPAN: usize = 256;

/** The members of the open objects. */
const members = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const spans = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const order = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const unsorted = changetype<Buffer>(memory.data(offsetof<Buffer>()));

let openObjects = 0;
/** Where the held text starts in the laid-out text. */
let heldFrom: usize = 0;

export function startSorter(): void {
  members.length = 0;
  spans.length = 0;
  openObjects = 0;
}

/** How much of the laid-out text no sorting will move. */
export function textBeforeHeld(): usize {
  return openObjects ? heldFrom : text.length;
}

/** Follows the laid-out text when its first `count` bytes are taken. */
export function shiftHeld(count: usize): void {
  if (openObjects) heldFrom -= count;
}

// @inline
function spanAt(offset: usize): Span {
  return changetype<Span>(spans.data + offset);
}

// @inline
function newestMember(): Member {
  return changetype<Member>(members.end - MEMBER_SIZE);
}

function addSpan(start: usize, end: usize): usize {
  const span = changetype<Span>(spans.extend(SPAN_SIZE));
  span.start = start;
  span.end = end;
  span.hasComma = false;
  return spans.length - SPAN_SIZE;
}

/** Notes an object whose opening brace has just been written. Returns the offset that `closeObject` needs. */
export function openObject(): usize {
  if (!openObjects++) heldFrom = text.length - 1;
  return members.length;
}

export function startMember(start: usize, key: usize): void {
  const member = changetype<Member>(members.extend(MEMBER_SIZE));
  member.key = key - heldFrom;
  member.first = addSpan(start - heldFrom, 0);
  member.last = member.first;
}

export function endMember(valueEnd: usize, trailStart: usize, trailEnd: usize): void {
  const member = newestMember();
  spanAt(member.last).end = valueEnd - heldFrom;
  member.trailStart = trailStart - heldFrom;
  member.trailEnd = trailEnd - heldFrom;
}

// @inline
function memberIn(list: usize, index: usize): Member {
  return load<Member>(list + index * sizeof<usize>());
}

// @inline
function comesAfter(first: Member, second: Member): bool {
  return keyComesAfter(text.data + heldFrom + first.key, text.data + heldFrom + second.key);
}

/** A merge sort, which is stable: a repeated key keeps its order, and so its meaning. `spare` is as long as `list`. */
function sortList(list: usize, spare: usize, count: usize): void {
  if (count < 2) return;
  const half = count / 2;
  sortList(list, spare, half);
  sortList(list + half * sizeof<usize>(), spare, count - half);
  if (!comesAfter(memberIn(list, half - 1), memberIn(list, half))) return;
  memory.copy(spare, list, half * sizeof<usize>());
  let right = half;
  for (let left: usize = 0, index: usize = 0; left < half; index++) {
    const takesRight = right < count && comesAfter(memberIn(spare, left), memberIn(list, right));
    store<Member>(list + index * sizeof<usize>(), takesRight ? memberIn(list, right++) : memberIn(spare, left++));
  }
}

/** Makes one chain of the members in a list, with commas between them. Returns its last span. */
function linkMembers(list: usize, count: usize): usize {
  let last: usize = 0;
  for (let index: usize = 0; index < count; index++) {
    const member = memberIn(list, index);
    if (index) spanAt(last).next = member.first;
    last = member.last;
    spanAt(last).hasComma = index + 1 < count;
    if (member.trailStart === member.trailEnd) continue;
    last = addSpan(member.trailStart, member.trailEnd);
    spanAt(member.last).next = last;
  }
  return last;
}

/** Puts the text from `start` to `end` in the order of its chain. */
function moveText(first: usize, last: usize, start: usize, end: usize): void {
  let out = text.data + heldFrom + start;
  memory.copy(unsorted.reserve(end - start), out, end - start);
  for (let span = spanAt(first); ; span = spanAt(span.next)) {
    memory.copy(out, unsorted.data + span.start - start, span.end - span.start);
    out += span.end - span.start;
    if (span.hasComma) store<u8>(out++, Char.Comma);
    if (span === spanAt(last)) return;
  }
}

/** Leaves the text from `start` to `end` where it is, and has the member around it go through its chain instead. */
function passChainUp(first: usize, last: usize, start: usize, end: usize): void {
  const outer = newestMember();
  spanAt(outer.last).end = start;
  spanAt(outer.last).next = first;
  outer.last = addSpan(end, 0);
  spanAt(last).next = outer.last;
}

/** Sorts the members from offset `firstMember` in `members` on, and forgets them. */
export function closeObject(firstMember: usize): void {
  const count = (members.length - firstMember) / MEMBER_SIZE;
  members.length = firstMember;
  openObjects--;
  if (!count) return;

  const list = order.reserve(count * 2 * sizeof<usize>());
  for (let index: usize = 0; index < count; index++) {
    store<usize>(list + index * sizeof<usize>(), members.end + index * MEMBER_SIZE);
  }
  const oldestSpan = memberIn(list, 0).first;
  const start = spanAt(oldestSpan).start;
  const end = memberIn(list, count - 1).trailEnd;
  sortList(list, list + count * sizeof<usize>(), count);
  const first = memberIn(list, 0).first;
  const last = linkMembers(list, count);

  if (openObjects && (end - start) / BYTES_FOR_A_SPAN > (spans.length - oldestSpan) / SPAN_SIZE) {
    passChainUp(first, last, start, end);
  } else {
    moveText(first, last, start, end);
    spans.length = oldestSpan;
  }
}
