// Suggests a `rename` for each key that would lose a collision: "zipCode" beside "zip_code" => "zip_code_2".
import { append } from '../../lists.js';
import { isDecodeOrEncode } from '../../rules/key-map.js';
import { compileNaming } from '../../rules/naming.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { escapeSegment } from '../../rules/patterns/syntax.js';
import { quote } from '../../strings/quote.js';
import { keysAt, membersAbove, nodesFrom, type PathNode, pathOf, type SeenKey } from '../path-tree.js';

export interface Rename {
  readonly pattern: string;
  readonly name: string;
  readonly reason: string;
  readonly key: string;
  /** What the key becomes after the style, without the prefix and suffix. */
  readonly converted: string;
}

/** The search for a free number stops here, since a rule such as `--replace 2=` could take every number away again. */
const HIGHEST_NUMBER = 10_000;

/** Sorts the keys of a collision so that the first has the best claim to the name. */
function byClaim(rivals: readonly SeenKey[], name: string, counts: ReadonlyMap<string, number>): SeenKey[] {
  const preferring = (test: (seen: SeenKey) => boolean) => (a: SeenKey, b: SeenKey) =>
    Number(test(b)) - Number(test(a));
  // No rule can rename a key that is not selected, and no pattern can name the empty key.
  const unselectedFirst = preferring(({ outcome }) => !outcome.selected);
  const emptyFirst = preferring(({ key }) => key === '');
  const unchangedFirst = preferring(({ key }) => key === name);
  const commonFirst = (a: SeenKey, b: SeenKey): number => (counts.get(b.key) ?? 0) - (counts.get(a.key) ?? 0);
  return rivals.toSorted(
    (a, b) => unselectedFirst(a, b) || emptyFirst(a, b) || unchangedFirst(a, b) || commonFirst(a, b),
  );
}

/** Each rename is for one path, since the same key may have no rival elsewhere. */
export function renamesFor(
  top: PathNode,
  options: TextOptions,
  isKept: (node: PathNode, key: string) => boolean,
): Rename[] {
  const { to, prefix = '', suffix = '', allowCollisions, duplicates } = options;
  if (allowCollisions || duplicates === 'first' || duplicates === 'last') return [];
  // A map of codes would refuse the new names.
  if (isDecodeOrEncode(to)) return [];
  const { nameOf, convert } = compileNaming({ ...options, prefix: '', suffix: '' });
  // A path matches in every spelling that the style makes one, so the nodes of such paths are settled together.
  const nodesByPath = new Map<string, PathNode[]>();
  for (const node of nodesFrom(top)) {
    if (!node.collisions) continue;
    const path = JSON.stringify(membersAbove(node).map(({ label, key }) => label && convert(key)));
    append(nodesByPath, path, node);
  }

  return [...nodesByPath.values()].flatMap((nodes) => {
    const keys = nodes.flatMap(keysAt);
    const counts = new Map(keys.map(({ key, count }) => [key, count]));
    const takenNames = new Set(keys.map(({ outcome }) => outcome.name));
    const renames = new Map<string, Rename>();
    for (const node of nodes) {
      for (const [name, rivals] of node.collisions ?? []) {
        const stem = name.slice(prefix.length, name.length - suffix.length);
        // A kept key stays in the collision only if it has the name already.
        const unsettled = [...rivals.values()].filter(
          ({ key }) => !renames.has(key) && (key === name || !isKept(node, key)),
        );
        const [winner, ...losers] = byClaim(unsettled, stem, counts);
        const numbered = (number: number): string => nameOf(`${stem}_${number}`).name;
        let number = 2;
        for (const { key } of losers) {
          while (takenNames.has(prefix + numbered(number) + suffix) && number < HIGHEST_NUMBER) number++;
          const converted = numbered(number);
          takenNames.add(prefix + converted + suffix);
          renames.set(key, {
            pattern: `${pathOf(nodes[0] as PathNode)}.${escapeSegment(key)}`,
            name: `${stem.replace(/[*\\]/g, '\\$&')}_${number}`,
            reason: `collides with ${quote((winner as SeenKey).key)}, and becomes ${quote(prefix + converted + suffix)}`,
            key,
            converted,
          });
        }
      }
    }
    return [...renames.values()];
  });
}
