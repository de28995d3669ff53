// `--duplicates last`. A member is known to be superseded only after it has been written, so the outermost open object
// is held in the output. The member's key gets a mark there, and one pass removes the marked members at the end:
//   {"a":1,"b":2,"a":3} => {▒a":1,"b":2,"a":3} => {"b":2,"a":3}
import { Buffer } from '../buffer';
import { byteAt, Char, LOWER_CASE_BIT } from '../bytes';
import { NO_KEY_BYTE } from '../keys/cache';
import { CLAIM_SIZE, Claim, claimAt, claims } from '../keys/claims';
import { cursor, Frame, frameAfter, output, State } from './cursor';
import { Comment, commentAt, skipComment, skipString } from './lexemes';
import { newSeam } from './seam';

/** Takes the place of a key's opening quote. */
const MARK = NO_KEY_BYTE;
const NONE: usize = usize.MAX_VALUE;

/** The text that remains, while it is put together. */
const remaining = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const seam = newSeam(remaining);

/** Offsets in the output: where the first object with a mark starts, or `NONE`, and the last mark. */
let markedFrom = NONE;
let lastMark: usize = 0;

export function forgetMarks(): void {
  markedFrom = NONE;
}

/** The frame of the outermost open object that is written, or the top frame if there is none. */
export function outermostObject(): Frame {
  for (let frame = cursor.topFrame; frame !== cursor.frame; ) {
    frame = frameAfter(frame);
    if (frame.after === State.MemberEnd) return frame;
  }
  return cursor.topFrame;
}

/** How much of the output no later key can change. */
export function outputBeforeHeldObject(): usize {
  const frame = outermostObject();
  return frame === cursor.topFrame ? output.length : frame.start;
}

/** Marks the member that claimed a name. */
export function mark(member: Claim): void {
  if (markedFrom === NONE) {
    markedFrom = outputBeforeHeldObject();
    lastMark = 0;
  }
  store<u8>(output.data + member.at, MARK);
  lastMark = max<usize>(lastMark, member.at);
  cursor.hasEdits = true;
}

export function unmark(member: Claim): void {
  store<u8>(output.data + member.at, Char.Quote);
}

/** Follows the held object when `count` bytes before it are taken out of the output. */
export function shiftHeldObject(count: usize): void {
  if (!count) return;
  outermostObject().start -= count;
  if (markedFrom !== NONE) markedFrom -= count;
  lastMark -= count;
  for (let number = CLAIM_SIZE; number < (claims.length as u32); number += CLAIM_SIZE) {
    const member = claimAt(number);
    if (!member.isOnIdentity) member.at -= count as u32;
  }
}

/** Skips white space, commas and comments. */
// @inline
function skipGap(from: usize, end: usize): usize {
  let at = from;
  while (at < end) {
    const byte = byteAt(at);
    if (byte === Char.Slash) {
      const kind = commentAt(at);
      at = skipComment(at + 2, end, kind) + (kind === Comment.Block ? 2 : 0);
    } else if (byte <= Char.Space || byte === Char.Comma) at++;
    else break;
  }
  return at;
}

/** Skips a whole string or key, or one byte of anything else. */
// @inline
function skipToken(at: usize): usize {
  return byteAt(at) === Char.Quote || byteAt(at) === MARK ? skipString(at + 1) + 1 : at + 1;
}

function skipMember(key: usize, end: usize): usize {
  let at = skipGap(skipGap(skipToken(key), end) + 1, end);
  if (byteAt(at) === Char.Quote) return skipToken(at);
  if ((byteAt(at) | LOWER_CASE_BIT) !== Char.OpenBrace) {
    // In flattened text, the next key may follow a number or a word without a comma.
    while (skipGap(at, end) === at && byteAt(at) !== Char.CloseBrace && skipToken(at) === at + 1) at++;
    return at;
  }
  let depth = 0;
  do {
    at = skipGap(at, end);
    // A bracket differs from a brace in that one bit.
    const brace = byteAt(at) | LOWER_CASE_BIT;
    depth += brace === Char.OpenBrace ? 1 : brace === Char.CloseBrace ? -1 : 0;
    at = skipToken(at);
  } while (depth);
  return at;
}

/** Removes the marked members of the objects that have closed, as a drop would. Returns how many bytes went. */
export function removeMarkedMembers(): usize {
  const heldFrom = outputBeforeHeldObject();
  if (markedFrom >= heldFrom) return 0;
  const end = output.data + heldFrom;
  const stop = min(end, output.data + lastMark + 1);
  const replacedByte = byteAt(end);
  store<u8>(end, 0);
  remaining.length = 0;
  seam.forget();

  let copied = output.data + markedFrom;
  let gapStart: usize = 0;
  for (let at = skipGap(copied, end); at < stop; at = skipGap(at, end)) {
    if (byteAt(at) !== MARK) {
      at = skipToken(at);
      gapStart = remaining.length + (at - copied);
      continue;
    }
    remaining.append(copied, at - copied);
    seam.open(gapStart);
    const memberEnd = skipMember(at, end);
    at = skipGap(memberEnd, end);
    remaining.append(memberEnd, at - memberEnd);
    seam.close(byteAt(at));
    copied = at;
  }

  store<u8>(end, replacedByte);
  memory.copy(output.data + markedFrom, remaining.data, remaining.length);
  const count = copied - output.data - markedFrom - remaining.length;
  output.remove(markedFrom + remaining.length, copied - output.data);
  markedFrom = lastMark < heldFrom ? NONE : heldFrom;
  return count;
}
