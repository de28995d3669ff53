// Some rules name the keys that they are for. Advice must not undo those, and a warning must not blame them on the
// style.

import type { Rules } from '../rules/options/fields.js';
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

const isEdited: KeyTest = ({ outcome }) => Boolean(outcome.isEdited);
const dropsByNewName: KeyTest = ({ outcome }) => Boolean(outcome.isDroppedByNewName);

export function explicitRulesOf(_rules: Rules): ExplicitRules {
  return { isEdited, dropsByNewName, isRuleTarget: (seen) => isEdited(seen) || dropsByNewName(seen) };
}
