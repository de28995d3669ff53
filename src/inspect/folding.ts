import { isName, partsOf } from '../rules/casing/names.js';
import { isAnyKey } from '../rules/patterns/syntax.js';
import type { Outcome, Scope } from '../rules/scopes.js';

export const MAX_PATHS = 100_000;

/** Spares the common key the full test. It has a letter that no hash has. */
const PLAIN_NAME = /^[a-z]\w*$/i;

/**
 * Whether a key is one of many that mean the same: a number, date, ID, URL, path or address; or any key of an object
 * that a pattern such as `--keep 'rates.*'` marks as keyed by data. A heading such as `Amount (USD)` is not.
 */
export function folds({ converted, dropped }: Outcome, scope: Scope): boolean {
  if (
    !dropped &&
    scope.steps.some(({ option, glob, floats, next }) => option === 'keep' && !floats && !next && isAnyKey(glob))
  )
    return true;
  if (PLAIN_NAME.test(converted) && /[g-z_]/i.test(converted)) return false;
  return /[\d/@:.]|^$/.test(converted) && !isName(partsOf(converted));
}
