// `--unflatten`. From the top down, each object gives up the first part of each key that has parts:
//   {"a.b.c":1,"a.d":2} => {"a":{"b.c":1,"d":2}} => {"a":{"b":{"c":1},"d":2}}
import { Step } from './names';
import { Kind, Node, newNode } from './nodes';
import { NO_MOVE } from './obstacles';
import { place, releaseNames } from './places';

/** Returns the member under its last part, or else an object for its first part, with the member inside. */
function withFirstPart(member: Node, part: Step): Node {
  member.parts = part.next;
  if (!part.next) {
    member.key = part.name;
    return member;
  }
  const outer = newNode(Kind.Object, part.name, member.origin);
  outer.append(member);
  return outer;
}

function needsSplitting(object: Node): bool {
  for (let member = object.first; member; member = (member as Node).next) if (member.parts) return true;
  return object.isJoined;
}

function splitKeys(object: Node): bool {
  for (let member = object.takeMembers(); member; ) {
    const next = member.next;
    const part = member.parts;
    if (!member.isRemoved && !place(object, part ? withFirstPart(member, part) : member, NO_MOVE)) return false;
    member = next;
  }
  releaseNames(object);
  return true;
}

/** Returns false if a member is refused its place. The tree may be too deep for recursion. */
export function unflatten(record: Node): bool {
  let node = record;
  while (true) {
    if (!node.isRemoved && node.kind === Kind.Object && needsSplitting(node) && !splitKeys(node)) return false;
    let parent = node;
    let next: Node | null = node.isRemoved ? null : node.first;
    for (; !next; node = parent) {
      if (node === record) return true;
      parent = changetype<Node>(node.parent);
      next = node.next;
    }
    node = changetype<Node>(next);
    node.parent = parent;
  }
}
