import { CoreError } from '../errors/core-error.js';
import type { ByteWalker, Pieces, Rewriter } from './byte-walker.js';
import { copyOf, LINE_FEED, NO_BYTES } from './bytes.js';
import type { ReadOptions } from './read-options.js';

const MAX_LINE = 256 * 1024 * 1024;

/** Takes a record that failed, with its line end, in parts that are valid during the call. */
export type OnReject = (fault: CoreError, record: readonly Uint8Array[]) => void;

/**
 * Rewrites one record a line. The kernel gets only whole lines, and writes a line end only for one that it has
 * finished; so the whole records are the output up to its last line end.
 */
export class RecordRewriter implements Rewriter {
  /** The input since its last line end. */
  private openLine: Uint8Array[] = [];
  private openLength = 0;
  /** The output since its last line end. */
  private openOutput: Uint8Array[] = [];

  constructor(
    private readonly walker: ByteWalker,
    private readonly readOptions: ReadOptions,
    private readonly onReject?: OnReject,
  ) {
    walker.begin(readOptions);
  }

  *push(chunk: Uint8Array): Pieces {
    for (let at = 0; at < chunk.length; at += MAX_LINE) yield* this.pushPart(chunk.subarray(at, at + MAX_LINE));
  }

  *end(): Pieces {
    yield* this.closeLine(NO_BYTES, { isLast: true });
    yield* this.openOutput.splice(0);
  }

  /** Takes at most `MAX_LINE` bytes, so only a line that began in an earlier chunk can be too long. */
  private *pushPart(chunk: Uint8Array): Pieces {
    const firstEnd = chunk.indexOf(LINE_FEED) + 1;
    if (this.openLength + (firstEnd ? firstEnd - 1 : chunk.length) > MAX_LINE) throw this.lineTooLong();
    const lastEnd = firstEnd && chunk.lastIndexOf(LINE_FEED) + 1;
    const wholeStart = firstEnd && this.openLength ? firstEnd : 0;
    if (wholeStart) yield* this.closeLine(chunk.subarray(0, firstEnd));
    yield* this.wholeLines(chunk.subarray(wholeStart, lastEnd));
    if (lastEnd < chunk.length) {
      this.openLine.push(copyOf(chunk.subarray(lastEnd)));
      this.openLength += chunk.length - lastEnd;
    }
  }

  private *closeLine(rest: Uint8Array, { isLast = false } = {}): Pieces {
    const record = [...this.openLine, rest];
    this.openLine = [];
    this.openLength = 0;
    try {
      for (const part of record) yield* this.rewrite(part, { isLast: isLast && part === rest });
    } catch (error) {
      this.reject(error, record);
    }
  }

  private *wholeLines(lines: Uint8Array): Pieces {
    for (let rest = lines; rest.length > 0; ) {
      const firstLine = this.walker.line;
      try {
        return yield* this.rewrite(rest);
      } catch (error) {
        const faultLine = (error as Partial<CoreError>).position?.line ?? firstLine;
        let start = 0;
        for (let line = firstLine; line < faultLine; line++) start = rest.indexOf(LINE_FEED, start) + 1;
        const end = rest.indexOf(LINE_FEED, start) + 1;
        this.reject(error, [rest.subarray(start, end)]);
        rest = rest.subarray(end);
      }
    }
  }

  private *rewrite(input: Uint8Array, { isLast = false } = {}): Pieces {
    for (const piece of this.walker.push(input, { isLast })) {
      const end = piece.lastIndexOf(LINE_FEED) + 1;
      if (end > 0) {
        yield* this.openOutput.splice(0);
        yield piece.subarray(0, end);
      }
      if (end < piece.length) this.openOutput.push(copyOf(piece.subarray(end)));
    }
  }

  private reject(error: unknown, record: readonly Uint8Array[]): void {
    if (!this.onReject || !(error instanceof CoreError) || !error.position) throw error;
    this.onReject(error, record);
    this.openOutput = [];
    this.walker.begin(this.readOptions, error.position.line + 1);
  }

  private lineTooLong(): CoreError {
    const fault = new CoreError(
      'LIMIT_EXCEEDED',
      'This line is longer than the limit of 256 MiB for a record',
      'Without --lines there is no such limit.',
    );
    fault.position = { line: this.walker.line, column: 1, before: '', after: '' };
    return fault;
  }
}
