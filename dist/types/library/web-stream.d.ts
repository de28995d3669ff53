import type { TextOptions } from '../rules/options/fields.js';
/**
 * A Web Stream that rewrites JSON text. It takes UTF-8 bytes or strings, and gives UTF-8 bytes.
 *
 * @example
 * const converted = response.body.pipeThrough(createWebStream({ to: 'camel' }));
 */
export declare function createWebStream(options: TextOptions): TransformStream<Uint8Array | string, Uint8Array>;
