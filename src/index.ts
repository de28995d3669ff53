// The public library. It imports nothing from `node:`, and all that it exports stays exported in every later release.

export { type ErrorCode, JsonKeysError } from './errors/public-error.js';
export { convertKey } from './library/convert-key.js';
export { convertKeys } from './library/convert-keys.js';
export { prepareSchema } from './library/prepare-schema.js';
export { transform } from './library/transform.js';
export { createWebStream } from './library/web-stream.js';
export type { Style } from './rules/casing/styles.js';
export type { KeyMap } from './rules/key-map.js';
export type { Rules, TextOptions, ValueRules } from './rules/options/fields.js';
export type { ConvertedKey } from './types/casing/styles.js';
export type { PreparedSchema } from './types/options/schema.js';
export type { KeyPath, ValueAt } from './types/values/value-at.js';
export type {
  CamelKeys,
  SnakeKeys,
  Transformed,
  TransformedAt,
  TransformedObject,
  TransformedUnion,
  TransformResult,
} from './types/values/walk.js';
export { valueAt } from './values/value-at.js';
