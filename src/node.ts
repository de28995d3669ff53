import { Transform, type TransformCallback } from 'node:stream';
import { type Output, StreamCore } from './library/stream-core.js';
import type { TextOptions } from './rules/options/fields.js';

class RewriteStream extends Transform {
  /** Goes on with a chunk whose output has filled the buffer. */
  private resumeChunk: (() => void) | undefined;

  /** Reports an error, once the reader has had all that came before it. */
  private fail: (() => void) | undefined;

  constructor(private readonly core: StreamCore) {
    super({ decodeStrings: false });
  }

  override _transform(chunk: Uint8Array | string, encoding: BufferEncoding, done: TransformCallback): void {
    const isOtherText = typeof chunk === 'string' && !/^utf-?8$/i.test(encoding);
    this.pump(this.core.push(isOtherText ? Buffer.from(chunk, encoding) : chunk), done);
  }

  override _flush(done: TransformCallback): void {
    this.pump(this.core.end(), done);
  }

  override _read(size: number): void {
    const resume = this.resumeChunk;
    this.resumeChunk = undefined;
    resume?.();
    if (!this.resumeChunk) super._read(size);
  }

  override read(size?: number): unknown {
    const chunk = super.read(size);
    // A reader that waits for a certain size would wait for ever.
    if (this.readableLength === 0 || (chunk === null && size)) this.failNow();
    return chunk;
  }

  private failNow(): void {
    const { fail } = this;
    this.fail = undefined;
    fail?.();
  }

  private pump(output: Output, done: TransformCallback): void {
    for (;;) {
      let next: IteratorResult<Uint8Array>;
      try {
        next = output.next();
      } catch (error) {
        this.fail = () => done(error as Error);
        // Failing would empty the buffer. With no reader, nobody misses it.
        if (this.readableLength === 0 || this.readableFlowing === null) this.failNow();
        return;
      }
      if (next.done) break;
      if (!this.push(next.value)) {
        this.resumeChunk = () => this.pump(output, done);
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
export function createStream(options: TextOptions): Transform {
  return new RewriteStream(new StreamCore(options));
}
