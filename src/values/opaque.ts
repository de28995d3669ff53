function isPlain(prototype: object | null): boolean {
  if (prototype === Object.prototype || prototype === null) return true;
  if (Object.getPrototypeOf(prototype) !== null) return false;
  // Another realm has its own Object.prototype, and parsers of query strings use an empty one.
  return Object.hasOwn(prototype, 'isPrototypeOf') || Reflect.ownKeys(prototype).length === 0;
}

/**
 * A built-in such as a `Date` has a tag of its own. Node's streams and emitters have none, and are known by a method.
 */
export const isBuiltIn = (value: object): boolean =>
  Object.prototype.toString.call(value) !== '[object Object]' ||
  typeof (value as { setMaxListeners?: unknown }).setMaxListeners === 'function';

/**
 * Whether an object is passed on rather than walked. A copy of one with `toJSON` would show the fields that it hides.
 */
export function isOpaque(value: object, prototype: object | null, walksInstances: boolean): boolean {
  if (typeof (value as { toJSON?: unknown }).toJSON === 'function') return true;
  return !isPlain(prototype) && (!walksInstances || isBuiltIn(value));
}
