const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdbff;

/** For text that arrives in pieces, which may be cut in the middle of a surrogate pair. */
export class SurrogateJoiner {
  private halfPair = '';

  /** Returns the text that is ready. A first half at its end waits for the next piece, unless this piece is the last. */
  push(piece: string, { isLast = false } = {}): string {
    const text = this.halfPair + piece;
    this.halfPair = !isLast && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : '';
    return text.slice(0, text.length - this.halfPair.length);
  }
}
