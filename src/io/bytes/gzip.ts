// A gzip file is a row of members, each with a header, deflated data and a trailer. The members are told apart here,
// because Node's gunzip throws away the end of the text if something other than a member follows it.
import { crc32, createInflateRaw, gunzipSync } from 'node:zlib';
import { codeOf } from '../../errors/command-error.js';
import { asBuffer, type ChunkReader, type Chunks, tap } from './chunks.js';
import { cutShort, DataFollowsError, damaged, OUTPUT_CHUNK_SIZE, outputFor } from './codec.js';
import { deflated } from './deflate.js';
import { type GzipHeader, PLAIN_HEADER, parseHeader } from './gzip-header.js';

const MAGIC = PLAIN_HEADER.subarray(0, 2);
const MAGIC_AND_METHOD = PLAIN_HEADER.subarray(0, 3);
const LONGEST_HEADER = 256 * 1024;
const TRAILER_LENGTH = 8;
const LARGEST_BATCH = 8 * 1024 * 1024;

/** The end of a member: the checksum and the length of its text. */
class Trailer {
  readonly bytes = Buffer.alloc(TRAILER_LENGTH);

  add(text: Uint8Array): void {
    // For an empty text, some versions of zlib give the starting value of the checksum.
    if (text.length === 0) return;
    this.bytes.writeUInt32LE(crc32(text, this.bytes.readUInt32LE(0)), 0);
    this.bytes.writeUInt32LE((this.bytes.readUInt32LE(4) + text.length) >>> 0, 4);
  }
}

export async function* compress(text: Chunks, header = PLAIN_HEADER): Chunks {
  const trailer = new Trailer();
  yield header;
  yield* deflated(tap(text, (chunk) => trailer.add(chunk)));
  yield trailer.bytes;
}

/** Reads the header that comes next, and leaves its bytes in the reader. */
async function peekHeader(input: ChunkReader): Promise<GzipHeader> {
  await input.readUntil((bytes) => bytes.length > LONGEST_HEADER || parseHeader(bytes) !== undefined);
  const header = parseHeader(input.bytes);
  if (!header && input.bytes.length <= LONGEST_HEADER) throw cutShort('gzip');
  if (!header?.isValid) throw damaged('gzip', 'a header is not valid');
  return header;
}

export async function compressorKeepingHeader(
  input: ChunkReader,
): Promise<{ compress: typeof compress; notKept?: string }> {
  const { forNewContent, isBgzf } = await peekHeader(input);
  return {
    compress: (text) => compress(text, forNewContent),
    ...(isBgzf && { notKept: 'as plain gzip and not BGZF. If you need its blocks, run bgzip and rebuild its index' }),
  };
}

async function* inflateMember(input: ChunkReader): Chunks {
  input.skip((await peekHeader(input)).length);
  const stream = createInflateRaw({ chunkSize: OUTPUT_CHUNK_SIZE }).on('error', () => {});
  const trailer = new Trailer();
  try {
    // zlib takes every byte that it is given until the deflated data ends, so bytes that are left show that end.
    do {
      if (!(await input.readAtLeast(1))) throw cutShort('gzip');
      const takenBefore = stream.bytesWritten;
      yield* tap(outputFor(stream, input.bytes), (text) => trailer.add(text));
      input.skip(stream.bytesWritten - takenBefore);
    } while (input.bytes.length === 0);
  } catch (error) {
    throw codeOf(error)?.startsWith('Z_') ? damaged('gzip', (error as Error).message) : error;
  } finally {
    stream.destroy();
  }
  if (!(await input.readAtLeast(TRAILER_LENGTH))) throw cutShort('gzip');
  if (!trailer.bytes.equals(input.bytes.subarray(0, TRAILER_LENGTH))) throw damaged('gzip', 'its checksum is wrong');
  input.skip(TRAILER_LENGTH);
}

/**
 * A log may have a member for each line, and a stream for each would be slow. So this unpacks the first `length` bytes
 * in one call. Unless they are whole members of a modest size, it leaves them to `inflateMember`.
 */
function inflateBatch(input: ChunkReader, length: number): Uint8Array | undefined {
  try {
    const options = { info: true, maxOutputLength: LARGEST_BATCH };
    const batch: unknown = gunzipSync(input.bytes.subarray(0, length), options);
    const { buffer, engine } = batch as { buffer: Buffer; engine: { bytesWritten: number } };
    if (engine.bytesWritten < length) return undefined;
    input.skip(length);
    return buffer;
  } catch {
    return undefined;
  }
}

async function isAtMember(input: ChunkReader): Promise<boolean> {
  await input.readAtLeast(MAGIC.length);
  return input.bytes.length > 0 && input.bytes.subarray(0, MAGIC.length).every((byte, at) => byte === MAGIC[at]);
}

export async function* decompress(input: ChunkReader): Chunks {
  // A batch that has failed would fail again, so none is tried until its end has been passed.
  let failedBatchEnd = 0;
  while (await isAtMember(input)) {
    // A batch ends where the last member in the bytes at hand seems to start.
    const length = input.position < failedBatchEnd ? 0 : asBuffer(input.bytes).lastIndexOf(MAGIC_AND_METHOD);
    if (length > 0) {
      const text = inflateBatch(input, length);
      if (!text) failedBatchEnd = input.position + length;
      else if (text.length > 0) yield text;
    }
    yield* inflateMember(input);
  }
  // Zero bytes after the last member are padding.
  while (await input.readAtLeast(1)) {
    const other = input.bytes.findIndex((byte) => byte !== 0);
    input.skip(other < 0 ? input.bytes.length : other);
    if (other >= 0) throw new DataFollowsError(input, 'gzip');
  }
}
