// The compressed formats: how each shows in bytes and in a name, and which of them can be read and written.

import { CommandError } from '../../errors/command-error.js';
import type { Chunks } from './chunks.js';
import { startsWith } from './encodings.js';

interface Codec {
  decompress(stored: Chunks): Chunks;
  compress(text: Chunks): Chunks;
  /** For a rewrite in place: reads what the header says of the file, and gives a `compress` that keeps it. */
  keepingHeader?(stored: Chunks): Promise<{ stored: Chunks; compress: Codec['compress'] }>;
}

export interface Compression {
  readonly name: string;
  readonly ending: RegExp;
  readonly magic?: readonly number[];
  /** What else would read and write it. */
  readonly alternative?: string;
  /** The command that unpacks a file to stdout. */
  readonly unpack: string;
  readonly codec?: (() => Promise<Codec>) | undefined;
}

const ZSTD: Compression = {
  name: 'zstd',
  ending: /\.zstd?$/i,
  magic: [0x28, 0xb5, 0x2f, 0xfd],
  unpack: 'zstd -dc',
  alternative: 'Node 22.15 or later',
  codec: process.versions.zstd ? () => import('./zstd.js') : undefined,
};

const FORMATS: readonly Compression[] = [
  { name: 'gzip', ending: /\.gz$/i, magic: [0x1f, 0x8b], unpack: 'gzip -dc', codec: () => import('./gzip.js') },
  ZSTD,
  // pzstd starts with a frame that readers skip.
  { ...ZSTD, magic: [0x50, 0x2a, 0x4d, 0x18] },
  { name: 'xz', ending: /\.(xz|lzma)$/i, magic: [0xfd, 0x37, 0x7a, 0x58], unpack: 'xz -dc' },
  { name: 'bzip2', ending: /\.bz2$/i, magic: [0x42, 0x5a, 0x68], unpack: 'bzip2 -dc' },
  { name: 'zip', ending: /\.zip$/i, magic: [0x50, 0x4b, 0x03, 0x04], unpack: 'unzip -p' },
  { name: 'lz4', ending: /\.lz4$/i, magic: [0x04, 0x22, 0x4d, 0x18], unpack: 'lz4 -dc' },
  { name: '7z', ending: /\.7z$/i, magic: [0x37, 0x7a, 0xbc, 0xaf], unpack: '7z x -so' },
  // Alone, `.br` is more often a country.
  { name: 'brotli', ending: /(?<=json[cl]?)\.br$/i, unpack: 'brotli -dc' },
];

export const compressionIn = (head: Uint8Array): Compression | undefined =>
  FORMATS.find(({ magic }) => magic && startsWith(head, magic));

export const compressionNamed = (file: string): Compression | undefined =>
  FORMATS.find(({ ending }) => ending.test(file));

export const withoutCompression = (file: string): string => file.replace(compressionNamed(file)?.ending ?? '', '');

/** What the name of an output asks for. No plain text may go under a compressed name. */
export function compressionFor(file: string): Compression | undefined {
  const format = compressionNamed(file);
  if (!format || format.codec) return format;
  throw new CommandError(
    `The name asks for ${format.name}, which ${format.alternative ? `needs ${format.alternative}` : "can't be written"}`,
    `End it in .gz, or use a pipe: jsonkeys … | ${format.name} > FILE`,
  );
}
