import type { ReplaceAll, TrimSpaces } from '../strings.js';
import type { Digit, KindOf, Letter } from './character-kinds.js';
import type { SplitWords } from './words.js';
interface Symbols {
    '%': ' pct ';
    '#': ' num ';
    '&': ' and ';
}
/** Whether a name is legal, its first character aside. */
type Fits<Name extends string, Seen extends 1[] = []> = Name extends `${infer First}${infer Rest}` ? Seen['length'] extends 63 ? false : First extends Letter | Digit | '_' ? Fits<Rest, [...Seen, 1]> : false : true;
type SpelledOut<Text extends string, Done extends string = ''> = Text extends `${infer First}${infer Rest}` ? SpelledOut<Rest, `${Done}${First extends keyof Symbols ? Symbols[First] : KindOf<First> extends '?' ? ' ' : First}`> : Done;
type Joined<Words, Done extends string = ''> = Words extends [infer Word extends string, ...infer Rest] ? Joined<Rest, `${Done}${Done extends '' ? '' : '_'}${Lowercase<Word>}`> : Done;
type WordsOf<Text extends string> = Joined<SplitWords<SpelledOut<Text>>>;
type Marked<Text extends string> = Text extends `${'_' | '$' | '@' | '-'}${infer Rest}` ? `_${Marked<Rest>}` : WordsOf<Text>;
type Uncut<Text extends string> = Text extends `${'+' | '-'}${Digit}${string}` ? WordsOf<`${Text extends `+${string}` ? 'plus' : 'minus'}${Text}`> : Marked<Text>;
type NoLeadingDigit<Name extends string> = Name extends '' | `${Digit}${string}` ? `_${Name}` : Name;
export type IsColumn<Key extends string> = Key extends `${Letter | '_'}${string}` ? Fits<Key> : false;
export type ColumnName<Key extends string> = NoLeadingDigit<Uncut<TrimSpaces<ReplaceAll<Key, "'", ''>>>> extends infer Name extends string ? Fits<Name> extends true ? Name : string : never;
export {};
