// Finds out whether values that span several lines go into a file whose name promises one value a line.
import { asBuffer } from '../../io/bytes/chunks.js';
import { LINE_FEED } from '../../text/bytes.js';
import { isNdjsonName, readOptionsFor } from '../flow/one-input.js';
import type { Input, Job } from '../job.js';

const SPACE = 0x20;
const OPENS_OR_SEPARATES = new Set(Buffer.from('{[,:'));
const CLOSES_OR_SEPARATES = new Set(Buffer.from('}],:'));

/** To look at every line end would slow a run on short records, so after these it looks at one for each kibibyte. */
const FIRST_LINE_ENDS = 10_000;
const BYTES_PER_LINE_END = 1024;

/**
 * Finds a line end inside a value, without parsing. No string holds a line end, so the characters around one tell:
 * "1,\n2" and "2\n]" are inside a value, and "}\n{" is between two.
 */
class MultilineDetector {
  hasFound = false;
  private looksLeft = FIRST_LINE_ENDS;
  /** The last byte of the earlier chunks that is not white space, and whether a line end has come since. */
  private lastByte = 0;
  private isAfterLineEnd = false;

  see(chunk: Uint8Array): void {
    const bytes = asBuffer(chunk);
    const skipSpace = (from: number, step: 1 | -1): number => {
      let at = from;
      while ((bytes[at] ?? Infinity) <= SPACE) at += step;
      return at;
    };
    this.looksLeft += bytes.length / BYTES_PER_LINE_END;
    if (this.isAfterLineEnd && CLOSES_OR_SEPARATES.has(bytes[skipSpace(0, 1)] ?? 0)) this.hasFound = true;
    for (let at = bytes.indexOf(LINE_FEED); at >= 0 && !this.hasFound && this.looksLeft >= 1; this.looksLeft--) {
      const [before, after] = [skipSpace(at, -1), skipSpace(at, 1)];
      this.hasFound =
        OPENS_OR_SEPARATES.has(bytes[before] ?? this.lastByte) || CLOSES_OR_SEPARATES.has(bytes[after] ?? 0);
      at = bytes.indexOf(LINE_FEED, after);
    }
    const last = skipSpace(bytes.length - 1, -1);
    this.isAfterLineEnd = bytes.includes(LINE_FEED, last + 1) || (last < 0 && this.isAfterLineEnd);
    this.lastByte = bytes[last] ?? this.lastByte;
  }
}

/**
 * Gives a detector if `--output` names an NDJSON file, and a value could span lines. `--out-dir` needs none: it writes
 * such a file only from one that is read as lines, or with `--unwrap`.
 */
export function multilineDetectorFor(job: Job): MultilineDetector | undefined {
  if (!job.output || !isNdjsonName(job.output.name) || job.reporter.isQuiet) return undefined;
  const maySpanLines = (input: Input): boolean => {
    const { lines, compact, unwrap } = readOptionsFor(job, input);
    return !lines && !compact && unwrap === undefined;
  };
  return job.inputs.some(maySpanLines) ? new MultilineDetector() : undefined;
}
