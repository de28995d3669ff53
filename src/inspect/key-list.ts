// Makes the rows that `jsonkeys list` prints.
import { isName, partsOf } from '../rules/casing/names.js';
import { styleConverter, WORD_STYLES } from '../rules/casing/styles.js';
import type { Rules, TextOptions } from '../rules/options/fields.js';
import { escapeSegment } from '../rules/patterns/syntax.js';
import { quote } from '../strings/quote.js';
import { joinedNameOf } from './flat-record.js';
import { DYNAMO_TAGS, isDollarTag, isMongoTag } from './judge/format-tags.js';
import { describeVerdict, isDynamoValue } from './judge/tree-judge.js';
import { isChanged, type KeySample, type Member, type PathNode, type SeenKey, segmentOf } from './path-tree.js';

export interface Row {
  readonly path: string;
  readonly count: number;
  /** The new name. It is `*` for folded keys, and null for a dropped key. */
  readonly name: string | null;
  readonly note: string | null;
  readonly collides: boolean;
}

/** Makes a function that notes a key which the style leaves as data, or which converting back would not restore. */
function styleNoter(rules: Rules): (seen: SeenKey) => string | null {
  const style = WORD_STYLES.find((candidate) => candidate === rules.to);
  const convert = style && styleConverter(style, rules);
  const allStyles = WORD_STYLES.map((candidate) => styleConverter(candidate, rules));

  /** Any style that the key was in is a way back: "line_1" => "line1" => "line1" in snake case. */
  function roundTripNote(key: string, converted: string): string | null {
    if (converted === key || convert?.(key) !== converted) return null;
    const restored = allStyles.filter((back) => back(key) === key).map((back) => back(converted));
    if (restored.includes(key)) return null;
    return restored[0] === undefined
      ? 'would not come back: it is in no style'
      : `would come back as ${quote(restored[0])}`;
  }

  return ({ key, outcome: { name, converted } }) => {
    const isLeft = style && name === key && !rules.allKeys && !rules.keepSeparator && !isName(partsOf(key));
    if (isLeft) return 'kept as data';
    return name === `${rules.prefix ?? ''}${converted}${rules.suffix ?? ''}` ? roundTripNote(key, converted) : null;
  };
}

function formatTagNote(member: Member): string | undefined {
  const { key, parent } = member;
  if (!isChanged(member)) return undefined;
  if (isDollarTag(key)) return `renamed, but a tag of ${isMongoTag(key) ? 'MongoDB data' : 'a format'}`;
  return DYNAMO_TAGS.has(key) && isDynamoValue(parent) ? 'renamed, but a tag of DynamoDB data' : undefined;
}

/** The note is shown unless the key is dropped or collides, which matters more. */
function rowFor(path: string, { key, count, outcome }: SeenKey, { collisions }: PathNode, note: string | null): Row {
  if (outcome.dropped) return { path, count, name: null, note: 'dropped', collides: false };
  const rivals = collisions?.get(outcome.name);
  const rival = rivals?.has(key) ? [...rivals.keys()].find((other) => other !== key) : undefined;
  const collides = rival !== undefined;
  return { path, count, name: outcome.name, note: collides ? `collision with ${quote(rival)}` : note, collides };
}

/** Yields one row for all the folded keys, and one for each of them that changes or collides. */
function* foldedRows(parentPath: string, member: Member, sample: KeySample, rules: TextOptions): Generator<Row> {
  const { parent, count } = member;
  const keys = [...sample.keys.values()];
  const path = `${parentPath}.*`;
  if (keys.every(({ outcome }) => outcome.dropped))
    return yield { path, count, name: null, note: 'dropped', collides: false };
  const isKept = rules.to && !sample.hasChange;
  const verdict = describeVerdict(parent);
  const example = `, such as ${quote((keys[0] as SeenKey).key)}`;
  const more = sample.hasChange && !sample.isComplete ? '; more of them change than are shown' : '';
  const note = `${isKept ? 'kept as data' : 'data'}${verdict && !isKept ? `: ${verdict}` : example}${more}`;
  yield { path, count, name: '*', note, collides: false };
  for (const seen of keys) {
    const ownPath = seen.key === '' ? path : `${parentPath}.${escapeSegment(seen.key)}`;
    const row = rowFor(ownPath, seen, parent, isChanged(seen) ? 'renamed, but looks like data' : null);
    if (row.note) yield row.name === null ? row : { ...row, name: joinedNameOf({ ...member, ...seen }, rules) };
  }
}

/** Yields each path before those inside it, and otherwise in the order in which they first appear. */
export function* rowsOf(top: PathNode, rules: TextOptions): Generator<Row> {
  const styleNote = styleNoter(rules);
  const pending = [...top.members.values()].reverse();
  // A row's path starts as the previous path does, so only that one is held, with the length of each parent's part.
  let path = '';
  const pathLengths = new Map<Member | undefined, number>();
  for (let member = pending.pop(); member; member = pending.pop()) {
    const { parent, sample } = member;
    const parentPath = path.slice(0, pathLengths.get(parent.holder) ?? 0);
    path = `${parentPath}.${segmentOf(member)}`;
    pathLengths.set(member, path.length);
    if (sample) yield* foldedRows(parentPath, member, sample, rules);
    else {
      const row = rowFor(path, member, parent, formatTagNote(member) ?? styleNote(member));
      yield row.name === null ? row : { ...row, name: joinedNameOf(member, rules) };
    }
    for (const inner of [...member.value.members.values()].reverse()) pending.push(inner);
  }
}
