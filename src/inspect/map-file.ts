// `jsonkeys map`
import { CoreError } from '../errors/core-error.js';
import type { Rules } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import { literal, quote } from '../strings/quote.js';
import type { Member, Place, View } from './inventory.js';

const MAX_KEYS = 1_000_000;

/** Codes are only for the keys that `encode` would change; undoing a rename needs every key. */
export const mapView = (rules: Rules): View => ({
  label: renamesKeys(rules)
    ? (key, { name }) => (name === key ? `=${key}` : `${key.length}:${key}${name}`)
    : (key, { selected }) => (selected ? key : undefined),
  nests: 'nothing',
  maxMembers: MAX_KEYS,
});

const mostFrequentFirst = (a: Member, b: Member): number =>
  b.count - a.count || (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);

function undoEntries(members: readonly Member[]): string[] {
  const keysByName = new Map<string, string>();
  return members.map(({ key, outcome: { name } }) => {
    const earlier = keysByName.get(name);
    if (earlier !== undefined) {
      throw new CoreError(
        'COLLISION',
        `${quote(earlier)} and ${quote(key)} both become ${quote(name)}, so no map can undo that`,
        'Rename one with --rename, or leave one with --keep.',
      );
    }
    keysByName.set(name, key);
    return `${literal(name)}: ${literal(key)}`;
  });
}

export function mapText(top: Place, rules: Rules): string {
  const members = [...top.members.values()].sort(mostFrequentFirst);
  const [open, close] = renamesKeys(rules) ? '{}' : '[]';
  const entries = renamesKeys(rules) ? undoEntries(members) : members.map(({ key }) => literal(key));
  return entries.length === 0 ? `${open}${close}\n` : `${open}\n  ${entries.join(',\n  ')}\n${close}\n`;
}
