/** A text encoding: a form of Unicode, or a legacy code page. */
export interface Encoding {
  /** The name by which iconv-lite knows the encoding. */
  readonly name: string;
  /** The number of bytes in a code unit. */
  readonly width: 1 | 2 | 4;
  readonly isBigEndian: boolean;
  /** The byte-order mark. It is empty for a legacy code page. */
  readonly bom: readonly number[];
}

export const UTF_8: Encoding = { name: 'UTF-8', width: 1, isBigEndian: false, bom: [0xef, 0xbb, 0xbf] };

// The byte-order mark of UTF-32LE starts with that of UTF-16LE, so it is tried first.
const UNICODE: readonly Encoding[] = [
  UTF_8,
  { name: 'UTF-32LE', width: 4, isBigEndian: false, bom: [0xff, 0xfe, 0, 0] },
  { name: 'UTF-32BE', width: 4, isBigEndian: true, bom: [0, 0, 0xfe, 0xff] },
  { name: 'UTF-16LE', width: 2, isBigEndian: false, bom: [0xff, 0xfe] },
  { name: 'UTF-16BE', width: 2, isBigEndian: true, bom: [0xfe, 0xff] },
];

export const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, at) => bytes[at] === byte);

const isAscii = (byte: number | undefined): boolean => byte !== undefined && byte > 0 && byte < 0x80;

/** Two bytes of plain text are enough for `detectEncoding`, so that a short record on a pipe is not kept waiting. */
export const isEnoughToDetectEncoding = (head: Uint8Array): boolean =>
  head.length >= 4 || (isAscii(head[0]) && isAscii(head[1]));

/** Gives the bytes of an ASCII character: UTF-16BE, 0x0a => [0x00, 0x0a]. */
export function asciiIn({ width, isBigEndian }: Encoding, character: number): Uint8Array {
  const unit = new Uint8Array(width);
  unit[isBigEndian ? width - 1 : 0] = character;
  return unit;
}

/** Goes by the byte-order mark, or else by the zero bytes around the first character, which in JSON is ASCII. */
export function detectEncoding(head: Uint8Array): { encoding: Encoding; hasBom: boolean } | undefined {
  const withBom = UNICODE.find(({ bom }) => startsWith(head, bom));
  if (withBom) return { encoding: withBom, hasBom: true };
  if (head[0] !== 0 && head[1] !== 0) return undefined;
  const first = head.subarray(0, 4).find((byte) => byte !== 0);
  const encoding = UNICODE.find(
    (wide) => wide.width > 1 && isAscii(first) && startsWith(head, [...asciiIn(wide, first as number)]),
  );
  return encoding && { encoding, hasBom: false };
}
