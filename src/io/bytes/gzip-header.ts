// The header of a gzip member (RFC 1952, section 2.3): ten fixed bytes, and then the fields that its flags announce.
import { crc32 } from 'node:zlib';
import { asBuffer } from './chunks.js';

const FIXED_LENGTH = 10;
const [METHOD_AT, FLAGS_AT, LEVEL_AT] = [2, 3, 8];
const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT, RESERVED_FLAGS] = [2, 4, 8, 16, 0xe0];
const DEFLATE = 8;
const CHECKSUM_LENGTH = 2;

/** A header that says only that the data is deflated: no name, no time and no level. */
export const PLAIN_HEADER: Uint8Array = Uint8Array.of(0x1f, 0x8b, DEFLATE, 0, 0, 0, 0, 0, 0, 3);

export interface GzipHeader {
  readonly length: number;
  readonly isValid: boolean;
  /** Whether the file is BGZF, which is gzip in blocks that an index can point to. */
  readonly isBgzf: boolean;
  /**
   * The header for new content in the same file. It keeps the time, the name and the comment. The level, the extra
   * fields and the checksum go, since they describe the old content.
   */
  readonly forNewContent: Uint8Array;
}

/** An extra field is two letters, a length in two bytes, and that many bytes. BGZF has one called "BC". */
function hasBgzfField(extra: Buffer): boolean {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2))
    if (extra.toString('latin1', at, at + 2) === 'BC') return true;
  return false;
}

/** Gives undefined until `bytes` holds the whole header. */
export function parseHeader(bytes: Uint8Array): GzipHeader | undefined {
  const flags = bytes[FLAGS_AT] ?? 0;
  const extraLength = (bytes[FIXED_LENGTH] ?? 0) + 256 * (bytes[FIXED_LENGTH + 1] ?? 0);
  const textsStart = FIXED_LENGTH + (flags & HAS_EXTRA ? 2 + extraLength : 0);
  // The name and the comment each end in a zero byte.
  let textsEnd = textsStart;
  for (const text of [HAS_NAME, HAS_COMMENT]) if (flags & text) textsEnd = bytes.indexOf(0, textsEnd) + 1 || Infinity;
  const length = textsEnd + (flags & HAS_CHECKSUM ? CHECKSUM_LENGTH : 0);
  if (length > bytes.length) return undefined;

  const header = asBuffer(bytes);
  const hasWrongChecksum =
    flags & HAS_CHECKSUM && header.readUInt16LE(textsEnd) !== (crc32(header.subarray(0, textsEnd)) & 0xffff);
  const forNewContent = Buffer.concat([header.subarray(0, FIXED_LENGTH), header.subarray(textsStart, textsEnd)]);
  forNewContent[FLAGS_AT] = flags & ~(HAS_CHECKSUM | HAS_EXTRA);
  forNewContent[LEVEL_AT] = 0;
  return {
    length,
    isValid: header[METHOD_AT] === DEFLATE && !(flags & RESERVED_FLAGS) && !hasWrongChecksum,
    isBgzf: hasBgzfField(header.subarray(FIXED_LENGTH + 2, textsStart)),
    forNewContent,
  };
}
