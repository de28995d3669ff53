// The compressed formats: how each shows in a file's bytes and in its name, and which can be read and written.
import { CommandError } from '../../errors/command-error.js';
import { type Codec, ZSTD_MAGICS } from './codec.js';
import { startsWith } from './encodings.js';

export interface Compression {
  readonly name: string;
  /** Matches the end of a file name that asks for this format. */
  readonly ending: RegExp;
  /** The bytes that a file of this format may start with. */
  readonly magics: readonly (readonly number[])[];
  /** The shell command that unpacks a file to stdout. */
  readonly unpackCommand: string;
  /** A format without this is only recognised, so that the error can name it. */
  readonly loadCodec?: (() => Promise<Codec>) | undefined;
  /** What jsonkeys needs in order to have a codec for this format. */
  readonly requirement?: string;
}

const FORMATS: readonly Compression[] = [
  {
    name: 'gzip',
    ending: /\.gz$/i,
    magics: [[0x1f, 0x8b]],
    unpackCommand: 'gzip -dc',
    loadCodec: () => import('./gzip.js'),
  },
  {
    name: 'zstd',
    ending: /\.zstd?$/i,
    magics: ZSTD_MAGICS,
    unpackCommand: 'zstd -dc',
    loadCodec: process.versions.zstd ? () => import('./zstd.js') : undefined,
    requirement: 'Node 22.15 or later',
  },
  { name: 'xz', ending: /\.(xz|lzma)$/i, magics: [[0xfd, 0x37, 0x7a, 0x58]], unpackCommand: 'xz -dc' },
  { name: 'bzip2', ending: /\.bz2$/i, magics: [[0x42, 0x5a, 0x68]], unpackCommand: 'bzip2 -dc' },
  { name: 'zip', ending: /\.zip$/i, magics: [[0x50, 0x4b, 0x03, 0x04]], unpackCommand: 'unzip -p' },
  { name: 'lz4', ending: /\.lz4$/i, magics: [[0x04, 0x22, 0x4d, 0x18]], unpackCommand: 'lz4 -dc' },
  { name: '7z', ending: /\.7z$/i, magics: [[0x37, 0x7a, 0xbc, 0xaf]], unpackCommand: '7z x -so' },
  // Without `.json` before it, `.br` more often stands for Brazil.
  { name: 'brotli', ending: /(?<=json[cl]?)\.br$/i, magics: [], unpackCommand: 'brotli -dc' },
];

/** The first bytes of a file are enough unless more of them could still complete a magic number. */
export const isEnoughToDetectCompression = (start: Uint8Array): boolean =>
  !FORMATS.some(({ magics }) =>
    magics.some((magic) => start.length < magic.length && start.every((byte, at) => byte === magic[at])),
  );

export const compressionOfBytes = (start: Uint8Array): Compression | undefined =>
  FORMATS.find(({ magics }) => magics.some((magic) => startsWith(start, magic)));

export const compressionOfName = (file: string): Compression | undefined =>
  FORMATS.find(({ ending }) => ending.test(file));

// "a.json.gz" => "a.json"
export const withoutCompression = (file: string): string => file.replace(compressionOfName(file)?.ending ?? '', '');

/** Gives the compression that the name of an output asks for. No plain text may go under a compressed name. */
export function writableCompressionOf(file: string): Compression | undefined {
  const format = compressionOfName(file);
  if (!format || format.loadCodec) return format;
  const obstacle = format.requirement ? `needs ${format.requirement}` : "can't be written";
  throw new CommandError(
    `The name asks for ${format.name}, which ${obstacle}`,
    `End it in .gz, or send plain JSON through a pipe to ${format.name}.`,
  );
}
