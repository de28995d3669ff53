// Builds the tree from tokens, and reshapes and writes each record as it ends. A record is a top-level value, or an
// element of an array that streams: one at the top, or on the way to the array that is unwrapped.
//
// The wrapper around such an array is not finished while its elements go out. So they get a wrapper of their own, with
// nothing else in it, and the real one follows with an empty array. `--unwrap` finds the same elements in both:
//   {"n":1,"rows":[{"a.b":2}]} => {"rows":[{"a":{"b":2}}]} {"n":1,"rows":[]}
import { Buffer } from '../buffer';
import { Char } from '../bytes';
import { BLANK } from '../keys/cache';
import { page } from '../layout/page';
import { Mode } from '../protocol';
import { cursor, output } from '../scan/cursor';
import { skipString } from '../scan/lexemes';
import { cutHeldText } from './held-text';
import { makeMoves } from './move';
import { lookUpKey, newStep, partsOf, Step } from './names';
import { freeNodesFrom, Kind, Node, newNode, nodeAt, nodeCount } from './nodes';
import { findRepeats } from './places';
import { unflatten } from './unflatten';
import { commitRemoved, writeEnd, writeLineEnd, writeStart, writeTree } from './writer';

/** The top level, or an open array that streams. */
@unmanaged
class Stream {
  array: Node | null;
  /** The number of the first node of its current record. */
  firstNode: u32;
  /** The held text from the first of these offsets to the second is of records that have been given out. */
  doneFrom: usize;
  doneTo: usize;
}

const streams = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const ancestors = changetype<Buffer>(memory.data(offsetof<Buffer>()));

/** The innermost open object or array, and its member whose value has yet to start. */
let container: Node | null = null;
let member: Node | null = null;
/** Whether a key has had parts since the outermost open value started. */
let hasParts = false;

/** Stands for the top, and leads on to the steps of `unwrap`. */
let way = changetype<Step>(0);
let topScope: u32 = 0;

// @inline
function stream(): Stream {
  return changetype<Stream>(streams.end - offsetof<Stream>());
}

function openStream(array: Node | null, offset: usize): void {
  streams.extend(offsetof<Stream>());
  stream().array = array;
  stream().firstNode = nodeCount;
  stream().doneFrom = offset;
  stream().doneTo = offset;
}

export function startRecords(): void {
  freeNodesFrom(0);
  container = null;
  member = null;
  hasParts = false;
  streams.length = 0;
  openStream(null, 0);
}

/** Notes that the text before an offset is of no more use, unless a record is open. */
export function noteDoneUpTo(offset: usize): void {
  if (container === stream().array) stream().doneTo = offset;
}

/** Cuts away the text of the records that have been given out. Returns how many bytes went. */
export function cutDoneText(): usize {
  const count = stream().doneTo - stream().doneFrom;
  if (!count) return 0;
  cutHeldText(stream().doneFrom, stream().doneTo);
  stream().doneTo = stream().doneFrom;
  for (let number = stream().firstNode; number < nodeCount; number++) {
    const node = nodeAt(number);
    node.origin -= count;
    node.start -= count;
    node.end -= count;
  }
  return count;
}

// @inline
function setKey(node: Node, object: Node, text: usize, length: usize): void {
  const key = lookUpKey(object.scope, text, length);
  node.key = key;
  node.parts = partsOf(key);
}

/** Works out what an object or array inherits from the one around it. */
// @inline
function setSurroundings(node: Node, parent: Node | null): void {
  const key = node.key;
  node.scope = key ? key.innerScope : parent ? parent.scope : topScope;
  let step: Step | null = parent ? parent.way : way;
  if (key && step) step = step.next;
  node.way = step && (!key || (step.name === key.name && !node.parts)) ? step : null;
}

/**
 * Takes the path of `unwrap`, and the scope of `keep` at the top. The cache has been emptied, so the open nodes look
 * their keys up again.
 */
