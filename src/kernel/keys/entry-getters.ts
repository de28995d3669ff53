// How the host reads an entry of the key cache. An entry's address is valid until the cache turns over.
import { BLANK, Entry } from './cache';

export function keyAt(entry: usize): usize {
  return changetype<Entry>(entry).text;
}

/** The length of the key in bytes, without its quotes. */
export function keyLength(entry: usize): usize {
  return changetype<Entry>(entry).length - 1;
}

/** The entry that holds the key's new name. */
export function nameOf(entry: usize): usize {
  return changetype<usize>(changetype<Entry>(entry).name);
}

/** The number of the scope in which the key stands. */
export function scopeOf(entry: usize): u32 {
  return changetype<Entry>(entry).ownScope;
}

/** The entry of the first key of the latest object in the key's value, or 0. */
export function childOf(entry: usize): usize {
  let owner = changetype<Entry>(entry);
  while (owner.child === BLANK && owner.elements && owner.elements !== owner) owner = owner.elements as Entry;
  return owner.child === BLANK ? 0 : changetype<usize>(owner.child);
}
