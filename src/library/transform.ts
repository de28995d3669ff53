import { publicError } from '../errors/core-error.js';
import type { TextOptions } from '../rules/options/fields.js';
import { ByteWalker } from '../text/byte-walker.js';
import { concat, copyOf, encodeText, isBytes } from '../text/bytes.js';
import { startRewriter } from '../text/rewriter.js';
import type { Checked } from '../types/options/check.js';
import type { TransformResult } from '../types/values/walk.js';
import { transformValue } from '../values/walk.js';
import { type Prepared, prepare, withoutText } from './prepared.js';

/** WebAssembly memory never shrinks, so a kernel that has grown past this is let go. */
const LARGEST_IDLE_KERNEL = 16 * 1024 * 1024;

function transformBytes(bytes: Uint8Array, prepared: Prepared): Uint8Array {
  const walker = prepared.walker ?? new ByteWalker(prepared.memo.plan);
  const rewriter = startRewriter(walker, prepared.options);
  const output: Uint8Array[] = [];
  try {
    for (const piece of rewriter.push(bytes)) output.push(copyOf(piece));
    for (const piece of rewriter.end()) output.push(copyOf(piece));
  } finally {
    prepared.walker = walker.memorySize > LARGEST_IDLE_KERNEL ? undefined : walker;
  }
  return output.length === 1 ? (output[0] as Uint8Array) : concat(output);
}

/**
 * Rewrites keys. A string is JSON text and gives a string in which only the keys have changed; a `Uint8Array` of UTF-8
 * gives one too. Anything else is a value, and gives a copy whose type has the new keys.
 *
 * @example
 * transform({ user_id: 1 }, { to: 'camel' }); // { userId: number }
 * transform('{"user_id": 1.0}', { to: 'camel' }); // '{"userId": 1.0}'
 * @throws {JsonKeysError} for bad rules or input, a collision, or a key that the map lacks.
 */
export function transform<Input, const Options extends TextOptions>(
  input: Input,
  options: Options & Checked<Options>,
): TransformResult<Input, Options>;
export function transform(input: unknown, options: TextOptions): unknown {
  try {
    const prepared = prepare(options);
    if (typeof input === 'string') return new TextDecoder().decode(transformBytes(encodeText(input), prepared));
    return isBytes(input) ? transformBytes(input, prepared) : transformValue(input, withoutText(prepared).shapes);
  } catch (error) {
    throw publicError(error);
  }
}
