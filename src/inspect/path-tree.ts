// What `list`, `map`, `suggest` and `types` know of the data: a tree with one node for each distinct path.
import { escapeSegment } from '../rules/patterns/syntax.js';
import type { Outcome, Scope } from '../rules/scopes.js';

export type Primitive = 'string' | 'number' | 'boolean' | 'null';

/** A summary of all the values that were seen at one path. */
export interface PathNode {
  /** The member whose values these are. The top node has none. */
  readonly holder: Member | undefined;
  readonly primitives: Set<Primitive>;
  hasArrays: boolean;
  objectCount: number;
  emptyObjectCount: number;
  /** How many of the objects were elements of an array. */
  objectsInArrays: number;
  /** How many of the objects have all their keys kept, as by `--keep 'rates.*'` or `--depth`. */
  keptObjectCount: number;
  readonly members: Map<Label, Member>;
  /** The node for the elements of arrays, in a view that does not see through them. */
  elements?: PathNode | undefined;
  /** The judge sets this when it takes the objects here for dictionaries. */
  verdict?: Verdict | undefined;
  /** Whether all keys share the `FOLDED` member, those that come later too. */
  isFolded?: boolean;
}

/** Why the keys of an object are data. */
export interface Verdict {
  /** The name of the row in the judge's table. */
  readonly sign: string;
  /** What the user is told that the keys are, such as `locales`. */
  readonly description: string;
}

/** Keys that are data have this label, so they share one member, which `list` shows as `*`. */
export const FOLDED = null;
/** The keys of a node that have the same label are one member. */
export type Label = string | typeof FOLDED;

/** What the rules do to a key in one scope, and what a view makes of that. */
export interface Fate extends Outcome {
  readonly key: string;
  /** The scope in which the key stands. */
  readonly outerScope: Scope;
  /** Keys with the same label become one member. A key with no label is left out. */
  readonly label: Label | undefined;
  /** Whether `flatten` is in force where the key stands. */
  readonly isJoined: boolean;
  /** The name in the output, which may be a joined one. */
  readonly written: string;
  /** The scope inside an object that the key holds, if `flatten` dissolves that object. */
  readonly joinedScope: Scope | undefined;
}

/** A key, what the rules do to it, and how often it occurred. */
export interface SeenKey {
  readonly key: string;
  readonly outcome: Fate;
  count: number;
}

/** An edge of the tree. For a folded member, `key` and `outcome` are those of the first key that was seen. */
export interface Member extends SeenKey {
  readonly label: Label;
  parent: PathNode;
  value: PathNode;
  /** How many of the parent's objects have this member. */
  objectCount: number;
  /** The number of the last object that had this member, so that an object which repeats a key counts once. */
  lastObject: number;
  /** Only a folded member has a sample. */
  sample?: KeySample | undefined;
  /** In a view with a single node, the member around this one when it was first seen. */
  readonly outer?: Place | undefined;
  /** The member that took this one's place when a dictionary was folded. */
  mergedInto?: Member;
}

/** Some of the keys that were folded. If the rules change any folded key, the sample has one that they change. */
export interface KeySample {
  readonly keys: Map<string, SeenKey>;
  isComplete: boolean;
  hasChange: boolean;
  /** Whether a keep could undo a rule for some key in a way that `keys` does not show. */
  hidesRuleTarget: boolean;
}

/** One occurrence of a member in the input. */
export interface Place {
  readonly fate: Fate;
  /** The member that it was counted for. `memberAt` gives the one that is in the tree now. */
  readonly member: Member;
  readonly outer: Place | undefined;
  /** Whether `flatten` writes the members of its value in its place. */
  isDissolved: boolean;
}

export function memberAt({ member }: Place): Member {
  let current = member;
  while (current.mergedInto) current = current.mergedInto;
  return current;
}

export const newNode = (holder: Member | undefined): PathNode => ({
  holder,
  primitives: new Set(),
  hasArrays: false,
  objectCount: 0,
  emptyObjectCount: 0,
  objectsInArrays: 0,
  keptObjectCount: 0,
  members: new Map(),
});

export const isChanged = ({ key, outcome }: SeenKey): boolean => outcome.dropped || outcome.name !== key;

/** Whether keeping a key would undo a rule that names it, since a kept key is not edited and has no new name. */
export const isRuleTarget = ({ outcome }: SeenKey): boolean => Boolean(outcome.isEdited || outcome.isDroppedByNewName);

/** A member's own key, or the sample of a folded member. */
export const keysOf = (member: Member): SeenKey[] => (member.sample ? [...member.sample.keys.values()] : [member]);

export const keysAt = ({ members }: PathNode): SeenKey[] => [...members.values()].flatMap(keysOf);

/** The key that holds a node, unless that key is data. */
export const parentKeyOf = ({ holder }: PathNode): string | undefined =>
  holder?.label === FOLDED ? undefined : holder?.key;

/** A member as one segment of a pattern: "a.b" => "a\.b", and a folded member => "*". */
export const segmentOf = ({ label, key }: Member): string => (label === FOLDED ? '*' : escapeSegment(key));

/** The members that lead from the top to a node. */
export function membersAbove(node: PathNode): Member[] {
  const members: Member[] = [];
  for (let member = node.holder; member; member = member.parent.holder) members.push(member);
  return members.reverse();
}

/** The pattern that matches a node from the top, such as `.users.*.address`. */
export const pathOf = (node: PathNode): string =>
  membersAbove(node)
    .map((member) => `.${segmentOf(member)}`)
    .join('');

/** Yields each node before the nodes inside it. The caller may fold a node, since its members are read afterwards. */
export function* nodesFrom(top: PathNode): Generator<PathNode> {
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (node.elements) pending.push(node.elements);
    for (const { value } of [...node.members.values()].reverse()) pending.push(value);
  }
}
