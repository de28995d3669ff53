// Sorts the members of each object in the laid-out text, when the object closes.
import { Buffer } from './buffer';
import { byteAt, Char, isDigit, LOWER_CASE_BIT } from './bytes';

/** Offsets in the laid-out text. A member has its comments before its key and, past its comma, after its value. */
@unmanaged
class Member {
  start: usize;
  key: usize;
  valueEnd: usize;
  /** Past the comma, if there is one. */
  trailStart: usize;
  end: usize;
}

const MEMBER_SIZE = offsetof<Member>();

/** The members of the open objects. */
export const members = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const order = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const unsorted = changetype<Buffer>(memory.data(offsetof<Buffer>()));

export function startMember(start: usize, key: usize): void {
  const member = changetype<Member>(members.extend(MEMBER_SIZE));
  member.start = start;
  member.key = key;
}

export function endMember(valueEnd: usize, trailStart: usize, end: usize): void {
  const member = changetype<Member>(members.end - MEMBER_SIZE);
  member.valueEnd = valueEnd;
  member.trailStart = trailStart;
  member.end = end;
}

function hexAt(at: usize): i32 {
  let value = 0;
  for (let index = 0; index < 4; index++) {
    const digit = byteAt(at + index);
    value = value * 16 + (isDigit(digit) ? digit - Char.Zero : (digit | LOWER_CASE_BIT) - Char.LowerA + 10);
  }
  return value;
}

/** The length of the character that `codePointAt` read last. */
let characterLength: usize = 0;

function escapeAt(at: usize): i32 {
  const kind = byteAt(at + 1);
  characterLength = kind === Char.LowerU ? 6 : 2;
  if (kind === Char.LowerU) {
    const unit = hexAt(at + 2);
    const leadsPair = unit >> 10 === 0x36 && byteAt(at + 6) === Char.Backslash && byteAt(at + 7) === Char.LowerU;
    if (!leadsPair || hexAt(at + 8) >> 10 !== 0x37) return unit;
    characterLength = 12;
    return 0x10000 + ((unit & 0x3ff) << 10) + (hexAt(at + 8) & 0x3ff);
  }
  if (kind === Char.LowerB) return 0x08;
  if (kind === Char.LowerT) return Char.Tab;
  if (kind === Char.LowerN) return Char.LineFeed;
  if (kind === Char.LowerF) return 0x0c;
  return kind === Char.LowerR ? Char.Return : kind;
}

/** The code point at `at` in a string, or -1 at its end. */
function codePointAt(at: usize): i32 {
  const lead = byteAt(at);
  if (lead === Char.Quote) return -1;
  if (lead === Char.Backslash) return escapeAt(at);
  characterLength = lead < 0x80 ? 1 : clz(~(lead << 24));
  let point = lead < 0x80 ? lead : lead & (0x7f >> (characterLength as i32));
  for (let index: usize = 1; index < characterLength; index++) point = (point << 6) | (byteAt(at + index) & 0x3f);
  return point;
}

function comesAfter(first: Member, second: Member, text: usize): bool {
  let a = text + first.key + 1;
  let b = text + second.key + 1;
  while (true) {
    const pointA = codePointAt(a);
    a += characterLength;
    const pointB = codePointAt(b);
    b += characterLength;
    if (pointA !== pointB || pointA < 0) return pointA > pointB;
  }
}

// @inline
function memberIn(list: usize, index: usize): Member {
  return load<Member>(list + index * sizeof<usize>());
}

/** A merge sort, which is stable: a repeated key keeps its order, and so its meaning. `spare` is as long as `list`. */
function sortList(list: usize, spare: usize, count: usize, text: usize): void {
  if (count < 2) return;
  const half = count / 2;
  sortList(list, spare, half, text);
  sortList(list + half * sizeof<usize>(), spare, count - half, text);
  if (!comesAfter(memberIn(list, half - 1), memberIn(list, half), text)) return;
  memory.copy(spare, list, half * sizeof<usize>());
  let right = half;
  for (let left: usize = 0, index: usize = 0; left < half; index++) {
    const takesRight = right < count && comesAfter(memberIn(spare, left), memberIn(list, right), text);
    store<Member>(list + index * sizeof<usize>(), takesRight ? memberIn(list, right++) : memberIn(spare, left++));
  }
}

/** Sorts the members from offset `first` in `members` on, and forgets them. */
export function sortMembers(first: usize, text: Buffer): void {
  const count = (members.length - first) / MEMBER_SIZE;
  members.length = first;
  if (count < 2) return;
  const list = order.reserve(count * 2 * sizeof<usize>());
  for (let index: usize = 0; index < count; index++) {
    store<usize>(list + index * sizeof<usize>(), members.end + index * MEMBER_SIZE);
  }
  const start = memberIn(list, 0).start;
  const length = memberIn(list, count - 1).end - start;
  sortList(list, list + count * sizeof<usize>(), count, text.data);

  memory.copy(unsorted.reserve(length), text.data + start, length);
  const old = unsorted.data - start;
  let out = text.data + start;
  for (let index: usize = 0; index < count; index++) {
    const member = memberIn(list, index);
    memory.copy(out, old + member.start, member.valueEnd - member.start);
    out += member.valueEnd - member.start;
    if (index + 1 < count) store<u8>(out++, Char.Comma);
    memory.copy(out, old + member.trailStart, member.end - member.trailStart);
    out += member.end - member.trailStart;
  }
}
