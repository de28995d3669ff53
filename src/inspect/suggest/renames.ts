// A `rename` for each key that would lose a collision.
import { compileNaming } from '../../rules/naming.js';
import type { Rules } from '../../rules/options/fields.js';
import { escapeSegment } from '../../rules/patterns/syntax.js';
import { quote } from '../../strings/quote.js';
import { type Key, keysAt, type Place, pathOf, placesFrom } from '../places.js';

export interface Rename {
  readonly pattern: string;
  readonly name: string;
  readonly evidence: string;
}

/** Rules such as `--replace 2=` could take every number away again. */
const MOST_TRIES = 10_000;

/** The one that keeps the name comes first. No pattern could rename the empty key. */
function ranked(rivals: Iterable<Key>, stem: string, counts: ReadonlyMap<string, number>): Key[] {
  const rank = ({ key, outcome }: Key): number[] => [
    +!outcome.selected,
    +(key === ''),
    +(key === stem),
    counts.get(key) ?? 0,
  ];
  return [...rivals].sort(
    (a, b) =>
      rank(b)
        .map((value, at) => value - (rank(a)[at] as number))
        .find(Boolean) ?? 0,
  );
}

/** Each is for one path, since the same key elsewhere may have no rival. */
export function renamesFor(top: Place, rules: Rules, kept: ReadonlySet<Place>): Rename[] {
  const { to, prefix = '', suffix = '', allowCollisions } = rules;
  // A map of codes would refuse the new names.
  if (allowCollisions || to === 'decode' || to === 'encode') return [];
  const { replace, convert } = compileNaming(rules);
  const renames = new Map<string, Rename>();
  for (const place of placesFrom(top)) {
    if (!place.collisions || kept.has(place)) continue;
    const keys = keysAt(place);
    const counts = new Map(keys.map(({ key, count }) => [key, count]));
    const taken = new Set(keys.map(({ outcome }) => outcome.name));
    for (const [name, rivals] of place.collisions) {
      const stem = name.slice(prefix.length, name.length - suffix.length);
      const [winner, ...losers] = ranked(rivals.values(), stem, counts) as [Key, ...Key[]];
      const spelled = (number: number): string => prefix + convert(replace(`${stem}_${number}`)) + suffix;
      let number = 2;
      for (const { key } of losers) {
        while (taken.has(spelled(number)) && number < MOST_TRIES) number++;
        taken.add(spelled(number));
        const pattern = `${pathOf(place)}.${escapeSegment(key)}`;
        const evidence = `collides with ${quote(winner.key)}, and becomes ${quote(spelled(number))}`;
        renames.set(pattern, { pattern, name: `${stem.replace(/[*\\]/g, '\\$&')}_${number}`, evidence });
      }
    }
  }
  return [...renames.values()];
}
