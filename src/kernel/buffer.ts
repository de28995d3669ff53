import { SLACK } from './bytes';

/** The largest block that the allocator gives. Asking for more traps, which the host reports as a limit. */
const MAX_CAPACITY: usize = (1 << 30) - 1024;

/** A buffer of bytes that grows. Growing moves it, so positions in it are kept as offsets. */
@unmanaged
export class Buffer {
  data: usize;
  length: usize;
  capacity: usize;

  @inline get end(): usize {
    return this.data + this.length;
  }

  /** Makes room for `extra` more bytes, and returns where they go. */
  @inline reserve(extra: usize): usize {
    if (this.length + extra >= this.capacity) this.grow(this.length + extra + 1);
    return this.end;
  }

  private grow(needed: usize): void {
    this.capacity = max(needed, min(this.capacity * 2, MAX_CAPACITY));
    const size = this.capacity + SLACK;
    this.data = this.data ? heap.realloc(this.data, size) : heap.alloc(size);
  }

  /** Adds `length` bytes for the caller to fill. */
  @inline extend(length: usize): usize {
    const at = this.reserve(length);
    this.length += length;
    return at;
  }

  @inline push(byte: i32): void {
    store<u8>(this.extend(1), byte);
  }

  append(from: usize, length: usize): void {
    memory.copy(this.extend(length), from, length);
  }

  /** Opens a gap at `offset` for the caller to fill. */
  insert(offset: usize, length: usize): usize {
    const moved = this.length - offset;
    this.extend(length);
    if (moved) memory.copy(this.data + offset + length, this.data + offset, moved);
    return this.data + offset;
  }

  remove(from: usize, to: usize): void {
    if (to < this.length && from < to) memory.copy(this.data + from, this.data + to, this.length - to);
    this.length -= to - from;
  }
}

/** Where the host writes its answers. */
export const replyBuffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));
