// Hands the host the output that will not change any more, by way of the layout if there is one.
import { byteAt } from './bytes';
import { finishLayout, layOut, settledText } from './layout/layout';
import { discardText, page, text } from './layout/page';
import { shiftHeld } from './layout/sorter';
import { Layout, Mode } from './protocol';
import { cursor, output, State } from './scan/cursor';
import { forgetMarks, outputBeforeHeldObject, removeMarkedMembers, shiftHeldObject } from './scan/keep-last';
import { outputSeam } from './scan/seam';

/** How much of the scanner's output, and of the laid-out text, has been passed on. */
let usedOutput: usize = 0;
let usedText: usize = 0;

export function startDelivery(): void {
  output.length = 0;
  usedOutput = 0;
  usedText = 0;
  cursor.gapStart = 0;
  outputSeam.forget();
  forgetMarks();
}

/** Moves every offset in the output back, after `count` bytes before them all have been taken out. */
function shiftOffsets(count: usize): void {
  cursor.gapStart -= count;
  outputSeam.shift(count as isize);
  if (cursor.has(Mode.KeepsLast)) shiftHeldObject(count);
}

/** Called after each run, before any piece is taken. */
export function finishOutput(): void {
  if (cursor.has(Mode.KeepsLast)) shiftOffsets(removeMarkedMembers());
}

/** How much of the scanner's output will not change any more. A drop can still change the gap before the next key. */
function settledOutput(): usize {
  if (cursor.has(Mode.KeepsLast)) return outputBeforeHeldObject();
  const state = cursor.state;
  const inGap = state === State.AfterMember || state === State.Key || state === State.FirstKey || state === State.InKey;
  return cursor.has(Mode.Drops) && (cursor.isMuted || inGap) ? cursor.gapStart : output.length;
}

function layOutSome(end: usize, isFinished: bool): usize {
  const stop = output.data + end;
  const replacedByte = byteAt(stop);
  store<u8>(stop, 0);
  do {
    if (usedOutput < end) usedOutput = layOut(output.data + usedOutput, stop) - output.data;
    if (usedOutput === end && isFinished) finishLayout();
  } while (usedOutput < end && !settledText());
  store<u8>(stop, replacedByte);
  return settledText();
}

/**
 * The length of the next piece, which starts at `pieceAt()` and lasts until the next call. Call it until it gives 0.
 */
export function takePiece(isFinished: bool): usize {
  const end = settledOutput();
  let length = end - usedOutput;
  if (page.has(Layout.On)) {
    discardText(usedText);
    shiftHeld(usedText);
    usedText = layOutSome(end, isFinished);
    length = usedText;
  } else usedOutput = end;

  if (!length) {
    output.remove(0, usedOutput);
    shiftOffsets(usedOutput);
    usedOutput = 0;
  }
  return length;
}

export function pieceAt(): usize {
  return page.has(Layout.On) ? text.data : output.data;
}
