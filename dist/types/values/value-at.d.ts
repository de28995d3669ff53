import type { CheckedPath, ForwardedPath, ValueAt } from '../types/values/value-at.js';
/**
 * The value at a dotted path, or `undefined` where the way to it is missing. Array elements are named by their index,
 * and `\.` is a dot in a key. A path that the type does not have does not compile.
 *
 * @example
 * valueAt({ db: { port: 5432 } }, 'db.port'); // 5432, a number
 */
export declare function valueAt<Value, const Path extends string>(value: Value, path: CheckedPath<Value, Path>): ValueAt<Value, Path>;
export declare function valueAt<Value, const Path extends string>(value: Value, path: Path & ForwardedPath<Value, Path>): ValueAt<Value, Path>;
