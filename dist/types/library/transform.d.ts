import type { TextOptions } from '../rules/options/fields.js';
import type { Checked } from '../types/options/check.js';
import type { IfKnown, OnlyIfGeneric, TextOrNamed } from '../types/values/call-result.js';
import type { TransformResult } from '../types/values/walk.js';
/**
 * Rewrites keys. A string or a `Uint8Array` of UTF-8 is JSON text, and the result is the same text with new keys.
 * Anything else is a value, and the result is a copy whose type has the new keys.
 *
 * @example
 * transform({ user_id: 1 }, { to: 'camel' }); // { userId: number }
 * transform('{"user_id": 1.0}', { to: 'camel' }); // '{"userId": 1.0}'
 * @throws {JsonKeysError} for bad rules or input, a collision, or a key that the map lacks.
 */
export declare function transform<Input, const Options extends TextOptions, Call = unknown>(input: Input, options: Options & Checked<Options, TextOptions, Input>): IfKnown<Call, Input, Options, TextOrNamed<Input, Options>> | (TransformResult<Input, Options> & OnlyIfGeneric<Call, Input, Options>);
