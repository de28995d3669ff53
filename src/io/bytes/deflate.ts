// Deflates blocks side by side on the thread pool. Each knows the text before it and ends on a byte boundary, so that
// together they are one ordinary stream. Blocks are cut by position alone, so the bytes depend on nothing but the text.
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { constants, deflateRaw } from 'node:zlib';
import type { Chunks } from './chunks.js';

const BLOCK_SIZE = 1 << 20;
/** Deflate can refer this far back in the text. */
const WINDOW_SIZE = 32 * 1024;
/** Node's pool has four threads. */
const BLOCKS_AT_ONCE = Math.min(availableParallelism(), 4) + 1;

const deflate = promisify(deflateRaw);

/** Blocks are reused from file to file, since the garbage collector is slow to free them. */
const spareBlocks: Buffer[] = [];
const freeBlock = (): Buffer => spareBlocks.pop() ?? Buffer.allocUnsafe(BLOCK_SIZE);

async function deflateBlock(block: Buffer, length: number, dictionary: Buffer | undefined): Promise<Buffer> {
  const finishFlush = length === BLOCK_SIZE ? constants.Z_SYNC_FLUSH : constants.Z_FINISH;
  // With room for all its output, a block needs nothing more of this thread, which may be busy or blocked.
  const output = await deflate(block.subarray(0, length), { dictionary, finishFlush, chunkSize: length + WINDOW_SIZE });
  spareBlocks.push(block);
  return output;
}

/** Gives the text as one deflate stream. Its last block is the one that is not full, and may be empty. */
export async function* deflated(chunks: Chunks): Chunks {
  const running: Promise<Buffer>[] = [];
  let block = freeBlock();
  let length = 0;
  let dictionary: Buffer | undefined;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + BLOCK_SIZE - length);
      block.set(part, length);
      length += part.length;
      at += part.length;
      if (length < BLOCK_SIZE) break;
      running.push(deflateBlock(block, length, dictionary));
      dictionary = Buffer.from(block.subarray(-WINDOW_SIZE));
      if (running.length > BLOCKS_AT_ONCE) yield await (running.shift() as Promise<Buffer>);
      block = freeBlock();
      length = 0;
    }
  }
  running.push(deflateBlock(block, length, dictionary));
  for (const output of running) yield await output;
}
