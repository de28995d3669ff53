import type { SplitLeadingRun } from '../strings.js';
import type { Digit, FirstKind, LastKind, Separator } from './character-kinds.js';
import type { ContinuesInLowerCase, SplitWords } from './words.js';
/** Of results that each come from one acronym, those of the longest: `['id', 1] | ['ids', 2]` => `2`. */
type OfLongest<Found extends [stem: string, result: unknown], Stems = Found[0]> = Found extends unknown ? [Exclude<Extract<Stems, `${Found[0]}${string}`>, Found[0]>] extends [never] ? Found[1] : never : never;
/** Splits off the plural and the number that may follow an acronym: `'s2Of'` => `['s2', 'Of']`. */
type SplitEnding<Text extends string> = Text extends `s${infer Rest}` ? SplitLeadingRun<Rest, Digit, 's'> : SplitLeadingRun<Text, Digit>;
/** A word as it is listed: `'ids'` and `'ID'` => `'IDs'`. Any other word gives `never`. */
export type AsListed<Word extends string, Acronym extends string> = OfLongest<Acronym extends unknown ? Lowercase<Word> extends `${Lowercase<Acronym>}${infer Ending}` ? SplitEnding<Ending>[1] extends '' ? [Lowercase<Acronym>, `${Acronym}${Ending}`] : never : never : never>;
/** Splits off the acronym that a text starts with, whose first letter may be in either case: `['iOS', 'App']`. */
type SplitAcronym<Text extends string, Acronym extends string> = OfLongest<[
    Acronym,
    Text
] extends [unknown, `${infer Initial}${infer Others}`] ? Acronym extends `${infer First}${infer Rest}` ? [Lowercase<Initial>, Others] extends [Lowercase<First>, `${Rest}${infer After}`] ? FirstKind<SplitEnding<After>[1]> extends Separator | 'A' ? [Lowercase<Acronym>, [`${Initial}${Rest}${SplitEnding<After>[0]}`, SplitEnding<After>[1]]] : never : never : never : never>;
/** Whether a word ends after an acronym, given the text that follows: `'API'` and `'Key'` => true, `'URL'` => false. */
type EndsWord<Word extends string, After extends string> = After extends `${infer First}${infer Rest}` ? First extends Separator ? true : LastKind<Word> extends 'a' ? true : ContinuesInLowerCase<Rest> : true;
/** The acronyms in a row at the start, as far as they end with a word: `'APIURL'` has two, and `'IDLE'` gives `never`. */
type LeadingAcronyms<Text extends string, Acronym extends string, Split = SplitAcronym<Text, Acronym>> = Split extends [
    infer Word extends string,
    infer After extends string
] ? EndsWord<Word, After> extends true ? [Word] : [Word, ...LeadingAcronyms<After, Acronym>] : never;
/** The words at the start of a text: its acronyms, or else its first word. */
export type LeadingWords<Text extends string, Acronym extends string> = [LeadingAcronyms<Text, Acronym>] extends [never] ? [SplitWords<Text>[0]] : LeadingAcronyms<Text, Acronym>;
/**
 * Whether an acronym may change a key, by being one of its words or by moving a break between words: `'user_ids'` and
 * `'ID'` => true, `'paid'` and `'ID'` => false.
 */
export type HasAcronym<Core extends string, Acronym extends string> = Acronym extends `${infer First}${infer Rest}` ? Core extends `${string}${Lowercase<First> | Uppercase<First>}${Rest}${string}` ? true : [
    Extract<Lowercase<SplitWords<Core>[number]>, `${Lowercase<Acronym>}${'' | 's'}${'' | `${Digit}${string}`}`>
] extends [never] ? false : true : true;
export {};
