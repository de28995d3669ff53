// RFC 1952, section 2.3.

const FIXED_LENGTH = 10;
const FLAGS = 3;
const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];

/** Deflate, with no name and no time. */
export const PLAIN_HEADER: Uint8Array = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3);

/**
 * The header for new content in the same file: its time, name and comment. Extra fields go, since they describe the old
 * content. It is undefined until `head` holds the whole header.
 */
export function keptHeader(head: Uint8Array): Uint8Array | undefined {
  const flags = head[FLAGS] ?? 0;
  const extraLength = (head[FIXED_LENGTH] ?? 0) + 256 * (head[FIXED_LENGTH + 1] ?? 0);
  const start = FIXED_LENGTH + (flags & HAS_EXTRA ? 2 + extraLength : 0);
  let end = start;
  for (const field of [HAS_NAME, HAS_COMMENT]) if (flags & field) end = head.indexOf(0, end) + 1 || Infinity;
  if (end > head.length) return undefined;
  const header = Buffer.concat([head.subarray(0, FIXED_LENGTH), head.subarray(start, end)]);
  header[FLAGS] = flags & ~(HAS_CHECKSUM | HAS_EXTRA);
  return header;
}
