// `--move`. Each move finds the objects at the part that its two paths share, and works inside each of them on its own.
import { Buffer } from '../buffer';
import { Entry, internEntry } from '../keys/cache';
import { Answer, Obstacle } from '../protocol';
import { pathInReply, Step } from './names';
import { Kind, Node, newNode } from './nodes';
import { report } from './obstacles';
import { holdNames, place, releaseNames } from './places';
import { renameMoved } from './reshape-host';

/** In `.a.b.c=.a.d.e`, `a` is shared, `b` and `d` are the parents, and `c` and `e` the keys. */
@unmanaged
class Move {
  number: u32;
  shared: Step | null;
  fromParents: Step | null;
  toParents: Step | null;
  /** The two keys, or null if they have stars, for which the host is asked. */
  keys: Step | null;
}

/** A node that a search has reached, and the rest of the path. */
@unmanaged
class Visit {
  node: Node;
  path: Step | null;
}

/** The scopes in which the cache holds the host's answers about stars have this bit, and the number of their move. */
const STARS_SCOPE: u32 = 1 << 29;

const moves = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const visits = changetype<Buffer>(memory.data(offsetof<Buffer>()));
/** Lists of objects: those at the shared part of a move, and those in one of them from which members are taken. */
const bases = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const sources = changetype<Buffer>(memory.data(offsetof<Buffer>()));
/** Holds the members that are on their way. */
const moving = changetype<Node>(memory.data(offsetof<Node>()));

export function forgetMoves(): void {
  moves.length = 0;
  // A move that ran out of memory may have left some.
  moving.takeMembers();
}

/** Each path is a result of `pathInReply`. */
export function addMove(shared: usize, fromParents: usize, toParents: usize, keys: usize): void {
  const move = changetype<Move>(moves.extend(offsetof<Move>()));
  move.number = (moves.length / offsetof<Move>() - 1) as u32;
  move.shared = changetype<Step>(shared);
  move.fromParents = changetype<Step>(fromParents);
  move.toParents = changetype<Step>(toParents);
  move.keys = changetype<Step>(keys);
}

function planVisit(node: Node, path: Step | null): void {
  const visit = changetype<Visit>(visits.extend(offsetof<Visit>()));
  visit.node = node;
  visit.path = path;
}

/** Lists the objects at a path, of which a repeated key gives several. Returns an array that it may not enter, if any. */
function findObjects(found: Buffer, start: Node, path: Step | null, entersArrays: bool): Node | null {
  found.length = 0;
  visits.length = 0;
  planVisit(start, path);
  for (let offset: usize = 0; offset < visits.length; offset += offsetof<Visit>()) {
    const node = changetype<Visit>(visits.data + offset).node;
    const step = changetype<Visit>(visits.data + offset).path;
    const isArray = node.kind === Kind.Array;
    if (isArray && !entersArrays) return node;
    if (node.kind === Kind.Object && !step) store<Node>(found.extend(sizeof<usize>()), node);
    else {
      for (let child = node.first; child; child = (child as Node).next) {
        child.parent = node;
        if (isArray) planVisit(child, step);
        else if (step && child.name === step.name && !child.isRemoved) planVisit(child, step.next);
      }
    }
  }
  return null;
}

/** The name that a move gives a member, or null if the move is not for it. */
// @inline
function newNameOf(name: Entry, move: Move): Entry | null {
  const keys = move.keys;
  if (keys) return name === keys.name ? changetype<Step>(keys.next).name : null;
  const known = internEntry(STARS_SCOPE | move.number, name.text, name.length);
  if (!known.answer) {
    known.answer = Answer.Known | (renameMoved(move.number, changetype<usize>(known)) ? Answer.Named : 0);
    if (known.answer & Answer.Named) known.name = changetype<Step>(pathInReply()).name;
  }
  return known.answer & Answer.Named ? known.name : null;
}

function takeMatchingMembers(source: Node, move: Move): void {
  let previous: Node | null = null;
  for (let member = source.first; member; ) {
    const next = member.next;
    const name: Entry | null = member.isRemoved ? null : newNameOf(member.name, move);
    if (name) {
      // A key that stays the same keeps its escapes.
      if (name !== member.name) member.key = name;
      if (previous) previous.next = next;
      else source.first = next;
      moving.append(member);
    } else previous = member;
    member = next;
  }
  source.last = previous;
}

/** Follows a move's parents from a base, and makes those that are missing. Returns null if one is no object. */
function targetIn(base: Node, move: Move, moved: Node): Node | null {
  let object = base;
  for (let step = move.toParents; step; step = (step as Step).next) {
    // Of a repeated key, readers take the last.
    let found: Node | null = null;
    for (let member = object.first; member; member = (member as Node).next)
      if (member.name === step.name && !member.isRemoved) found = member;
    const inner = found ? found : newNode(Kind.Object, step.name, moved.origin);
    if (!found) object.append(inner);
    inner.parent = object;
    if (inner.kind !== Kind.Object) {
      report(inner.kind === Kind.Array ? Obstacle.Array : Obstacle.Scalar, move.number, inner, moved);
      return null;
    }
    object = inner;
  }
  return object;
}

/** The members are taken out first, so that `.a=.a.b` nests `a` in a new object of that name. */
function moveInside(base: Node, move: Move): bool {
  const array = findObjects(sources, base, move.fromParents, false);
  if (array) {
    report(Obstacle.Array, move.number, array, array);
    return false;
  }
  for (let at = sources.data; at < sources.end; at += sizeof<usize>()) takeMatchingMembers(load<Node>(at), move);
  let member = moving.takeMembers();
  if (!member) return true;
  const target = targetIn(base, move, member);
  if (!target) return false;
  holdNames(target);
  while (member) {
    const next = member.next;
    if (!place(target, member, move.number)) return false;
    member = next;
  }
  releaseNames(target);
  return true;
}

/**
 * Makes every move in a record. Returns false if one is refused. The record is the value of the steps after `way` up to
 * `lastStep`, so a move that does not share those steps is not for it.
 */
export function makeMoves(record: Node, way: Step, lastStep: Step): bool {
  for (let at = moves.data; at < moves.end; at += offsetof<Move>()) {
    const move = changetype<Move>(at);
    let path: Step | null = move.shared;
    let step = way;
    while (step !== lastStep && path && path.name === changetype<Step>(step.next).name) {
      step = changetype<Step>(step.next);
      path = path.next;
    }
    if (step !== lastStep) continue;
    findObjects(bases, record, path, true);
    for (let base = bases.data; base < bases.end; base += sizeof<usize>())
      if (!moveInside(load<Node>(base), move)) return false;
  }
  return true;
}
