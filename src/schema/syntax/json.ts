// Reads a schema in JSON, which may have comments.
import { createScanner } from 'jsonc-parser';
import { memberOf } from '../locations.js';
import type { SchemaText, Token } from './file.js';

const SKIPS_SPACE_AND_COMMENTS = true;

/** Walks the text and the parsed value side by side. */
function forEachToken(text: string, value: unknown, visit: (token: Token) => void): void {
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
      let string = first === '"' ? scanner.getTokenValue() : undefined;
      const isKey = open.expectsKey;
      if (isKey) open.key = string as string;
      // Where a key is repeated, only the last value was parsed, and an earlier one may hold something else.
      else if (string !== memberOf(open.container, open.key)) string = undefined;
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

/** The text must be valid, and `value` what it parses to. */
export const jsonText = (text: string, value: unknown): SchemaText => ({
  text,
  value,
  forEachToken: (visit) => forEachToken(text, value, visit),
  respell: ({ start, end, string = '' }, after) => withOldEscapes(text.slice(start, end), string, after),
});
