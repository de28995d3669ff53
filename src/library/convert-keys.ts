import { publicError } from '../errors/core-error.js';
import { checkValue } from '../rules/options/check-value.js';
import type { ValueRules } from '../rules/options/fields.js';
import { SWITCH } from '../rules/options/kinds.js';
import type { Checked, PlainSchemaConflict } from '../types/options/check.js';
import type { IfKnown, OnlyIfGeneric } from '../types/values/call-result.js';
import type { Transformed, WithRecursionNamed } from '../types/values/walk.js';
import { transformValue } from '../values/walk.js';
import { refuseTextOnlyOptions } from './compiled-rules.js';
import { compiledRulesFor } from './rules-cache.js';

/** This is always `Value`. The unused branch makes the compiler infer `T` from the `Awaited<T>` that `await` gives. */
type Unawaited<Value> = [Value] extends [unknown] ? Value : Awaited<Value>;

/**
 * Returns a copy of a value, whose type has the new keys. A string, bytes or any other non-object comes back as it is.
 *
 * @example
 * convertKeys({ user_id: 1 }, { to: 'camel' }); // { userId: number }
 * @throws {JsonKeysError} for bad rules, a collision, or a key that the map lacks.
 */
export function convertKeys<Value, const Rules extends ValueRules, Call = unknown>(
  value: Unawaited<Value>,
  rules: Rules & Checked<Rules, ValueRules, unknown, PlainSchemaConflict>,
):
  | IfKnown<Call, Value, Rules, WithRecursionNamed<Value, Rules>>
  | (Transformed<Value, Rules> & OnlyIfGeneric<Call, Value, Rules>);
export function convertKeys(value: unknown, rules: ValueRules): unknown {
  try {
    const compiled = compiledRulesFor(withoutInstances(rules));
    refuseTextOnlyOptions(compiled);
    return typeof value === 'object' ? transformValue(value, compiled.shapes, rules.instances) : value;
  } catch (error) {
    throw publicError(error);
  }
}

/** Only `convertKeys` has `instances`, so the table of options doesn't know it, and it is checked here. */
function withoutInstances(rules: ValueRules): unknown {
  if (!Object.hasOwn(rules ?? {}, 'instances')) return rules;
  const { instances = false, ...others } = rules;
  checkValue('--instances', SWITCH, instances);
  return others;
}
