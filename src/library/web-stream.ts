import type { TextOptions } from '../rules/options/fields.js';
import { concat } from '../text/bytes.js';
import { type Output, StreamCore } from './stream-core.js';

/** An error empties the stream's queue. So all goes out as one chunk, which the waiting reader takes at once. */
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
export function createWebStream(options: TextOptions): TransformStream<Uint8Array | string, Uint8Array> {
  const core = new StreamCore(options);
  return new TransformStream({
    transform: (chunk, controller) => enqueue(core.push(chunk), controller),
    flush: (controller) => enqueue(core.end(), controller),
  });
}
