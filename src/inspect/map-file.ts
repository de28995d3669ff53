// `jsonkeys map`
import { CoreError } from '../errors/core-error.js';
import type { Rules } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import { escapeSegment } from '../rules/patterns/syntax.js';
import { literal, quote } from '../strings/quote.js';
import type { Member, Place } from './places.js';

function firstPathOf({ key, trail }: Member): string {
  let path = `.${escapeSegment(key)}`;
  for (let step = trail; step; step = step.outer) path = `.${escapeSegment(step.key)}${path}`;
  return path;
}

const mostFrequentFirst = (a: Member, b: Member): number =>
  b.count - a.count || (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);

function undoEntries(members: readonly Member[]): string[] {
  const membersByName = new Map<string, Member>();
  return members.map((member) => {
    const {
      key,
      outcome: { name },
    } = member;
    const earlier = membersByName.get(name);
    if (earlier) {
      const [first, second] = [earlier, member].map((one) => `${quote(one.key)} at ${firstPathOf(one)}`);
      throw new CoreError(
        'COLLISION',
        `${first} and ${second} both become ${quote(name)}, so no map can undo that`,
        'Rename one with --rename, or leave both as they are with --keep.',
      );
    }
    membersByName.set(name, member);
    return `${literal(name)}: ${literal(key)}`;
  });
}

export function mapText(top: Place, rules: Rules): string {
  const members = [...top.members.values()].sort(mostFrequentFirst);
  const [open, close] = renamesKeys(rules) ? '{}' : '[]';
  const entries = renamesKeys(rules) ? undoEntries(members) : members.map(({ key }) => literal(key));
  return entries.length === 0 ? `${open}${close}\n` : `${open}\n  ${entries.join(',\n  ')}\n${close}\n`;
}
