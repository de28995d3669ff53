import { Transform, type TransformCallback } from 'node:stream';
import { type Output, StreamRewriter } from './library/stream-rewriter.js';
import type { TextOptions } from './rules/options/fields.js';
import type { Checked } from './types/options/check.js';

class RewriteStream extends Transform {
  /** Set while a chunk's output has filled the buffer. Calling it goes on with that chunk. */
  private resumeChunk: (() => void) | undefined;

  /** Set while an error waits for the reader to take the output that came before it. Calling it fails the stream. */
  private pendingFailure: (() => void) | undefined;

  constructor(private readonly rewriter: StreamRewriter) {
    super({ decodeStrings: false });
  }

  override _transform(chunk: Uint8Array | string, encoding: BufferEncoding, done: TransformCallback): void {
    const isOtherEncoding = typeof chunk === 'string' && !/^utf-?8$/i.test(encoding);
    this.pushOutput(this.rewriter.push(isOtherEncoding ? Buffer.from(chunk, encoding) : chunk), done);
  }

  override _flush(done: TransformCallback): void {
    this.pushOutput(this.rewriter.end(), done);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.rewriter.close();
    done(error);
  }

  override _read(size: number): void {
    const resume = this.resumeChunk;
    this.resumeChunk = undefined;
    resume?.();
    if (!this.resumeChunk) super._read(size);
  }

  override read(size?: number): unknown {
    const chunk = super.read(size);
    // A reader that asks for more bytes than are left would wait for ever, so it gets the error now.
    if (this.readableLength === 0 || (chunk === null && size)) this.reportFailure();
    return chunk;
  }

  private reportFailure(): void {
    const { pendingFailure } = this;
    this.pendingFailure = undefined;
    pendingFailure?.();
  }

  private pushOutput(output: Output, done: TransformCallback): void {
    for (;;) {
      let next: IteratorResult<Uint8Array>;
      try {
        next = output.next();
      } catch (error) {
        this.pendingFailure = () => done(error as Error);
        // Failing empties the buffer, so it waits for the reader, unless there is no output or no reader.
        if (this.readableLength === 0 || this.readableFlowing === null) this.reportFailure();
        return;
      }
      if (next.done) break;
      if (!this.push(next.value)) {
        this.resumeChunk = () => this.pushOutput(output, done);
        return;
      }
    }
    done();
  }
}

/**
 * A Node stream that rewrites JSON text. It takes UTF-8 bytes or strings, and gives UTF-8 bytes.
 *
 * @example
 * await pipeline(createReadStream('in.json'), createStream({ to: 'snake' }), createWriteStream('out.json'));
 */
export function createStream<const Options extends TextOptions>(options: Options & Checked<Options>): Transform {
  return new RewriteStream(new StreamRewriter(options));
}
