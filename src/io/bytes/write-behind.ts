// Writes one buffer on the thread pool while the next is filled. It holds output back, so it is only for input that
// never keeps us waiting.
import { write } from 'node:fs';
import { LINE_FEED } from '../../text/bytes.js';
import type { Chunks, Sink } from './chunks.js';

const BUFFER_SIZE = 1 << 20;
/**
 * A reader that is much slower than we are gains nothing from a second thread, and loses its core to it. A write is slow if
 * we wait this much longer than the filling took. Once slow ones lead by this many, the rest is written directly.
 */
const SLOW_WRITES = 16;
const SLOW_FACTOR = 1.5;

/** Gives the bytes that are left. After an error that is all of them, and the sink then meets the error itself. */
const tryToWrite = (descriptor: number, bytes: Uint8Array): Promise<Uint8Array> =>
  new Promise((resolve) => write(descriptor, bytes, (error, written) => resolve(bytes.subarray(error ? 0 : written))));

/** `sink` writes to the same descriptor. All that came before an error is written before that is thrown. */
export async function drainBehind(chunks: Chunks, descriptor: number, sink: Sink): Promise<void> {
  let [filling, spare] = [Buffer.allocUnsafe(BUFFER_SIZE), Buffer.allocUnsafe(BUFFER_SIZE)];
  let length = 0;
  let writing: Promise<Uint8Array> | undefined;
  let fillStart = process.uptime();
  let slowWrites = 0;

  /** Takes what is filled up to `end`, once the write before it is done. After one that failed, nothing is left. */
  async function take(end: number): Promise<Uint8Array> {
    const [filled, earlier] = [filling.subarray(0, length), writing];
    [filling, spare, length, writing] = [spare, filling, 0, undefined];
    const fillEnd = process.uptime();
    const unwritten = await earlier;
    const isSlow = process.uptime() - fillEnd > SLOW_FACTOR * (fillEnd - fillStart);
    slowWrites = Math.max(0, slowWrites + (isSlow ? 1 : -1));
    fillStart = process.uptime();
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
      // Whole lines where there are any, so that a run which is killed leaves whole records in a file.
      if (length === BUFFER_SIZE)
        writing = tryToWrite(descriptor, await take(filling.lastIndexOf(LINE_FEED) + 1 || length));
    }
  }

  async function flush(): Promise<void> {
    const filled = await take(length);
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
