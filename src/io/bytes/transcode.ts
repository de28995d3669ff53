// Converts other encodings to UTF-8, and back. What can't be decoded becomes a lone surrogate here, and then a byte
// that the kernel refuses, so that the error has a line and a column.
import { isAscii } from 'node:buffer';
import { CommandError } from '../../errors/command-error.js';
import { quote } from '../../strings/quote.js';
import { SurrogateJoiner } from '../../strings/surrogates.js';
import { encodeText } from '../../text/bytes.js';
import { asBuffer, type Chunks, recut } from './chunks.js';
import { Comparison } from './comparison.js';
import { type Encoding, UTF_8 } from './encodings.js';

const UNDEFINED_CHARACTER = '\udc00';
const LONG_RUN = 4096;
/** An encoding is a code page if it writes these characters as ASCII does. */
const JSON_SYNTAX = '\n {"a":[1]}';

interface DecodeOptions {
  /** Makes decoding fail on text that a code page could not give back unharmed. */
  readonly willStoreBack?: boolean;
}

type Iconv = typeof import('iconv-lite');
const loadIconv = async (): Promise<Iconv> => (await import('iconv-lite')).default;

/** Simplifies a name as iconv-lite does: "UTF-16LE" => "utf16le". */
const canonical = (name: string): string => name.toLowerCase().replace(/:\d{4}$|[^\da-z]/g, '');

/** Gives the encoding that `--encoding` names. UTF-16 and UTF-32 need no name, since they show in the bytes. */
export async function namedEncoding(name: string): Promise<Encoding> {
  if (/^((unicode11)?utf(8|16|32)|ucs[24])([lb]e|sig|bom)?$/.test(canonical(name))) return UTF_8;
  const iconv = await loadIconv();
  const isCodePage = iconv.encodingExists(name) && iconv.encode(JSON_SYNTAX, name).toString('latin1') === JSON_SYNTAX;
  if (isCodePage) return { name, width: 1, isBigEndian: false, bom: [] };
  throw new CommandError(
    `--encoding does not know ${quote(name)}`,
    'Name a code page such as windows-1252, latin1, shift_jis or gbk.',
  );
}

/** Cuts chunks at whole code units. Only the last may hold part of one. */
export const wholeUnits = (chunks: Chunks, width: number): Chunks =>
  recut(chunks, ({ length }) => length - (length % width));

