// AssemblyScript. The kernel's allocator for fuzzing: each block has a guard on both sides, and the blocks form a list.

const GUARD: u32 = 0xa5c3_5a3c;
const TRAILER: usize = 4;

@unmanaged
class Header {
  next: usize;
  previous: usize;
  size: usize;
  guard: u32;
}

const HEADER = offsetof<Header>();
const blocks = memory.data(offsetof<Header>());

function headerAt(at: usize): Header {
  return changetype<Header>(at);
}

export function checkGuards(): void {
  for (let at = headerAt(blocks).next; at; at = headerAt(at).next) {
    if (headerAt(at).guard !== GUARD || load<u32>(at + HEADER + headerAt(at).size) !== GUARD) unreachable();
  }
}

export function guardedAlloc(size: usize): usize {
  const at = heap.alloc(HEADER + size + TRAILER);
  const header = headerAt(at);
  header.next = headerAt(blocks).next;
  header.previous = blocks;
  header.size = size;
  header.guard = GUARD;
  if (header.next) headerAt(header.next).previous = at;
  headerAt(blocks).next = at;
  store<u32>(at + HEADER + size, GUARD);
  return at + HEADER;
}

/** Spoils the block, so that a later read of it shows. */
export function guardedFree(data: usize): void {
  if (!data) return;
  checkGuards();
  const header = headerAt(data - HEADER);
  headerAt(header.previous).next = header.next;
  if (header.next) headerAt(header.next).previous = header.previous;
  memory.fill(data, 0xee, header.size);
  heap.free(data - HEADER);
}

/** Always moves the block, so that a pointer kept across a growth shows. */
export function guardedRealloc(data: usize, size: usize): usize {
  const moved = guardedAlloc(size);
  memory.copy(moved, data, min(size, headerAt(data - HEADER).size));
  guardedFree(data);
  return moved;
}
