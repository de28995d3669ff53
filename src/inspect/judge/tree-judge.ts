// Measures each node of a path tree, shows it to the judge, and folds the dictionaries.
import { quote } from '../../strings/quote.js';
import type { DictionaryMerger } from '../dictionary-merger.js';
import { FOLDED, isChanged, keysAt, keysOf, type Member, nodesFrom, type PathNode, parentKeyOf } from '../path-tree.js';
import type { KeyGroup, Structure, ValueKind } from './evidence.js';
import { DYNAMO_TAGS } from './format-tags.js';
import { HouseStyle } from './house-style.js';
import { judge } from './judge.js';
import { declaresEntry, soundsLikeField } from './vocabulary.js';

/** Values are of one kind if this share of them is. A dictionary often has a `count` or a `next` among its entries. */
const ONE_KIND = 0.85;

/** The node for what is inside any arrays at a node. */
function pastArrays(node: PathNode): PathNode {
  let inner = node;
  while (inner.objectCount === 0 && inner.elements) inner = inner.elements;
  return inner;
}

/** The type of a node's values, such as `string`, or `[object` for arrays of objects. Nulls add nothing to it. */
function typeOf(node: PathNode): string {
  const { objectCount, primitives } = pastArrays(node);
  const types = objectCount > 0 ? ['object'] : [...primitives].filter((primitive) => primitive !== 'null').sort();
  return (node.hasArrays ? '[' : '') + types.join();
}

/** Whether each object at a node is one value of DynamoDB, such as `{"S": "text"}`. */
export function isDynamoValue(node: PathNode): boolean {
  if (node.members.size > DYNAMO_TAGS.size) return false;
  const members = [...node.members.values()];
  const isTag = ({ key, value }: Member): boolean => DYNAMO_TAGS.get(key)?.test(typeOf(value)) ?? false;
  const count = members.reduce((sum, member) => sum + member.count, 0);
  return count > 0 && count === node.objectCount && members.every(isTag);
}

const keyCountOf = ({ sample }: Member): number => sample?.keys.size ?? 1;

/** The average of a measure over the keys of some members. For a test, that is the share of the keys that pass. */
function averageOf(members: readonly Member[], measure: (member: Member) => number | boolean): number {
  const total = members.reduce((sum, member) => sum + keyCountOf(member), 0);
  return members.reduce((sum, member) => sum + keyCountOf(member) * Number(measure(member)), 0) / (total || 1);
}

function valueKindOf(members: readonly Member[]): ValueKind {
  const typed = members.filter(({ value }) => /\w/.test(typeOf(value)));
  // The fields of a DynamoDB item are names, though their values all look alike.
  if (typed.some(({ value }) => isDynamoValue(pastArrays(value)))) return 'mixedWithObjects';
  const types = [...new Set(typed.map(({ value }) => typeOf(value)))];
  const usual = types.find((type) => averageOf(typed, ({ value }) => typeOf(value) === type) >= ONE_KIND);
  if (usual?.endsWith('object')) return 'objects';
  if (usual?.endsWith('boolean')) return 'booleans';
  if (usual?.endsWith('number')) return 'numbers';
  if (usual || typed.length === 0) return 'strings';
  return types.some((type) => type.endsWith('object')) ? 'mixedWithObjects' : 'mixedScalars';
}

const keysIn = ({ value }: Member): string[] => keysAt(pastArrays(value)).map(({ key }) => key);

/** Compares the keys of the objects that are the members' values. */
function compareValues(members: readonly Member[]): Pick<Structure, 'likeness' | 'commonKeyShare' | 'innerFieldShare'> {
  const filled = members.filter((member) => keysIn(member).length > 0);
  const innerFieldShare = averageOf(
    filled,
    (member) => keysIn(member).filter(soundsLikeField).length / keysIn(member).length,
  );
  if (filled.length < 2) return { likeness: 0, commonKeyShare: 0, innerFieldShare };
  const counts = new Map<string, number>();
  for (const key of filled.flatMap(keysIn)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isCommon = (key: string): boolean => (counts.get(key) as number) > filled.length / 2;
  return {
    innerFieldShare,
    likeness: averageOf(filled, (member) => keysIn(member).filter(isCommon).length / keysIn(member).length),
    commonKeyShare: [...counts.values()].reduce((most, count) => Math.max(most, count)) / filled.length,
  };
}

/** Whether most objects at a node are elements of an array. Several records at the top count as that too. */
const isInArray = ({ holder, objectCount, emptyObjectCount, objectsInArrays }: PathNode): boolean =>
  objectsInArrays > objectCount / 2 || (!holder && objectCount - emptyObjectCount > 1);

/** The verdict in words, such as `162 codes, such as "EUR"`. The example is a key that changes, if any does. */
export function describeVerdict(node: PathNode): string | undefined {
  if (!node.verdict) return undefined;
  const { description } = node.verdict;
  const keys = keysAt(node).filter(({ outcome }) => !outcome.dropped);
  const example = keys.find(isChanged) ?? keys[0];
  if (!example) return `${description}, though it has none yet`;
  const isComplete = node.members.get(FOLDED)?.sample?.isComplete ?? true;
  const count = keys.length === 1 ? '' : `${isComplete ? '' : 'over '}${keys.length} `;
  return `${count}${description}, such as ${quote(example.key)}`;
}

export class TreeJudge {
  private readonly houseStyle = new HouseStyle();

  constructor(private readonly merger: DictionaryMerger) {}

  addMember({ label, parent, key, outcome }: Member): void {
    if (label !== FOLDED && !outcome.dropped) this.houseStyle.addVote(parent.holder?.key, key);
  }

  /** Goes from the top down, so that the values of a dictionary are judged together. */
  judgeAll(top: PathNode): void {
    for (const node of nodesFrom(top)) this.judgeNode(node);
  }

  judgeNode(node: PathNode): void {
    const [first] = node.members.values();
    if (node.isFolded || node.objectCount === 0 || first?.outcome.unwraps || isDynamoValue(node)) return;
    const group = this.keyGroupAt(node);
    node.verdict = judge(group, this.houseStyle);
    if (!node.verdict) return;
    this.merger.fold(node);
    if (group.keys.length === 0) return;
    for (const voter of group.parentKeys) this.houseStyle.removeVoter(voter);
  }

  private keyGroupAt(node: PathNode): KeyGroup {
    const outer = node.holder?.parent;
    return {
      parent: parentKeyOf(node),
      parentKeys: node.holder ? keysOf(node.holder).map(({ key }) => key) : [undefined],
      grandparent: outer && !isInArray(outer) ? parentKeyOf(outer) : undefined,
      isInArray: isInArray(node),
      keys: keysAt(node).flatMap(({ key, outcome }) => (outcome.dropped ? [] : [key])),
      structure: this.structureAt(node),
    };
  }

  private structureAt(node: PathNode): Structure {
    const members = [...node.members.values()].filter(({ label, outcome }) => label === FOLDED || !outcome.dropped);
    const objectCount = node.objectCount - node.emptyObjectCount;
    const presenceOf = (member: Member): number => Math.min(1, member.count / keyCountOf(member) / objectCount);
    const values = valueKindOf(members);
    return {
      values,
      ...compareValues(values === 'objects' ? members : []),
      declarationShare: averageOf(members, (member) => !member.value.hasArrays && keysIn(member).some(declaresEntry)),
      objectCount,
      averagePresence: averageOf(members, presenceOf),
      highestPresence: members.reduce((most, member) => Math.max(most, presenceOf(member)), 0),
      isInDictionary: node.holder?.label === FOLDED,
    };
  }
}
