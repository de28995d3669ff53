import type { SplitLeadingRun } from '../strings.js';
import type { HasAcronym, LeadingWords } from './acronyms.js';
import type { Digit, KindsIn, Separator } from './character-kinds.js';
export interface WordOptions {
    /** A union of the acronyms, or `string` if they are not literals. */
    readonly acronym: string;
    readonly splitDigits: boolean;
    /** Whether each of the two has one possible value. If not, the keys that they may change widen. */
    readonly areKnown: boolean;
}
export type MayOptionsChange<Core extends string, Options extends WordOptions> = ('0' extends KindsIn<Core> ? Options['splitDigits'] : false) | HasAcronym<Core, Options['acronym']>;
/** `'line12b'` => `['line', '12', 'b']`. Digits at the start stay with their letters: `'2fa'`. */
type SplitAtDigits<Text extends string, Word extends string = '', Words extends string[] = []> = SplitLeadingRun<Text, Digit> extends [infer Digits extends string, `${infer Letter}${infer Rest}`] ? '' extends Digits | Word ? SplitAtDigits<Rest, `${Word}${Digits}${Letter}`, Words> : SplitAtDigits<Rest, Letter, [...Words, Word, Digits]> : '' extends Text | Word ? [...Words, `${Word}${Text}`] : [...Words, Word, Text];
/** A listed acronym stays whole. */
type PiecesOf<Word extends string, Options extends WordOptions> = Options['splitDigits'] extends false ? [Word] : Lowercase<Word> extends Lowercase<Options['acronym']> ? [Word] : SplitAtDigits<Word>;
/** `'APIURL_v2'` => `['API', 'URL', 'v', '2']`. `Next` are words at the start of `Text` that have been found already. */
export type WordsWithOptions<Text extends string, Options extends WordOptions, Next = [], Words extends string[] = []> = Next extends [infer Word extends string, ...infer Others] ? Text extends `${Word}${infer Rest}` ? WordsWithOptions<Rest, Options, Others, [...Words, ...PiecesOf<Word, Options>]> : never : SplitLeadingRun<Text, Separator>[1] extends infer Rest extends string ? Rest extends '' ? Words : WordsWithOptions<Rest, Options, LeadingWords<Rest, Options['acronym']>, Words> : never;
export {};
