// A map takes its keys literally, but people write paths and stars in it.
import { namesByCode } from '../../rules/key-map.js';
import type { Rules } from '../../rules/options/fields.js';
import { type Glob, globMatches } from '../../rules/patterns/syntax.js';
import { counted, quote, shellWord } from '../../strings/quote.js';
import type { Watcher } from './watch.js';

const MAX_ENTRIES = 100;

interface Suspect {
  readonly name: string;
  /** The segments that no key has matched yet, were the entry a pattern. */
  missing: readonly Glob[];
}

export function watchMap({ to, map = [] }: Rules): Watcher | undefined {
  const entries = [...namesByCode(map)].filter(([key]) => /[.*]/.test(key)).slice(0, MAX_ENTRIES);
  if (to === 'encode' || entries.length === 0) return undefined;
  const asPattern = (key: string): string => key.replace(/^\$(?=\.)|\[\*?\]/g, '');
  const segmentsOf = (key: string): Glob[] =>
    asPattern(key)
      .split('.')
      .filter(Boolean)
      .map((segment) => segment.split('*'));
  const suspects = new Map<string, Suspect>(entries.map(([key, name]) => [key, { name, missing: segmentsOf(key) }]));
  return {
    see({ key }) {
      suspects.delete(key);
      for (const suspect of suspects.values())
        suspect.missing = suspect.missing.filter((glob) => !globMatches(glob, key));
    },
    warning() {
      const found = [...suspects].filter(([key, { missing }]) => missing.length === 0 && segmentsOf(key).length > 0);
      if (!found[0]) return undefined;
      const [key, { name }] = found[0];
      return {
        reason: `the map has ${counted(found.length, 'key')} with a path or a star that matched nothing, such as ${quote(key)}`,
        advice: `A map takes its keys literally. For a pattern, use --rename ${shellWord(`${asPattern(key)}=${name}`)}.`,
      };
    },
  };
}
