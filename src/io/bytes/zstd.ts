import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import { CommandError, codeOf } from '../../errors/command-error.js';
import type { Chunks } from './chunks.js';
import { CHUNK_SIZE, cutShort, damaged, step } from './zlib-steps.js';
import { Frame } from './zstd-frames.js';

/** Node 22.15 has these, and the types of Node 20 don't. */
const { createZstdCompress, createZstdDecompress } = zlib as unknown as Record<
  'createZstdCompress' | 'createZstdDecompress',
  (options: object) => Transform
>;
const CHECKSUM_FLAG = 201;

export async function* compress(chunks: Chunks): Chunks {
  const stream = createZstdCompress({ chunkSize: CHUNK_SIZE, params: { [CHECKSUM_FLAG]: 1 } }).on('error', () => {});
  try {
    for await (const chunk of chunks) yield* step(stream, chunk);
    yield* step(stream, undefined);
  } finally {
    stream.destroy();
  }
}

export async function* decompress(chunks: Chunks): Chunks {
  let open: { readonly frame: Frame; readonly stream: Transform } | undefined;
  try {
    for await (const chunk of chunks) {
      for (let rest = chunk; rest.length > 0; ) {
        open ??= { frame: new Frame(), stream: createZstdDecompress({ chunkSize: CHUNK_SIZE }).on('error', () => {}) };
        const length = open.frame.take(rest);
        yield* step(open.stream, rest.subarray(0, length));
        rest = rest.subarray(length);
        if (!open.frame.isWhole) break;
        open.stream.destroy();
        open = undefined;
      }
    }
    if (open) throw cutShort('zstd');
  } catch (error) {
    if (codeOf(error) === 'ZSTD_error_frameParameter_windowTooLarge')
      throw new CommandError(
        'The zstd stream needs a window of over 128 MiB',
        'Unpack it first: zstd -dc --long=31 FILE | jsonkeys …',
      );
    throw codeOf(error)?.startsWith('ZSTD_') ? damaged('zstd', error) : error;
  } finally {
    open?.stream.destroy();
  }
}
