// Fills the key cache with the host's answers, and keeps the cache bounded.
import { replyBuffer } from '../buffer';
import { Char } from '../bytes';
import { answer, answerForElements, answersForShape, forgetScopes, renumberScope } from '../host';
import {
  BLANK,
  Entry,
  findEntry,
  freeBlocks,
  HOLDS_OBJECT,
  hashOf,
  IS_IDENTITY,
  internEntry,
  NO_KEY_BYTE,
  newEntry,
  startTable,
  table,
} from '../keys/cache';
import { CLAIM_SIZE, claim, claimAt, claims } from '../keys/claims';
import { forgetSpecialKeys, shapeOf } from '../keys/shapes';
import { Answer, INERT_SCOPE, KeyShape, SCOPE_SHIFT, Status } from '../protocol';
import { cursor, frameAfter, frameBefore, siblingGuess, TOP } from './cursor';
import { stopAt } from './faults';
import { skipString } from './lexemes';

/** The cache turns over at this size, unless the open objects alone hold most of it. */
const SMALLEST_BUDGET: usize = 1 << 20;
const ANSWER_BITS: u32 = (1 << SCOPE_SHIFT) - 1;

/** For each shape, the text under which the cache holds its answer: `NO_KEY_BYTE`, and then the shape's number. */
const SHAPE_TEXTS = memory.data(64);
const SHAPE_TEXT_LENGTH: usize = 2;
for (let shape = 0; shape <= KeyShape.HashWithDashes; shape++)
  store<u16>(SHAPE_TEXTS + shape * SHAPE_TEXT_LENGTH, NO_KEY_BYTE | (shape << 8));

let budget = SMALLEST_BUDGET;

/** The entry of the key that an owner stands for, or `TOP`. */
function keyOf(owner: Entry): Entry {
  return owner.length || owner === TOP ? owner : owner.name;
}

/** Asks the host about a new entry. Returns the entry, or `BLANK` if the rules refuse its key. */
function askAbout(entry: Entry): Entry {
  const owner = cursor.frame.owner;
  const key = keyOf(owner);
  const parent: usize = key === TOP || key.standsForShape ? 0 : changetype<usize>(key);
  const holdsObject = (entry.scope & HOLDS_OBJECT) !== 0;
  entry.answer = answer(changetype<usize>(entry), parent, frameBefore(cursor.frame).isArray, holdsObject);
  if (!entry.answer) return BLANK;
  if (entry.answer & Answer.Named) takeReply(entry);
  return entry;
}

/** The reply holds the key's name. After a quote, its identity may follow. */
function takeReply(entry: Entry): void {
  replyBuffer.push(Char.Quote);
  const nameEnd = skipString(replyBuffer.data) + 1;
  // Joined names from different scopes meet in one object, so they are all kept in the scope that has no keys.
  const nameScope = cursor.frame.owner.answer & Answer.JoinsKeys ? INERT_SCOPE : entry.scope;
  entry.name = internEntry(nameScope, replyBuffer.data, nameEnd - replyBuffer.data);
  cursor.longestName = max(cursor.longestName, entry.name.length);
  if (nameEnd === replyBuffer.end) return;
  entry.identity = internEntry(entry.ownScope | IS_IDENTITY, nameEnd, replyBuffer.end - nameEnd);
  cursor.claimsPerKey = 2;
}

/**
 * Returns the entry for a key of the current object, or `BLANK` if the rules refuse the key. `length` counts the
 * closing quote. A key that needs no entry of its own gets the one that stands for its shape.
 */
