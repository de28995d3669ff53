// Makes the rows that `jsonkeys list` prints.
import { append } from '../lists.js';
import { isName, partsOf } from '../rules/casing/names.js';
import { styleConverter, WORD_STYLES } from '../rules/casing/styles.js';
import { unjoined } from '../rules/flatten.js';
import type { Rules } from '../rules/options/fields.js';
import { escapeSegment } from '../rules/patterns/syntax.js';
import { quote } from '../strings/quote.js';
import { type Contest, keyInRecord } from './collisions.js';
import type { Survey } from './inventory.js';
import { isDollarTag } from './judge/format-tags.js';
import { describeVerdict, isDynamoValue } from './judge/tree-judge.js';
import {
  isChanged,
  type KeySample,
  keysOf,
  type Member,
  memberAt,
  nodesFrom,
  type PathNode,
  type SeenKey,
  segmentOf,
} from './path-tree.js';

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
  const isTag = isDollarTag(member.key) || isDynamoValue(member.parent);
  return isTag && isChanged(member) ? 'renamed, but a tag of a format' : undefined;
}

/** For each member, its keys that collide, each with the note that says so. */
type CollisionNotes = Map<Member, Map<string, SeenKey & { readonly note: string }>>;

function collisionNotesFor(contests: readonly Contest[]): CollisionNotes {
  const notes: CollisionNotes = new Map();
  for (const { place, collidesWith, isRepeated } of contests.flatMap((contest) => [...contest.values()])) {
    if (collidesWith === undefined && !isRepeated) continue;
    const { fate } = place;
    const member = memberAt(place);
    const note = `collision with ${collidesWith === undefined ? 'a repeat of itself' : quote(collidesWith)}`;
    const { count = 1 } = member.sample ? (member.sample.keys.get(fate.key) ?? {}) : member;
    notes.set(member, (notes.get(member) ?? new Map()).set(fate.key, { key: fate.key, outcome: fate, count, note }));
  }
  return notes;
}

/** Makes a function that notes a name which another key gets too: "Fee ($)" and "Fee (£)" => "fee". */
function sameNameNoter(top: PathNode): (member: Member, seen: SeenKey) => string | undefined {
  /** The keys that are written to the objects at a node, by their names. A dissolved node has those of its record. */
  const records = new Map<Member, Map<string, string[]>>();
  for (const node of nodesFrom(top)) {
    const own = new Map<string, string[]>();
    for (const member of node.members.values()) {
      const { outcome, value } = member;
      const isJoined = unjoined(outcome.outerScope) !== outcome.outerScope;
      const record = (isJoined && node.holder && records.get(node.holder)) || own;
      records.set(member, record);
      if (outcome.joinedScope && !value.hasArrays && value.primitives.size === 0) continue;
      for (const seen of keysOf(member))
        if (!seen.outcome.dropped) append(record, seen.outcome.written, keyInRecord(seen.outcome));
    }
  }
  return (member, { outcome }) => {
    const keys = records.get(member)?.get(outcome.written) ?? [];
    const other = keys.find((key) => key !== keyInRecord(outcome));
    return other === undefined || !keys.includes(keyInRecord(outcome)) ? undefined : `same name as ${quote(other)}`;
  };
}

/** The row for all the keys of a folded member. */
function foldedRow(path: string, { parent, count }: Member, sample: KeySample, rules: Rules): Row {
  const keys = [...sample.keys.values()];
  if (keys.every(({ outcome }) => outcome.dropped))
    return { path, count, name: null, note: 'dropped', collides: false };
  const isKept = rules.to && !sample.hasChange;
  const verdict = describeVerdict(parent);
  const example = `, such as ${quote((keys[0] as SeenKey).key)}`;
  const more = sample.hasChange && !sample.isComplete ? '; more of them change than are shown' : '';
  const note = `${isKept ? 'kept as data' : 'data'}${verdict && !isKept ? `: ${verdict}` : example}${more}`;
  return { path, count, name: '*', note, collides: false };
}

/** Yields each path before those inside it, and otherwise in the order in which they first appear. */
export function* rowsOf({ top, contests }: Survey, rules: Rules): Generator<Row> {
  const collisionNotes = collisionNotesFor(contests);
  const sameNameNote = sameNameNoter(top);
  const styleNote = styleNoter(rules);

  /** The given note is shown unless the key is dropped or has a rival, which matters more. */
  function rowFor(path: string, member: Member, seen: SeenKey, note: string | null): Row {
    const { count, outcome } = seen;
    const collision = collisionNotes.get(member)?.get(seen.key);
    if (collision) return { path, count, name: collision.outcome.written, note: collision.note, collides: true };
    if (outcome.dropped) return { path, count, name: null, note: 'dropped', collides: false };
    return { path, count, name: outcome.written, note: sameNameNote(member, seen) ?? note, collides: false };
  }

  /** Yields one row for all the folded keys, and one for each of them that has a note. */
  function* foldedRows(parentPath: string, member: Member, sample: KeySample): Generator<Row> {
    const all = foldedRow(`${parentPath}.*`, member, sample, rules);
    yield all;
    const sampled = all.name === null ? [] : sample.keys;
    for (const seen of new Map<string, SeenKey>([...sampled, ...(collisionNotes.get(member) ?? [])]).values()) {
      const path = seen.key === '' ? all.path : `${parentPath}.${escapeSegment(seen.key)}`;
      const row = rowFor(path, member, seen, isChanged(seen) ? 'renamed, but looks like data' : null);
      if (row.note) yield row;
    }
  }

  const pending = [...top.members.values()].reverse();
  // A row's path starts as the previous path does, so only that one is held, with the length of each parent's part.
  let path = '';
  const pathLengths = new Map<Member | undefined, number>();
  for (let member = pending.pop(); member; member = pending.pop()) {
    const { parent, sample } = member;
    const parentPath = path.slice(0, pathLengths.get(parent.holder) ?? 0);
    path = `${parentPath}.${segmentOf(member)}`;
    pathLengths.set(member, path.length);
    if (sample) yield* foldedRows(parentPath, member, sample);
    else yield rowFor(path, member, member, formatTagNote(member) ?? styleNote(member));
    for (const inner of [...member.value.members.values()].reverse()) pending.push(inner);
  }
}
