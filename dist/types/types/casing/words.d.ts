import type { KindOf, Separator } from './character-kinds.js';
type StartsLower<Text extends string> = Text extends `${infer First}${string}` ? KindOf<First> extends 'a' ? true : false : false;
/** Whether a capital before this text leads lower-case letters, other than a lone plural `s`. */
type LeadsLowerCase<Text extends string> = Text extends `s${infer Rest}` ? StartsLower<Rest> : StartsLower<Text>;
type With<Words extends string[], Word extends string> = Word extends '' ? Words : [...Words, Word];
export type SplitWords<Text extends string, Word extends string = '', AllCapitals extends boolean = true, Words extends string[] = []> = Text extends `${infer First}${infer Rest}` ? First extends Separator ? SplitWords<Rest, '', true, With<Words, Word>> : KindOf<First> extends 'A' ? [AllCapitals, LeadsLowerCase<Rest>] extends [true, false] ? SplitWords<Rest, `${Word}${First}`, true, Words> : SplitWords<Rest, First, true, With<Words, Word>> : SplitWords<Rest, `${Word}${First}`, KindOf<First> extends 'a' ? false : AllCapitals, Words> : With<Words, Word>;
export {};
