// Some rules name the keys that they are for. Advice must not undo those, and a warning must not blame them on the
// style.

import { CoreError } from '../errors/core-error.js';
import { fillStars, pairsOf } from '../rules/edits.js';
import { namesByCode } from '../rules/key-map.js';
import { compileNaming } from '../rules/naming.js';
import type { Rules } from '../rules/options/fields.js';
import { GlobIndex } from '../rules/patterns/glob-index.js';
import { type Glob, globMatches, matchGlob, parsePattern, splitAtStars } from '../rules/patterns/syntax.js';
import type { SeenKey } from './path-tree.js';

type KeyTest = (seen: Pick<SeenKey, 'key' | 'outcome'>) => boolean;

export interface ExplicitRules {
  /** Whether `--rename`, `--replace` or the map gave a key its name. A kept key gets none of them. */
  readonly isEdited: KeyTest;
  /** Whether a drop may match a key by its new name alone: `--drop etag` and "ETag". A kept key has no new name. */
  readonly dropsByNewName: KeyTest;
  /** Whether either of those holds, so that keeping the key would undo a rule. */
  readonly isRuleTarget: KeyTest;
}

/** Finds the items whose pattern's last segment matches a key. */
function byLastSegment<Item extends { readonly glob: Glob }>(items: readonly Item[]): (key: string) => Item[] {
  const index = new GlobIndex<Item>();
  for (const item of items) index.add(item.glob, item, (text) => text);
  return (key) => index.find(key, key);
}

export function explicitRulesOf(rules: Rules): ExplicitRules {
  const { convert, replace, finish } = compileNaming({ ...rules, keepUnknown: true });
  const mapped = namesByCode(rules.to === 'encode' ? [] : (rules.map ?? []));
  const renamesOf = byLastSegment(
    pairsOf(rules.rename).map(([pattern, name]) => ({
      glob: parsePattern('rename', pattern).at(-1) as Glob,
      name: splitAtStars(name),
    })),
  );
  const dropsOf = byLastSegment(
    (rules.drop ?? []).map((pattern) => ({ glob: parsePattern('drop', pattern).at(-1) as Glob })),
  );

  /**
   * Whether a key that was renamed to `edited` ends up with this name. The map refuses some keys, which end nowhere.
   */
  function leadsTo(edited: string, name: string): boolean {
    try {
      return finish(replace(edited), convert(replace(edited))) === name;
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      return false;
    }
  }

  const isEdited: KeyTest = ({ key, outcome: { selected, dropped, name } }) =>
    selected &&
    !dropped &&
    (mapped.has(key) ||
      replace(key) !== key ||
      renamesOf(key).some((rename) => leadsTo(fillStars(rename.name, matchGlob(rename.glob, key) ?? []), name)));

  const dropsByNewName: KeyTest = ({ key, outcome: { dropped, converted } }) =>
    dropped && dropsOf(converted).some(({ glob }) => !globMatches(glob, key));

  return { isEdited, dropsByNewName, isRuleTarget: (seen) => isEdited(seen) || dropsByNewName(seen) };
}
