// Reads the characters of a valid string, however they are escaped.
import { byteAt, Char, isDigit, LOWER_CASE_BIT } from './bytes';

function hexAt(at: usize): i32 {
  let value = 0;
  for (let index = 0; index < 4; index++) {
    const digit = byteAt(at + index);
    value = value * 16 + (isDigit(digit) ? digit - Char.Zero : (digit | LOWER_CASE_BIT) - Char.LowerA + 10);
  }
  return value;
}

/** The length of the character that `codePointAt` read last. */
export let characterLength: usize = 0;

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
// @inline
export function codePointAt(at: usize): i32 {
  const lead = byteAt(at);
  if (lead === Char.Quote) return -1;
  if (lead === Char.Backslash) return escapeAt(at);
  characterLength = lead < 0x80 ? 1 : clz(~(lead << 24));
  let point = lead < 0x80 ? lead : lead & (0x7f >> (characterLength as i32));
  for (let index: usize = 1; index < characterLength; index++) point = (point << 6) | (byteAt(at + index) & 0x3f);
  return point;
}
