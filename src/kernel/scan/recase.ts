// Changes the case of a whole string without a call to the host, wherever each character has one of its own to become.
import { byteAt, Char, LOWER_CASE_BIT } from '../bytes';
import { characterLength, codePointAt } from '../characters';
import { recaseCharacter } from '../host';
import { NEEDS_CONTEXT } from '../protocol';
import { cursor, output } from './cursor';

/** No character from here on has a case. */
const CASED_END = 0x20000;

/** The host's answer for each code point, or 0 until it has been asked. It is made on first use. */
let known: usize = 0;
/** `A` or `a`, whichever changes, or 0 until the table is ready for the current rules. */
let firstChanging = 0;

export function forgetCases(): void {
  firstChanging = 0;
}

// @inline
function recased(point: i32): i32 {
  if (point >= CASED_END) return point;
  const slot = known + (point << 2);
  if (!load<i32>(slot)) store<i32>(slot, recaseCharacter(point));
  return load<i32>(slot);
}

function prepare(): void {
  if (!known) known = heap.alloc(CASED_END << 2);
  memory.fill(known, 0, CASED_END << 2);
  firstChanging = recased(Char.LowerA) === Char.LowerA ? Char.LowerA ^ LOWER_CASE_BIT : Char.LowerA;
}

/** Writes a code point in UTF-8, and returns the address after it. */
function putCharacter(to: usize, point: i32): usize {
  const length = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
  store<u8>(to, length === 1 ? point : (0xf00 >> length) | (point >> (6 * (length - 1))));
  for (let index = 1; index < length; index++)
    store<u8>(to + index, 0x80 | ((point >> (6 * (length - 1 - index))) & 0x3f));
  return to + length;
}

/** Appends the inside of a valid string, or else nothing, and says which. A character that stays keeps its spelling. */
export function appendRecased(from: usize, end: usize): bool {
  if (!firstChanging) prepare();
  const first = i8x16.splat(firstChanging as i8);
  let out = output.reserve(2 * (end - from));
  let changes = 0;
  for (let at = from; at < end; ) {
    const bytes = v128.load(at);
    const letters = i8x16.lt_u(i8x16.sub(bytes, first), i8x16.splat(26));
    const others = i8x16.bitmask(v128.or(bytes, i8x16.eq(bytes, i8x16.splat(Char.Backslash as i8))));
    const plain = min<usize>(ctz(others | 0x10000), end - at);
    v128.store(out, v128.xor(bytes, v128.and(letters, i8x16.splat(LOWER_CASE_BIT as i8))));
    changes |= i8x16.bitmask(letters) & ((1 << (plain as i32)) - 1);
    at += plain;
    out += plain;
    while (byteAt(at) >= 0x80 || byteAt(at) === Char.Backslash) {
      const point = codePointAt(at);
      const other = recased(point);
      if (other === NEEDS_CONTEXT) return false;
      changes |= other ^ point;
      v128.store(out, v128.load(at));
      out = other === point ? out + characterLength : putCharacter(out, other);
      at += characterLength;
    }
  }
  output.length = out - output.data;
  if (changes) cursor.hasEdits = true;
  return true;
}
