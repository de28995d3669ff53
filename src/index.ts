// The public library. It imports nothing from `node:`, and all that it exports is kept in every later release.

export { convertKey } from './library/convert-key.js';
export { transform } from './library/transform.js';
export { createWebStream } from './library/web-stream.js';
export { type ErrorCode, JsonKeysError } from './rules/error.js';
export type { KeyMap } from './rules/key-map.js';
export type { Rules, TextOptions } from './rules/options.js';
export type { Style } from './rules/styles.js';
export type { KeyPath, ValueAt } from './types/paths.js';
export type { ConvertedKey } from './types/styles.js';
export type { CamelKeys, SnakeKeys, Transformed } from './types/transformed.js';
export { valueAt } from './values/value-at.js';
