// The text of a schema document, in any syntax: where its locations are, and new names spliced in.

import type { TextPosition } from '../../errors/core-error.js';
import { EXCERPT_LENGTH, excerptOf } from '../../errors/excerpt.js';
import { quote } from '../../strings/quote.js';
import { ByLocation, type Location, type SchemaDocument, SchemaError } from '../locations.js';

/** A key of the text, or the start of a value, with the parsed object or array that it is in. */
export interface Token {
  readonly container: unknown;
  readonly key: string;
  readonly isKey: boolean;
  /** What it says, if it is a key or a string. */
  readonly string: string | undefined;
  readonly start: number;
  readonly end: number;
  /** Where the alias stands by which this text has come into the container, if one has brought it. */
  readonly alias?: number | undefined;
}

/** What a reader of one syntax gives. */
export interface SchemaText {
  readonly text: string;
  readonly value: unknown;
  /** A text that aliases repeat has a token for each use. */
  forEachToken(visit: (token: Token) => void): void;
  /** How to write a new string in the place of a token. */
  respell(token: Token, string: string): string;
}

export type SchemaFile = SchemaDocument & SchemaText;

interface Replacements {
  readonly keys: ByLocation<string>;
  readonly strings: ByLocation<string>;
}

/**
 * Gives the new text, with every other byte left alone, or an error if the uses of one text disagree. An anchor in a
 * container that `isStorage` is there only for its aliases, so it has no say.
 */
export function spliced(
  file: SchemaFile,
  { keys, strings }: Replacements,
  isStorage: (container: unknown) => boolean,
): string | SchemaError {
  const replacementFor = ({ container, key, isKey, string }: Token) =>
    string === undefined ? undefined : (isKey ? keys : strings).entryAt(container, key);
  const edits = new Map<number, { token: Token; location: Location; value: string }>();
  let hasAliases = false;
  file.forEachToken((token) => {
    const replacement = replacementFor(token);
    if (replacement) edits.set(token.start, { token, ...replacement });
    hasAliases ||= token.alias !== undefined;
  });

  let error: SchemaError | undefined;
  if (hasAliases) {
    file.forEachToken((token) => {
      const edit = token.string === undefined ? undefined : edits.get(token.start);
      if (!edit || edit.value === replacementFor(token)?.value) return;
      if (token.alias !== undefined || !isStorage(token.container))
        error ??= sharedTextError(edit.location, token, positionAt(file.text, token.alias ?? edit.token.alias ?? 0));
    });
  }
  if (error) return error;

  const pieces: string[] = [];
  let copied = 0;
  for (const { token, value } of [...edits.values()].sort((a, b) => a.token.start - b.token.start)) {
    pieces.push(file.text.slice(copied, token.start), file.respell(token, value));
    copied = token.end;
  }
  return pieces.join('') + file.text.slice(copied);
}

const sharedTextError = (location: Location, { string = '' }: Token, alias: TextPosition): SchemaError =>
  new SchemaError(
    location,
    'UNSUPPORTED',
    `${quote(string)} has to change in only some of the places where its anchor is used`,
    `Write out the alias on line ${alias.line} in full, or leave the name as it is with --keep.`,
  );

/** Where some locations are in their file: each at its key, if it has one. */
export function offsetsOf(file: SchemaFile, locations: readonly Location[]): number[] {
  const offsets = new ByLocation<number>();
  for (const location of locations) offsets.set(location, 0);
  file.forEachToken(({ container, key, isKey, start }) => {
    const entry = offsets.entryAt(container, key);
    if (entry && (isKey || Array.isArray(container))) entry.value = start;
  });
  return locations.map(({ parent, key }) => offsets.get(parent?.value, key) as number);
}

export function positionAt(text: string, offset: number): TextPosition {
  const lines = text.slice(0, offset).split('\n');
  const before = [...(lines.at(-1) as string)];
  const after = [...text.slice(offset, offset + 4 * EXCERPT_LENGTH).replace(/\r?\n.*/s, '')];
  return { line: lines.length, column: before.length + 1, ...excerptOf(before, after) };
}

export function positionOf(location: Location): TextPosition {
  const file = location.document as SchemaFile;
  return positionAt(file.text, offsetsOf(file, [location])[0] as number);
}
