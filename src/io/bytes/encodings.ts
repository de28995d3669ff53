/** How the text of a file is stored. */
export interface Encoding {
  /** As iconv-lite knows it. */
  readonly name: string;
  /** Bytes in a code unit. */
  readonly width: 1 | 2 | 4;
  readonly isBigEndian: boolean;
  /** The byte-order mark; empty for a legacy code page. */
  readonly mark: readonly number[];
}

export const UTF_8: Encoding = { name: 'UTF-8', width: 1, isBigEndian: false, mark: [0xef, 0xbb, 0xbf] };

// The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first.
const UNICODE: readonly Encoding[] = [
  UTF_8,
  { name: 'UTF-32LE', width: 4, isBigEndian: false, mark: [0xff, 0xfe, 0, 0] },
  { name: 'UTF-32BE', width: 4, isBigEndian: true, mark: [0, 0, 0xfe, 0xff] },
  { name: 'UTF-16LE', width: 2, isBigEndian: false, mark: [0xff, 0xfe] },
  { name: 'UTF-16BE', width: 2, isBigEndian: true, mark: [0xfe, 0xff] },
];

export const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, at) => bytes[at] === byte);

const isAscii = (byte: number | undefined): boolean => byte !== undefined && byte > 0 && byte < 0x80;

/** Whether these first bytes are enough for `detectEncoding`. Two do for plain text, so a short record is not kept waiting. */
export const showsEncoding = (head: Uint8Array): boolean => head.length >= 4 || (isAscii(head[0]) && isAscii(head[1]));

/** An ASCII character in an encoding. */
export function asciiIn({ width, isBigEndian }: Encoding, character: number): Uint8Array {
  const unit = new Uint8Array(width);
  unit[isBigEndian ? width - 1 : 0] = character;
  return unit;
}

/** By the mark; or else by the zero bytes around the first character, which in JSON is ASCII. */
export function detectEncoding(head: Uint8Array): { encoding: Encoding; hasMark: boolean } | undefined {
  const marked = UNICODE.find(({ mark }) => startsWith(head, mark));
  if (marked) return { encoding: marked, hasMark: true };
  if (head[0] !== 0 && head[1] !== 0) return undefined;
  const first = head.subarray(0, 4).find((byte) => byte !== 0);
  const encoding = UNICODE.find(
    (wide) => wide.width > 1 && isAscii(first) && startsWith(head, [...asciiIn(wide, first as number)]),
  );
  return encoding && { encoding, hasMark: false };
}
