// The key cache: a hash table of entries, which live in a list of blocks that is freed as a whole.
import { byteAt, SLACK, sameBytes } from '../bytes';
import { Answer, SCOPE_SHIFT } from '../protocol';

/** Valid input never holds this byte, so an entry whose text starts with it equals no key. */
export const NO_KEY_BYTE: i32 = 0xff;

/** Under `flatten`, a key has a second entry for when its value is an object. That one has this bit in its scope. */
export const HOLDS_OBJECT: u32 = 1 << 31;
/** An entry with this bit in its scope is the `identity` of other entries. */
export const IS_IDENTITY: u32 = 1 << 30;

/**
 * A key as it is written in one scope, and the rules' answer about it. Its text follows it in memory, with the closing
 * quote. A name is an entry too, in the scope of the keys that get it, so equal names are one pointer.
 */
@unmanaged
export class Entry {
  /** The key that followed this one last time, and the first key of its value: the scanner's guesses. */
  sibling: Entry;
  child: Entry;
  /**
   * Under `Mode.ScopesElements`: the owner of an array in this key's value, or null until one is met. It is this entry,
   * or else one without a text, whose `name` is the entry of the key.
   */
  elements: Entry | null;
  /** The length of the text with its closing quote. */
  length: usize;
  /** `Answer` bits and the scope of the value, or 0 while this is only a name. */
  answer: u32;
  name: Entry;
  /**
   * Where keys are joined and repeats are looked for: the key itself, however it is escaped and whatever it holds. The
   * key claims this as well as its name, since neither tells the other there.
   */
  identity: Entry | null;
  /** Where this entry is a name: the number of the latest claim on it by an open object, or 0. */
  claim: u32;
  scope: u32;
  hash: u32;
  nextInBucket: usize;

  @inline get text(): usize {
    return changetype<usize>(this) + offsetof<Entry>();
  }

  @inline get innerScope(): u32 {
    return this.answer >> SCOPE_SHIFT;
  }

  @inline get ownScope(): u32 {
    return this.scope & ~(HOLDS_OBJECT | IS_IDENTITY);
  }

  @inline get isDissolved(): bool {
    return (this.scope & HOLDS_OBJECT) !== 0 && (this.answer & Answer.Dissolves) !== 0;
  }

  /** Whether this entry holds the answer for all keys of one `KeyShape`, and not for one key. */
  @inline get standsForShape(): bool {
    return byteAt(this.text) === NO_KEY_BYTE;
  }

  @inline get size(): usize {
    return offsetof<Entry>() + this.length;
  }
}

/** The entry for every key in an inert scope. As a guess, it matches no key. */
export const BLANK = changetype<Entry>(memory.data(offsetof<Entry>() + 64));
BLANK.sibling = BLANK;
BLANK.child = BLANK;
BLANK.elements = BLANK;
BLANK.length = 1;
store<u8>(BLANK.text, NO_KEY_BYTE);

const BLOCK_SIZE: usize = 1 << 16;
/** A block starts with a pointer to the one before it. */
const BLOCK_HEADER: usize = 16;
const FEWEST_BUCKETS: u32 = 1 << 10;
/** Only an object with very many keys needs this many buckets. Memory then counts for more, so two entries share one. */
const MANY_BUCKETS: u32 = 1 << 18;
// biome-ignore lint/correctness/noPrecisionLoss: a u64 holds it exactly
const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

@unmanaged
class Table {
  buckets: usize;
  bucketCount: u32;
  count: u32;
  bytes: usize;
  block: usize;
  free: usize;
  blockEnd: usize;
  /** The seed of the hash is random, so that no input can be made to land in one bucket. */
  seed: u32;
}

export const table = changetype<Table>(memory.data(offsetof<Table>()));

// @inline
function mix(hash: u64, word: u64): u64 {
  const product = (hash ^ word) * GOLDEN_RATIO;
  return product ^ (product >> 32);
}

