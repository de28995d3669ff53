import { type Style } from '../rules/casing/styles.js';
import type { ConvertedKey } from '../types/casing/styles.js';
/**
 * Returns one key in a style, as `transform` would write it.
 *
 * @example
 * convertKey('user_id', 'camel'); // 'userId', also as its type
 */
export declare function convertKey<const Key extends string, const To extends Style>(key: Key, style: To): ConvertedKey<Key, To>;
