// Fills the key cache from the rules, and keeps it bounded.
import { replyBuffer } from '../buffer';
import { Char } from '../bytes';
import { answer, forgetScopes, renumberScope } from '../host';
import { BLANK, Entry, freeBlocks, internEntry, startTable, table } from '../keys/cache';
import { CLAIM_SIZE, claim, claimAt, claims } from '../keys/claims';
import { Answer, SCOPE_SHIFT } from '../protocol';
import { cursor, frameAfter, frameBefore, State, siblingGuess, TOP } from './cursor';

/** The cache turns over at this size, unless the open objects alone hold most of it. */
const SMALLEST_BUDGET: usize = 1 << 20;
const ANSWER_BITS: u32 = (1 << SCOPE_SHIFT) - 1;

let budget = SMALLEST_BUDGET;

/** The entry for a key in the current object, or `BLANK` if the rules refuse it. `length` counts the closing quote. */
export function learnKey(text: usize, length: usize): Entry {
  if (table.bytes > budget) makeRoom();
  const owner = cursor.frame.owner;
  const scope = owner.innerScope;
  const entry = internEntry(scope, text, length);
  if (entry.answer) return entry;

  const isInArray = frameBefore(cursor.frame).after === State.AfterElement;
  entry.answer = answer(scope, changetype<usize>(entry), owner === TOP ? 0 : changetype<usize>(owner), isInArray);
  if (!entry.answer) return BLANK;
  if (entry.answer & Answer.Named) {
    replyBuffer.push(Char.Quote);
    entry.name = internEntry(scope, replyBuffer.data, replyBuffer.length);
    cursor.longestName = max(cursor.longestName, entry.name.length);
  }
  return entry;
}

function sizeWithName(entry: Entry): usize {
  return entry.size + (entry.name === entry ? 0 : entry.name.size);
}

function makeRoom(): void {
  let held: usize = 0;
  for (let number = CLAIM_SIZE; number < (claims.length as u32); number += CLAIM_SIZE)
    held += sizeWithName(claimAt(number).key);
  if (held < table.bytes / 2) turnOver();
  budget = max(SMALLEST_BUDGET, table.bytes + min(table.bytes, 1 << 28));
}

function carryOver(old: Entry): Entry {
  if (old === TOP || old === BLANK) return old;
  const scope = renumberScope(old.scope);
  const entry = internEntry(scope, old.text, old.length);
  entry.answer = (old.answer & ANSWER_BITS) | (renumberScope(old.innerScope) << SCOPE_SHIFT);
  entry.name = internEntry(scope, old.name.text, old.name.length);
  return entry;
}

/** Empties the cache, but for what the open objects hold. */
function turnOver(): void {
  const oldBlocks = startTable();
  forgetScopes();
  for (let frame = cursor.topFrame; frame !== cursor.frame; ) {
    frame = frameAfter(frame);
    frame.owner = carryOver(frame.owner);
  }
  // Made again in their order, the claims get their old numbers.
  const claimsEnd = claims.length;
  claims.length = CLAIM_SIZE;
  while (claims.length < claimsEnd) claim(carryOver(claimAt(claims.length as u32).key));

  TOP.child = BLANK;
  cursor.entry = BLANK;
  cursor.guess = siblingGuess(TOP);
  TOP.sibling = BLANK;
  freeBlocks(oldBlocks);
}
