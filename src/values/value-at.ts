import type { CheckedPath, ForwardedPath, ValueAt } from '../types/values/value-at.js';
import { isBuiltIn } from './opaque.js';

/**
 * Reads a member of the data. What the language gives every string, array or object, such as `toString`, is not one.
 */
function memberOf(value: unknown, key: string): unknown {
  if (Object(value) !== value) return undefined;
  const member = (value as Record<string, unknown>)[key];
  if (Object.hasOwn(value as object, key)) return member;
  return key in Object.prototype || (typeof member === 'function' && isBuiltIn(value as object)) ? undefined : member;
}

/**
 * The value at a dotted path, or `undefined` where the way to it is missing. Array elements are named by their index,
 * and `\.` is a dot in a key. A path that the type does not have does not compile.
 *
 * @example
 * valueAt({ db: { port: 5432 } }, 'db.port'); // 5432, a number
 */
export function valueAt<Value, const Path extends string>(
  value: Value,
  path: CheckedPath<Value, Path>,
): ValueAt<Value, Path>;
export function valueAt<Value, const Path extends string>(
  value: Value,
  path: Path & ForwardedPath<Value, Path>,
): ValueAt<Value, Path>;
export function valueAt(value: unknown, path: string): unknown {
  let found = value;
  for (const [, written = ''] of `${path}.`.matchAll(/((?:\\.|[^.\\])*)\./gs))
    found = memberOf(found, written.replace(/\\(.)/gs, '$1'));
  return found;
}
