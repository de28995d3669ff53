import type { ReplaceAll, TrimSpaces } from '../strings.js';
import type { Digit, KindOf, Letter } from './character-kinds.js';
import type { MayOptionsChange, WordOptions, WordsWithOptions } from './word-options.js';
import type { SplitWords } from './words.js';
interface SymbolWords {
    '%': ' pct ';
    '#': ' num ';
    '&': ' and ';
}
/** Whether a name has at most 63 characters, all of them lower-case letters, digits or `_`. */
type IsShortAndPlain<Name extends string, Counter extends 1[] = []> = Name extends `${infer First}${infer Rest}` ? Counter['length'] extends 63 ? false : First extends Letter | Digit | '_' ? IsShortAndPlain<Rest, [...Counter, 1]> : false : true;
/** `'a&b(c)'` => `'a and b c '`. */
type WithSymbolsAsWords<Text extends string, Done extends string = ''> = Text extends `${infer First}${infer Rest}` ? WithSymbolsAsWords<Rest, `${Done}${First extends keyof SymbolWords ? SymbolWords[First] : KindOf<First> extends '?' ? ' ' : First}`> : Done;
/** `['Unit', 'Price']` => `'unit_price'`. */
type JoinInSnakeCase<Words, Done extends string = ''> = Words extends [infer Word extends string, ...infer Rest] ? JoinInSnakeCase<Rest, `${Done}${Done extends '' ? '' : '_'}${Lowercase<Word>}`> : Done;
type SnakeCaseWords<Text extends string, Options extends WordOptions> = JoinInSnakeCase<true extends MayOptionsChange<WithSymbolsAsWords<Text>, Options> ? WordsWithOptions<WithSymbolsAsWords<Text>, Options> : SplitWords<WithSymbolsAsWords<Text>>>;
/** Each leading `_`, `$`, `@` or `-` becomes `_`: `'$refId'` => `'_ref_id'`. */
type WithLeadingUnderscores<Text extends string, Options extends WordOptions> = Text extends `${'_' | '$' | '@' | '-'}${infer Rest}` ? `_${WithLeadingUnderscores<Rest, Options>}` : SnakeCaseWords<Text, Options>;
/** The name before it is cut to the limit. The sign of a number becomes a word: `'+1'` => `'plus_1'`. */
type FullLengthName<Text extends string, Options extends WordOptions> = Text extends `${'+' | '-'}${Digit}${string}` ? SnakeCaseWords<`${Text extends `+${string}` ? 'plus' : 'minus'}${Text}`, Options> : WithLeadingUnderscores<Text, Options>;
/** `'7'` => `'_7'`, and `''` => `'_'`. */
type WithLegalStart<Name extends string> = Name extends '' | `${Digit}${string}` ? `_${Name}` : Name;
/** Whether a key is a column name already, and so stays as it is. */
export type IsLegalColumn<Key extends string> = Key extends `${Letter | '_'}${string}` ? IsShortAndPlain<Key> : false;
/** `'Mass (g)'` => `'mass_g'`. A name that is too long gets a hash at run time, so it widens to `string`. */
export type ColumnName<Key extends string, Options extends WordOptions> = WithLegalStart<FullLengthName<TrimSpaces<ReplaceAll<Key, "'", ''>>, Options>> extends infer Name extends string ? IsShortAndPlain<Name> extends true ? Name : string : never;
export {};
