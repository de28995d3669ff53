import { CoreError, publicError, withPublicErrors } from '../errors/core-error.js';
import type { TextOptions } from '../rules/options/fields.js';
import { SurrogateJoiner } from '../strings/surrogates.js';
import type { ByteWalker, Pieces, Rewriter } from '../text/byte-walker.js';
import { copyOf, encodeText, isBytes } from '../text/bytes.js';
import { startRewriter } from '../text/rewriter.js';
import type { CompiledRules } from './compiled-rules.js';
import { borrowWalker, checkKernelRuns, returnWalker } from './kernel-pool.js';
import { withPreparedSchema } from './prepare-schema.js';
import { compiledRulesFor } from './rules-cache.js';

/** Pieces of output that the reader may keep. */
export type Output = Generator<Uint8Array<ArrayBuffer>, void, void>;

/** A little below the 124 memories that Chromium allows. */
const KERNEL_SOFT_LIMIT = 100;

/** How many streams hold a kernel. A stream that is dropped without being closed is still counted. */
let streamsUnderWay = 0;

/** What the Node stream and the Web Stream both wrap. It holds a kernel from its first input until it is closed. */
export class StreamRewriter {
  private readonly rules: CompiledRules;
  private readonly surrogates = new SurrogateJoiner();
  private walker: ByteWalker | undefined;
  private rewriter: Rewriter | undefined;
  private isClosed = false;

  constructor(options: TextOptions) {
    this.rules = withPublicErrors(() => {
      const rules = compiledRulesFor(withPreparedSchema(options));
      checkKernelRuns(rules);
      return rules;
    });
  }

  /** Whether this stream has yet to get a kernel, while so many others hold one that there may be none left. */
  get shouldWaitForKernel(): boolean {
    return !this.walker && streamsUnderWay >= KERNEL_SOFT_LIMIT;
  }

  *push(chunk: Uint8Array | string): Output {
    if (typeof chunk !== 'string' && !isBytes(chunk)) {
      this.close();
      throw new TypeError('A chunk must be a string or a Uint8Array');
    }
    // Bytes end the text before them, so half of a surrogate pair that was waiting goes first.
    const text = typeof chunk === 'string' ? this.surrogates.push(chunk) : this.surrogates.push('', { isLast: true });
    if (text) yield* this.run((rewriter) => rewriter.push(encodeText(text)));
    if (typeof chunk !== 'string' && chunk.length > 0) yield* this.run((rewriter) => rewriter.push(chunk));
  }

  *end(): Output {
    yield* this.push(new Uint8Array());
    yield* this.run((rewriter) => rewriter.end());
    this.close();
  }

  /** Hands the kernel on. Output that has not been taken yet is given up. */
  close(): void {
    if (this.rewriter) streamsUnderWay--;
    if (this.walker) returnWalker(this.walker, this.rules);
    this.walker = undefined;
    this.rewriter = undefined;
    this.isClosed = true;
  }

  private start(): Rewriter {
    this.walker = borrowWalker(this.rules);
    this.rewriter = startRewriter(this.walker, this.rules.options);
    streamsUnderWay++;
    return this.rewriter;
  }

  private *run(step: (rewriter: Rewriter) => Pieces): Output {
    if (this.isClosed) return;
    try {
      for (const piece of step(this.rewriter ?? this.start())) {
        yield copyOf(piece);
        // The reader may have destroyed the stream meanwhile, and then the kernel is someone else's.
        if (this.isClosed) return;
      }
    } catch (error) {
      // After an error that is not ours, the kernel's state is unknown, so it is not handed on.
      if (!(error instanceof CoreError)) this.walker = undefined;
      this.close();
      throw publicError(error);
    }
  }
}
