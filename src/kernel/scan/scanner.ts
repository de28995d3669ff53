// biome-ignore-all lint/suspicious/noFallthroughSwitchClause: falling through saves a jump for each token

// The hot loop: strict JSON with known keys, inside one chunk. It calls nothing, so that its variables stay in
// registers, and stops with an event at anything else.
import { MAX_KEY_BYTES } from '../../limits';
import { byteAt, Char, copyFast, equalBytes, LOWER_CASE_BIT } from '../bytes';
import { BLANK, Entry, findEntry, hashOf } from '../keys/cache';
import { CLAIM_SIZE, claim, claims, releaseClaims } from '../keys/claims';
import { Answer, INERT_SCOPE, Mode } from '../protocol';
import { childGuess, cursor, frameAfter, frameBefore, output, State, siblingGuess } from './cursor';
import { NumberPart, skipNumber, skipSpace, skipString } from './lexemes';

export enum Event {
  /** The byte at the cursor is not one that this loop takes in this state. */
  Other,
  /** A key that is not cached, is cut off, follows a dropped member, or may hold an object that is dissolved. */
  SlowKey,
  /** An array for whose elements the scope is not known yet. */
  NewArray,
  SameName,
  DropStart,
  DropEnd,
  Full,
  TooDeep,
}

// These are the words `true`, `false` and `null` as little-endian numbers.
const TRUE: u32 = 0x65757274;
const FALSE: u64 = 0x65736c6166;
const NULL: u32 = 0x6c6c756e;

/** A quick look at the value after a key, for the usual spacing. For any other, the driver has to look. */
// @inline
function mayHoldObject(keyEnd: usize): bool {
  if (byteAt(keyEnd) !== Char.Colon) return true;
  const first = byteAt(keyEnd + (byteAt(keyEnd + 1) === Char.Space ? 2 : 1));
  return first <= Char.Space || first === Char.OpenBrace || first === Char.Slash;
}

/**
 * Stops once the output, with the rest of the input, would be longer than `outputLimit`. The caller has reserved that
 * much and one name more, and the claims of each key.
 */
