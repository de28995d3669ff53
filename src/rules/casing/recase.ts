import { SurrogateJoiner } from '../../strings/surrogates.js';
import { unicodePattern } from '../../strings/unicode.js';
import type { Rules } from '../options/fields.js';

export type LetterCase = NonNullable<Rules['values']>;

export const recase = (text: string, to: LetterCase): string =>
  to === 'lower' ? text.toLowerCase() : text.toUpperCase();

/** What a code point becomes wherever it stands, if that is one code point. */
export function recaseAlone(point: number, to: LetterCase): number | undefined {
  const character = String.fromCodePoint(point);
  const [other = '', more] = recase(character, to);
  return more || (character === 'Σ' && to === 'lower') ? undefined : other.codePointAt(0);
}

const NOT_IGNORABLE = /* @__PURE__ */ unicodePattern('\\P{Case_Ignorable}');

const isIgnorable = (text: string): boolean => !NOT_IGNORABLE().test(text);

function endsCased(text: string): boolean {
  // A sigma becomes the final form only after a cased letter, so lowering one answers the question.
  return `${text}Σ`.toLowerCase().endsWith('ς');
}

/**
 * Changes the case of one string that arrives in pieces, with the result of changing it whole. Two things reach across
 * a cut: a surrogate pair, and `Σ`, whose lower case depends on the letters on both sides of it.
 */
export class Recaser {
  /** The text that has not been settled yet. */
  private waiting = '';
  private readonly surrogates = new SurrogateJoiner();
  /** Stands for the text before `waiting`: a cased letter, or nothing. */
  private context = '';

  constructor(private readonly to: LetterCase) {}

  /** Takes the next piece, and returns the text that is now settled, as it was and as it becomes. */
  push(piece: string, { isLast = false } = {}): { original: string; changed: string } {
    const fresh = this.surrogates.push(piece, { isLast });
    if (this.to === 'upper') return { original: fresh, changed: fresh.toUpperCase() };
    if (!isLast && this.waiting && isIgnorable(fresh)) {
      this.waiting += fresh;
      return { original: '', changed: '' };
    }

    const text = this.waiting + fresh;
    const sigma = isLast ? -1 : text.lastIndexOf('Σ');
    const cut = sigma >= 0 && isIgnorable(text.slice(sigma + 1)) ? sigma : text.length;
    const original = text.slice(0, cut);
    const ahead = cut < text.length ? 'a' : '';
    const lowered = (this.context + original + ahead).toLowerCase();
    const changed = lowered.slice(this.context.length, lowered.length - ahead.length);
    this.waiting = text.slice(cut);
    this.context = !isLast && endsCased(this.context + original) ? 'a' : '';
    return { original, changed };
  }
}
