import { concat, copyOf, NO_BYTES } from '../../text/bytes.js';

/** Bytes as they arrive. A chunk is valid only until the next one is asked for, and none is read ahead. */
export type Chunks = AsyncIterable<Uint8Array>;

/** A function that writes bytes. The caller may reuse them as soon as it has returned, or its promise has settled. */
export type Sink = (bytes: Uint8Array) => void | Promise<void>;

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Gives these bytes as the only chunk. */
export async function* oneChunk(bytes: Uint8Array): Chunks {
  yield bytes;
}

const TEXT_CHUNK_SIZE = 32 * 1024;

/** Joins many small texts into fewer chunks of UTF-8. */
export async function* inChunks(texts: Iterable<string>): Chunks {
  let joined = '';
  for (const text of texts) {
    joined += text;
    if (joined.length < TEXT_CHUNK_SIZE) continue;
    yield Buffer.from(joined);
    joined = '';
  }
  if (joined) yield Buffer.from(joined);
}

/** Writes every chunk to a sink. */
export async function drain(chunks: Chunks, sink: Sink): Promise<void> {
  for await (const chunk of chunks) await sink(chunk);
}

/** Passes chunks on, and shows each to `look` first. */
export async function* tap(chunks: Chunks, look: (chunk: Uint8Array) => void): Chunks {
  for await (const chunk of chunks) {
    look(chunk);
    yield chunk;
  }
}

/** Passes chunks on, and then calls `finish`. If that throws, the chunks end in its error. */
export async function* followedBy(chunks: Chunks, finish: () => void | Promise<void>): Chunks {
  yield* chunks;
  await finish();
}

/** Moves the cuts between chunks: each chunk ends where `endOf` says, and its rest starts the next one. */
export async function* recut(chunks: Chunks, endOf: (bytes: Uint8Array) => number): Chunks {
  let rest: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? concat([rest, chunk]) : chunk;
    const end = endOf(bytes);
    rest = copyOf(bytes.subarray(end));
    if (end > 0) yield bytes.subarray(0, end);
  }
  if (rest.length > 0) yield rest;
}

export async function readAll(chunks: Chunks): Promise<Buffer> {
  const copies: Uint8Array[] = [];
  for await (const chunk of chunks) copies.push(copyOf(chunk));
  return Buffer.concat(copies);
}

/** Lets a parser look at the next bytes of some chunks before it takes them. It reads only as far as it is asked to. */
export class ChunkReader {
  /** The bytes that have been read and not yet skipped. They are valid until the next read. */
  bytes: Uint8Array = NO_BYTES;
  /** How many bytes have been skipped. */
  position = 0;
  private readonly iterator: AsyncIterator<Uint8Array>;
  private hasEnded = false;

  constructor(chunks: Chunks) {
    this.iterator = chunks[Symbol.asyncIterator]();
  }

  /** Reads until `bytes` is enough. Returns false if the chunks end first. */
  async readUntil(isEnough: (bytes: Uint8Array) => boolean): Promise<boolean> {
    while (!isEnough(this.bytes)) {
      if (this.hasEnded) return false;
      this.bytes = copyOf(this.bytes);
      const next = await this.iterator.next();
      if (next.done) this.hasEnded = true;
      else this.bytes = this.bytes.length > 0 ? concat([this.bytes, next.value]) : next.value;
    }
    return true;
  }

  readAtLeast(length: number): Promise<boolean> {
    return this.readUntil((bytes) => bytes.length >= length);
  }

  skip(length: number): void {
    this.bytes = this.bytes.subarray(length);
    this.position += length;
  }

  /** Gives all that has not been skipped, and closes the chunks after it. */
  async *rest(): Chunks {
    try {
      if (this.bytes.length > 0) yield this.bytes;
      if (!this.hasEnded) yield* { [Symbol.asyncIterator]: () => this.iterator };
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.iterator.return?.();
  }
}
