// Says where in the input a byte is.
import { byteAt, Char } from './bytes';
import { countCharacters, countLineFeeds } from './scan/utf8';

/** How many lines, and characters of its own line, come before some byte. They pass 2^32 on a large input. */
@unmanaged
export class LineCount {
  lines: f64;
  columns: f64;

  reset(): void {
    this.lines = 0;
    this.columns = 0;
  }

  /** Moves on over a text. */
  pass(start: usize, end: usize): void {
    let from = start;
    const lineFeeds = countLineFeeds(start, end);
    if (lineFeeds) {
      for (from = end; byteAt(from - 1) !== Char.LineFeed; ) from--;
      this.lines += lineFeeds as f64;
      this.columns = 0;
    }
    this.columns += countCharacters(from, end) as f64;
  }
}

const PLACE = memory.data(5 * sizeof<f64>(), sizeof<f64>());

/** Returns the address of five floats for the host: a byte's address, the text around it, and the counts before it. */
export function describePlace(at: usize, start: usize, end: usize, count: LineCount): usize {
  store<f64>(PLACE, at as f64);
  store<f64>(PLACE, start as f64, 8);
  store<f64>(PLACE, end as f64, 16);
  store<f64>(PLACE, count.lines, 24);
  store<f64>(PLACE, count.columns, 32);
  return PLACE;
}
