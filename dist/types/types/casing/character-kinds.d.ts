import type { Includes } from '../strings.js';
export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}` ? CharactersOf<Rest, Found | First> : Found;
export type Letter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;
export type Separator = '_' | '-' | ' ';
type OtherAscii = '!"#$%&\'()*+,./:;<=>?@[\\]^`{|}~\0\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\x7f';
/** Characters that have case mappings but are no letters, or that compilers map differently. */
type Irregular = 'ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻⅼⅽⅾⅿⓐⓑⓒⓓⓔⓕⓖⓗⓘⓙⓚⓛⓜⓝⓞⓟⓠⓡⓢⓣⓤⓥⓦⓧⓨⓩ\u0345';
/** `unknown` is a character that the types can't tell: a letter with no case, a mark or a symbol. */
export type KindOf<Character extends string> = Character extends Separator ? Character : Character extends Digit ? '0' : Uppercase<Character> extends Lowercase<Character> ? Includes<OtherAscii, Character> extends true ? '?' : 'unknown' : Includes<Irregular, Lowercase<Character>> extends true ? 'unknown' : Character extends Lowercase<Character> ? 'a' : 'A';
/** The union of the kinds in a text. */
export type KindsIn<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}` ? KindsIn<Rest, Found | KindOf<First>> : Found;
export {};
