// Finds keys that get the same name. Each key of an open object claims its name, and closing the object gives the names
// back to the objects around it. So a name is taken in the current object exactly if its claim is not older than that.
import { Buffer } from '../buffer';
import { Entry } from './cache';

/** Stands in `Claim.at` once the member has been removed. */
export const REMOVED: u32 = u32.MAX_VALUE;

@unmanaged
export class Claim {
  key: Entry;
  /** The number of the claim that the name had before. */
  previous: u32;
  /** The offset of the key in the output. A dissolved key is not there, and has the end of its members' claims. */
  at: u32;
}

export const CLAIM_SIZE: u32 = offsetof<Claim>() as u32;

/** A stack of claims. A claim's number is its offset here; the first slot is unused, so that 0 means none. */
export const claims = changetype<Buffer>(memory.data(offsetof<Buffer>()));
claims.extend(CLAIM_SIZE);

// @inline
export function claimAt(number: u32): Claim {
  return changetype<Claim>(claims.data + number);
}

/** Records a claim. The caller has reserved room for it. */
// @inline
export function claim(key: Entry, at: usize): void {
  const number = claims.length as u32;
  const record = claimAt(number);
  const name = key.name;
  record.previous = name.claim;
  record.key = key;
  record.at = at as u32;
  name.claim = number;
  claims.length = number + CLAIM_SIZE;
}

/** Takes back the claims from number `first` on. */
// @inline
export function releaseClaims(first: u32): void {
  const oldest = claims.data + first;
  for (let at = claims.end; at > oldest; ) {
    at -= CLAIM_SIZE;
    const record = changetype<Claim>(at);
    record.key.name.claim = record.previous;
  }
  claims.length = first;
}

/**
 * The number of the claim, from `first` on, that a key would compete with, or 0. A dissolved key is not written, so it
 * competes only with the keys beside it in the input.
 */
export function rivalOf(key: Entry, first: u32): u32 {
  const name = key.name;
  // Passing over removed members once and for all keeps a key that is repeated many times cheap.
  while (name.claim >= first && claimAt(name.claim).at === REMOVED) name.claim = claimAt(name.claim).previous;
  for (let number = name.claim; number >= first; number = claimAt(number).previous) {
    const other = claimAt(number).key;
    const competes = other.ownScope === key.ownScope || !(other.isDissolved || key.isDissolved);
    if (competes && claimAt(number).at !== REMOVED) return number;
  }
  return 0;
}