function decodeUnits(units: Buffer, { width, isBigEndian }: Encoding): string {
  if (units.length < width) return '\ud800';
  if (width === 2) return (isBigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
  let text = '';
  for (let at = 0; at < units.length; at += width) {
    const point = isBigEndian ? units.readUInt32BE(at) : units.readUInt32LE(at);
    text +=
      point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? UNDEFINED_CHARACTER : String.fromCodePoint(point);
  }
  return text;
}

// UTF-16 and UTF-32 are decoded here, since iconv-lite turns a bad unit into U+FFFD, which looks like a real one.
async function* decodeWide(units: Chunks, encoding: Encoding): Chunks {
  const surrogates = new SurrogateJoiner();
  for await (const chunk of units) yield encodeText(surrogates.push(decodeUnits(asBuffer(chunk), encoding)));
  yield encodeText(surrogates.push('', { isLast: true }));
}

/** In every code page, a character ends at a byte below the digits, and at the second of two ASCII bytes. */
const endsCharacter = (byte: number, at: number, bytes: Uint8Array): boolean =>
  byte < 0x30 || (byte | (bytes[at - 1] ?? 0x80)) < 0x80;

/**
 * iconv-lite has room for one UTF-16 unit for each byte of a chunk. So when a single byte completes a surrogate pair,
 * it loses the end of the chunk. A long run of wide characters leaves it room enough, and need not wait.
 */
const wholeCharacters = (chunks: Chunks): Chunks =>
  recut(chunks, (bytes) => bytes.findLastIndex(endsCharacter) + 1 || (bytes.length > LONG_RUN ? bytes.length : 0));

/** The four-byte sequences of GB 18030, numbered in order, hold the basic plane and, after a gap, the other planes. */
const isDefinedInGb18030 = (number: number): boolean => number <= 39_419 || (number >= 189_000 && number <= 1_237_575);

const INVALID_BYTE = 0xff;

/**
 * iconv-lite makes up a character for every four-byte sequence of GB 18030, also for those that mean nothing. The
 * function that this gives takes the chunks of one text in turn, and makes each such sequence invalid, in place.
 */
function gb18030Invalidator(): (bytes: Uint8Array) => void {
  let length = 0;
  let number = 0;
  return (bytes) => {
    for (let at = 0; at < bytes.length; at++) {
      // High bytes and digits take turns. Anything else ends a shorter character.
      const [first, count] = length % 2 === 0 ? [0x81, 126] : [0x30, 10];
      const digit = (bytes[at] as number) - first;
      number = (length === 0 ? 0 : number * count) + digit;
      length = digit >= 0 && digit < count ? length + 1 : 0;
      if (length < 4) continue;
      if (!isDefinedInGb18030(number)) bytes[at] = INVALID_BYTE;
      length = 0;
    }
  };
}

/**
 * Passes on text that is said to be in a code page, and fails at its end if it was UTF-8 beyond ASCII. That hardly
 * happens by chance, but does whenever one `--encoding` is given for a folder of mixed files.
 */
async function* failIfReallyUtf8(chunks: Chunks, { name }: Encoding): Chunks {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const decodes = (chunk?: Uint8Array): boolean => {
    try {
      decoder.decode(chunk, { stream: chunk !== undefined });
      return true;
    } catch {
      return false;
    }
  };
  let isValidUtf8 = true;
  let isAllAscii = true;
  for await (const chunk of chunks) {
    isValidUtf8 &&= decodes(chunk);
    isAllAscii &&= isAscii(chunk);
    yield chunk;
  }
  if (isValidUtf8 && !isAllAscii && decodes()) {
    throw new CommandError(
      `This reads as UTF-8, and writing it as ${name} could garble it`,
      'Leave out --encoding for this file.',
    );
  }
}

async function* decodeCodePage(chunks: Chunks, { name }: Encoding, { willStoreBack }: DecodeOptions): Chunks {
  const iconv = await loadIconv();
  const decoder = Object.assign(iconv.getDecoder(name, { stripBOM: false }), {
    defaultCharUnicode: UNDEFINED_CHARACTER,
  });
  // Single-byte tables have U+FFFD for their gaps. Only GB 18030 has it as a character, in four bytes.
  const isGb18030 = iconv.encode('\ufffd', name).length > 1;
  const invalidateUndefined = isGb18030 ? gb18030Invalidator() : undefined;
  const roundTrip = new Comparison();
  const convert = (decoded: string): Uint8Array => {
    if (willStoreBack) roundTrip.add('after', iconv.encode(decoded, name));
    return encodeText(isGb18030 ? decoded : decoded.replaceAll('\ufffd', UNDEFINED_CHARACTER));
  };
  for await (const chunk of wholeCharacters(chunks)) {
    if (willStoreBack) roundTrip.add('before', chunk);
    const bytes = Buffer.from(chunk);
    invalidateUndefined?.(bytes);
    yield convert(decoder.write(bytes));
  }
  // The decoder of CESU-8 ends with the number 0.
  yield convert(decoder.end() || '');
  if (!roundTrip.isEqual) {
    throw new CommandError(
      `The text of this file would not encode back to the same bytes in ${name}`,
      'Write it to another file with --output, as UTF-8.',
    );
  }
}

/** The chunks must hold whole code units. */
export function toUtf8(units: Chunks, encoding: Encoding, options: DecodeOptions): Chunks {
  if (encoding.width > 1) return decodeWide(units, encoding);
  return decodeCodePage(options.willStoreBack ? failIfReallyUtf8(units, encoding) : units, encoding, options);
}

/** The chunks must hold whole characters. */
export async function* fromUtf8(chunks: Chunks, { name }: Encoding): Chunks {
  const iconv = await loadIconv();
  const survives = (text: string, bytes = iconv.encode(text, name)): boolean =>
    iconv.decode(bytes, name, { stripBOM: false }) === text;
  for await (const chunk of chunks) {
    const text = asBuffer(chunk).toString();
    const bytes = iconv.encode(text, name);
    if (!survives(text, bytes)) {
      const missing = [...text].find((character) => !survives(character)) ?? '';
      throw new CommandError(
        `The new text has ${quote(missing)}, which ${name} can't hold`,
        'Write it to another file with --output, as UTF-8.',
      );
    }
    yield bytes;
  }
}
