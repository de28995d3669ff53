import type { Includes } from '../strings.js';
export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
/** `'abc'` => `'a' | 'b' | 'c'`. */
type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}` ? CharactersOf<Rest, Found | First> : Found;
export type Letter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;
export type Separator = '_' | '-' | ' ';
type AsciiSymbols = '!"#$%&\'()*+,./:;<=>?@[\\]^`{|}~\0\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\x7f';
/** These characters have a lower and an upper case but are not letters, or compilers differ on their case. */
type IrregularCharacters = 'ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻⅼⅽⅾⅿⓐⓑⓒⓓⓔⓕⓖⓗⓘⓙⓚⓛⓜⓝⓞⓟⓠⓡⓢⓣⓤⓥⓦⓧⓨⓩ\u0345';
/**
 * The kind of a character: `'x'` => `'a'`, `'X'` => `'A'`, `'7'` => `'0'`, `'%'` => `'?'`, and a separator is its own
 * kind. The kind is `'unknown'` where the compiler can't tell a letter with no case from a symbol, as for `'名'`.
 */
export type KindOf<Character extends string> = Character extends Separator ? Character : Character extends Digit ? '0' : Uppercase<Character> extends Lowercase<Character> ? Includes<AsciiSymbols, Character> extends true ? '?' : 'unknown' : Includes<IrregularCharacters, Lowercase<Character>> extends true ? 'unknown' : Character extends Lowercase<Character> ? 'a' : 'A';
/** The kinds of all characters in a text: `'user_1'` => `'a' | '_' | '0'`. */
export type KindsIn<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}` ? KindsIn<Rest, Found | KindOf<First>> : Found;
/** `'Id'` => `'A'`, and `''` => `never`. */
export type FirstKind<Text extends string> = Text extends `${infer First}${string}` ? KindOf<First> : never;
/** `'Id'` => `'a'`. */
export type LastKind<Text extends string> = Text extends `${infer First}${infer Rest}` ? Rest extends '' ? KindOf<First> : LastKind<Rest> : never;
export {};
