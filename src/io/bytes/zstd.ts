// A zstd file is a row of frames. Their ends are found here (RFC 8878, section 3.1), because Node's decoder stops
// without a word at the end of the first frame, and where a file is cut short.
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import { CommandError, codeOf } from '../../errors/command-error.js';
import type { ChunkReader, Chunks } from './chunks.js';
import { cutShort, DataFollowsError, damaged, OUTPUT_CHUNK_SIZE, outputFor, ZSTD_MAGICS } from './codec.js';

/** Node 22.15 has these functions, and the types of Node 20 don't. */
const { createZstdCompress, createZstdDecompress } = zlib as unknown as Record<
  'createZstdCompress' | 'createZstdDecompress',
  (options: object) => Transform
>;
/** The number of zstd's parameter that adds a checksum to each frame. */
const CHECKSUM_PARAMETER = 201;

const MAGIC_LENGTH = 4;
const DATA_FRAME_MAGIC = 0xfd2fb528;
/** A block of this type holds one byte, which stands for a run of that byte. */
const RUN_BLOCK = 1;

/** The next bytes of a frame: so many to read as a little-endian number, or so many to skip. */
type Field = { readonly read: number } | { readonly skip: number };

/** Names the fields of one frame in turn, and is given the value of each field that it asked to read. */
function* fieldsOfFrame(): Generator<Field, void, number> {
  if ((yield { read: MAGIC_LENGTH }) !== DATA_FRAME_MAGIC) {
    // A skippable frame holds its length, and then that many bytes.
    yield { skip: yield { read: 4 } };
    return;
  }
  const flags = yield { read: 1 };
  const isOneSegment = (flags >> 5) & 1;
  const windowLength = 1 - isOneSegment;
  const dictionaryIdLength = [0, 1, 2, 4][flags & 3] as number;
  const contentSizeLength = [isOneSegment, 2, 4, 8][flags >> 6] as number;
  const checksumLength = flags & 4;
  yield { skip: windowLength + dictionaryIdLength + contentSizeLength };
  for (let isLastBlock = false; !isLastBlock; ) {
    const header = yield { read: 3 };
    isLastBlock = (header & 1) === 1;
    yield { skip: ((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3 };
  }
  yield { skip: checksumLength };
}

/** Follows one frame as its bytes arrive, to find its end. */
export class Frame {
  private readonly fields = fieldsOfFrame();
  private field = this.fields.next().value;
  /** How many bytes of the current field have arrived, and their value so far. */
  private arrived = 0;
  private value = 0;

  get isWhole(): boolean {
    return !this.field;
  }

  /** Returns how many of the bytes belong to the frame. */
  take(bytes: Uint8Array): number {
    let at = 0;
    while (this.field) {
      const size = 'read' in this.field ? this.field.read : this.field.skip;
      const part = bytes.subarray(at, at + size - this.arrived);
      if ('read' in this.field)
        for (const [index, byte] of part.entries()) this.value += byte * 256 ** (this.arrived + index);
      at += part.length;
      this.arrived += part.length;
      if (this.arrived < size) break;
      this.field = this.fields.next(this.value).value;
      this.arrived = 0;
      this.value = 0;
    }
    return at;
  }
}

export async function* compress(text: Chunks): Chunks {
  const options = { chunkSize: OUTPUT_CHUNK_SIZE, params: { [CHECKSUM_PARAMETER]: 1 } };
  const stream = createZstdCompress(options).on('error', () => {});
  try {
    for await (const chunk of text) yield* outputFor(stream, chunk);
    yield* outputFor(stream, 'end');
  } finally {
    stream.destroy();
  }
}

function explained(error: unknown): unknown {
  const code = codeOf(error);
  if (code === 'ZSTD_error_frameParameter_windowTooLarge')
    return new CommandError(
      'The zstd stream needs a window of over 128 MiB',
      'Unpack it first: zstd -dc --long=31 FILE | jsonkeys …',
    );
  if (code === 'ZSTD_error_dictionary_wrong')
    return new CommandError(
      'The zstd stream needs the dictionary that it was made with',
      'Unpack it first: zstd -dc -D DICTIONARY FILE | jsonkeys …',
    );
  return code?.startsWith('ZSTD_') ? damaged('zstd', (error as Error).message) : error;
}

async function* decompressFrame(input: ChunkReader): Chunks {
  const frame = new Frame();
  const stream = createZstdDecompress({ chunkSize: OUTPUT_CHUNK_SIZE }).on('error', () => {});
  try {
    while (!frame.isWhole) {
      if (!(await input.readAtLeast(1))) throw cutShort('zstd');
      const length = frame.take(input.bytes);
      yield* outputFor(stream, input.bytes.subarray(0, length));
      input.skip(length);
    }
  } catch (error) {
    throw explained(error);
  } finally {
    stream.destroy();
  }
}

export async function* decompress(input: ChunkReader): Chunks {
  while (await input.readAtLeast(1)) {
    await input.readAtLeast(MAGIC_LENGTH);
    const start = input.bytes.subarray(0, MAGIC_LENGTH);
    if (!ZSTD_MAGICS.some((magic) => start.every((byte, at) => byte === magic[at])))
      throw new DataFollowsError(input, 'zstd');
    yield* decompressFrame(input);
  }
}
