// This matches control characters, line separators, direction overrides, the byte-order mark and lone surrogates.
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const LONGEST_QUOTE = 120;

/** Escapes what a terminal or an editor would act on rather than show. */
export const printable = (text: string): string =>
  text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** A value as JSON that is safe in a terminal and in TypeScript. */
export const literal = (value: unknown): string => printable(JSON.stringify(value));

/** The user's text for a message: quoted, and cut if it is long. */
export const quote = (text: string): string =>
  literal(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

/** Quotes a text, if needed, so that a shell takes it as one word: x-* => 'x-*'. */
export const shellWord = (text: string): string =>
  /^[\w.=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** 2, "key" => "2 keys" */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
