// Measures a place for the judge.
import { DYNAMO_TAGS } from './judge/format-tags.js';
import type { Family, Structure } from './judge/judge.js';
import { FOLDED, keysAt, type Member, type Place, parentOf } from './places.js';

/** Of the values that must be of one kind. A dictionary often has a `count` or a `next` among its entries. */
const ONE_KIND = 0.85;

/** Past any arrays. */
function innermost(place: Place): Place {
  let inner = place;
  while (inner.objectCount === 0 && inner.elements) inner = inner.elements;
  return inner;
}

/** Such as `string` or `[object`. It is empty, or a bare `[`, where only nulls and empty arrays were seen. */
function kindOf(place: Place): string {
  const { objectCount, primitives } = innermost(place);
  const kind =
    objectCount > 0
      ? 'object'
      : [...primitives]
          .filter((primitive) => primitive !== 'null')
          .sort()
          .join();
  return (place.hasArrays ? '[' : '') + kind;
}

const remaining = (place: Place): Member[] =>
  [...place.members.values()].filter(({ label, outcome }) => label === FOLDED || !outcome.dropped);

/** Whether each object here is one value of DynamoDB, such as `{"S": "text"}`. */
export function isDynamoValue(place: Place): boolean {
  const members = [...place.members.values()];
  const isTag = ({ key, value }: Member): boolean => DYNAMO_TAGS.get(key)?.test(kindOf(value)) ?? false;
  const count = members.reduce((sum, member) => sum + member.count, 0);
  return count > 0 && count === place.objectCount && members.every(isTag);
}

const weightOf = ({ sample }: Member): number => sample?.keys.size ?? 1;

function shareOf(members: readonly Member[], test: (member: Member) => number | boolean): number {
  const total = members.reduce((sum, member) => sum + weightOf(member), 0);
  return members.reduce((sum, member) => sum + weightOf(member) * Number(test(member)), 0) / total;
}

function valuesOf(members: readonly Member[]): Structure['values'] {
  const known = members.filter(({ value }) => /\w/.test(kindOf(value)));
  const kinds = [...new Set(known.map(({ value }) => kindOf(value)))];
  const commonest = kinds.find((kind) => shareOf(known, ({ value }) => kindOf(value) === kind) >= ONE_KIND);
  // Those are the fields of an item, though their values all look alike.
  if (known.some(({ value }) => isDynamoValue(innermost(value)))) return 'mixed';
  if (commonest?.endsWith('object')) return 'objects';
  if (commonest || known.length === 0) return 'uniform';
  return kinds.some((kind) => kind.endsWith('object')) ? 'mixed' : 'flat';
}

/** The share of a value's keys that most of the other values have too, on average. */
function likenessOf(members: readonly Member[]): number {
  const keysIn = ({ value }: Member): string[] => keysAt(innermost(value)).map(({ key }) => key);
  const filled = members.filter((member) => keysIn(member).length > 0);
  const counts = new Map<string, number>();
  for (const key of filled.flatMap(keysIn)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isCommon = (key: string): boolean => (counts.get(key) as number) > Math.max(1, filled.length / 2);
  return filled.length < 2
    ? 0
    : shareOf(filled, (member) => keysIn(member).filter(isCommon).length / keysIn(member).length);
}

export function familyAt(place: Place): Family {
  const members = remaining(place);
  const objectCount = place.objectCount - place.emptyCount;
  const presenceOf = (member: Member): number => Math.min(1, member.count / weightOf(member) / objectCount);
  const values = valuesOf(members);
  return {
    parent: parentOf(place),
    isInArray: place.holder?.value.hasArrays ?? (place.hasArrays || objectCount > 1),
    keys: keysAt(place).flatMap(({ key, outcome }) => (outcome.dropped ? [] : [key])),
    structure: {
      values,
      likeness: values === 'objects' ? likenessOf(members) : 0,
      echoes: shareOf(members, ({ echoes = false }) => echoes),
      objectCount,
      presence: shareOf(members, presenceOf),
      highestPresence: members.reduce((most, member) => Math.max(most, presenceOf(member)), 0),
    },
  };
}