export function learnKey(text: usize, length: usize): Entry {
  if (table.bytes > budget) makeRoom();
  const scope = cursor.frame.owner.innerScope;
  const shape = shapeOf(text, length - 1);
  const shapeText = SHAPE_TEXTS + shape * SHAPE_TEXT_LENGTH;
  const shared = findEntry(scope, shapeText, SHAPE_TEXT_LENGTH, hashOf(scope, shapeText, SHAPE_TEXT_LENGTH));
  if (shared !== BLANK && !(shared.answer & (Answer.Claims | Answer.Dropped))) return shared;

  const entry = internEntry(scope, text, length);
  if (!entry.answer) entry.answer = shared.answer;
  if (entry.answer) return entry;
  if (askAbout(entry) === BLANK) return BLANK;
  if (shape !== KeyShape.None && answersForShape(scope, shape))
    internEntry(scope, shapeText, SHAPE_TEXT_LENGTH).answer = entry.answer;
  return entry;
}

/** As `learnKey`, for a key whose value is an object, in a scope that joins keys. */
export function learnKeyOfObject(text: usize, length: usize): Entry {
  if (table.bytes > budget) makeRoom();
  const entry = internEntry(cursor.frame.owner.innerScope | HOLDS_OBJECT, text, length);
  return entry.answer ? entry : askAbout(entry);
}

function addElements(opener: Entry, answer: u32): Entry {
  const elements = newEntry(0);
  elements.name = keyOf(opener);
  elements.answer = answer;
  opener.elements = elements;
  return elements;
}

/** The cursor is at the first array in the value of its entry. This finds the scope of the elements. */
export function learnElements(): Status {
  const opener = cursor.entry;
  const inside = answerForElements(opener.innerScope);
  if (!inside) return stopAt(Status.Refused, cursor.at);
  const inherited = opener.answer & (Answer.Recases | Answer.LeadsToArray | Answer.HoldsArray);
  if (inside >> SCOPE_SHIFT === opener.innerScope) opener.elements = opener;
  else addElements(opener, inside | inherited);
  return Status.Going;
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

function renumberedAnswer(old: Entry): u32 {
  return (old.answer & ANSWER_BITS) | (renumberScope(old.innerScope) << SCOPE_SHIFT);
}

/** Copies an entry of the old table into the new one. */
function carryOver(old: Entry): Entry {
  if (old === TOP || old === BLANK) return old;
  const entry = internEntry(
    renumberScope(old.ownScope) | (old.scope & (HOLDS_OBJECT | IS_IDENTITY)),
    old.text,
    old.length,
  );
  entry.answer = renumberedAnswer(old);
  if (old.name !== old) entry.name = internEntry(renumberScope(old.name.scope), old.name.text, old.name.length);
  if (old.identity) entry.identity = carryOver(old.identity as Entry);
  return entry;
}

function forgetGuesses(): void {
  TOP.child = BLANK;
  TOP.sibling = BLANK;
  TOP.elements = null;
  cursor.entry = BLANK;
  cursor.guess = siblingGuess(TOP);
}

/** Empties the cache, except for what the open objects hold. */
function turnOver(): void {
  const oldBlocks = startTable();
  forgetScopes();
  for (let frame = cursor.topFrame; frame !== cursor.frame; ) {
    const outer = frame;
    frame = frameAfter(frame);
    const oldOpener = frame.isArray ? frame.opener : frame.owner;
    frame.opener = outer.isArray ? outer.owner : carryOver(oldOpener);
    frame.owner = frame.owner === oldOpener ? frame.opener : addElements(frame.opener, renumberedAnswer(frame.owner));
  }
  // The claims are made again in their order, and so get their old numbers.
  const claimsEnd = claims.length;
  claims.length = CLAIM_SIZE;
  while (claims.length < claimsEnd) {
    const old = claimAt(claims.length as u32);
    claim(carryOver(old.key), old.at);
  }
  forgetGuesses();
  freeBlocks(oldBlocks);
}

/** Forgets all that the host has answered, for other rules. */
export function emptyCache(): void {
  freeBlocks(startTable());
  claims.length = CLAIM_SIZE;
  budget = SMALLEST_BUDGET;
  cursor.longestName = 0;
  cursor.claimsPerKey = 1;
  forgetGuesses();
  forgetSpecialKeys();
}
