import { crc32, createDeflateRaw, createGunzip, type DeflateRaw, type Gunzip } from 'node:zlib';
import { CommandError, codeOf } from '../../errors/command-error.js';
import { type Chunks, peek } from './chunks.js';
import { keptHeader, PLAIN_HEADER } from './gzip-header.js';

const LONGEST_HEADER = 256 * 1024;

const CHUNK_SIZE = 64 * 1024;

/**
 * Gives all that a zlib stream makes of one chunk, or of its end. A pipeline would read ahead instead, and a read that
 * blocks would then hold back what has already arrived.
 */
async function* step(stream: DeflateRaw | Gunzip, chunk: Uint8Array | undefined): Chunks {
  let isDone = false;
  let wake = (): void => {};
  const onEvent = (): void => wake();
  const onDone = (): void => {
    isDone = true;
    wake();
  };
  stream.on('readable', onEvent).on('close', onDone);
  if (chunk) stream.write(chunk, onDone);
  else stream.end();
  for (;;) {
    const output = stream.read();
    if (output) yield output;
    else if (stream.errored) throw stream.errored;
    else if (isDone || stream.closed) break;
    else await new Promise<void>((resolve) => (wake = resolve));
  }
  stream.off('readable', onEvent).off('close', onDone);
}

export async function* compress(chunks: Chunks, header = PLAIN_HEADER): Chunks {
  const stream = createDeflateRaw({ chunkSize: CHUNK_SIZE }).on('error', () => {});
  const trailer = new DataView(new ArrayBuffer(8));
  try {
    yield header;
    for await (const chunk of chunks) {
      trailer.setUint32(0, crc32(chunk, trailer.getUint32(0, true)), true);
      trailer.setUint32(4, trailer.getUint32(4, true) + chunk.length, true);
      yield* step(stream, chunk);
    }
    yield* step(stream, undefined);
    yield new Uint8Array(trailer.buffer);
  } finally {
    stream.destroy();
  }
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
      if (unread.some((byte) => byte !== 0))
        throw new CommandError('Other data follows the gzip stream', 'Split the file there.');
    }
    if (stream.bytesWritten === given) yield* step(stream, undefined);
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR')
      throw new CommandError('The gzip stream is cut short', 'Check that whatever wrote or fetched it has finished.');
    if (codeOf(error)?.startsWith('Z_'))
      throw new CommandError(`The gzip stream is damaged: ${(error as Error).message}`, 'Fetch it again.');
    throw error;
  } finally {
    stream.destroy();
  }
}
