// Mirrors rules/shape.ts and rules/names.ts.
import type { Includes, SplitStart, TrimSpaces } from '../strings.js';

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
export type Separator = '_' | '-' | ' ';

type OtherAscii =
  '!"#$%&\'()*+,./:;<=>?@[\\]^`{|}~\0\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\x7f';

/** Characters that have case mappings but are no letters, or that compilers map differently. */
type Irregular = 'ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻⅼⅽⅾⅿⓐⓑⓒⓓⓔⓕⓖⓗⓘⓙⓚⓛⓜⓝⓞⓟⓠⓡⓢⓣⓤⓥⓦⓧⓨⓩ\u0345';

/** As in a shape. `unknown` is a character that the types can't tell: a letter with no case, a mark or a symbol. */
export type KindOf<Character extends string> = Character extends Separator
  ? Character
  : Character extends Digit
    ? '0'
    : Uppercase<Character> extends Lowercase<Character>
      ? Includes<OtherAscii, Character> extends true
        ? '?'
        : 'unknown'
      : Includes<Irregular, Lowercase<Character>> extends true
        ? 'unknown'
        : Character extends Lowercase<Character>
          ? 'a'
          : 'A';

/** The union of the kinds in a text. */
export type KindsIn<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? KindsIn<Rest, Found | KindOf<First>>
  : Found;

type SplitTrail<Text extends string, Trail extends string = ''> = Text extends `${infer Rest}_`
  ? SplitTrail<Rest, `_${Trail}`>
  : Text extends `${infer Rest}$`
    ? SplitTrail<Rest, `$${Trail}`>
    : [Text, Trail];

/** `[lead, core, trail]` */
export type PartsOf<Key extends string> =
  SplitStart<TrimSpaces<Key>, '_' | '$' | '@' | '#' | '-'> extends [infer Lead, infer Rest extends string]
    ? [Lead, ...SplitTrail<Rest>]
    : never;

type Hex = Digit | 'a' | 'b' | 'c' | 'd' | 'e' | 'f';

type IsLongHex<Text extends string, Count extends 1[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends '-'
    ? IsLongHex<Rest, Count>
    : First extends Hex
      ? IsLongHex<Rest, Count['length'] extends 16 ? Count : [...Count, 1]>
      : false
  : Count['length'] extends 16
    ? true
    : false;

type StartsWithLetter<Text extends string> = Text extends `${infer First}${string}`
  ? KindOf<First> extends 'a' | 'A'
    ? true
    : false
  : false;

export type IsName<Core extends string, Kinds> = '?' extends Kinds
  ? false
  : '0' extends Kinds
    ? IsLongHex<Lowercase<Core>> extends true
      ? false
      : SplitStart<Core, Digit> extends [infer Digits, infer Rest extends string]
        ? Digits extends ''
          ? StartsWithLetter<Core>
          : '0' extends KindsIn<Rest>
            ? false
            : StartsWithLetter<Rest>
        : never
    : StartsWithLetter<Core>;
