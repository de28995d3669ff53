// The syntax of a reference: an address, and after its "#" a JSON Pointer.
import { type Location, pathOf } from './locations.js';

/** Splits a reference at its "#": "b.json#/$defs/a" => ["b.json", "/$defs/a"]. */
export function splitReference(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf('#');
  return hash < 0 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

/**
 * The ways to cut a fragment into segments, with the separators between them: "/a%2Fb" => ["", "/", "a", "%2F", "b"].
 * RFC 6901 decodes before it splits, so "%2F" separates. Many tools split first, so that is the second way.
 */
export const readingsOf = (fragment: string): string[][] => [fragment.split(/(\/|%2F)/i), fragment.split(/(\/)/)];

/** "a~1b" => "a/b". The order matters: "~01" is "~1". */
export const withoutTildes = (segment: string): string => segment.replaceAll('~1', '/').replaceAll('~0', '~');

export const withTildes = (key: string): string => key.replaceAll('~', '~0').replaceAll('/', '~1');

/** "a~1b%20c" => "a/b c". A "%" that starts no escape stands for itself. */
export function keyOfSegment(segment: string): string {
  try {
    return withoutTildes(decodeURIComponent(segment));
  } catch {
    return withoutTildes(segment);
  }
}

/** "a/b c" => "a~1b%20c". A character that stood unescaped in the `former` segment is not escaped now either. */
export const segmentOfKey = (key: string, former = ''): string =>
  withTildes(key).replace(/[^\w~.!$&'()*+,;=:@-]/gu, (character) =>
    character !== '%' && former.includes(character) ? character : encodeURIComponent(character.toWellFormed()),
  );

export const pointerTo = (location: Location): string =>
  ['#', ...pathOf(location).map((key) => segmentOfKey(String(key)))].join('/');

export const resolveUrl = (address: string, base: string): string =>
  address === '' ? base : URL.canParse(address, base) ? new URL(address, base).href : address;
