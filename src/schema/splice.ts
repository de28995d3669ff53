// The text of a schema document: where its locations are, and new names spliced in with every other byte left alone.
import { createScanner } from 'jsonc-parser';
import type { TextPosition } from '../errors/core-error.js';
import { type Location, memberOf, type SchemaDocument } from './locations.js';
import type { Replacements } from './renaming.js';

/** A document that was read from valid JSON, which may have comments. */
export interface SchemaFile extends SchemaDocument {
  readonly text: string;
}

/** A key of the text, or the first token of a value, with the parsed object or array that it is in. */
interface Token {
  readonly container: unknown;
  readonly key: string;
  readonly isKey: boolean;
  /** What it says, if it is a string. */
  readonly string: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** Characters of excerpt on each side of a position. */
const EXCERPT = 40;

const SKIPS_SPACE_AND_COMMENTS = true;

/** Walks the text and the parsed value side by side. */
function forEachToken({ text, value }: SchemaFile, visit: (token: Token) => void): void {
  const scanner = createScanner(text, SKIPS_SPACE_AND_COMMENTS);
  const outer: (typeof open)[] = [];
  let open = { container: { '': value } as unknown, key: '', isObject: false, expectsKey: false };
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const first = text.charAt(start);
    if (first === ',') {
      if (open.isObject) open.expectsKey = true;
      else open.key = String(Number(open.key) + 1);
    } else if (first === '}' || first === ']') {
      open = outer.pop() as typeof open;
    } else if (first !== ':') {
      const string = first === '"' ? scanner.getTokenValue() : undefined;
      const isKey = open.expectsKey;
      if (isKey) open.key = string as string;
      open.expectsKey = false;
      visit({ container: open.container, key: open.key, isKey, string, start, end: scanner.getPosition() });
      if (first !== '{' && first !== '[') continue;
      outer.push(open);
      const isObject = first === '{';
      open = { container: memberOf(open.container, open.key), key: '0', isObject, expectsKey: isObject };
    }
  }
}

/** A string literal for a new text, with the old escapes in each segment that stays: "#\/a_b" => "#\/aB". */
function withOldEscapes(literal: string, before: string, after: string): string {
  const [oldPieces, newPieces] = [before.split(/(\/)/), after.split(/(\/)/)];
  if (oldPieces.length !== newPieces.length) return JSON.stringify(after);
  const written = literal.slice(1, -1).match(/\\u.{4}|\\?./gs) ?? [];
  const pieces = newPieces.map((piece, index) => {
    const oldPiece = oldPieces[index] as string;
    const asWritten = written.splice(0, oldPiece.length).join('');
    return piece === oldPiece ? asWritten : JSON.stringify(piece).slice(1, -1);
  });
  return `"${pieces.join('')}"`;
}

export function spliced(file: SchemaFile, keys: Replacements, strings: Replacements): string {
  const pieces: string[] = [];
  let copied = 0;
  forEachToken(file, ({ container, key, isKey, string, start, end }) => {
    const replacement = (isKey ? keys : strings).get(container, key);
    // Where a key is repeated, only the last value was parsed, and an earlier one may hold something else.
    if (replacement === undefined || string === undefined || (!isKey && string !== memberOf(container, key))) return;
    pieces.push(file.text.slice(copied, start), withOldEscapes(file.text.slice(start, end), string, replacement));
    copied = end;
  });
  return pieces.join('') + file.text.slice(copied);
}

/** Where a location is in its file: at its key, if it has one. */
export function positionOf(location: Location): TextPosition {
  const file = location.document as SchemaFile;
  const isInArray = Array.isArray(location.parent?.value);
  let offset = 0;
  forEachToken(file, ({ container, key, isKey, start }) => {
    if (container === location.parent?.value && key === location.key && (isKey || isInArray)) offset = start;
  });
  const lines = file.text.slice(0, offset).split('\n');
  const before = [...(lines.at(-1) as string)];
  const after = [...file.text.slice(offset, offset + 4 * EXCERPT).replace(/\r?\n.*/s, '')];
  return {
    line: lines.length,
    column: before.length + 1,
    before: (before.length > EXCERPT ? '…' : '') + before.slice(-EXCERPT).join(''),
    after: after.slice(0, EXCERPT).join('') + (after.length > EXCERPT ? '…' : ''),
  };
}
