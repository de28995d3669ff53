import type { TextOptions } from '../rules/options/fields.js';
import { concat } from '../text/bytes.js';
import type { Checked } from '../types/options/check.js';
import { type Output, StreamRewriter } from './stream-rewriter.js';

/**
 * An error empties the stream's queue. So a chunk's whole output is sent as one, which a waiting reader gets at once.
 */
function enqueue(output: Output, controller: TransformStreamDefaultController<Uint8Array>): void {
  const pieces: Uint8Array[] = [];
  try {
    for (const piece of output) pieces.push(piece);
  } finally {
    const whole = pieces.length > 1 ? concat(pieces) : pieces[0];
    if (whole) controller.enqueue(whole);
  }
}

/**
 * A Web Stream that rewrites JSON text. It takes UTF-8 bytes or strings, and gives UTF-8 bytes.
 *
 * @example
 * const converted = response.body.pipeThrough(createWebStream({ to: 'camel' }));
 */
export function createWebStream<const Options extends TextOptions>(
  options: Options & Checked<Options>,
): TransformStream<Uint8Array | string, Uint8Array> {
  const rewriter = new StreamRewriter(options);
  const transformer: Transformer<Uint8Array | string, Uint8Array> & { cancel(): void } = {
    async transform(chunk, controller) {
      // Streams that start together all get their first chunk before any gets its end. A pause lets the short ones end.
      if (rewriter.shouldWaitForKernel) await new Promise((resolve) => setTimeout(resolve));
      enqueue(rewriter.push(chunk), controller);
    },
    flush: (controller) => enqueue(rewriter.end(), controller),
    // Where the platform never calls this, a cancelled stream's kernel is freed when the stream is collected.
    cancel: () => rewriter.close(),
  };
  return new TransformStream(transformer);
}
