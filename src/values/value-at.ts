import type { CheckedPath, ValueAt } from '../types/values/value-at.js';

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
): ValueAt<Value, Path> {
  let found: unknown = value;
  for (const [, written = ''] of `${path}.`.matchAll(/((?:\\.|[^.\\])*)\./gs)) {
    const key = written.replace(/\\(.)/gs, '$1');
    const isMissing = found === null || found === undefined || (key in Object.prototype && !Object.hasOwn(found, key));
    found = isMissing ? undefined : (found as Record<string, unknown>)[key];
  }
  return found as ValueAt<Value, Path>;
}
