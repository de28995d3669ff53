import { unicodePattern } from '../../strings/unicode.js';

const LETTER = unicodePattern('\\p{L}');
const MARK = unicodePattern('\\p{M}');
const DIGIT = unicodePattern('\\p{Nd}');

/**
 * One ASCII letter for each UTF-16 unit of a key, which says what kind of character stands there. The casing rules
 * read only these, so they are the same for every script.
 *
 *   A  capital          a  lower-case letter    o  letter with no case
 *   0  digit            m  combining mark, or the second half of a surrogate pair
 *   _ - and space       themselves              ?  anything else
 */
export function kindsOf(key: string): string {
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
