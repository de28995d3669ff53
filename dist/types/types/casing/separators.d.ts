import type { Includes, IsUnion } from '../strings.js';
type FoundIn<Key extends string, Separator> = Separator extends string ? Includes<Key, Separator> extends true ? Separator : never : never;
/** The separator that a key has: `never` for none, and `string` for several, which the types do not follow. */
export type SeparatorIn<Key extends string, Separators, Found = FoundIn<Key, Separators>> = true extends IsUnion<Found> ? string : Found & string;
export {};
