import type { SplitStart, TrimSpaces } from '../strings.js';
import type { Digit, KindOf, KindsIn } from './character-kinds.js';
type SplitTrail<Text extends string, Trail extends string = ''> = Text extends `${infer Rest}_` ? SplitTrail<Rest, `_${Trail}`> : Text extends `${infer Rest}$` ? SplitTrail<Rest, `$${Trail}`> : [Text, Trail];
/** `[lead, core, trail]` */
export type PartsOf<Key extends string> = SplitStart<TrimSpaces<Key>, '_' | '$' | '@' | '#' | '-'> extends [infer Lead, infer Rest extends string] ? [Lead, ...SplitTrail<Rest>] : never;
type Hex = Digit | 'a' | 'b' | 'c' | 'd' | 'e' | 'f';
type IsLongHex<Text extends string, Count extends 1[] = []> = Text extends `${infer First}${infer Rest}` ? First extends '-' ? IsLongHex<Rest, Count> : First extends Hex ? IsLongHex<Rest, Count['length'] extends 16 ? Count : [...Count, 1]> : false : Count['length'] extends 16 ? true : false;
type StartsWithLetter<Text extends string> = Text extends `${infer First}${string}` ? KindOf<First> extends 'a' | 'A' ? true : false : false;
export type IsName<Core extends string, Kinds> = '?' extends Kinds ? false : '0' extends Kinds ? IsLongHex<Lowercase<Core>> extends true ? false : SplitStart<Core, Digit> extends [infer Digits, infer Rest extends string] ? Digits extends '' ? StartsWithLetter<Core> : '0' extends KindsIn<Rest> ? false : StartsWithLetter<Rest> : never : StartsWithLetter<Core>;
export {};
