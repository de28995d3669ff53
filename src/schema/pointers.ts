// JSON Pointers, as they are written after the "#" of a reference.
import { type Location, pathOf } from './locations.js';

/** Splits a reference at its "#": "b.json#/$defs/a" => ["b.json", "/$defs/a"]. */
export function splitReference(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf('#');
  return hash < 0 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

/** "a~1b%20c" => "a/b c". A "%" that starts no escape stands for itself. */
export function keyOfSegment(segment: string): string {
  let decoded = segment;
  try {
    decoded = decodeURIComponent(segment);
  } catch {}
  return decoded.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** "a/b c" => "a~1b%20c". A character that stood unescaped in the `former` segment is not escaped now either. */
export const segmentOfKey = (key: string, former = ''): string =>
  key
    .replaceAll('~', '~0')
    .replaceAll('/', '~1')
    .replace(/[^\w~.!$&'()*+,;=:@-]/gu, (character) =>
      character !== '%' && former.includes(character) ? character : encodeURIComponent(character.toWellFormed()),
    );

export const pointerTo = (location: Location): string =>
  ['#', ...pathOf(location).map((key) => segmentOfKey(String(key)))].join('/');
