import { type LetterCase, Recaser, recase } from '../rules/casing/recase.js';

/** The text of a JSON string, from what stands between its quotes. */
export const unescapeText = (written: string): string =>
  written.includes('\\') ? JSON.parse(`"${written}"`) : written;

/** What stands between the quotes of a JSON string with this text. */
export const escapeText = (text: string): string => (/^\w*$/.test(text) ? text : JSON.stringify(text).slice(1, -1));

/** Changes the case of written strings, piece by piece. A character that does not change keeps its spelling. */
export class WrittenRecaser {
  private readonly recaser: Recaser;
  /** The written form of what the recaser has not settled. */
  private waiting = '';
  /** Whether the last piece given out differs from what it replaces. */
  differs = false;

  constructor(private readonly to: LetterCase) {
    this.recaser = new Recaser(to);
  }

  push(piece: string, isLast: boolean): string {
    const { original, changed } = this.recaser.push(unescapeText(piece), { isLast });
    const written = this.waiting + piece;
    this.differs = changed !== original;

    let result = '';
    let inWritten = 0;
    let inChanged = 0;
    for (let inOriginal = 0; inOriginal < original.length; ) {
      // A span is one escaped character, or a run with no escapes.
      const backslash = written.indexOf('\\', inWritten);
      const isEscape = backslash === inWritten;
      const run = Math.min(original.length - inOriginal, backslash < 0 ? Infinity : backslash - inWritten);
      const units = isEscape ? ((original.codePointAt(inOriginal) as number) > 0xffff ? 2 : 1) : run;
      const width = isEscape ? (written[inWritten + 1] === 'u' ? 6 * units : 2) : units;

      const before = original.slice(inOriginal, inOriginal + units);
      const after = changed.slice(inChanged, inChanged + recase(before, this.to).length);
      result += after === before ? written.slice(inWritten, inWritten + width) : after;
      inOriginal += units;
      inWritten += width;
      inChanged += after.length;
    }
    this.waiting = written.slice(inWritten);
    return result;
  }
}
