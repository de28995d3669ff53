// Lays out the scanner's output. That output is valid already, and is never cut inside an escape or a comment's
// two-byte ends.

import { MAX_DEPTH } from '../../limits';
import { byteAt, Char } from '../bytes';
import { addToCount } from '../counts';
import { Count, Layout, Mode } from '../protocol';
import { cursor } from '../scan/cursor';
import { Comment, commentAt, skipComment, skipSpace, skipString, skipWord } from '../scan/lexemes';
import { breakLine, forgetComments, Last, page, placeComment, put, startLineAfterComments, text } from './page';
import { closeObject, endMember, openObject, startMember, startSorter, textBeforeHeld } from './sorter';

/** Indentation can make a chunk very much longer, so the layout pauses after adding this much. */
const GROWTH_BUDGET: usize = 1 << 18;
const CRLF: u32 = 0x0a0d;
const ARRAY: usize = usize.MAX_VALUE;

/** When sorting, for each depth: where the object's members start in `members`, or `ARRAY`. */
const FIRST_MEMBERS = heap.alloc((MAX_DEPTH + 1) * sizeof<usize>());

/** The token that the last chunk cut. */
enum Inside {
  Nothing,
  String,
  Word,
}

let inside = Inside.Nothing;
let comment = Comment.None;
let afterReturn = false;
/** In a record, a line comment has ended. Unless the record ends too, a carriage return must end it again. */
let owesReturn = false;
let defaultLineEnd: u32 = Char.LineFeed;
/** How many top-level lines have ended since the text was last whole. */
let openLines: f64 = 0;

export function setLineEnd(lineEnd: u32): void {
  defaultLineEnd = lineEnd;
  page.lineEnd = lineEnd;
}

export function startLayout(layout: u32, width: u32, filler: u32): void {
  page.layout = layout;
  page.width = width;
  page.filler = filler;
  page.depth = 0;
  page.wholeEnd = 0;
  page.last = Last.Nothing;
  page.sawBreak = false;
  forgetComments();
  text.length = 0;
  startSorter();
  inside = Inside.Nothing;
  comment = Comment.None;
  afterReturn = false;
  owesReturn = false;
  openLines = 0;
}

// @inline
function firstMember(): usize {
  return load<usize>(FIRST_MEMBERS + page.depth * sizeof<usize>());
}

// @inline
function isSorting(): bool {
  return page.has(Layout.Sorted) && firstMember() !== ARRAY;
}

/** Notes that the text so far is whole records. */
function markWhole(): void {
  page.wholeEnd = text.length;
  if (page.has(Layout.Elements)) addToCount(Count.Records, openLines);
  openLines = 0;
}

function endTopLine(): void {
  if (page.last !== Last.Nothing) {
    breakLine();
    openLines++;
  }
  page.last = Last.Nothing;
  // The elements of one line of input come out all together, or not at all.
  if (!cursor.has(Mode.Lines)) markWhole();
}

function putSeparator(): void {
  if (!cursor.has(Mode.Lines)) endTopLine();
  text.push(Char.RecordSeparator);
}

/** Between a key and its value, comments stay where they are. */
function continueAfterComments(): void {
  if (page.width && page.sawBreak) breakLine();
  else if (page.width && page.last === Last.Colon) text.push(Char.Space);
  forgetComments();
}

/** The commas of the input are not counted, since flattening leaves too many or too few. */
// @inline
function needsComma(): bool {
  return page.last !== Last.Opening;
}

/** Starts a member or an element where there are comments before it, or where members are sorted. */
function startItemSlowly(): void {
  let start = text.length;
  if (page.hasComments) start = startLineAfterComments();
  else if (page.width) breakLine();
  forgetComments();
  if (needsComma()) {
    store<u8>(text.insert(page.valueEnd, 1), Char.Comma);
    start++;
    if (isSorting()) endMember(page.valueEnd, page.valueEnd + 1, start);
  }
  if (isSorting()) startMember(start, text.length);
}

/** Writes what goes before a key or a value. */
// @inline
function startToken(): void {
  if (page.last === Last.Colon) {
    if (page.hasComments) continueAfterComments();
    else if (page.width) text.push(Char.Space);
  } else if (!page.depth) {
    // A record shares its line with its comments.
    if (!cursor.has(Mode.Lines)) endTopLine();
  } else if (page.hasComments || page.has(Layout.Sorted)) startItemSlowly();
  else {
    if (needsComma()) text.push(Char.Comma);
    if (page.width) breakLine();
  }
}

// @inline
function endToken(): void {
  page.last = Last.Value;
  page.valueEnd = text.length;
  page.sawBreak = false;
}

// @inline
function open(bracket: i32): void {
  startToken();
  text.push(bracket);
  page.depth++;
  page.last = Last.Opening;
  page.sawBreak = false;
  if (!page.has(Layout.Sorted)) return;
  store<usize>(FIRST_MEMBERS + page.depth * sizeof<usize>(), bracket === Char.OpenBrace ? openObject() : ARRAY);
}

function closeSorted(): void {
  if (page.last !== Last.Opening) endMember(page.valueEnd, page.valueEnd, min(page.ownLineAt, text.length));
  closeObject(firstMember());
}

