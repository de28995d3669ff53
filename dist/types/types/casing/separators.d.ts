import type { IsUnion } from '../compiler.js';
import type { Includes } from '../strings.js';
type SeparatorsFoundIn<Key extends string, Separator> = Separator extends string ? Includes<Key, Separator> extends true ? Separator : never : never;
/**
 * The one `keepSeparator` that a key has: `'a.b'` and `'.' | '/'` => `'.'`. A key with none gives `never`. A key with
 * several gives `string`, since the types don't follow those.
 */
export type SeparatorIn<Key extends string, Separators, Found = SeparatorsFoundIn<Key, Separators>> = true extends IsUnion<Found> ? string : Found & string;
export {};
