import type { TextOptions } from '../rules/options/fields.js';
import type { Checked } from '../types/options/check.js';
/**
 * A Web Stream that rewrites JSON text. It takes UTF-8 bytes or strings, and gives UTF-8 bytes.
 *
 * @example
 * const converted = response.body.pipeThrough(createWebStream({ to: 'camel' }));
 */
export declare function createWebStream<const Options extends TextOptions>(options: Options & Checked<Options>): TransformStream<Uint8Array | string, Uint8Array>;
