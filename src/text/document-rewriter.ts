import type { ByteWalker, Pieces, Rewriter } from './byte-walker.js';
import { concat, copyOf, LINE_FEED, NO_BYTES, RETURN } from './bytes.js';
import { type ReadOptions, takesLineEndFromInput } from './read-options.js';

/** A layout takes its line end from this much of the input. */
const LINE_END_WINDOW = 64 * 1024;

/** Rewrites any sequence of values, and gives out text as soon as it can. */
export class DocumentRewriter implements Rewriter {
  /** The start of the input, held until it shows which line end a layout should use. */
  private head: Uint8Array[] | undefined;
  private headLength = 0;
  private endsInReturn = false;

  constructor(
    private readonly walker: ByteWalker,
    readOptions: ReadOptions,
  ) {
    walker.begin(readOptions);
    if (takesLineEndFromInput(readOptions)) this.head = [];
  }

  *push(chunk: Uint8Array): Pieces {
    if (this.head && chunk.length > 0) {
      const lineEnd = this.findLineEnd(chunk);
      if (!lineEnd) {
        this.head.push(copyOf(chunk));
        this.headLength += chunk.length;
        return;
      }
      yield* this.release(this.head, lineEnd);
    }
    yield* this.walker.push(chunk);
  }

  *end(): Pieces {
    if (this.head) yield* this.release(this.head, [this.endsInReturn ? RETURN : LINE_FEED]);
    yield* this.walker.push(NO_BYTES, { isLast: true });
  }

  private findLineEnd(chunk: Uint8Array): number[] | undefined {
    const afterReturn = (next: number | undefined): number[] => (next === LINE_FEED ? [RETURN, LINE_FEED] : [RETURN]);
    if (this.endsInReturn) return afterReturn(chunk[0]);
    const room = LINE_END_WINDOW - this.headLength;
    const at = chunk.subarray(0, room).findIndex((byte) => byte === LINE_FEED || byte === RETURN);
    if (at < 0) return chunk.length >= room ? [LINE_FEED] : undefined;
    if (chunk[at] === LINE_FEED) return [LINE_FEED];
    this.endsInReturn = at === chunk.length - 1;
    return this.endsInReturn ? undefined : afterReturn(chunk[at + 1]);
  }

  private release(head: readonly Uint8Array[], lineEnd: readonly number[]): Pieces {
    this.head = undefined;
    this.walker.setLineEnd(lineEnd);
    return this.walker.push(concat(head));
  }
}
