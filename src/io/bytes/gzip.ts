import { crc32, createGunzip } from 'node:zlib';
import { codeOf } from '../../errors/command-error.js';
import { type Chunks, peek, tap } from './chunks.js';
import { deflated } from './deflate.js';
import { keptHeader, PLAIN_HEADER } from './gzip-header.js';
import { CHUNK_SIZE, cutShort, damaged, otherDataFollows, step } from './zlib-steps.js';

const LONGEST_HEADER = 256 * 1024;

export async function* compress(chunks: Chunks, header = PLAIN_HEADER): Chunks {
  const trailer = new DataView(new ArrayBuffer(8));
  yield header;
  yield* deflated(
    tap(chunks, (chunk) => {
      // For an empty chunk, some versions of zlib give the starting value of the sum.
      if (chunk.length > 0) trailer.setUint32(0, crc32(chunk, trailer.getUint32(0, true)), true);
      trailer.setUint32(4, trailer.getUint32(4, true) + chunk.length, true);
    }),
  );
  yield new Uint8Array(trailer.buffer);
}

export async function keepingHeader(stored: Chunks): Promise<{ stored: Chunks; compress: typeof compress }> {
  const start = await peek(stored, (head) => head.length > LONGEST_HEADER || keptHeader(head) !== undefined);
  const header = keptHeader(start.head);
  return { stored: start.from(0), compress: (text) => compress(text, header) };
}

export async function* decompress(chunks: Chunks): Chunks {
  const stream = createGunzip({ chunkSize: CHUNK_SIZE }).on('error', () => {});
  let given = 0;
  try {
    for await (const chunk of chunks) {
      if (stream.bytesWritten === given) yield* step(stream, chunk);
      given += chunk.length;
      // zlib stops at zero padding, and would pass over anything behind it.
      const unread = chunk.subarray(Math.max(0, chunk.length - (given - stream.bytesWritten)));
      if (unread.some((byte) => byte !== 0)) throw otherDataFollows('gzip');
    }
    if (stream.bytesWritten === given) yield* step(stream, undefined);
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR') throw cutShort('gzip');
    throw codeOf(error)?.startsWith('Z_') ? damaged('gzip', error) : error;
  } finally {
    stream.destroy();
  }
}
