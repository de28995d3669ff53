import { CoreError, publicError } from '../errors/core-error.js';
import type { TextOptions } from '../rules/options/fields.js';
import { concat, copyOf, encodeText, isBytes } from '../text/bytes.js';
import { startRewriter } from '../text/rewriter.js';
import type { Checked } from '../types/options/check.js';
import type { IfKnown, OnlyIfGeneric, TextOrNamed } from '../types/values/call-result.js';
import type { TransformResult } from '../types/values/walk.js';
import { transformValue } from '../values/walk.js';
import { type CompiledRules, refuseTextOnlyOptions } from './compiled-rules.js';
import { borrowWalker, returnWalker } from './kernel-pool.js';
import { withPreparedSchema } from './prepare-schema.js';
import { compiledRulesFor } from './rules-cache.js';

function transformBytes(bytes: Uint8Array, rules: CompiledRules): Uint8Array {
  const walker = borrowWalker(rules);
  const output: Uint8Array[] = [];
  try {
    const rewriter = startRewriter(walker, rules.options);
    for (const piece of rewriter.push(bytes)) output.push(copyOf(piece));
    for (const piece of rewriter.end()) output.push(copyOf(piece));
  } catch (error) {
    // After an error that is not ours, the kernel's state is unknown, so it is not handed on.
    if (error instanceof CoreError) returnWalker(walker, rules);
    throw error;
  }
  returnWalker(walker, rules);
  return output.length === 1 ? (output[0] as Uint8Array) : concat(output);
}

/**
 * Rewrites keys. A string or a `Uint8Array` of UTF-8 is JSON text, and the result is the same text with new keys.
 * Anything else is a value, and the result is a copy whose type has the new keys.
 *
 * @example
 * transform({ user_id: 1 }, { to: 'camel' }); // { userId: number }
 * transform('{"user_id": 1.0}', { to: 'camel' }); // '{"userId": 1.0}'
 * @throws {JsonKeysError} for bad rules or input, a collision, or a key that the map lacks.
 */
export function transform<Input, const Options extends TextOptions, Call = unknown>(
  input: Input,
  options: Options & Checked<Options, TextOptions, Input>,
):
  | IfKnown<Call, Input, Options, TextOrNamed<Input, Options>>
  | (TransformResult<Input, Options> & OnlyIfGeneric<Call, Input, Options>);
export function transform(input: unknown, options: TextOptions): unknown {
  try {
    const rules = compiledRulesFor(withPreparedSchema(options));
    if (typeof input === 'string') return new TextDecoder().decode(transformBytes(encodeText(input), rules));
    if (isBytes(input)) return transformBytes(input, rules);
    refuseTextOnlyOptions(rules);
    return transformValue(input, rules.shapes);
  } catch (error) {
    throw publicError(error);
  }
}
