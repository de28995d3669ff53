// Where the scan stands. Everything needed to go on is here, so a chunk may end at any byte.

import { MAX_DEPTH } from '../../limits';
import { Buffer } from '../buffer';
import { BLANK, Entry } from '../keys/cache';
import { Mode } from '../protocol';
import { Comment } from './lexemes';

/** What comes next. `scanner.ts` handles the states up to `Top`, and `driver.ts` the rest. */
export enum State {
  /** A member's value has just ended. */
  MemberEnd,
  AfterMember,
  Key,
  /** The cursor is at a key whose entry is known, and whose name is settled. */
  KnownKey,
  Colon,
  Value,
  AfterElement,
  FirstElement,
  FirstKey,
  /** The cursor is between top-level values. */
  Top,
  /** A top-level value has just ended. */
  TopEnd,
  /** A value has just ended in an object, or an array, on the way to the array that is unwrapped. */
  WrapperMemberEnd,
  WrapperElementEnd,
  /** The cursor is at a key that the input cut off. */
  InKey,
  InString,
  InNumber,
}

/** An open object or array. The first frame stands for the top level. */
@unmanaged
export class Frame {
  /** The state that follows each value in this object or array. */
  after: State;
  /** The entry of the nearest key around this object or array. That entry's answer holds the scope inside. */
  owner: Entry;
  /** For an array: the entry that was in force at its bracket. It differs from `owner` if the elements' scope does. */
  opener: Entry;
  /** The number of the first claim that the keys of this object make. */
  firstClaim: u32;
  /** Under `Mode.Drops`: the offset in the output just after an object's opening brace. */
  start: usize;
  /** Under `Mode.Drops`, for the outermost object: how many duplicates have been removed inside it. */
  removedCount: i32;

  // The other fields are for a dissolved object.
  /** The address of the nearest dissolved frame around it, or 0. */
  outerDissolved: usize;
  /** The number of the claim on its key's identity, or 0. */
  ownClaim: u32;
  hasMember: bool;

  @inline get isArray(): bool {
    return this.after === State.AfterElement || this.after === State.WrapperElementEnd;
  }
}

const FRAME_SIZE: usize = (offsetof<Frame>() + 3) & ~3;

const FRAMES = heap.alloc(FRAME_SIZE * (MAX_DEPTH + 1));

export const DEEPEST_FRAME = changetype<Frame>(FRAMES + FRAME_SIZE * MAX_DEPTH);

@unmanaged
class Cursor {
  mode: u32;
  spaceTable: usize;
  state: State;
  /** The comment that interrupts the state. */
  comment: Comment;
  at: usize;
  /** The end of the input that is ready: whole, valid characters. A zero byte stands there during a run. */
  end: usize;
  /** Whether no input follows `end`. */
  isLastChunk: bool;
  /** The input before this address has been copied to the output, or left out on purpose. */
  copied: usize;
  frame: Frame;
  topFrame: Frame;
  /** The scanner opens nothing in this frame. */
  deepestFrame: Frame;
  /** The address of the innermost frame that `flatten` has dissolved, or 0. */
  dissolvedFrame: usize;
  /** The entry of the nearest key. */
  entry: Entry;
  /** The field of an entry that holds the guess for the next key. */
  guess: usize;
  /** The offset in the output of the text between the last member, or the opening brace, and the next. */
  gapStart: usize;
  /** Whether the cursor is inside a removed member or a wrapper, where nothing is copied. */
  isMuted: bool;
  /** Whether a member has been removed, and the gaps on its two sides are not joined yet. */
  hasSeam: bool;
  /** Whether anything has been renamed, dropped or changed. */
  hasEdits: bool;
  /** How much of the key that the input cut off has been checked. */
  keyChecked: usize;
  longestName: usize;
  /** The most claims that one key makes. */
  claimsPerKey: usize;
  faultAt: usize;

  @inline has(mode: Mode): bool {
    return (this.mode & mode) !== 0;
  }
}

export const cursor = changetype<Cursor>(memory.data(offsetof<Cursor>()));
cursor.topFrame = changetype<Frame>(FRAMES);

/** The owner of top-level values. Like `BLANK`, it outlives the cache. */
export const TOP = changetype<Entry>(memory.data(offsetof<Entry>()));
TOP.child = BLANK;

export const output = changetype<Buffer>(memory.data(offsetof<Buffer>()));

// @inline
export function frameAfter(frame: Frame): Frame {
  return changetype<Frame>(changetype<usize>(frame) + FRAME_SIZE);
}

// @inline
export function frameBefore(frame: Frame): Frame {
  return changetype<Frame>(changetype<usize>(frame) - FRAME_SIZE);
}

// @inline
export function siblingGuess(entry: Entry): usize {
  return changetype<usize>(entry) + offsetof<Entry>('sibling');
}

// @inline
export function childGuess(entry: Entry): usize {
  return changetype<usize>(entry) + offsetof<Entry>('child');
}

/** Copies the input up to the cursor. */
export function flush(): void {
  if (!cursor.isMuted) output.append(cursor.copied, cursor.at - cursor.copied);
  cursor.copied = cursor.at;
}

/** Moves the cursor to `to`, and leaves what it passes out of the output. */
export function omitUpTo(to: usize): void {
  flush();
  cursor.at = to;
  cursor.copied = to;
}
