export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const NO_BYTES: Uint8Array = new Uint8Array();

/** A copy that outlives its source. A Node buffer's own `slice` would share the memory. */
export const copyOf = (bytes: Uint8Array): Uint8Array<ArrayBuffer> => new Uint8Array(bytes);

export function concat(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A byte that UTF-8 never holds. It stands for what could not be decoded, so that the kernel says where that is. */
const UNDECODABLE = 0xff;

/** UTF-8, with `UNDECODABLE` for each lone surrogate, where a plain encoder would silently write U+FFFD. */
export function encodeText(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const pieces = text.split(/[\ud800-\udfff]/u).flatMap((piece) => [Uint8Array.of(UNDECODABLE), encoder.encode(piece)]);
  return concat(pieces.slice(1));
}

/** Unlike `instanceof`, this test also accepts an array from another realm, such as an iframe. */
export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
