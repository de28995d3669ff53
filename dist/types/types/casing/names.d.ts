import type { SplitLeadingRun, TrimSpaces } from '../strings.js';
import type { Digit, KindOf, KindsIn } from './character-kinds.js';
/** Splits off the `_` and `$` that a text ends with: `'id__'` => `['id', '__']`. */
type SplitTrailingRun<Text extends string, Trail extends string = ''> = Text extends `${infer Rest}_` ? SplitTrailingRun<Rest, `_${Trail}`> : Text extends `${infer Rest}$` ? SplitTrailingRun<Rest, `$${Trail}`> : [Text, Trail];
/**
 * A key as `[lead, core, trail]`, of which a style changes only the core: `'__user_id$'` => `['__', 'user_id', '$']`.
 */
export type KeyParts<Key extends string> = SplitLeadingRun<TrimSpaces<Key>, '_' | '$' | '@' | '#' | '-'> extends [infer Lead, infer Rest extends string] ? [Lead, ...SplitTrailingRun<Rest>] : never;
type HexDigit = Digit | 'a' | 'b' | 'c' | 'd' | 'e' | 'f';
/** Whether a text is 16 or more hexadecimal digits, with or without dashes, as a UUID or a hash is. */
type IsLongHex<Text extends string, Counter extends 1[] = []> = Text extends `${infer First}${infer Rest}` ? First extends '-' ? IsLongHex<Rest, Counter> : First extends HexDigit ? IsLongHex<Rest, Counter['length'] extends 16 ? Counter : [...Counter, 1]> : false : Counter['length'] extends 16 ? true : false;
type StartsWithLetter<Text extends string> = Text extends `${infer First}${string}` ? KindOf<First> extends 'a' | 'A' ? true : false : false;
/**
 * Whether the core of a key is a name, which styles convert, rather than data, which they leave: `'user_id'` and
 * `'3d_model'` => true; `'a/b'`, `'2024_01'` and a UUID => false.
 */
export type IsName<Core extends string, Kinds> = '?' extends Kinds ? false : '0' extends Kinds ? IsLongHex<Lowercase<Core>> extends true ? false : SplitLeadingRun<Core, Digit> extends [infer Digits, infer Rest extends string] ? Digits extends '' ? StartsWithLetter<Core> : '0' extends KindsIn<Rest> ? false : StartsWithLetter<Rest> : never : StartsWithLetter<Core>;
export {};
