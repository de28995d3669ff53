// Writes one buffer on the thread pool while the next is filled. That holds output back, so it is only for input that
// never keeps us waiting.
import { write } from 'node:fs';
import { LINE_FEED } from '../../text/bytes.js';
import type { Chunks, Sink } from './chunks.js';

const BUFFER_SIZE = 1 << 20;
/** A write is slow if waiting for it takes this many times as long as filling the next buffer took. */
const SLOW_FACTOR = 1.5;
/**
 * A reader that is much slower than we are, such as gzip, gains nothing from a second thread and loses its core to it.
 * So once slow writes outnumber the others by this many, the rest is written directly.
 */
const SLOW_WRITES = 16;

/** Gives the bytes that were not written. After an error that is all of them, and the sink then meets the error. */
const tryToWrite = (descriptor: number, bytes: Uint8Array): Promise<Uint8Array> =>
  new Promise((resolve) => write(descriptor, bytes, (error, written) => resolve(bytes.subarray(error ? 0 : written))));

/**
 * Writes the chunks to a descriptor. `sink` writes to the same descriptor on this thread, and `now` is the clock. If
 * the chunks end in an error, all that came before it is written first.
 */
export async function writeBehind(chunks: Chunks, descriptor: number, sink: Sink, now = process.uptime): Promise<void> {
  let [filling, spare] = [Buffer.allocUnsafe(BUFFER_SIZE), Buffer.allocUnsafe(BUFFER_SIZE)];
  let length = 0;
  let writing: Promise<Uint8Array> | undefined;
  let fillStart = now();
  let slowWrites = 0;

  /** Waits for the last write, and gives the filled bytes up to `end`. Those after it start the other buffer. */
  async function swapBuffers(end: number): Promise<Uint8Array> {
    const [filled, lastWrite] = [filling.subarray(0, length), writing];
    // The buffer counts as empty from here on, so that nothing more is written if the last write has failed.
    [filling, spare, length, writing] = [spare, filling, 0, undefined];
    const fillEnd = now();
    const unwritten = await lastWrite;
    const waitEnd = now();
    const isSlow = waitEnd - fillEnd > SLOW_FACTOR * (fillEnd - fillStart);
    slowWrites = Math.max(0, slowWrites + (isSlow ? 1 : -1));
    fillStart = waitEnd;
    if (unwritten?.length) await sink(unwritten);
    filling.set(filled.subarray(end));
    length = filled.length - end;
    return filled.subarray(0, end);
  }

  async function add(chunk: Uint8Array): Promise<void> {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + BUFFER_SIZE - length);
      filling.set(part, length);
      length += part.length;
      at += part.length;
      // A write ends at a line end if there is one, so that a run which is killed leaves whole records in a file.
      if (length === BUFFER_SIZE)
        writing = tryToWrite(descriptor, await swapBuffers(filling.lastIndexOf(LINE_FEED) + 1 || length));
    }
  }

  async function flush(): Promise<void> {
    const filled = await swapBuffers(length);
    if (filled.length > 0) await sink(filled);
  }

  let isDirect = false;
  try {
    for await (const chunk of chunks) {
      await (isDirect ? sink(chunk) : add(chunk));
      if (isDirect || slowWrites < SLOW_WRITES) continue;
      isDirect = true;
      await flush();
    }
  } finally {
    await flush();
  }
}
