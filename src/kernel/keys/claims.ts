// Collisions. Each key of an open object claims its name; closing the object gives the names back to the objects
// around it. So a name is taken in the current object exactly if its claim is not older than the object.
import { Buffer } from '../buffer';
import { Entry } from './cache';

@unmanaged
export class Claim {
  key: Entry;
  /** The claim that the name had before. */
  previous: u32;
}

export const CLAIM_SIZE: u32 = offsetof<Claim>() as u32;

/** A stack. A claim's number is its offset here; the first slot is unused, so that 0 means none. */
export const claims = changetype<Buffer>(memory.data(offsetof<Buffer>()));
claims.extend(CLAIM_SIZE);

// @inline
export function claimAt(number: u32): Claim {
  return changetype<Claim>(claims.data + number);
}

/** Records a claim. The caller has reserved room for it. */
// @inline
export function claim(key: Entry): void {
  const number = claims.length as u32;
  const record = claimAt(number);
  const name = key.name;
  record.previous = name.claim;
  record.key = key;
  name.claim = number;
  claims.length = number + CLAIM_SIZE;
}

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
