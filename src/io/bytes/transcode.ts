// From other encodings to UTF-8, and back. What can't be decoded becomes a lone surrogate here, and then a byte that the
// kernel refuses, with its line and column.

import { CommandError } from '../../errors/command-error.js';
import { quote } from '../../strings/quote.js';
import { SurrogateJoiner } from '../../strings/surrogates.js';
import { encodeText } from '../../text/bytes.js';
import { asBuffer, type Chunks, recut } from './chunks.js';
import { Comparison } from './comparison.js';
import { type Encoding, UTF_8 } from './encodings.js';
import { gb18030Screen } from './gb18030.js';
import { refusingUtf8 } from './look-alike.js';

const UNDEFINED_CHARACTER = '\udc00';
const LONG_RUN = 4096;
const JSON_SYNTAX = '\n {"a":[1]}';

type Iconv = typeof import('iconv-lite');
const loadIconv = async (): Promise<Iconv> => (await import('iconv-lite')).default;

/** A name as iconv-lite reads it. */
const canonical = (name: string): string => name.toLowerCase().replace(/:\d{4}$|[^\da-z]/g, '');

/** The encoding that `--encoding` names. UTF-16 and UTF-32 need no name, since they show in the bytes. */
export async function namedEncoding(name: string): Promise<Encoding> {
  if (/^((unicode11)?utf(8|16|32)|ucs[24])([lb]e|sig|bom)?$/.test(canonical(name))) return UTF_8;
  const iconv = await loadIconv();
  const isCodePage = iconv.encodingExists(name) && iconv.encode(JSON_SYNTAX, name).toString('latin1') === JSON_SYNTAX;
  if (isCodePage) return { name, width: 1, isBigEndian: false, mark: [] };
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

// iconv-lite would turn a bad unit into U+FFFD, which in these encodings can't be told from a real one.
async function* decodeWide(units: Chunks, encoding: Encoding): Chunks {
  const surrogates = new SurrogateJoiner();
  for await (const chunk of units) yield encodeText(surrogates.push(decodeUnits(asBuffer(chunk), encoding)));
  yield encodeText(surrogates.push('', { isLast: true }));
}

/** In every code page, a character ends at a byte below the digits, and at the second of two ASCII bytes. */
const endsCharacter = (byte: number, at: number, bytes: Uint8Array): boolean =>
  byte < 0x30 || (byte | (bytes[at - 1] ?? 0x80)) < 0x80;

/**
 * iconv-lite has room for one UTF-16 unit for each byte of a chunk. So when a single byte completes a surrogate pair, it
 * loses the end of the chunk. A long run of wide characters leaves it room enough, and need not wait.
 */
const wholeCharacters = (chunks: Chunks): Chunks =>
  recut(chunks, (bytes) => bytes.findLastIndex(endsCharacter) + 1 || (bytes.length > LONG_RUN ? bytes.length : 0));

async function* decodeCodePage(chunks: Chunks, { name }: Encoding, mustEncodeBack: boolean): Chunks {
  const iconv = await loadIconv();
  const decoder = Object.assign(iconv.getDecoder(name, { stripBOM: false }), {
    defaultCharUnicode: UNDEFINED_CHARACTER,
  });
  // Single-byte tables have U+FFFD for their gaps. Only GB 18030 has it as a character, in four bytes.
  const hasReplacement = iconv.encode('\ufffd', name).length > 1;
  const screen = hasReplacement ? gb18030Screen() : undefined;
  const roundTrip = new Comparison();
  const convert = (decoded: string): Uint8Array => {
    if (mustEncodeBack) roundTrip.add('after', iconv.encode(decoded, name));
    return encodeText(hasReplacement ? decoded : decoded.replaceAll('\ufffd', UNDEFINED_CHARACTER));
  };
  for await (const chunk of wholeCharacters(chunks)) {
    if (mustEncodeBack) roundTrip.add('before', chunk);
    const bytes = Buffer.from(chunk);
    screen?.(bytes);
    yield convert(decoder.write(bytes));
  }
  yield convert(decoder.end() ?? '');
  if (!roundTrip.isEqual) {
    throw new CommandError(
      `Its text would not encode back to the same bytes in ${name}`,
      'Write it to another file with --output, as UTF-8.',
    );
  }
}

/** Takes whole code units. With `mustEncodeBack`, fails on text that a code page could not give back unharmed. */
export function toUtf8(units: Chunks, encoding: Encoding, mustEncodeBack: boolean): Chunks {
  if (encoding.width > 1) return decodeWide(units, encoding);
  return decodeCodePage(mustEncodeBack ? refusingUtf8(units, encoding) : units, encoding, mustEncodeBack);
}

/** Takes chunks of whole characters. */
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
