// Keys for the tree. They live in the key cache, which the scanner of a reshaping kernel has no use for. A key's `name`
// is its entry as `JSON.stringify` would write it, so equal keys are one pointer however they are escaped.
import { replyBuffer } from '../buffer';
import { byteAt, Char, sameBytes } from '../bytes';
import { allocateInTable, BLANK, Entry, internEntry, newEntry } from '../keys/cache';
import { Answer, INERT_SCOPE, SCOPE_SHIFT } from '../protocol';
import { skipString } from '../scan/lexemes';
import { splitKey } from './reshape-host';

/** One name of a path: of the parts of a key, of a move, or of the way to the array that is unwrapped. */
@unmanaged
export class Step {
  name: Entry;
  next: Step | null;
  /** On the way to that array: whether the elements of an array here can be reshaped one by one. */
  streams: bool;
}

/** The first byte of the separator as it is written, or -1 if keys are not split. */
let separatorStart = -1;

/** The key that was looked up last. Its `child` is the one that followed it the time before, which usually does again. */
let latest = BLANK;

/** Is called when the cache has been emptied. */
export function startNames(firstByteOfSeparator: i32): void {
  separatorStart = firstByteOfSeparator;
  latest = newEntry(0);
}

export function newStep(name: Entry): Step {
  const step = changetype<Step>(allocateInTable(offsetof<Step>()));
  step.name = name;
  step.next = null;
  step.streams = false;
  return step;
}

/** Makes a path of the texts in the reply buffer. */
export function pathInReply(): Step | null {
  let first: Step | null = null;
  let last: Step | null = null;
  for (let at = replyBuffer.data; at < replyBuffer.end; ) {
    const end = skipString(at) + 1;
    const step = newStep(internEntry(INERT_SCOPE, at, end - at));
    if (last) last.next = step;
    else first = step;
    last = step;
    at = end;
  }
  return first;
}

/** Whether the host could say anything about a key but that it stays as it is. */
function needsHost(key: Entry): bool {
  if (key.scope !== INERT_SCOPE) return true;
  for (let at = key.text; at < key.text + key.length; at++)
    if (byteAt(at) === Char.Backslash || byteAt(at) === separatorStart) return true;
  return false;
}

/** The entry's `sibling` is of no use here, so it holds the parts. */
// @inline
export function partsOf(key: Entry): Step | null {
  return key.answer & Answer.Renamed ? changetype<Step>(key.sibling) : null;
}

function learnKey(scope: u32, text: usize, length: usize): Entry {
  const key = internEntry(scope, text, length);
  if (key.answer) return key;
  key.answer = Answer.Known;
  if (!needsHost(key)) return key;
  key.answer |= splitKey(changetype<usize>(key)) << SCOPE_SHIFT;
  const whole = changetype<Step>(pathInReply());
  key.name = whole.name;
  if (whole.next) {
    key.answer |= Answer.Renamed;
    key.sibling = changetype<Entry>(whole.next);
  }
  return key;
}

/** The entry for a key in a scope of `keep`. `length` counts the closing quote. */
// @inline
export function lookUpKey(scope: u32, text: usize, length: usize): Entry {
  const guess = latest.child;
  if (guess.scope !== scope || !sameBytes(guess.text, text, length)) latest.child = learnKey(scope, text, length);
  latest = latest.child;
  return latest;
}
