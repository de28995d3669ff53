import { copyOf } from '../../text/bytes.js';

export type Side = 'before' | 'after';

/** Compares two streams of bytes. It holds only the bytes by which one is ahead, and nothing once they differ. */
export class Comparison {
  private unmatched: Uint8Array[] = [];
  private sideAhead: Side = 'before';
  /** Whether the streams differ so far. */
  differs = false;

  /** This is known only once both streams have ended. */
  get isEqual(): boolean {
    return !this.differs && this.unmatched.length === 0;
  }

  add(side: Side, bytes: Uint8Array): void {
    let rest = bytes;
    while (side !== this.sideAhead && rest.length > 0 && this.unmatched.length > 0) {
      const other = this.unmatched[0] as Uint8Array;
      const length = Math.min(rest.length, other.length);
      if (Buffer.compare(rest.subarray(0, length), other.subarray(0, length)) !== 0) this.differs = true;
      if (this.differs) this.unmatched = [];
      else if (length < other.length) this.unmatched[0] = other.subarray(length);
      else this.unmatched.shift();
      rest = rest.subarray(length);
    }
    if (this.differs || rest.length === 0) return;
    this.sideAhead = side;
    this.unmatched.push(copyOf(rest));
  }
}
