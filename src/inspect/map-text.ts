// Adds entries to the text of a map. Every byte that the map has stays, and the new entries follow its layout.
import type { Node } from 'jsonc-parser';

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;
const LINE_END = /\r\n?|\n/;

/** The text of a new map. */
const layOut = ([open, close]: string, entries: readonly string[]): string =>
  `${open}\n  ${entries.join(',\n  ')}\n${close}\n`;

/** '["a"] // v1', ['"b"'] => '["a", "b"] // v1' */
export async function withEntries(text: string, entries: readonly string[]): Promise<string> {
  if (entries.length === 0) return text;
  if (text === '[]\n' || text === '{}\n') return layOut(text, entries);
  const { parseTree } = await import('jsonc-parser');
  const { offset, length, children = [] } = parseTree(text, [], { allowTrailingComma: true }) as Node;
  const last = children.at(-1);
  const lastEnd = last ? last.offset + last.length : offset + 1;
  // A comment after the last entry is about that entry, so the new ones follow it.
  const trail = text.slice(lastEnd, offset + length - 1).trimEnd();
  const comma = last && !trail.replace(COMMENT, '').includes(',') ? ',' : '';
  const lineEnd = LINE_END.exec(text.slice(offset, offset + length))?.[0];
  const lastLine = text.slice(0, lastEnd).split(LINE_END).at(-1) as string;
  const space = lineEnd ? lineEnd + (last ? /^[ \t]*/.exec(lastLine)?.[0] : '  ') : ' ';
  const added = entries.map((entry) => space + entry).join(',');
  return text.slice(0, lastEnd) + comma + trail + added + text.slice(lastEnd + trail.length);
}
