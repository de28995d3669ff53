// A `rename` for each key that would lose a collision.
import { isDecodeOrEncode } from '../../rules/key-map.js';
import { compileNaming } from '../../rules/naming.js';
import type { Rules } from '../../rules/options/fields.js';
import { escapeSegment } from '../../rules/patterns/syntax.js';
import { quote } from '../../strings/quote.js';
import { type Key, keysAt, type Place, pathOf, placesFrom, wayTo } from '../places.js';

export interface Rename {
  readonly pattern: string;
  readonly name: string;
  readonly evidence: string;
  /** The key, and what it becomes but for a prefix or suffix. */
  readonly key: string;
  readonly result: string;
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
  if (allowCollisions || isDecodeOrEncode(to)) return [];
  const { replace, convert } = compileNaming(rules);
  // A path matches in any spelling that the style makes one, so such places are settled together.
  const groups = new Map<string, Place[]>();
  for (const place of placesFrom(top)) {
    if (!place.collisions || kept.has(place)) continue;
    const path = JSON.stringify(wayTo(place).map(({ label, key }) => label && convert(key)));
    groups.set(path, [...(groups.get(path) ?? []), place]);
  }

  return [...groups.values()].flatMap((places) => {
    const keys = places.flatMap(keysAt);
    const counts = new Map(keys.map(({ key, count }) => [key, count]));
    const taken = new Set(keys.map(({ outcome }) => outcome.name));
    const renames = new Map<string, Rename>();
    for (const [name, rivals] of places.flatMap(({ collisions = [] }) => [...collisions])) {
      const stem = name.slice(prefix.length, name.length - suffix.length);
      const [winner, ...losers] = ranked(
        [...rivals.values()].filter(({ key }) => !renames.has(key)),
        stem,
        counts,
      );
      const spelled = (number: number): string => convert(replace(`${stem}_${number}`));
      let number = 2;
      for (const { key } of losers) {
        while (taken.has(prefix + spelled(number) + suffix) && number < MOST_TRIES) number++;
        const result = spelled(number);
        taken.add(prefix + result + suffix);
        renames.set(key, {
          pattern: `${pathOf(places[0] as Place)}.${escapeSegment(key)}`,
          name: `${stem.replace(/[*\\]/g, '\\$&')}_${number}`,
          evidence: `collides with ${quote((winner as Key).key)}, and becomes ${quote(prefix + result + suffix)}`,
          key,
          result,
        });
      }
    }
    return [...renames.values()];
  });
}
