import type { Transform } from 'node:stream';
import { CommandError } from '../../errors/command-error.js';
import type { Chunks } from './chunks.js';

/** Each piece of output costs a trip to the thread pool, and a buffer of this size. Larger ones raise peak memory. */
export const CHUNK_SIZE = 128 * 1024;

export const cutShort = (format: string): CommandError =>
  new CommandError(`The ${format} stream is cut short`, 'Check that whatever wrote or fetched it has finished.');

export const damaged = (format: string, error: unknown): CommandError =>
  new CommandError(`The ${format} stream is damaged: ${(error as Error).message}`, 'Fetch it again.');

export const otherDataFollows = (format: string): CommandError =>
  new CommandError(`Other data follows the ${format} stream`, 'Split the file there.');

/**
 * Gives all that a zlib stream makes of one chunk, or of its end. A pipeline would read ahead instead, and a read that
 * blocks would then hold back what has already arrived.
 */
export async function* step(stream: Transform, chunk: Uint8Array | undefined): Chunks {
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
