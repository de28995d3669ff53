// Sorts keys by the kinds of their characters, so that one answer of the host can serve a whole dictionary.
import { replyBuffer } from '../buffer';
import { byteAt, Char, isDigit, isLetter, LOWER_CASE_BIT } from '../bytes';
import { KeyShape } from '../protocol';

/** The kinds of byte, as bits. */
enum Kind {
  Digit = 1,
  HexLetter = 2,
  OtherLetter = 4,
  Dash = 8,
  /** `_` or a space. */
  Separator = 16,
  /** `$`, `@` or `#`, which a name may start with. */
  Sigil = 32,
  Symbol = 64,
  /** A backslash, or a byte outside printable ASCII. */
  Unusual = 128,
}

const LETTER_OR_DIGIT = Kind.Digit | Kind.HexLetter | Kind.OtherLetter;
const SHORTEST_HASH = 16;

function kindOf(byte: i32): Kind {
  if (isDigit(byte)) return Kind.Digit;
  if (isLetter(byte)) return (byte | LOWER_CASE_BIT) <= Char.LowerF ? Kind.HexLetter : Kind.OtherLetter;
  if (byte === Char.Minus) return Kind.Dash;
  if (byte === Char.Underscore || byte === Char.Space) return Kind.Separator;
  if (byte === Char.Dollar || byte === Char.At || byte === Char.Hash) return Kind.Sigil;
  return byte === Char.Backslash || byte > Char.Tilde ? Kind.Unusual : Kind.Symbol;
}

const KINDS = memory.data(256);
for (let byte = 0; byte < 256; byte++) store<u8>(KINDS + byte, kindOf(byte));

/** One bit for each fingerprint, set if a key with it may be special to the rules. */
const SPECIAL_BYTES: u32 = 1 << 13;
const SPECIAL = memory.data(SPECIAL_BYTES);

let hasSpecialKeys = false;

/** A hash of the letters and digits in lower case. A style changes only the rest, so "seen_by" and "SeenBy" agree. */
function fingerprintOf(text: usize, length: usize): u32 {
  let hash: u32 = 0;
  for (let at = text; at < text + length; at++)
    if (byteAt(KINDS + byteAt(at)) & LETTER_OR_DIGIT) hash = hash * 31 + (byteAt(at) | LOWER_CASE_BIT);
  return (hash ^ (hash >> 16)) & (SPECIAL_BYTES * 8 - 1);
}

export function forgetSpecialKeys(): void {
  if (hasSpecialKeys) memory.fill(SPECIAL, 0, SPECIAL_BYTES);
  hasSpecialKeys = false;
}

/** The host calls this with a key in the reply buffer. No spelling of that key has a shape from then on. */
export function addSpecialKey(): void {
  const bit = fingerprintOf(replyBuffer.data, replyBuffer.length);
  store<u8>(SPECIAL + (bit >> 3), byteAt(SPECIAL + (bit >> 3)) | (1 << (bit & 7)));
  hasSpecialKeys = true;
}

function mayBeSpecial(text: usize, length: usize): bool {
  const bit = fingerprintOf(text, length);
  return (byteAt(SPECIAL + (bit >> 3)) & (1 << (bit & 7))) !== 0;
}

function isLongEnoughForHash(text: usize, length: usize): bool {
  let digits = 0;
  for (let at = text; at < text + length && digits < SHORTEST_HASH; at++) digits += (byteAt(at) !== Char.Minus) as i32;
  return digits === SHORTEST_HASH;
}

/** `length` does not count the closing quote. */
export function shapeOf(text: usize, length: usize): KeyShape {
  let kinds = 0;
  for (let at = text; at < text + length; at++) kinds |= byteAt(KINDS + byteAt(at));
  if (kinds & Kind.Unusual || (hasSpecialKeys && mayBeSpecial(text, length))) return KeyShape.None;
  if (kinds & Kind.Symbol) return KeyShape.WithSymbol;
  if (!(kinds & ~(Kind.Digit | Kind.Dash | Kind.Separator))) return KeyShape.Number;
  const isHex = (kinds & ~Kind.Dash) === (Kind.Digit | Kind.HexLetter) && byteAt(text) !== Char.Minus;
  if (!isHex || !isLongEnoughForHash(text, length)) return KeyShape.Word;
  return kinds & Kind.Dash ? KeyShape.HashWithDashes : KeyShape.Hash;
}
