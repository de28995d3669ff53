import { copyOf } from '../../text/bytes.js';

export type Side = 'before' | 'after';

/** Compares two streams of bytes. It holds only what one has over the other, and nothing once they differ. */
export class Comparison {
  private surplus: Uint8Array[] = [];
  private leader: Side = 'before';
  /** Whether they differ so far. */
  differs = false;

  /** Once both have ended. */
  get isEqual(): boolean {
    return !this.differs && this.surplus.length === 0;
  }

  add(side: Side, bytes: Uint8Array): void {
    let rest = bytes;
    while (side !== this.leader && rest.length > 0 && this.surplus.length > 0) {
      const other = this.surplus[0] as Uint8Array;
      const length = Math.min(rest.length, other.length);
      if (Buffer.compare(rest.subarray(0, length), other.subarray(0, length)) !== 0) this.differs = true;
      if (this.differs) this.surplus = [];
      else if (length < other.length) this.surplus[0] = other.subarray(length);
      else this.surplus.shift();
      rest = rest.subarray(length);
    }
    if (this.differs || rest.length === 0) return;
    this.leader = side;
    this.surplus.push(copyOf(rest));
  }
}
