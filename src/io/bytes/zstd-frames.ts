// Finds where the frames of zstd end (RFC 8878, section 3.1). Node's decoder stops without a word at the end of the
// first one, and at a cut.
import { otherDataFollows } from './zlib-steps.js';

const MAGIC = 0xfd2fb528;
/** The last four bits may be anything. */
const SKIPPABLE_MAGIC = 0x184d2a5;
const RUN_BLOCK = 1;

/** A number of bytes: to read as a little-endian number, or to pass. */
type Field = { readonly read: number } | { readonly pass: number };

function* fieldsOfFrame(): Generator<Field, void, number> {
  const magic = yield { read: 4 };
  if (magic >>> 4 === SKIPPABLE_MAGIC) {
    yield { pass: yield { read: 4 } };
    return;
  }
  if (magic !== MAGIC) throw otherDataFollows('zstd');
  const flags = yield { read: 1 };
  const isOneSegment = (flags >> 5) & 1;
  const [contentSize = 0, dictionary = 0] = [[isOneSegment, 2, 4, 8][flags >> 6], [0, 1, 2, 4][flags & 3]];
  yield { pass: 1 - isOneSegment + dictionary + contentSize };
  for (let isLast = false; !isLast; ) {
    const header = yield { read: 3 };
    isLast = (header & 1) === 1;
    yield { pass: ((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3 };
  }
  // The checksum.
  yield { pass: flags & 4 };
}

/** One frame, as its bytes arrive. */
export class Frame {
  private readonly fields = fieldsOfFrame();
  private field = this.fields.next().value;
  private done = 0;
  private value = 0;

  get isWhole(): boolean {
    return !this.field;
  }

  /** Returns how many of the bytes belong to it. */
  take(bytes: Uint8Array): number {
    let at = 0;
    while (this.field) {
      const size = 'read' in this.field ? this.field.read : this.field.pass;
      const part = bytes.subarray(at, at + size - this.done);
      if ('read' in this.field)
        for (const [index, byte] of part.entries()) this.value += byte * 256 ** (this.done + index);
      at += part.length;
      this.done += part.length;
      if (this.done < size) break;
      this.field = this.fields.next(this.value).value;
      this.done = 0;
      this.value = 0;
    }
    return at;
  }
}