// @inline
export function hashOf(scope: u32, text: usize, length: usize): u32 {
  let hash = mix(table.seed, scope);
  let done: usize = 0;
  for (; done + 8 < length; done += 8) hash = mix(hash, load<u64>(text + done));
  return mix(mix(hash, load<u64>(text + done) << (64 - (length - done) * 8)), 0) as u32;
}

// @inline
function bucketOf(hash: u32): usize {
  return table.buckets + (hash & (table.bucketCount - 1)) * sizeof<usize>();
}

/** The entry for this text, or `BLANK`. */
// @inline
export function findEntry(scope: u32, text: usize, length: usize, hash: u32): Entry {
  for (let at = load<usize>(bucketOf(hash)); at; at = changetype<Entry>(at).nextInBucket) {
    const entry = changetype<Entry>(at);
    if (entry.hash === hash && entry.scope === scope && sameBytes(entry.text, text, length)) return entry;
  }
  return BLANK;
}

function link(entry: Entry): void {
  entry.nextInBucket = load<usize>(bucketOf(entry.hash));
  store<Entry>(bucketOf(entry.hash), entry);
}

function allocateBuckets(count: u32): void {
  table.bucketCount = count;
  table.buckets = heap.alloc(count * sizeof<usize>());
  memory.fill(table.buckets, 0, count * sizeof<usize>());
}

function doubleBuckets(): void {
  const old = table.buckets;
  const oldCount = table.bucketCount;
  allocateBuckets(oldCount * 2);
  for (let index: u32 = 0; index < oldCount; index++) {
    for (let at = load<usize>(old + index * sizeof<usize>()); at; ) {
      const entry = changetype<Entry>(at);
      at = entry.nextInBucket;
      link(entry);
    }
  }
  heap.free(old);
}

/** Gives memory that lasts as long as the table does. */
export function allocateInTable(length: usize): usize {
  const size = (length + 3) & ~3;
  if (table.free + size > table.blockEnd) {
    const room = max(size, BLOCK_SIZE);
    const block = heap.alloc(BLOCK_HEADER + room + SLACK);
    store<usize>(block, table.block);
    table.block = block;
    table.free = block + BLOCK_HEADER;
    table.blockEnd = table.free + room;
  }
  table.free += size;
  table.bytes += size;
  return table.free - size;
}

/** Makes an entry that is not in the table, with room for a text of this length. */
export function newEntry(length: usize): Entry {
  const entry = changetype<Entry>(allocateInTable(offsetof<Entry>() + length));
  entry.sibling = BLANK;
  entry.child = BLANK;
  entry.elements = null;
  entry.length = length;
  entry.answer = 0;
  entry.name = entry;
  entry.identity = null;
  entry.claim = 0;
  return entry;
}

/** The entry for this text, made if there is none. */
export function internEntry(scope: u32, text: usize, length: usize): Entry {
  const hash = hashOf(scope, text, length);
  const found = findEntry(scope, text, length, hash);
  if (found !== BLANK) return found;

  const entry = newEntry(length);
  entry.scope = scope;
  entry.hash = hash;
  memory.copy(entry.text, text, length);
  if (++table.count > table.bucketCount * (table.bucketCount < MANY_BUCKETS ? 1 : 2)) doubleBuckets();
  link(entry);
  return entry;
}

/** Starts an empty table. The old entries stay readable until the blocks that this returns are freed. */
export function startTable(): usize {
  const blocks = table.block;
  heap.free(table.buckets);
  allocateBuckets(FEWEST_BUCKETS);
  table.count = 0;
  table.bytes = 0;
  table.block = 0;
  table.free = 0;
  table.blockEnd = 0;
  return blocks;
}

export function freeBlocks(blocks: usize): void {
  for (let block = blocks; block; ) {
    const previous = load<usize>(block);
    heap.free(block);
    block = previous;
  }
}
