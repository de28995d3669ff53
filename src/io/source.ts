// From a file as it is stored to UTF-8 with no mark, and back.
import { type Chunks, peek, tap } from './chunks.js';
import { detectEncoding, type Encoding, showsEncoding, startsWith, UTF_8 } from './encodings.js';
import { Failure } from './failure.js';
import { fromUtf8, toUtf8, wholeUnits } from './transcode.js';

export interface Form {
  readonly isGzip: boolean;
  readonly encoding: Encoding;
  readonly hasMark: boolean;
}

export interface Source {
  readonly form: Form;
  readonly text: Chunks;
}

export interface SourceOptions {
  /** For text whose bytes show no encoding. */
  readonly encoding?: Encoding | undefined;
  readonly mustEncodeBack?: boolean;
  /** Sees text that is not UTF-8 before it is decoded, in whole code units. */
  readonly onUndecoded?: ((units: Uint8Array, encoding: Encoding) => void) | undefined;
}

const GZIP_MAGIC = [0x1f, 0x8b];

const OTHER_FORMATS: readonly (readonly [magic: readonly number[], format: string, command: string])[] = [
  [[0x28, 0xb5, 0x2f, 0xfd], 'zstd', 'zstd -dc'],
  [[0xfd, 0x37, 0x7a, 0x58], 'xz', 'xz -dc'],
  [[0x42, 0x5a, 0x68], 'bzip2', 'bzip2 -dc'],
  [[0x50, 0x4b, 0x03, 0x04], 'zip', 'unzip -p'],
  [GZIP_MAGIC, 'gzip twice', 'gzip -dc'],
];

export async function openSource(stored: Chunks, options: SourceOptions): Promise<Source> {
  let start = await peek(stored, showsEncoding);
  const isGzip = startsWith(start.head, GZIP_MAGIC);
  if (isGzip) start = await peek((await import('./gzip.js')).gunzip(start.from(0)), showsEncoding);

  const { head } = start;
  const other = OTHER_FORMATS.find(([magic]) => startsWith(head, magic));
  if (other) {
    await start.close();
    throw new Failure(`This is compressed with ${other[1]}`, `Unpack it first: ${other[2]} FILE | jsonkeys …`);
  }

  const { encoding, hasMark } = detectEncoding(head) ?? { encoding: options.encoding ?? UTF_8, hasMark: false };
  const form = { isGzip, encoding, hasMark };
  const body = start.from(hasMark ? encoding.mark.length : 0);
  if (encoding === UTF_8) return { form, text: body };
  const units = tap(wholeUnits(body, encoding.width), (chunk) => options.onUndecoded?.(chunk, encoding));
  return { form, text: toUtf8(units, encoding, options.mustEncodeBack ?? false) };
}

export async function* storeAs(text: Chunks, { isGzip, encoding, hasMark }: Form): Chunks {
  async function* encoded(): Chunks {
    if (hasMark) yield Uint8Array.from(encoding.mark);
    yield* encoding === UTF_8 ? text : fromUtf8(text, encoding);
  }
  yield* isGzip ? (await import('./gzip.js')).gzip(encoded()) : encoded();
}
