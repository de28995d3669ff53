const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdbff;

/** Keeps surrogate pairs whole in text that arrives in pieces. */
export class SurrogateJoiner {
  private halfPair = '';

  /**
   * Returns the text that is ready. A first half at its end waits for the next piece, unless this piece is the last.
   */
  push(piece: string, { isLast = false } = {}): string {
    const text = this.halfPair + piece;
    this.halfPair = !isLast && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : '';
    return text.slice(0, text.length - this.halfPair.length);
  }
}
