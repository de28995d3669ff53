// Finds keys that get the same name. Each key of an open object claims its name, and closing the object gives the names
// back to the objects around it. So a name is taken in the current object exactly if its claim is not older than that.
import { Buffer } from '../buffer';
import { Entry, IS_IDENTITY } from './cache';

/** Is added to `Claim.at` once the member has been removed for good. */
export const REMOVED: u32 = 1 << 31;

@unmanaged
export class Claim {
  key: Entry;
  /** The number of the claim that the name had before. */
  previous: u32;
  /** The offset of the key in the output. A claim on an identity has the end of the claims that its member made. */
  at: u32;

  @inline get isOnIdentity(): bool {
    return (this.key.scope & IS_IDENTITY) !== 0;
  }

  @inline get isRemoved(): bool {
    return (this.at & REMOVED) !== 0;
  }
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

/** The number of the latest claim on a name, from `first` on, whose member is not removed; or 0. */
export function latestClaim(name: Entry, first: u32): u32 {
  // Passing over removed members once and for all keeps a key that is repeated many times cheap.
  while (name.claim >= first && claimAt(name.claim).isRemoved) name.claim = claimAt(name.claim).previous;
  return name.claim >= first ? name.claim : 0;
}
