// What the warning about data keys and `suggest` must agree on, so that the warning is gone once its advice is followed.
// The two see different evidence, so they can only agree on tests that need nothing but a key and its parent.
import type { Rules, TextOptions } from '../rules/options/fields.js';
import type { NewKey } from '../rules/plan.js';
import { hasFixedFields, isDollarTag } from './judge/format-tags.js';
import { isDataOnItsOwn, isPlainlyData } from './judge/key-shapes.js';
import { hintIn, isDataByParentName } from './judge/vocabulary.js';

/** Matches a few plain words in camel or snake case, but not a locale such as "pt_br". */
export const isOrdinaryName = (key: string): boolean => /^(?![a-z]{2}_[a-z]{2}$)[a-z]+(?:[_A-Z][a-z]+){0,3}$/.test(key);

/** Makes a test for the keys that the style renames, though the user did not ask for that key to be renamed. */
export function restyledKeyTest(rules: Rules): (seen: Pick<NewKey, 'key' | 'outcome'>) => boolean {
  // To rename what is plainly data is the purpose of `--all-keys` and `column`, but a side effect of `--keep-separator`.
  const isMeantToChange = (key: string): boolean => !rules.keepSeparator && !isOrdinaryName(key) && isPlainlyData(key);
  return ({ key, outcome: { dropped, converted, name, isEdited } }) =>
    !dropped && converted !== key && name !== key && !isEdited && !isMeantToChange(key);
}

/** Whether a key is data wherever it stands, as "en-US" and "$numberLong" are. */
export const isDataAnywhere = (key: string): boolean =>
  !isOrdinaryName(key) && (isDollarTag(key) || isPlainlyData(key) || isDataOnItsOwn(key));

/** Whether a key is data directly inside this parent, as "X-Trace" is inside "tags", and "team_name" inside "labels". */
export const isDataInside = (parent: string | undefined, key: string): boolean =>
  hasFixedFields(parent) ||
  isDataByParentName(parent, key) ||
  (/[- .]|^[A-Z\d]+_[A-Z\d_]+$/.test(key) && hintIn(parent) === 'pairs');

/** Under `--to column --flatten` any key is part of a column, where a kept spelling would be illegal: "_id__$oid". */
export const mayKeepSingleKeys = ({ to, flatten }: TextOptions): boolean => to !== 'column' || flatten === undefined;
