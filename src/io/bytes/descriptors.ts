// Reads and writes block, which is the fastest way and gives back-pressure for free. A standard stream that someone has
// made non-blocking answers EAGAIN instead; then Node's own stream, which waits for events, takes over.
import { closeSync, open, openSync, read, readSync, writeSync } from 'node:fs';
import { promisify } from 'node:util';
import { codeOf, errorIn, PipeClosed } from '../../errors/command-error.js';
import { handlesSignals } from '../signals.js';
import type { Chunks, Sink } from './chunks.js';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const CHUNK_SIZE = 128 * 1024;

const readAsync = promisify(read);
const openAsync = promisify(open);

/** The buffer is reused from file to file, since a fresh buffer costs a small file more than reading it does. */
let spareBuffer: Buffer | undefined;

/** Reads a descriptor to its end, and then closes it unless it is stdin. */
export async function* readDescriptor(descriptor: number): Chunks {
  const buffer = spareBuffer ?? Buffer.allocUnsafe(CHUNK_SIZE);
  spareBuffer = undefined;
  try {
    for (;;) {
      const length = handlesSignals()
        ? (await readAsync(descriptor, buffer, 0, CHUNK_SIZE, null)).bytesRead
        : readSync(descriptor, buffer, 0, CHUNK_SIZE, null);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    if (codeOf(error) === 'EAGAIN' && descriptor === STDIN) yield* process.stdin;
    // EOF is how Windows ends a pipe.
    else if (codeOf(error) !== 'EOF') throw error;
  } finally {
    spareBuffer = buffer;
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}

export async function openChunks(path: string): Promise<Chunks> {
  return readDescriptor(handlesSignals() ? await openAsync(path, 'r') : openSync(path, 'r'));
}

export function writeWhenReady(stream: NodeJS.WriteStream, bytes: Uint8Array): Promise<void> {
  // The callback gets the error too, so the listener only keeps it from ending the process.
  if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  return new Promise((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve())));
}

/** Gives a sink that writes to a descriptor. `name` is for its errors. */
export function descriptorSink(descriptor: number, name: string): Sink {
  const fail = (error: unknown): never => {
    throw codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET'
      ? new PipeClosed('The pipe is closed', '', name)
      : errorIn(name, error);
  };
  return (bytes) => {
    let written = 0;
    try {
      while (written < bytes.length) written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN' || descriptor > STDERR) fail(error);
      return writeWhenReady(descriptor === STDOUT ? process.stdout : process.stderr, bytes.subarray(written)).catch(
        fail,
      );
    }
    return undefined;
  };
}
