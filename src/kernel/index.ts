// The kernel's exports. For each input the host calls `begin`; then, for each chunk, writes it at `inputRoom()`, calls
// `feed`, and alternates `run` with `takePiece` until the status is no longer `Full`.
import { replyBuffer } from './buffer';
import { byteAt } from './bytes';
import { finishOutput, startDelivery } from './delivery';
import { table } from './keys/cache';
import { CLAIM_SIZE, releaseClaims } from './keys/claims';
import { startLayout } from './layout/layout';
import { Mode, Status } from './protocol';
import { emptyCache } from './scan/cache-misses';
import { cursor, DEEPEST_FRAME, flush, output, State, TOP } from './scan/cursor';
import { drive, GROWTH_BUDGET } from './scan/driver';
import { startDuplicates, uncountHeldObject } from './scan/duplicates';
import { stopAt } from './scan/faults';
import { hasBadUtf8, startInput } from './scan/input';
import { Comment, RECORD_SPACE_TABLE, SPACE_TABLE } from './scan/lexemes';
import { forgetCases } from './scan/recase';
import { startTopLevel } from './scan/top-level';

export { countOf, setCount } from './counts';
export { pieceAt, takePiece } from './delivery';
export { childOf, keyAt, keyLength, nameOf, scopeOf } from './keys/entry-getters';
export { addSpecialKey } from './keys/shapes';
export { setLineEnd } from './layout/layout';
export * from './reshape/index';
export { linesBeforeComment } from './scan/comments';
export { feed, inputRoom, linesFed, placeOfFault } from './scan/input';

/**
 * Readies the kernel for a plan, and forgets any earlier one. `topAnswer` says what happens inside a top-level value.
 */
export function setUp(seed: u32, topAnswer: u32): void {
  table.seed = seed;
  emptyCache();
  forgetCases();
  output.length = 0;
  TOP.answer = topAnswer;
  // This is enough for an ordinary run, since growing it would touch every page.
  output.reserve(2 * GROWTH_BUDGET);
}

/** Starts an input. The key cache stays. */
export function begin(mode: u32, layout: u32, indentWidth: u32, indentByte: u32): void {
  cursor.mode = mode;
  cursor.spaceTable = cursor.has(Mode.Lines) ? RECORD_SPACE_TABLE : SPACE_TABLE;
  cursor.comment = Comment.None;
  cursor.frame = cursor.topFrame;
  cursor.frame.after = State.TopEnd;
  cursor.deepestFrame = DEEPEST_FRAME;
  cursor.dissolvedFrame = 0;
  cursor.isMuted = false;
  cursor.hasSeam = false;
  cursor.hasEdits = false;
  releaseClaims(CLAIM_SIZE);
  startInput();
  startTopLevel();
  startDuplicates();
  startDelivery();
  startLayout(layout, indentWidth, indentByte);
}

export function run(): Status {
  const replacedByte = byteAt(cursor.end);
  store<u8>(cursor.end, 0);
  let status = drive();
  store<u8>(cursor.end, replacedByte);
  flush();
  finishOutput();
  if (status === Status.NeedsInput && hasBadUtf8()) status = stopAt(Status.BadUtf8, cursor.end);
  if (status > Status.Full && cursor.has(Mode.Drops)) uncountHeldObject();
  return status;
}

export function faultAt(): usize {
  return cursor.faultAt;
}

export function hasEdits(): bool {
  return cursor.hasEdits;
}

/** Makes the reply `length` bytes long, and returns where the host writes them. */
export function reply(length: usize): usize {
  replyBuffer.length = 0;
  return replyBuffer.extend(length);
}
