// Under `flatten`, works out the fields of a flat record from the tree of the nested input.
import { cutToColumn } from '../rules/casing/column.js';
import type { TextOptions } from '../rules/options/fields.js';
import { quote } from '../strings/quote.js';
import { FOLDED, type Label, type Member, nodesFrom, type PathNode, pathOf } from './path-tree.js';

export interface Field {
  /** The name in the output. It is `FOLDED` if any of its parts is data. */
  readonly name: Label;
  /** The member that holds the field's value. */
  readonly member: Member;
  /** How many of the record's objects have the field. */
  readonly objectCount: number;
}

const hasKeptObjects = (node: PathNode): boolean => node.keptObjectCount > 0;

/** How many of a node's objects are dissolved into the object around them. An empty or kept one stays a value. */
function dissolvedCount(node: PathNode, { flatten }: TextOptions): number {
  if (flatten === undefined || node.holder?.value !== node || node.holder.outcome.unwraps) return 0;
  // The objects directly inside a kept dictionary stay its values.
  if (node.holder.parent.keptObjectCount === node.holder.parent.objectCount) return 0;
  const filled = node.objectCount - node.emptyObjectCount;
  // A view that sees through arrays counts their elements here, and those are flattened on their own.
  const inArrays = node.hasArrays && !node.elements ? node.objectsInArrays : 0;
  return Math.max(0, filled - inArrays - node.keptObjectCount);
}

const isDissolved = (node: PathNode, options: TextOptions): boolean => dissolvedCount(node, options) > 0;

/** Whether some object at a node is written with its own keys. */
export const keepsOwnKeys = (node: PathNode, options: TextOptions): boolean =>
  !isDissolved(node, options) || hasKeptObjects(node) || hasKeptObjects(node.holder?.parent ?? node);

/** The name that a member has in the output: `.user.id` => "user_id" under `--flatten _`. */
export function joinedNameOf(member: Member, options: TextOptions): string {
  let { name } = member.outcome;
  if (!isDissolved(member.parent, options)) return name;
  for (let node = member.parent; node.holder && isDissolved(node, options); node = node.holder.parent)
    name = (node.holder.label === FOLDED ? '*' : node.holder.outcome.name) + options.flatten + name;
  return options.to === 'column' ? cutToColumn(name, name) : name;
}

/** The fields of the objects at a node, in the order of the data. Without `flatten` they are its members. */
export function fieldsOf(record: PathNode, options: TextOptions): Field[] {
  const fields: Field[] = [];
  const membersOf = ({ members }: PathNode, isData: boolean) =>
    [...members.values()].reverse().map((member) => ({ member, isData: isData || member.label === FOLDED }));
  const pending = membersOf(record, false);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { member, isData } = next;
    if (member.outcome.dropped) continue;
    const dissolved = dissolvedCount(member.value, options);
    const name = member.parent === record ? member.outcome.name : joinedNameOf(member, options);
    if (member.count > dissolved || hasKeptObjects(member.parent))
      fields.push({ name: isData ? FOLDED : name, member, objectCount: member.objectCount - dissolved });
    if (dissolved > 0) for (const inner of membersOf(member.value, isData)) pending.push(inner);
  }
  return fields;
}

/** Describes the first name to which two paths are joined. The tree does not show whether one record has both. */
export function joinedNameClash(top: PathNode, options: TextOptions): string | undefined {
  if (options.flatten === undefined || options.allowCollisions || (options.duplicates ?? 'error') !== 'error')
    return undefined;
  for (const node of nodesFrom(top)) {
    if (isDissolved(node, options)) continue;
    const membersByName = new Map<Label, Member>();
    for (const { name, member } of fieldsOf(node, options)) {
      const earlier = name === FOLDED ? undefined : membersByName.get(name);
      if (earlier && earlier.parent !== member.parent)
        return `${pathOf(earlier.value)} and ${pathOf(member.value)} both become ${quote(name as string)}, so a record that has both stops the run. Rename one, or choose another separator`;
      membersByName.set(name, member);
    }
  }
  return undefined;
}
