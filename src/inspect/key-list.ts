// `jsonkeys list`
import { isName, partsOf } from '../rules/casing/names.js';
import { styleConverter, WORD_STYLES } from '../rules/casing/styles.js';
import type { Rules } from '../rules/options/fields.js';
import { quote } from '../strings/quote.js';
import { folds, MAX_PATHS } from './folding.js';
import { FOLDED, type Member, type Place, stepTo, type View } from './inventory.js';

export interface Row {
  readonly path: string;
  readonly count: number;
  /** `*` for folded keys, and null for a dropped one. */
  readonly name: string | null;
  readonly note: string | null;
  readonly collides: boolean;
}

export const LIST_VIEW: View = {
  label: (key, outcome, scope) => (folds(outcome, scope) ? FOLDED : key),
  nests: 'members',
  findsCollisions: true,
  maxMembers: MAX_PATHS,
};

/** The note on a member, from the rules. */
function noter(rules: Rules): (member: Member) => string | null {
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

  return ({ label, key, outcome, collidesWith }) => {
    const isUnchanged = outcome.converted === key;
    if (collidesWith !== undefined) return `collision with ${quote(collidesWith)}`;
    if (label === FOLDED) return `${style && isUnchanged ? 'kept as data' : 'data'}, such as ${quote(key)}`;
    if (style && isUnchanged && !rules.allKeys && !isName(partsOf(key))) return 'kept as data';
    return roundTrip(key, outcome.converted);
  };
}

/** Each path before those inside it, and otherwise in the order in which they first appear. */
export function* rowsOf(top: Place, rules: Rules): Generator<Row> {
  const noteOn = noter(rules);
  const pending = [...top.members.values()].reverse();
  const dropped = new Set<Member | undefined>();
  // A row's path starts as the one before it does, so no other is held.
  let path = '';
  const pathLengths = new Map<Member | undefined, number>();
  for (let member = pending.pop(); member; member = pending.pop()) {
    const { label, count, outcome } = member;
    path = path.slice(0, pathLengths.get(member.parent.holder) ?? 0) + stepTo(member);
    pathLengths.set(member, path.length);
    const collides = member.collidesWith !== undefined;
    if (outcome.dropped || dropped.has(member.parent.holder)) {
      dropped.add(member);
      yield { path, count, name: null, note: 'dropped', collides: false };
    } else yield { path, count, name: label === FOLDED ? '*' : outcome.name, note: noteOn(member), collides };
    for (const inner of [...member.value.members.values()].reverse()) pending.push(inner);
  }
}
