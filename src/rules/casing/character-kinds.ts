import { unicodePattern } from '../../strings/unicode.js';

const LETTER = unicodePattern('\\p{L}');
const MARK = unicodePattern('\\p{M}');
const DIGIT = unicodePattern('\\p{Nd}');

const LONGEST_SHORT_KEY = 100;
const ASCII_KINDS = Array.from({ length: 0x80 }, (_, code) => asciiKind(String.fromCharCode(code)).charCodeAt(0));

/**
 * One ASCII letter for each UTF-16 unit of a key, which says what kind of character stands there. The casing rules
 * read only these, so they are the same for every script: "userID_2" => "aaaaAA_0".
 *
 *   A  capital          a  lower-case letter    o  letter with no case
 *   0  digit            m  combining mark, or the second half of a surrogate pair
 *   _ - and space       themselves              ?  anything else
 */
export function kindsOf(key: string): string {
  // Most keys are short and in ASCII, and building their kinds in one go is several times as fast.
  const codes: number[] = [];
  for (let at = 0; at < key.length && at < LONGEST_SHORT_KEY && key.charCodeAt(at) < 0x80; at++)
    codes.push(ASCII_KINDS[key.charCodeAt(at)] as number);
  if (codes.length === key.length) return String.fromCharCode(...codes);

  let kinds = '';
  for (const character of key) {
    const kind = character < '\x80' ? asciiKind(character) : unicodeKind(character);
    kinds += character.length === 1 ? kind : kind + (kind === '?' ? '?' : 'm');
  }
  return kinds;
}

function asciiKind(character: string): string {
  if (character >= 'a' && character <= 'z') return 'a';
  if (character >= 'A' && character <= 'Z') return 'A';
  if (character >= '0' && character <= '9') return '0';
  return character === '_' || character === '-' || character === ' ' ? character : '?';
}

// Case is judged by what the case mappings do, because that is all that the types can see.
function unicodeKind(character: string): string {
  if (LETTER().test(character)) {
    if (character.toLowerCase() !== character) return 'A';
    return character.toUpperCase() === character ? 'o' : 'a';
  }
  if (MARK().test(character)) return 'm';
  return DIGIT().test(character) ? '0' : '?';
}
