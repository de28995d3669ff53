// `jsonkeys list`
import { isName, partsOf } from '../rules/casing/names.js';
import { styleConverter, WORD_STYLES } from '../rules/casing/styles.js';
import type { Rules } from '../rules/options/fields.js';
import { escapeSegment } from '../rules/patterns/syntax.js';
import { quote } from '../strings/quote.js';
import { changes, type Key, type Member, type Place, type Sample, segmentOf } from './places.js';
import { evidenceAt, formatOf } from './suggest/evidence.js';

export interface Row {
  readonly path: string;
  readonly count: number;
  /** `*` for folded keys, and null for a dropped one. */
  readonly name: string | null;
  readonly note: string | null;
  readonly collides: boolean;
}

/** The note on a key, from the rules. */
function noter(rules: Rules): (key: Key) => string | null {
  const style = WORD_STYLES.find((candidate) => candidate === rules.to);
  const forth = style && styleConverter(style, rules);
  const styles = WORD_STYLES.map((candidate) => styleConverter(candidate, rules));

  // The way back is any style that the key was in.
  function roundTrip(key: string, converted: string): string | null {
    if (converted === key || forth?.(key) !== converted) return null;
    const returns = styles.filter((back) => back(key) === key).map((back) => back(converted));
    if (returns.includes(key)) return null;
    return returns[0] === undefined
      ? 'would not come back: it is in no style'
      : `would come back as ${quote(returns[0])}`;
  }

  return ({ key, outcome: { name, converted } }) => {
    const isLeft = style && name === key && !rules.allKeys && !rules.keepSeparator && !isName(partsOf(key));
    if (isLeft) return 'kept as data';
    return name === `${rules.prefix ?? ''}${converted}${rules.suffix ?? ''}` ? roundTrip(key, converted) : null;
  };
}

function rowFor(path: string, key: Key, { collisions }: Place, note: string | null): Row {
  const { count, outcome } = key;
  if (outcome.dropped) return { path, count, name: null, note: 'dropped', collides: false };
  const rivals = collisions?.get(outcome.name);
  const rival = rivals?.has(key.key) ? [...rivals.keys()].find((other) => other !== key.key) : undefined;
  const collides = rival !== undefined;
  return { path, count, name: outcome.name, note: collides ? `collision with ${quote(rival)}` : note, collides };
}

/** One row for all the folded keys, and one for each that changes or collides. */
function* foldedRows(start: string, { parent, count }: Member, sample: Sample, rules: Rules): Generator<Row> {
  const keys = [...sample.keys.values()];
  const path = `${start}.*`;
  if (keys.every(({ outcome }) => outcome.dropped))
    return yield { path, count, name: null, note: 'dropped', collides: false };
  const isKept = rules.to && !sample.hasChange;
  const evidence = evidenceAt(parent);
  const example = `, such as ${quote((keys[0] as Key).key)}`;
  const more = sample.hasChange && !sample.isWhole ? '; more of them change than are shown' : '';
  const note = `${isKept ? 'kept as data' : 'data'}${evidence && !isKept ? `: ${evidence}` : example}${more}`;
  yield { path, count, name: '*', note, collides: false };
  for (const key of keys) {
    const row = rowFor(
      key.key === '' ? path : `${start}.${escapeSegment(key.key)}`,
      key,
      parent,
      changes(key) ? 'renamed, but looks like data' : null,
    );
    if (row.note) yield row;
  }
}

/** Each path before those inside it, and otherwise in the order in which they first appear. */
export function* rowsOf(top: Place, rules: Rules): Generator<Row> {
  const noteOn = noter(rules);
  const pending = [...top.members.values()].reverse();
  // A row's path starts as the one before it does, so no other is held.
  let path = '';
  const pathLengths = new Map<Member | undefined, number>();
  for (let member = pending.pop(); member; member = pending.pop()) {
    const { parent, sample } = member;
    const start = path.slice(0, pathLengths.get(parent.holder) ?? 0);
    path = `${start}.${segmentOf(member)}`;
    pathLengths.set(member, path.length);
    const format = changes(member) && formatOf(member);
    if (sample) yield* foldedRows(start, member, sample, rules);
    else yield rowFor(path, member, parent, format ? `renamed, but a tag of ${format} data` : noteOn(member));
    for (const inner of [...member.value.members.values()].reverse()) pending.push(inner);
  }
}
