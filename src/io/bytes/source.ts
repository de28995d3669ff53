// From a file as it is stored to UTF-8 with no mark, and back.

import { CommandError } from '../../errors/command-error.js';
import { type Chunks, peek, tap } from './chunks.js';
import { type Compression, compressionIn } from './compression.js';
import { detectEncoding, type Encoding, showsEncoding, UTF_8 } from './encodings.js';
import { fromUtf8, toUtf8, wholeUnits } from './transcode.js';

export interface Form {
  readonly compress?: ((text: Chunks) => Chunks) | undefined;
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

export async function openSource(stored: Chunks, options: SourceOptions): Promise<Source> {
  let start = await peek(stored, showsEncoding);
  let compress: Form['compress'];
  const codec = await compressionIn(start.head)?.codec?.();
  if (codec) {
    const kept = options.mustEncodeBack ? await codec.keepingHeader?.(start.from(0)) : undefined;
    compress = (kept ?? codec).compress;
    start = await peek(codec.decompress(kept?.stored ?? start.from(0)), showsEncoding);
  }
  const unread = compressionIn(start.head);
  if (unread) {
    await start.close();
    throw new CommandError(
      `This is compressed ${codec ? 'twice, the first time ' : ''}with ${unread.name}${!codec && unread.alternative ? `, which needs ${unread.alternative}` : ''}`,
      `Unpack it first, in a pipe: ${codec ? '… | ' : ''}${unread.unpack} ${codec ? '' : 'FILE '}| jsonkeys …`,
    );
  }

  const { encoding, hasMark } = detectEncoding(start.head) ?? { encoding: options.encoding ?? UTF_8, hasMark: false };
  const form = { compress, encoding, hasMark };
  const body = start.from(hasMark ? encoding.mark.length : 0);
  if (encoding === UTF_8) return { form, text: body };
  const units = tap(wholeUnits(body, encoding.width), (chunk) => options.onUndecoded?.(chunk, encoding));
  return { form, text: toUtf8(units, encoding, options.mustEncodeBack ?? false) };
}

export function storeAs(text: Chunks, { compress, encoding, hasMark }: Form): Chunks {
  async function* encoded(): Chunks {
    if (hasMark) yield Uint8Array.from(encoding.mark);
    yield* encoding === UTF_8 ? text : fromUtf8(text, encoding);
  }
  return compress ? compress(encoded()) : encoded();
}

export async function* compressed(text: Chunks, compression: Compression | undefined): Chunks {
  yield* (await compression?.codec?.())?.compress(text) ?? text;
}
