// Finds out whether a text starts with a value that spans several lines, where one value a line is wanted.
import { CoreError } from '../../errors/core-error.js';
import { asBuffer, type Chunks } from '../../io/bytes/chunks.js';
import { compile } from '../../rules/plan.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { LINE_FEED } from '../../text/bytes.js';

const MAX_SEARCHED_BYTES = 1024 * 1024;

let checker: ByteWalker | undefined;

/**
 * Gives a function that takes the lines of a text in turn, and says whether the first value spans lines as soon as it
 * knows. The next record may continue one that was cut short, as in `{"a":` and `{"a":1}`. So a line must go on with
 * valid JSON, and also end the value, be indented, or follow a comma on an inner line.
 */
function judgeOfLines(leastLines: number): (line: string) => boolean | undefined {
  checker ??= new ByteWalker(compile({}));
  const walker = checker;
  walker.begin({});
  const { recordCount } = walker;
  let [lineCount, followsComma] = [0, false];
  return (line) => {
    try {
      Array.from(walker.push(Buffer.from(line, 'latin1')));
    } catch (error) {
      if (error instanceof CoreError) return false;
      throw error;
    }
    // Blank lines don't count, and neither do the comments before the value.
    const counts = (lineCount > 0 ? /\S/ : /^\s*[[{]/).test(line);
    if (counts) lineCount++;
    if (walker.recordCount > recordCount) return lineCount >= leastLines;
    if (!counts || lineCount === 1) return undefined;
    if (followsComma || /^\s/.test(line)) return true;
    followsComma = /,\s*$/.test(line);
    return undefined;
  };
}

/** Passes a text on. If its first value spans lines, `onFound` is called before the chunk that shows this. */
export async function* watchForSpanningValue(text: Chunks, onFound: () => void, { leastLines = 2 } = {}): Chunks {
  const judge = judgeOfLines(leastLines);
  let verdict: boolean | undefined;
  let [openLine, size] = ['', 0];
  for await (const chunk of text) {
    for (let start = 0; verdict === undefined && start < chunk.length && size < MAX_SEARCHED_BYTES; ) {
      const end = chunk.indexOf(LINE_FEED, start) + 1 || chunk.length;
      openLine += asBuffer(chunk).toString('latin1', start, end);
      size += end - start;
      start = end;
      if (!openLine.endsWith('\n')) break;
      [verdict, openLine] = [judge(openLine), ''];
      if (verdict) onFound();
    }
    yield chunk;
  }
  if (verdict === undefined && size < MAX_SEARCHED_BYTES && judge(openLine)) onFound();
}
