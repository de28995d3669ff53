import { checkValue } from '../rules/check-options.js';
import { withPublicErrors } from '../rules/fault.js';
import { STYLE, TEXT } from '../rules/options.js';
import { type Style, styleConverter } from '../rules/styles.js';
import type { ConvertedKey } from '../types/styles.js';

/**
 * One key in a style, as `transform` would write it.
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
    checkValue('The style', STYLE, style);
  });
  return styleConverter(style)(key) as ConvertedKey<Key, To>;
}
