import type { KindOf, Separator } from './character-kinds.js';
type StartsInLowerCase<Text extends string> = Text extends `${infer First}${string}` ? KindOf<First> extends 'a' ? true : false : false;
/**
 * Whether the text after a capital makes that capital start a word. A lone `s` is a plural and does not: `'erver'` (of
 * `HTTPServer`) => true, `'s'` (of `IDs`) => false.
 */
export type ContinuesInLowerCase<Text extends string> = Text extends `s${infer Rest}` ? StartsInLowerCase<Rest> : StartsInLowerCase<Text>;
type WithWord<Words extends string[], Word extends string> = Word extends '' ? Words : [...Words, Word];
/** `'parseHTTPServer_ids'` => `['parse', 'HTTP', 'Server', 'ids']`. */
export type SplitWords<Text extends string, Word extends string = '', AllCapitals extends boolean = true, Words extends string[] = []> = Text extends `${infer First}${infer Rest}` ? First extends Separator ? SplitWords<Rest, '', true, WithWord<Words, Word>> : KindOf<First> extends 'A' ? [AllCapitals, ContinuesInLowerCase<Rest>] extends [true, false] ? SplitWords<Rest, `${Word}${First}`, true, Words> : SplitWords<Rest, First, true, WithWord<Words, Word>> : SplitWords<Rest, `${Word}${First}`, KindOf<First> extends 'a' ? false : AllCapitals, Words> : WithWord<Words, Word>;
export {};
