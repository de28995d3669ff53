/** Whether objects with this prototype are walked, rather than passed on. */
export function isPlain(prototype: object | null): boolean {
  if (prototype === Object.prototype || prototype === null) return true;
  // Another realm has its own Object.prototype.
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
}
