// Writes the difference between two texts as a patch that `git apply` takes.
import { diffArrays } from 'diff';

const CONTEXT_LINES = 3;
/** The search for a shortest diff takes time in the square of its length, so it gives up past this many lines. */
const MAX_EDITS = 2000;

/** An edit replaces the old lines from `start` to `end` by the new lines from `newStart` to `newEnd`. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly newStart: number;
  readonly newEnd: number;
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Renaming leaves every line in its place, so it needs no search. */
function editsInPlace(before: readonly string[], after: readonly string[]): Edit[] {
  const edits: Edit[] = [];
  for (let end = 0; end < before.length; end++) {
    const start = end;
    while (before[end] !== after[end]) end++;
    if (end > start) edits.push({ start, end, newStart: start, newEnd: end });
  }
  return edits;
}

function findEdits(before: string[], after: string[]): Edit[] {
  if (before.length === after.length) return editsInPlace(before, after);
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (!changes) return [{ start: 0, end: before.length, newStart: 0, newEnd: after.length }];
  const edits: Edit[] = [];
  let [start, newStart] = [0, 0];
  for (const { added, removed, count } of changes) {
    const [end, newEnd] = [start + (added ? 0 : count), newStart + (removed ? 0 : count)];
    if (added || removed) edits.push({ start, end, newStart, newEnd });
    [start, newStart] = [end, newEnd];
  }
  return edits;
}

function groupIntoHunks(edits: readonly Edit[]): Edit[][] {
  const hunks: Edit[][] = [];
  let previousEnd = -Infinity;
  for (const edit of edits) {
    if (edit.start - previousEnd > 2 * CONTEXT_LINES) hunks.push([]);
    hunks.at(-1)?.push(edit);
    previousEnd = edit.end;
  }
  return hunks;
}

const withSign = (sign: string, lines: readonly string[]): string =>
  lines.map((line) => sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');

const range = (start: number, end: number): string => `${end > start ? start + 1 : start},${end - start}`;

function formatHunk(edits: readonly Edit[], before: readonly string[], after: readonly string[]): string {
  const [first, last] = [edits[0] as Edit, edits.at(-1) as Edit];
  const lead = Math.min(CONTEXT_LINES, first.start);
  const trail = Math.min(CONTEXT_LINES, before.length - last.end);
  const oldRange = range(first.start - lead, last.end + trail);
  const newRange = range(first.newStart - lead, last.newEnd + trail);
  let text = `@@ -${oldRange} +${newRange} @@\n`;
  let shown = first.start - lead;
  for (const { start, end, newStart, newEnd } of edits) {
    text +=
      withSign(' ', before.slice(shown, start)) +
      withSign('-', before.slice(start, end)) +
      withSign('+', after.slice(newStart, newEnd));
    shown = end;
  }
  return text + withSign(' ', before.slice(shown, shown + trail));
}

/** Writes a name as git does: in C quotes if it has special characters, and with a tab after it if it has spaces. */
function headerName(name: string): string {
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = name.replace(/["\\]|[^ -~\u00a0-\uffff]/g, octal);
  return escaped !== name ? `"${escaped}"` : name.includes(' ') ? `${name}\t` : name;
}

export function unifiedDiff(name: string, oldText: string, newText: string): string {
  const [before, after] = [linesOf(oldText), linesOf(newText)];
  const hunks = groupIntoHunks(findEdits(before, after)).map((edits) => formatHunk(edits, before, after));
  return `--- ${headerName(`a/${name}`)}\n+++ ${headerName(`b/${name}`)}\n${hunks.join('')}`;
}
