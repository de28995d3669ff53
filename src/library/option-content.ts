// Options are known by their content, since people write them at the call, and may change an object between calls.
// A schema is too large for that, and is known by its identity.
import type { TextOptions } from '../rules/options/fields.js';
import { isRecord } from '../rules/options/kinds.js';

type Fields = Readonly<Record<string, unknown>>;

/** Valid options nest no deeper than this: `{ rename: [['a', 'b']] }`. */
const DEEPEST = 3;

/** A frozen list or map of strings can't change. So it needs no copy, compares at once, and is hashed only once. */
const isConstant = (value: object): boolean => Object.isFrozen(value) && !Array.isArray((value as unknown[])[0]);

function copyValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isConstant(value)) return value;
  return Array.isArray(value) ? value.map(copyValue) : { ...value };
}

export function copyOptions(options: TextOptions): TextOptions {
  const copy: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) copy[name] = name === 'schema' ? value : copyValue(value);
  return copy;
}

/** Counts patterns, names and the like: `{ to: 'camel', keep: ['a', 'b'] }` => 3. */
export const countTexts = (options: TextOptions): number =>
  Object.values(options).reduce(
    (count, value) => count + (typeof value === 'object' ? Object.keys(value).length : 1),
    0,
  );

/** The order of keys counts, since it is the order of renames. `known` is valid options, or a part of them. */
export function hasSameContent(known: unknown, given: unknown): boolean {
  if (known === given) return true;
  if (typeof known !== 'object' || typeof given !== 'object' || given === null) return false;
  if (Array.isArray(known)) {
    if (!Array.isArray(given) || known.length !== given.length) return false;
    for (let index = 0; index < known.length; index++) if (!hasSameContent(known[index], given[index])) return false;
    return true;
  }
  const names = Object.keys(known as Fields);
  // A `Map` has no keys of its own, so it would pass for an empty object and not be refused.
  const isAlike = names.length > 0 ? !Array.isArray(given) : isRecord(given);
  if (!isAlike || !hasSameContent(names, Object.keys(given))) return false;
  for (const name of names) if (!hasSameContent((known as Fields)[name], (given as Fields)[name])) return false;
  return true;
}

/** One step of the hash function FNV-1a. */
const mix = (hash: number, number: number): number => Math.imul(hash ^ number, 0x01000193);

function hashText(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash ^ (hash >>> 15);
}

const hashesOfConstants = new WeakMap<object, number>();

/** Options with the same content have the same hash. They have not been checked yet, so they may be anything. */
export function hashContent(value: unknown, depth = 0): number {
  if (typeof value === 'string') return hashText(value);
  if (typeof value !== 'object' || value === null) return value === true ? -1 : typeof value === 'number' ? value : 0;
  if (depth === DEEPEST) return 0;
  const isRemembered = depth > 0 && isConstant(value);
  const remembered = isRemembered ? hashesOfConstants.get(value) : undefined;
  if (remembered !== undefined) return remembered;

  let hash = 1;
  if (Array.isArray(value)) for (const item of value) hash = mix(hash, hashContent(item, depth + 1));
  else
    for (const name of Object.keys(value))
      hash = mix(mix(hash, hashText(name)), hashContent((value as Fields)[name], depth + 1));
  if (isRemembered) hashesOfConstants.set(value, hash);
  return hash;
}
