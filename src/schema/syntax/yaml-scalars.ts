// Writes a new string in the place of a YAML scalar, in the same style wherever that reads back rightly.

import { Document, isScalar, isSeq, parseDocument } from 'yaml';
import { remembered } from '../../lists.js';
import { literal, printable } from '../../strings/quote.js';

interface Change {
  /** The scalar as it stands in the text, with its quotes or its block header. */
  readonly written: string;
  readonly before: string;
  readonly after: string;
  /** Whether it stands in brackets or braces, where a comma ends it. */
  readonly isInFlow: boolean;
}

/** These mean something else only as a key, at the start of a line, or to other readers of YAML 1.1. */
const RESERVED = /^(<<$|=$|---|\.\.\.)/;

/** Each version has its patterns for the plain scalars that are no strings. */
const VERSIONS = (['1.1', '1.2'] as const).map((version) => ({
  version,
  otherTypes: new Document(null, { version }).schema.tags.flatMap((tag) => ('test' in tag && tag.test) || []),
}));

/** Replaces the segments that differ, so that a long pointer keeps its escapes and its line breaks. */
function withSegmentsReplaced({ written, before, after }: Change): string {
  const [oldSegments, newSegments] = [before.split('/'), after.split('/')];
  const pairs =
    oldSegments.length === newSegments.length
      ? oldSegments.map((old, index) => [old, newSegments[index]])
      : [[before, after]];
  let [done, rest] = ['', written];
  for (const [old, replacement] of pairs as [string, string][]) {
    const start = rest.indexOf(old);
    if (start >= 0) [done, rest] = [done + rest.slice(0, start) + replacement, rest.slice(start + old.length)];
  }
  return done + rest;
}

/** Whether both versions of YAML read a scalar as this string. To 1.1, `on` is true and `1_000` is a number. */
const readsAs = (scalar: string, { after, isInFlow }: Change): boolean =>
  VERSIONS.every(({ version, otherTypes }) => {
    // Most names are one plain word, which needs no parser.
    if (scalar === after && /^\w+$/.test(scalar)) return !otherTypes.some((pattern) => pattern.test(scalar));
    // A second item shows whether the scalar ends where it should.
    const { errors, contents } = parseDocument(isInFlow ? `[${scalar}, x]` : `- ${scalar}\n- x`, { version });
    const items = isSeq(contents) ? contents.items : [];
    return errors.length === 0 && items.length === 2 && isScalar(items[0]) && items[0].value === after;
  });

function respelled(change: Change): string {
  const { written, after } = change;
  const inSameStyle = withSegmentsReplaced(change);
  if (printable(after) === after && !RESERVED.test(inSameStyle) && readsAs(inSameStyle, change)) return inSameStyle;
  // A block scalar includes the comment after its header, and the line end after its text.
  const [, comment = '', lineEnd = ''] = /^[|>]\S*([^\r\n]*).*?(\s*)$/s.exec(written) ?? [];
  return literal(after) + comment + lineEnd;
}

/** A schema repeats few names many times, so the answers are kept. */
export function respeller(): (change: Change) => string {
  const known = new Map<string, string>();
  return (change) => {
    const id = `${change.isInFlow} ${change.written.length} ${change.written}${change.after}`;
    return remembered(known, id, () => respelled(change));
  };
}
