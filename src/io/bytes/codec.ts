// What the readers and writers of gzip and zstd share.
import type { Transform } from 'node:stream';
import { CommandError } from '../../errors/command-error.js';
import type { ChunkReader, Chunks } from './chunks.js';

export interface Compressor {
  compress(text: Chunks): Chunks;
  /** What the old file had and the new one will lack, in words that follow "rewrote a.json.gz, ". */
  readonly notKept?: string;
}

/** The code for one compressed format. */
export interface Codec {
  compress(text: Chunks): Chunks;
  decompress(input: ChunkReader): Chunks;
  /** Gives a compressor that keeps what the input's header says of the file, such as its name and time. */
  compressorKeepingHeader?(input: ChunkReader): Promise<Compressor>;
}

/** A zstd file starts with a frame of data, or with one of 16 kinds of frame that readers skip. */
export const ZSTD_MAGICS: readonly (readonly number[])[] = [
  [0x28, 0xb5, 0x2f, 0xfd],
  ...Array.from({ length: 16 }, (_, kind) => [0x50 + kind, 0x2a, 0x4d, 0x18]),
];

/** Each chunk of output costs a trip to the thread pool, and a buffer of this size. Larger ones raise peak memory. */
export const OUTPUT_CHUNK_SIZE = 128 * 1024;

export const cutShort = (format: string): CommandError =>
  new CommandError(`The ${format} stream is cut short`, 'Check that whatever wrote or fetched it has finished.');

export const damaged = (format: string, reason: string): CommandError =>
  new CommandError(`The ${format} stream is damaged: ${reason}`, 'Fetch it again.');

/** The compressed stream is whole, but the input goes on with something else. */
export class DataFollowsError extends CommandError {
  // The data is not shown, since it may hold a value that `--drop` was to remove.
  constructor({ position }: ChunkReader, format: string) {
    super(
      `Other data follows the ${format} stream`,
      `The stream itself is whole. To see the rest, run: tail -c +${position + 1} FILE. To cut it off: head -c ${position} FILE`,
    );
  }
}

/**
 * Gives all that a zlib stream makes of one chunk, or of its end. A pipeline would read ahead instead, and a read that
 * blocks would then hold back what has already arrived.
 */
export async function* outputFor(stream: Transform, chunk: Uint8Array | 'end'): Chunks {
  let isDone = false;
  let wake = (): void => {};
  const onEvent = (): void => wake();
  const onDone = (): void => {
    isDone = true;
    wake();
  };
  stream.on('readable', onEvent).on('close', onDone);
  if (chunk === 'end') stream.end();
  else stream.write(chunk, onDone);
  for (;;) {
    const output = stream.read();
    if (output) yield output;
    else if (stream.errored) throw stream.errored;
    else if (isDone || stream.closed) break;
    else await new Promise<void>((resolve) => (wake = resolve));
  }
  stream.off('readable', onEvent).off('close', onDone);
}
