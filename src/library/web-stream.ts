import type { TextOptions } from '../rules/options.js';
import { StreamCore } from './stream-core.js';

/**
 * A Web Stream that rewrites JSON text. It takes UTF-8 bytes or strings, and gives UTF-8 bytes.
 *
 * @example
 * const converted = response.body.pipeThrough(createWebStream({ to: 'camel' }));
 */
export function createWebStream(options: TextOptions): TransformStream<Uint8Array | string, Uint8Array> {
  const core = new StreamCore(options);
  return new TransformStream({
    transform(chunk, controller) {
      for (const piece of core.push(chunk)) controller.enqueue(piece);
    },
    flush(controller) {
      for (const piece of core.end()) controller.enqueue(piece);
    },
  });
}
