// Gives members their places in an object, and settles two that need the same one. While an object is worked on, the
// `claim` of each of its names is the member that holds it.
import { Collisions, Obstacle } from '../protocol';
import { Kind, Node } from './nodes';
import { NO_MOVE, report } from './obstacles';
import { countRemoved, hasRemoved } from './writer';

let collisions = Collisions.Refuse;

export function setCollisions(treatment: Collisions): void {
  collisions = treatment;
}

// @inline
function holderOf(member: Node): Node | null {
  return changetype<Node | null>(member.name.claim as usize);
}

// @inline
function hold(member: Node): void {
  member.name.claim = changetype<usize>(member) as u32;
}

export function holdNames(object: Node): void {
  for (let member = object.first; member; member = (member as Node).next) {
    member.parent = object;
    if (!member.isRemoved) hold(member);
  }
}

// @inline
export function releaseNames(object: Node): void {
  for (let member = object.first; member; member = (member as Node).next) member.name.claim = 0;
}

/** Removes one of two members, if one is to survive. Elements that have been given out can't be taken back. */
function removeOne(earlier: Node, later: Node, move: u32): bool {
  const loser = collisions === Collisions.KeepFirst ? later : earlier;
  if ((collisions !== Collisions.KeepFirst && collisions !== Collisions.KeepLast) || loser.hasStreamed) return false;
  // The host hears only of the first, as an example.
  if (!hasRemoved()) report(Obstacle.Settled, move, earlier, later);
  countRemoved();
  loser.isRemoved = true;
  return true;
}

/** Finds the keys that the input repeats in an object that has just closed. They are settled before any is split. */
export function findRepeats(object: Node): void {
  for (let member = object.first; member; member = (member as Node).next) {
    const earlier = holderOf(member);
    if (earlier && !removeOne(earlier, member, NO_MOVE)) member.original = earlier.original;
    if (!member.isRemoved) hold(member);
  }
  releaseNames(object);
}

/** An object whose key is repeated takes in no members, since a reader would lose them with it. */
function canJoin(member: Node): bool {
  return member.kind === Kind.Object && member.original === member;
}

function join(holder: Node, member: Node): void {
  holder.isJoined = true;
  if (member.hasStreamed) holder.hasStreamed = true;
  const first = member.first;
  if (!first) return;
  const last = holder.last;
  if (last) last.next = first;
  else holder.first = first;
  holder.last = member.last;
}

/** Adds a member at the end of an object whose names are held. Returns false if that is refused. */
export function place(object: Node, member: Node, move: u32): bool {
  const holder = holderOf(member);
  if (holder && move === NO_MOVE && canJoin(holder) && canJoin(member)) {
    join(holder, member);
    return true;
  }
  object.append(member);
  // A key that the input itself repeats is no collision.
  if (holder && (holder.original !== member.original || holder.isJoined) && !removeOne(holder, member, move)) {
    const obstacle = collisions === Collisions.Refuse ? Obstacle.Taken : Obstacle.Streamed;
    if (collisions !== Collisions.Allow && !report(obstacle, move, holder, member)) {
      releaseNames(object);
      return false;
    }
    // Further members are still to join the object.
    if (canJoin(holder)) return true;
  }
  if (!member.isRemoved) hold(member);
  return true;
}
