import { withPublicErrors } from '../errors/core-error.js';
import { STYLES, type Style, styleConverter } from '../rules/casing/styles.js';
import { checkValue } from '../rules/options/check-value.js';
import { oneOf, TEXT } from '../rules/options/kinds.js';
import type { ConvertedKey } from '../types/casing/styles.js';

/**
 * Returns one key in a style, as `transform` would write it.
 *
 * @example
 * convertKey('user_id', 'camel'); // 'userId', also as its type
 */
export function convertKey<const Key extends string, const To extends Style>(
  key: Key,
  style: To,
): ConvertedKey<Key, To> {
  withPublicErrors(() => {
    checkValue('The key', TEXT, key);
    checkValue('The style', oneOf(STYLES), style);
  });
  return styleConverter(style)(key) as ConvertedKey<Key, To>;
}
