// `--to column`. The names that it gives end up in people's tables, so nothing here may ever change what a key becomes.
import { kindsOf } from './character-kinds.js';

const COLUMN = /^[a-z_][a-z\d_]{0,62}$/;
export const LONGEST_COLUMN = 63;
const KEPT_BEFORE_HASH = 54;

const SYMBOLS: Readonly<Record<string, string>> = { '%': 'pct', '#': 'num', '&': 'and', '+': 'plus', '-': 'minus' };

/** Each word here is a letter, followed by its usual spelling in ASCII. */
const LETTERS = 'ßss æae œoe øo łl ŀl đd ðd þth ħh ıi ĳij ĸk ŉn ŋn ſs ŧt ǆdz ǉlj ǌnj ǳdz ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ﬅst ﬆst';

const APOSTROPHES = /['\u2018\u2019\u02bc]/g;

function withoutAccents(text: string): string {
  // Composing again keeps a Hangul syllable or a voiced kana one letter.
  const composed = text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
  return composed.replace(/[^ -~]/gu, (character) => (kindsOf(character)[0] === 'm' ? '' : character));
}

function inAscii(character: string): string {
  const letter = character.toLowerCase();
  const spelled = LETTERS.split(' ').find((entry) => entry.startsWith(letter));
  return spelled?.slice(1) ?? ` u${letter.codePointAt(0)?.toString(16)} `;
}

function fnv1a(text: string): string {
  const hash = new TextEncoder().encode(text).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** Shortens a name that is too long for a column. The hash of the key keeps such names apart. */
export const cutToColumn = (name: string, key: string): string =>
  name.length > LONGEST_COLUMN ? `${name.slice(0, KEPT_BEFORE_HASH)}_${fnv1a(key)}` : name;

/**
 * "Body Mass (g)" => "body_mass_g". A legal name stays as it is. Any other key goes through these steps:
 *
 * 1. Accents, other combining characters, apostrophes and leading spaces are removed.
 * 2. A leading `+` or `-` before a digit becomes a word. Otherwise each leading `_`, `$`, `@` or `-` becomes `_`.
 * 3. `%`, `#` and `&` become words. Letters and digits form words as for snake, and anything else separates them.
 * 4. A letter outside ASCII gets its usual spelling, or becomes a word of its code point: "名" => "u540d".
 * 5. The words are joined with `_`, and a name that is empty or starts with a digit gets one before it.
 */
export function columnName(key: string, wordsIn: (text: string) => string[]): string {
  if (COLUMN.test(key)) return key;
  const text = withoutAccents(key).replace(APOSTROPHES, '').replace(/^ +/, '');
  const isSigned = /^[+-]/.test(text) && kindsOf(text.slice(1, 3)).startsWith('0');
  const underscores = isSigned ? 0 : text.search(/[^_$@-]|$/);
  const spelledOut = text
    .slice(underscores)
    .replace(isSigned ? /^.|[%#&]/g : /[%#&]/g, (symbol) => ` ${SYMBOLS[symbol]} `);
  const words = wordsIn(spelledOut)
    .join(' ')
    .replace(/[^ -~]/gu, inAscii)
    .toLowerCase()
    .trim()
    .replace(/ +/g, '_');
  return cutToColumn(('_'.repeat(underscores) + words).replace(/^(?=\d|$)/, '_'), key);
}
