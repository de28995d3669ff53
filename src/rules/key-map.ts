import { invalidOption } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';

/**
 * Names by position (`a`, `b` … `z`, `aa`, `ab` …), or an object from each key to its name.
 *
 * @example
 * const byPosition: KeyMap = ['latitude', 'longitude'];
 * const byKey: KeyMap = { lat: 'latitude' };
 */
export type KeyMap = readonly string[] | { readonly [key: string]: string };

/** Whether `to` applies a map of codes, in either direction, rather than a style. */
export const isDecodeOrEncode = (to: unknown): to is 'decode' | 'encode' => to === 'decode' || to === 'encode';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** The code of a position in an array map. Encoded data depends on it, so it never changes. */
function codeAt(position: number): string {
  const head = Math.floor(position / LETTERS.length);
  return (head > 0 ? codeAt(head - 1) : '') + LETTERS.charAt(position % LETTERS.length);
}

export function namesByCode(map: object): Map<string, string> {
  const entries = Array.isArray(map)
    ? Array.from(map, (name, position) => [codeAt(position), name])
    : Object.entries(map);
  const names = new Map<string, string>();
  for (const [code, name] of entries) {
    if (typeof name !== 'string') {
      const entry = Array.isArray(map) ? `Entry ${names.size + 1}` : `The entry for ${quote(code)}`;
      throw invalidOption(`${entry} in the map is not a string`, 'Write every name in double quotes.');
    }
    names.set(code, name);
  }
  return names;
}

export function codesByName(names: ReadonlyMap<string, string>): Map<string, string> {
  const codes = new Map<string, string>();
  for (const [code, name] of names) {
    if (codes.has(name)) {
      throw invalidOption(`The map lists ${quote(name)} twice, so it has no single code`, 'List each name once.');
    }
    codes.set(name, code);
  }
  return codes;
}
