// The tree of the record that is being reshaped. A value's bytes stay in the held text, and only the nodes are linked anew.
import { Buffer } from '../buffer';
import { Entry } from '../keys/cache';
import { Step } from './names';

export enum Kind {
  /** A string, a number or a word. In an array, this may be several with nothing but commas between them. */
  Scalar,
  Object,
  Array,
}

/** A member, an element or a top-level value. */
@unmanaged
export class Node {
  /** Linking a node elsewhere leaves this stale, so whatever walks down the tree sets it on the way. */
  parent: Node | null;
  next: Node | null;
  first: Node | null;
  last: Node | null;
  key: Entry | null;
  /** The parts of the key that have yet to become levels. */
  parts: Step | null;
  /** The first member of its object in the input that has the same key. That is this one, unless it is a repeat. */
  original: Node;
  /** Offsets in the held text: where the node starts, with its key, and where a scalar's own bytes are. */
  origin: usize;
  start: usize;
  end: usize;
  /** For an object or array: the scope of `keep` inside it, and the last step that it has taken towards `unwrap`. */
  scope: u32;
  way: Step | null;
  kind: u8;
  isRemoved: bool;
  /** Whether members from elsewhere have joined this object. */
  isJoined: bool;
  /** Whether elements have been given out from this array, or from one inside this value. */
  hasStreamed: bool;

  @inline append(child: Node): void {
    const last = this.last;
    if (last) last.next = child;
    else this.first = child;
    this.last = child;
    child.next = null;
    child.parent = this;
  }

  /** Empties an object, and returns the first of the members that it had. */
  @inline takeMembers(): Node | null {
    const first = this.first;
    this.first = null;
    this.last = null;
    return first;
  }

  /** The name of a member. */
  @inline get name(): Entry {
    return changetype<Entry>(this.key).name;
  }
}

const NODE_SIZE: usize = (offsetof<Node>() + 3) & ~3;
const NODES_IN_A_BLOCK: u32 = 1 << 10;

/** The addresses of the blocks that hold the nodes, which so never move. */
const blocks = changetype<Buffer>(memory.data(offsetof<Buffer>()));

/** Nodes are numbered as they are made, so those of the innermost record are the last. */
export let nodeCount: u32 = 0;

// @inline
export function nodeAt(number: u32): Node {
  const block = load<usize>(blocks.data + (number / NODES_IN_A_BLOCK) * sizeof<usize>());
  return changetype<Node>(block + (number % NODES_IN_A_BLOCK) * NODE_SIZE);
}

function addBlock(): void {
  const block = heap.alloc(NODES_IN_A_BLOCK * NODE_SIZE);
  store<usize>(blocks.extend(sizeof<usize>()), block);
}

// @inline
export function newNode(kind: Kind, key: Entry | null, origin: usize): Node {
  if ((nodeCount / NODES_IN_A_BLOCK) * sizeof<usize>() === blocks.length) addBlock();
  const node = nodeAt(nodeCount++);
  node.parent = null;
  node.next = null;
  node.first = null;
  node.last = null;
  node.key = key;
  node.parts = null;
  node.original = node;
  node.origin = origin;
  node.kind = kind as u8;
  node.isRemoved = false;
  node.isJoined = false;
  node.hasStreamed = false;
  return node;
}

export function freeNodesFrom(number: u32): void {
  nodeCount = number;
}