export function scan(outputLimit: usize): Event {
  const spaces = v128.load(cursor.spaceTable);
  const outLimit = output.data + outputLimit;
  let at = cursor.at;
  let copied = cursor.copied;
  let out = output.end;
  let state = cursor.state;
  let frame = cursor.frame;
  let entry = cursor.entry;
  let event = Event.Other;

  // `continue` goes on in the new state, and `break` stops the scan. The cases of a member fall through in order.
  while (true) {
    switch (state) {
      case State.MemberEnd:
        if (cursor.has(Mode.Drops)) {
          if (entry.answer & Answer.Dropped) {
            event = Event.DropEnd;
            break;
          }
          if (!cursor.isMuted) cursor.gapStart = out - output.data + (at - copied);
        }
        cursor.guess = siblingGuess(entry);
      case State.AfterMember:
        at = skipSpace(at, spaces);
        if (byteAt(at) !== Char.Comma) {
          state = State.AfterMember;
          if (byteAt(at) !== Char.CloseBrace) break;
          if ((cursor.hasSeam as u32) | ((changetype<usize>(frame) === cursor.dissolvedFrame) as u32)) break;
          at++;
          releaseClaims(frame.firstClaim);
          entry = frame.owner;
          frame = frameBefore(frame);
          state = frame.after;
          continue;
        }
        at++;
      case State.Key:
        at = skipSpace(at, spaces);
        state = State.Key;
        if (byteAt(at) !== Char.Quote) break;
        entry = load<Entry>(cursor.guess);
        if (equalBytes(entry.text, at + 1, entry.length) < entry.length) {
          const length = skipString(at + 1) - at;
          const scope = frame.owner.innerScope;
          const isWhole = byteAt(at + length) === Char.Quote && length <= (MAX_KEY_BYTES as usize) + 1;
          if (isWhole && scope === INERT_SCOPE) {
            entry = BLANK;
            at += length + 1;
            state = State.Colon;
            continue;
          }
          entry = isWhole ? findEntry(scope, at + 1, length, hashOf(scope, at + 1, length)) : BLANK;
          if (!entry.answer) {
            event = Event.SlowKey;
            break;
          }
          store<Entry>(cursor.guess, entry);
        }
        if ((cursor.hasSeam as u32) | (entry.answer & (Answer.Dropped | Answer.Dissolves))) {
          if (cursor.hasSeam || entry.answer & Answer.Dropped) {
            event = cursor.hasSeam ? Event.SlowKey : Event.DropStart;
            break;
          }
          if (mayHoldObject(at + 1 + entry.length)) {
            event = Event.SlowKey;
            break;
          }
          frame.hasMember = true;
          const identity = entry.identity;
          if (identity) {
            if (max(identity.claim, entry.name.claim) >= frame.firstClaim) {
              event = Event.SameName;
              break;
            }
            claim(identity, claims.length + 2 * CLAIM_SIZE);
          }
        }
        if (entry.answer & Answer.Claims) {
          if (entry.name.claim >= frame.firstClaim) {
            event = Event.SameName;
            break;
          }
          claim(entry, out - output.data + (at - copied));
        }
      case State.KnownKey:
        at++;
        if (entry.answer & Answer.Renamed) {
          out = copyFast(copyFast(out, copied, at - copied), entry.name.text, entry.name.length);
          copied = at + entry.length;
          if (out + (cursor.end - copied) > outLimit) {
            at = copied;
            state = State.Colon;
            event = Event.Full;
            break;
          }
        }
        at += entry.length;
      case State.Colon:
        at = skipSpace(at, spaces);
        if (byteAt(at) !== Char.Colon) {
          state = State.Colon;
          break;
        }
        at++;
      case State.Value: {
        at = skipSpace(at, spaces);
        const first = byteAt(at);
        state = State.Value;
        if (first === Char.Quote) {
          if (entry.answer & Answer.Recases) break;
          at = skipString(at + 1);
          state = State.InString;
          if (byteAt(at) !== Char.Quote) break;
          at++;
        } else if (first < Char.Colon) {
          const end = skipNumber(at, NumberPart.Start);
          if (end === at) break;
          // The next chunk might continue the number: `1` may become `1e+5`.
          if (end + 2 >= cursor.end) break;
          at = end;
        } else if ((first | LOWER_CASE_BIT) === Char.OpenBrace) {
          // This takes a bracket too, which differs from a brace in that one bit.
          if (frame === cursor.deepestFrame) {
            event = Event.TooDeep;
            break;
          }
          if (first === Char.OpenBracket) {
            frameAfter(frame).opener = entry;
            if (cursor.has(Mode.ScopesElements)) {
              if (!entry.elements) {
                event = Event.NewArray;
                break;
              }
              entry = changetype<Entry>(entry.elements);
            }
          }
          at++;
          frame = frameAfter(frame);
          frame.owner = entry;
          frame.firstClaim = claims.length as u32;
          if (first === Char.OpenBracket) {
            frame.after = State.AfterElement;
            state = State.FirstElement;
            continue;
          }
          frame.after = State.MemberEnd;
          cursor.guess = childGuess(entry);
          if (cursor.has(Mode.Drops)) {
            if (!cursor.isMuted) cursor.gapStart = out - output.data + (at - copied);
            frame.start = cursor.gapStart;
            frame.removedCount = 0;
          }
          state = State.FirstKey;
          continue;
        } else if (load<u32>(at) === NULL) at += 4;
        else if (load<u32>(at) === TRUE) at += 4;
        else if (load<u64>(at) << 24 === FALSE << 24) at += 5;
        else break;
        state = frame.after;
        continue;
      }
      case State.AfterElement:
        at = skipSpace(at, spaces);
        if (byteAt(at) === Char.Comma) state = State.Value;
        else if (byteAt(at) === Char.CloseBracket) {
          entry = frame.opener;
          frame = frameBefore(frame);
          state = frame.after;
        } else break;
        at++;
        continue;
      case State.FirstElement:
        at = skipSpace(at, spaces);
        if (byteAt(at) < Char.Space) break;
        if (byteAt(at) === Char.Slash) break;
        state = byteAt(at) === Char.CloseBracket ? State.AfterElement : State.Value;
        continue;
      case State.FirstKey:
        at = skipSpace(at, spaces);
        if (byteAt(at) === Char.Quote) state = State.Key;
        else if (byteAt(at) === Char.CloseBrace) state = State.AfterMember;
        else break;
        continue;
    }
    break;
  }

  if (copied !== cursor.copied) cursor.hasEdits = true;
  output.length = out - output.data;
  cursor.at = at;
  cursor.copied = copied;
  cursor.state = state;
  cursor.frame = frame;
  cursor.entry = entry;
  return event;
}
