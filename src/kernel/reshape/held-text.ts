// The scanner's output is held while nodes point into it. The text of a record that has been given out is cut away, even
// from the middle of an open wrapper. So each stretch that remains knows where in the input it starts.
import { Buffer } from '../buffer';
import { describePlace, LineCount } from '../lines';
import { output } from '../scan/cursor';

@unmanaged
class Stretch extends LineCount {
  /** An offset in the held text. */
  start: usize;
}

const STRETCH_SIZE: usize = (offsetof<Stretch>() + 7) & ~7;
const stretches = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const count = changetype<LineCount>(memory.data(offsetof<LineCount>(), 8));

/** Fills in a stretch that starts where `count` stands. */
function setStretch(at: usize, start: usize): void {
  const stretch = changetype<Stretch>(at);
  stretch.lines = count.lines;
  stretch.columns = count.columns;
  stretch.start = start;
}

export function startHeldText(): void {
  stretches.length = 0;
  count.reset();
  setStretch(stretches.extend(STRETCH_SIZE), 0);
}

/** Counts the lines and columns before an offset. Returns the address of the stretch that holds it. */
function countUpTo(offset: usize): usize {
  let at = stretches.end - STRETCH_SIZE;
  while (changetype<Stretch>(at).start > offset) at -= STRETCH_SIZE;
  const stretch = changetype<Stretch>(at);
  count.lines = stretch.lines;
  count.columns = stretch.columns;
  count.pass(output.data + stretch.start, output.data + offset);
  return at;
}

export function cutHeldText(from: usize, to: usize): void {
  // One stretch takes the place of all those that start in the cut.
  const end = countUpTo(to) + STRETCH_SIZE - stretches.data;
  let first = end;
  while (first && changetype<Stretch>(stretches.data + first - STRETCH_SIZE).start >= from) first -= STRETCH_SIZE;
  for (let at = stretches.data + end; at < stretches.end; at += STRETCH_SIZE)
    changetype<Stretch>(at).start -= to - from;
  stretches.remove(first, end);
  setStretch(stretches.insert(first, STRETCH_SIZE), from);
  output.remove(from, to);
}

/** Describes the place in the input of an offset in the held text. */
export function placeOfOrigin(origin: usize): usize {
  const stretch = countUpTo(origin);
  const next = stretch + STRETCH_SIZE;
  const end = next < stretches.end ? changetype<Stretch>(next).start : output.length;
  return describePlace(
    output.data + origin,
    output.data + changetype<Stretch>(stretch).start,
    output.data + end,
    count,
  );
}
