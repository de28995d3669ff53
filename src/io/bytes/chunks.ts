import { concat, copyOf } from '../../text/bytes.js';

/** Bytes as they arrive. A chunk is valid only until the next one is asked for, and none is read ahead. */
export type Chunks = AsyncIterable<Uint8Array>;

/** Where bytes go. It keeps no hold of them once it has settled. */
export type Sink = (bytes: Uint8Array) => void | Promise<void>;

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export async function* only(bytes: Uint8Array): Chunks {
  yield bytes;
}

const TEXT_CHUNK = 32 * 1024;

/** Many small texts as fewer chunks of UTF-8. */
export async function* inChunks(texts: Iterable<string>): Chunks {
  let joined = '';
  for (const text of texts) {
    joined += text;
    if (joined.length < TEXT_CHUNK) continue;
    yield Buffer.from(joined);
    joined = '';
  }
  if (joined) yield Buffer.from(joined);
}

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

/** Gives out bytes as far as `endOf` says, and keeps the rest for the next chunk, or for the end. */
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

export interface Peeked {
  readonly head: Uint8Array;
  /** All the chunks again, less the first `skipped` bytes of the head. */
  from(skipped: number): Chunks;
  /** For a caller that will not read them. */
  close(): Promise<unknown>;
}

/** Reads until the start of the input is `enough`, or it ends. */
export async function peek(chunks: Chunks, enough: (head: Uint8Array) => boolean): Promise<Peeked> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array();
  let isDone = false;
  while (!isDone && !enough(head)) {
    const earlier = copyOf(head);
    const next = await iterator.next();
    isDone = next.done === true;
    head = isDone ? earlier : earlier.length > 0 ? concat([earlier, next.value]) : next.value;
  }
  const close = async (): Promise<unknown> => iterator.return?.();
  return {
    head,
    close,
    async *from(skipped) {
      try {
        if (head.length > skipped) yield head.subarray(skipped);
        if (!isDone) yield* { [Symbol.asyncIterator]: () => iterator };
      } finally {
        await close();
      }
    },
  };
}