// @inline
function close(bracket: i32): void {
  if (isSorting()) closeSorted();
  page.depth--;
  if (page.width && (page.last !== Last.Opening || page.hasComments)) breakLine();
  if (page.hasComments) forgetComments();
  text.push(bracket);
  endToken();
  if (!page.depth && page.has(Layout.Elements)) endTopLine();
}

// @inline
function copyString(from: usize, content: usize, end: usize): usize {
  const stop = skipString(content);
  const isWhole = stop < end;
  const next = isWhole ? stop + 1 : stop;
  put(from, next - from);
  inside = isWhole ? Inside.Nothing : Inside.String;
  endToken();
  return next;
}

// @inline
function copyWord(from: usize, end: usize): usize {
  const stop = skipWord(from);
  put(from, stop - from);
  inside = stop < end ? Inside.Nothing : Inside.Word;
  endToken();
  return stop;
}

function endComment(): void {
  page.sawBreak = false;
  if (comment !== Comment.Line || page.width) return;
  // On one line, nothing else would end a line comment.
  if (cursor.has(Mode.Lines)) owesReturn = true;
  else if (page.depth) breakLine();
}

function copyComment(from: usize, content: usize, end: usize): usize {
  const stop = skipComment(content, end, comment);
  const next = stop < end && comment === Comment.Block ? stop + 2 : stop;
  if (page.has(Layout.Comments)) put(from, next - from);
  if (stop < end) {
    if (page.has(Layout.Comments)) endComment();
    comment = Comment.None;
  }
  return next;
}

function startComment(at: usize, end: usize): usize {
  comment = commentAt(at);
  if (page.has(Layout.Comments)) {
    if (page.depth) placeComment();
    else if (page.last !== Last.Nothing) text.push(Char.Space);
    if (!page.depth) page.last = Last.Value;
  }
  return copyComment(at, at + 2, end);
}

/** White space matters only by its line breaks, and only at the top or next to a comment. */
function noteSpace(from: usize, to: usize): void {
  if (owesReturn && byteAt(to) !== 0) {
    if (byteAt(to) !== Char.LineFeed) text.push(Char.Return);
    owesReturn = false;
  }
  for (let at = from; at < to; at++) {
    const byte = byteAt(at);
    if (byte !== Char.LineFeed && byte !== Char.Return) continue;
    page.sawBreak = true;
    if (!page.depth && !cursor.has(Mode.Lines)) endTopLine();
  }
}

function endRecord(at: usize, start: usize): void {
  markWhole();
  if (page.has(Layout.Elements)) return;
  page.lineEnd = (at > start ? byteAt(at - 1) === Char.Return : afterReturn) ? CRLF : Char.LineFeed;
  page.last = Last.Value;
  endTopLine();
  page.lineEnd = defaultLineEnd;
}

/**
 * Lays out the text from `start` to a zero byte at `end`, or as much as the budget allows. Returns where it stopped.
 */
export function layOut(start: usize, end: usize): usize {
  const spaces = v128.load(cursor.spaceTable);
  const limit = text.length + GROWTH_BUDGET;
  let at = start;
  if (comment !== Comment.None) at = copyComment(at, at, end);
  else if (inside === Inside.String) at = copyString(at, at, end);
  else if (inside === Inside.Word) at = copyWord(at, end);

  while (at < end && text.length < limit) {
    const space = at;
    at = skipSpace(at, spaces);
    const byte = byteAt(at);
    if (byte === Char.Slash || byte === 0 || page.hasComments || !page.depth) noteSpace(space, at);
    if (byte === Char.Quote) {
      startToken();
      at = copyString(at, at + 1, end);
    } else if (!page.depth && (byte === Char.Comma || byte === Char.CloseBracket)) {
      // Only an array that is unwrapped has a comma or a closing bracket at the top.
      endTopLine();
      at++;
    } else if (byte === Char.Comma) {
      if (page.last === Last.Value) page.last = Last.Comma;
      if (!page.hasComments) page.sawBreak = false;
      at++;
    } else if (byte === Char.Colon) {
      if (page.hasComments) continueAfterComments();
      text.push(Char.Colon);
      page.last = Last.Colon;
      page.sawBreak = false;
      at++;
    } else if (byte === Char.OpenBrace || byte === Char.OpenBracket) {
      open(byte);
      at++;
    } else if (byte === Char.CloseBrace || byte === Char.CloseBracket) {
      close(byte);
      at++;
    } else if (byte === Char.Slash) at = startComment(at, end);
    else if (byte === Char.LineFeed) endRecord(at++, start);
    else if (byte === Char.RecordSeparator) {
      putSeparator();
      at++;
    } else if (byte !== 0) {
      startToken();
      at = copyWord(at, end);
    }
  }
  if (at > start) afterReturn = byteAt(at - 1) === Char.Return;
  return at;
}

export function finishLayout(): void {
  endTopLine();
  markWhole();
}

/** How much of the text will not change any more. */
export function settledText(): usize {
  if (page.has(Layout.Elements)) return page.wholeEnd;
  const unheld = textBeforeHeld();
  if (unheld < text.length || !page.depth || !page.hasComments) return unheld;
  // A comma or a line break may yet go before the comments.
  return page.last === Last.Value || page.last === Last.Comma
    ? page.valueEnd
    : min(page.inlineAt, min(page.ownLineAt, text.length));
}
