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

/** What `readKey` found: the kinds that occur, how many letters and digits, and a hash of those in lower case. */
let kinds = 0;
let letterCount = 0;
let fingerprint: u32 = 0;

/** A style changes only case and separators, so "seen_by" and "SeenBy" get one fingerprint. */
function readKey(text: usize, length: usize): void {
  let found = 0;
  let count = 0;
  let hash: u32 = 0;
  for (let at = text; at < text + length; at++) {
    const kind = byteAt(KINDS + byteAt(at));
    found |= kind;
    if (!(kind & LETTER_OR_DIGIT)) continue;
    count++;
    hash = hash * 31 + (byteAt(at) | LOWER_CASE_BIT);
  }
  kinds = found;
  letterCount = count;
  fingerprint = (hash ^ (hash >> 16)) & (SPECIAL_BYTES * 8 - 1);
}

export function forgetSpecialKeys(): void {
  memory.fill(SPECIAL, 0, SPECIAL_BYTES);
}

/** The host calls this with a key in the reply buffer. No spelling of that key has a shape from then on. */
export function addSpecialKey(): void {
  readKey(replyBuffer.data, replyBuffer.length);
  store<u8>(SPECIAL + (fingerprint >> 3), byteAt(SPECIAL + (fingerprint >> 3)) | (1 << (fingerprint & 7)));
}

/** `length` does not count the closing quote. */
export function shapeOf(text: usize, length: usize): KeyShape {
  readKey(text, length);
  if (kinds & Kind.Unusual || byteAt(SPECIAL + (fingerprint >> 3)) & (1 << (fingerprint & 7))) return KeyShape.None;
  if (kinds & Kind.Symbol) return KeyShape.WithSymbol;
  if (!(kinds & ~(Kind.Digit | Kind.Dash | Kind.Separator))) return KeyShape.Number;
  const isHash = (kinds & ~Kind.Dash) === (Kind.Digit | Kind.HexLetter) && letterCount >= SHORTEST_HASH;
  if (!isHash || byteAt(text) === Char.Minus) return KeyShape.Word;
  return kinds & Kind.Dash ? KeyShape.HashWithDashes : KeyShape.Hash;
}
