// What the host may ask about an entry, until the cache turns over.
import { BLANK, Entry } from './cache';

export function keyAt(entry: usize): usize {
  return changetype<Entry>(entry).text;
}

export function keyLength(entry: usize): usize {
  return changetype<Entry>(entry).length - 1;
}

/** The first key of the latest object in its value, or 0. */
export function childOf(entry: usize): usize {
  const child = changetype<Entry>(entry).child;
  return child === BLANK ? 0 : changetype<usize>(child);
}
