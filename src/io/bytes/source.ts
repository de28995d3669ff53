// Turns a file as it is stored into UTF-8 with no byte-order mark, and back.
import { CommandError } from '../../errors/command-error.js';
import { ChunkReader, type Chunks, tap } from './chunks.js';
import { type Codec, type Compressor, DataFollowsError } from './codec.js';
import { type Compression, compressionOfBytes, isEnoughToDetectCompression } from './compression.js';
import { detectEncoding, type Encoding, isEnoughToDetectEncoding, UTF_8 } from './encodings.js';

/** How the text of a file is stored. A file that is not compressed has no `compress`. */
export interface StorageFormat extends Partial<Compressor> {
  readonly encoding: Encoding;
  /** Whether the file starts with a byte-order mark. */
  readonly hasBom: boolean;
}

/** An input that is open for reading. */
export interface Source {
  readonly format: StorageFormat;
  readonly text: Chunks;
  /**
   * Throws if other data follows the compressed stream. The caller calls this last, so that the text, which is whole,
   * can be given out first.
   */
  failIfDataFollows(): void;
}

export interface SourceOptions {
  /** The encoding of text whose bytes show none. */
  readonly encoding?: Encoding | undefined;
  /**
   * The text will be stored in the same format again, so reading fails if its code page could not give the same bytes
   * back.
   */
  readonly willStoreBack?: boolean;
  /** Sees text that is not UTF-8 before it is decoded, in whole code units. */
  readonly onUndecoded?: ((units: Uint8Array, encoding: Encoding) => void) | undefined;
}

async function readerAtStart(chunks: Chunks): Promise<ChunkReader> {
  const reader = new ChunkReader(chunks);
  await reader.readUntil((start) => isEnoughToDetectEncoding(start) && isEnoughToDetectCompression(start));
  return reader;
}

const cannotUnpack = ({ name, requirement, unpackCommand }: Compression): CommandError =>
  new CommandError(
    `This is compressed with ${name}${requirement ? `, which needs ${requirement}` : ''}`,
    `Unpack it first, in a pipe: ${unpackCommand} FILE | jsonkeys …`,
  );

const compressedTwice = ({ name, unpackCommand }: Compression): CommandError =>
  new CommandError(
    `This is compressed twice, the first time with ${name}`,
    `Unpack the outer layer to a file, and then run: ${unpackCommand} FILE | jsonkeys …`,
  );

export async function openSource(stored: Chunks, options: SourceOptions): Promise<Source> {
  const file = await readerAtStart(stored);
  let dataFollows: DataFollowsError | undefined;
  async function* decompressed(codec: Codec): Chunks {
    try {
      yield* codec.decompress(file);
    } catch (error) {
      if (!(error instanceof DataFollowsError)) throw error;
      dataFollows = error;
    } finally {
      await file.close();
    }
  }

  let content = file;
  let compressor: Compressor | undefined;
  try {
    const codec = await compressionOfBytes(file.bytes)?.loadCodec?.();
    if (codec) {
      compressor = (await codec.compressorKeepingHeader?.(file)) ?? { compress: codec.compress };
      content = await readerAtStart(decompressed(codec));
    }
    const remaining = compressionOfBytes(content.bytes);
    if (remaining) throw codec ? compressedTwice(remaining) : cannotUnpack(remaining);
  } catch (error) {
    await content.close();
    throw error;
  }

  const { encoding, hasBom } = detectEncoding(content.bytes) ?? { encoding: options.encoding ?? UTF_8, hasBom: false };
  if (hasBom) content.skip(encoding.bom.length);
  let text = content.rest();
  if (encoding !== UTF_8) {
    const { toUtf8, wholeUnits } = await import('./transcode.js');
    const units = tap(wholeUnits(text, encoding.width), (chunk) => options.onUndecoded?.(chunk, encoding));
    text = toUtf8(units, encoding, options);
  }
  return {
    format: { ...compressor, encoding, hasBom },
    text,
    failIfDataFollows() {
      if (dataFollows) throw dataFollows;
    },
  };
}

/** Encodes and compresses UTF-8 text in the format of the file that it came from. */
export function storeAs(text: Chunks, { compress, encoding, hasBom }: StorageFormat): Chunks {
  async function* encoded(): Chunks {
    if (hasBom) yield Uint8Array.from(encoding.bom);
    yield* encoding === UTF_8 ? text : (await import('./transcode.js')).fromUtf8(text, encoding);
  }
  return compress ? compress(encoded()) : encoded();
}

/** Compresses the text for an output whose name asks for that. */
export async function* compressed(text: Chunks, compression: Compression | undefined): Chunks {
  yield* (await compression?.loadCodec?.())?.compress(text) ?? text;
}
