// Deflates blocks side by side on the thread pool. Each knows the text before it and ends on a byte boundary, so that
// together they are one ordinary stream. Blocks are cut by position alone, so the bytes depend on nothing but the text.
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { constants, deflateRaw } from 'node:zlib';
import type { Chunks } from './chunks.js';

const BLOCK_SIZE = 1 << 20;
/** How far back deflate can refer. */
const WINDOW = 32 * 1024;
/** Node's pool has four threads. */
const BLOCKS_AT_ONCE = Math.min(availableParallelism(), 4) + 1;

const deflate = promisify(deflateRaw);

export async function* deflated(chunks: Chunks): Chunks {
  const buffers: Buffer[] = [];
  const running: Promise<Buffer>[] = [];
  let started = 0;
  let block: Buffer = Buffer.allocUnsafe(BLOCK_SIZE);
  let length = 0;
  let dictionary: Buffer | undefined;

  function start(finishFlush: number): void {
    // With room for all its output, a block needs nothing more of this thread, which may be busy or blocked.
    running.push(deflate(block.subarray(0, length), { dictionary, finishFlush, chunkSize: length + WINDOW }));
    dictionary = Buffer.from(block.subarray(-WINDOW));
    buffers[started++ % (BLOCKS_AT_ONCE + 1)] = block;
  }

  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + BLOCK_SIZE - length);
      block.set(part, length);
      length += part.length;
      at += part.length;
      if (length < BLOCK_SIZE) break;
      start(constants.Z_SYNC_FLUSH);
      if (running.length > BLOCKS_AT_ONCE) yield await (running.shift() as Promise<Buffer>);
      block = buffers[started % (BLOCKS_AT_ONCE + 1)] ?? Buffer.allocUnsafe(BLOCK_SIZE);
      length = 0;
    }
  }
  start(constants.Z_FINISH);
  for (const output of running) yield await output;
}
