import { Transform } from 'node:stream';
import type { TextOptions } from './rules/options/fields.js';
import type { Checked } from './types/options/check.js';
/**
 * A Node stream that rewrites JSON text. It takes UTF-8 bytes or strings, and gives UTF-8 bytes.
 *
 * @example
 * await pipeline(createReadStream('in.json'), createStream({ to: 'snake' }), createWriteStream('out.json'));
 */
export declare function createStream<const Options extends TextOptions>(options: Options & Checked<Options>): Transform;
