import { publicError, withPublicErrors } from '../errors/core-error.js';
import type { TextOptions } from '../rules/options/fields.js';
import { SurrogateJoiner } from '../strings/surrogates.js';
import { ByteWalker, type Pieces, type Rewriter } from '../text/byte-walker.js';
import { copyOf, encodeText, isBytes } from '../text/bytes.js';
import { startRewriter } from '../text/rewriter.js';
import { prepareAfresh } from './prepared.js';

export type Output = Generator<Uint8Array<ArrayBuffer>, void, void>;

/** What both kinds of stream wrap: text or bytes in, and pieces that the reader may keep out. */
export class StreamCore {
  private readonly rewriter: Rewriter;
  private readonly surrogates = new SurrogateJoiner();

  constructor(given: TextOptions) {
    this.rewriter = withPublicErrors(() => {
      const { options, memo } = prepareAfresh(given);
      return startRewriter(new ByteWalker(memo.plan), options);
    });
  }

  *push(chunk: Uint8Array | string): Output {
    if (typeof chunk !== 'string' && !isBytes(chunk)) throw new TypeError('A chunk must be a string or a Uint8Array');
    // Bytes end the text before them, so a half pair that was waiting goes first.
    const text = typeof chunk === 'string' ? this.surrogates.push(chunk) : this.surrogates.push('', { isLast: true });
    if (text) yield* copies(this.rewriter.push(encodeText(text)));
    if (typeof chunk !== 'string') yield* copies(this.rewriter.push(chunk));
  }

  *end(): Output {
    yield* this.push(new Uint8Array());
    yield* copies(this.rewriter.end());
  }
}

function* copies(pieces: Pieces): Output {
  try {
    for (const piece of pieces) yield copyOf(piece);
  } catch (error) {
    throw publicError(error);
  }
}