export function setWay(path: usize, scope: u32): void {
  way = newStep(BLANK);
  way.next = changetype<Step>(path);
  way.streams = true;
  topScope = scope;
  for (let number: u32 = 0; number < nodeCount; number++) {
    const node = nodeAt(number);
    const text = output.data + node.origin + 1;
    if (node.key) setKey(node, changetype<Node>(node.parent), text, skipString(text) + 1 - text);
    setSurroundings(node, node.parent);
  }
}

/** Whether the next string is a key. */
// @inline
export function expectsKey(): bool {
  return !member && container !== null && changetype<Node>(container).kind === Kind.Object;
}

// @inline
export function addKey(start: usize, end: usize): void {
  const object = changetype<Node>(container);
  const node = newNode(Kind.Scalar, null, start);
  setKey(node, object, output.data + start + 1, end - start - 1);
  if (node.parts) hasParts = true;
  object.append(node);
  member = node;
}

// @inline
function nodeForValue(start: usize): Node {
  const waiting = member;
  member = null;
  if (waiting) return waiting;
  const node = newNode(Kind.Scalar, null, start);
  const array = container;
  node.parent = array;
  if (array && array !== stream().array) array.append(node);
  return node;
}

function endLineOfValue(): void {
  if (!cursor.has(Mode.Lines)) writeLineEnd(page.lineEnd);
}

/** Lets go of a record that has been written, up to an offset. Under `lines` it is not whole until its line ends. */
function endRecord(end: usize): void {
  freeNodesFrom(stream().firstNode);
  if (!container) hasParts = false;
  if (!container) endLineOfValue();
  if (cursor.has(Mode.Lines)) return;
  commitRemoved();
  noteDoneUpTo(end);
}

function reshapeRecord(record: Node, end: usize): bool {
  const array = container;
  if (hasParts && !unflatten(record)) return false;
  if (!makeMoves(record, way, array ? changetype<Step>(array.way) : way)) return false;
  writeTree(record);
  endRecord(end);
  return true;
}

/** Returns false if this ends a record, and that is refused. So does `close`. */
// @inline
export function addScalar(start: usize, end: usize): bool {
  const last = container && !member ? changetype<Node>(container).last : null;
  if (last && last.kind === Kind.Scalar && last.end + 1 === start) {
    last.end = end;
    return true;
  }
  const node = nodeForValue(start);
  node.start = start;
  node.end = end;
  return container !== stream().array || reshapeRecord(node, end);
}

/** Opens an array that streams, and all that is around it in its record. */
function startStreaming(array: Node, offset: usize): void {
  ancestors.length = 0;
  for (let node: Node | null = array; node && node !== stream().array; node = node.parent)
    store<Node>(ancestors.extend(sizeof<usize>()), node);
  for (let at = ancestors.end; at > ancestors.data; ) {
    at -= sizeof<usize>();
    load<Node>(at).hasStreamed = true;
    writeStart(load<Node>(at));
  }
  openStream(array, offset);
}

function endStreaming(array: Node, end: usize): void {
  streams.length -= offsetof<Stream>();
  for (let node: Node | null = array; node && node !== stream().array; node = node.parent) writeEnd(node);
  if (container === stream().array) endRecord(end);
  else if (!stream().array) endLineOfValue();
  // `--unwrap` would take an empty array on the way as a sign that the path is right for the whole top-level value.
  else if (changetype<Step>(array.way).next) array.append(newNode(Kind.Object, null, array.origin));
}

// @inline
export function open(bracket: i32, start: usize): void {
  const node = nodeForValue(start);
  node.kind = (bracket === Char.OpenBrace ? Kind.Object : Kind.Array) as u8;
  setSurroundings(node, container);
  container = node;
  const step = node.way;
  // A line is held whole in any case.
  if (node.kind === Kind.Array && step && step.streams && !cursor.has(Mode.Lines)) startStreaming(node, start + 1);
}

// @inline
export function close(end: usize): bool {
  const node = changetype<Node>(container);
  container = node.parent;
  if (node === stream().array) {
    endStreaming(node, end);
    return true;
  }
  if (node.kind === Kind.Object) findRepeats(node);
  return container !== stream().array || reshapeRecord(node, end);
}
