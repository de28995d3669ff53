// The laid-out text, and what goes between its tokens: commas, line breaks, indentation and comments.
import { Buffer } from '../buffer';
import { Char, copyFast } from '../bytes';
import { Layout } from '../protocol';

const NONE: usize = usize.MAX_VALUE;

/** The last token, which decides what the next one needs before it. */
export enum Last {
  /** No token stands on this top-level line yet. */
  Nothing,
  Opening,
  /** A value, a key or, at the top, a comment. */
  Value,
  Comma,
  Colon,
}

@unmanaged
class Page {
  layout: u32;
  /** Bytes of indentation for each level; 0 puts a value on one line. */
  width: u32;
  filler: u32;
  /** The line end to write: one or two bytes, with the first one lowest. */
  lineEnd: u32;
  depth: u32;
  last: Last;
  /** Where the last value ended. Its comma goes there, once it is known not to be a trailing one. */
  valueEnd: usize;

  /** Under `Layout.Elements`: how much of the text is whole records. */
  wholeEnd: usize;
  // The other fields are about the comments since the last token.
  hasComments: bool;
  /** The input had a line break since the last token or comment. */
  sawBreak: bool;
  /** Where the first comment on a line of its own starts, with its line break; or `NONE`. */
  ownLineAt: usize;
  /** Where the first comment after the comma or the opening starts, with its space; or `NONE`. */
  inlineAt: usize;

  @inline has(layout: Layout): bool {
    return (this.layout & layout) !== 0;
  }
}

export const page = changetype<Page>(memory.data(offsetof<Page>()));
export const text = changetype<Buffer>(memory.data(offsetof<Buffer>()));

// @inline
function lineBreakLength(): usize {
  return (page.lineEnd > 0xff ? 2 : 1) + page.depth * page.width;
}

// @inline
function writeLineEnd(to: usize): void {
  if (page.lineEnd > 0xff) store<u16>(to, page.lineEnd);
  else store<u8>(to, page.lineEnd);
}

// @inline
export function breakLine(): void {
  const length = lineBreakLength();
  const to = text.extend(length);
  const filler = i8x16.splat(page.filler as i8);
  for (let done: usize = 0; done < length; done += 32) {
    v128.store(to + done, filler);
    v128.store(to + done, filler, 16);
  }
  writeLineEnd(to);
}

// @inline
export function put(from: usize, length: usize): void {
  copyFast(text.extend(length), from, length);
}

export function forgetComments(): void {
  page.hasComments = false;
  page.ownLineAt = NONE;
  page.inlineAt = NONE;
}

/** Writes what goes before a comment inside a value. */
export function placeComment(): void {
  page.hasComments = true;
  if (!page.width) return;
  if (page.sawBreak) {
    if (page.ownLineAt === NONE) page.ownLineAt = text.length;
    breakLine();
    return;
  }
  if (page.inlineAt === NONE && page.last !== Last.Value) page.inlineAt = text.length;
  text.push(Char.Space);
}

/** After comments, starts the line of the next member or element. Returns where the text that belongs to it starts. */
export function startLineAfterComments(): usize {
  let start = min(page.ownLineAt, text.length);
  if (!page.width) return start;
  if (page.sawBreak || min(page.ownLineAt, page.inlineAt) === NONE) {
    breakLine();
    return start;
  }
  if (page.ownLineAt === NONE) {
    // The comments share a line with the next token, so they move to that token's new line.
    start = page.inlineAt;
    text.remove(start, start + 1);
    const length = lineBreakLength();
    const lineBreak = text.insert(start, length);
    memory.fill(lineBreak, page.filler as u8, length);
    writeLineEnd(lineBreak);
  }
  text.push(Char.Space);
  return start;
}

/** Lets go of the first `count` bytes. */
export function discardText(count: usize): void {
  text.remove(0, count);
  page.valueEnd -= min(count, page.valueEnd);
  page.wholeEnd -= min(count, page.wholeEnd);
  if (page.ownLineAt !== NONE) page.ownLineAt -= count;
  if (page.inlineAt !== NONE) page.inlineAt -= count;
}
