import type { Includes, IsUnion, ReplaceAll } from './strings.js';
/** A union of `[from, to]`. */
export type EditPairs<Edits> = Edits extends readonly (infer Pair)[] ? Pair extends readonly [infer From, infer To] ? [From, To] : never : Edits extends object ? {
    [From in keyof Edits]: [`${From & (string | number)}`, Edits[From]];
}[keyof Edits] : never;
/** What each star matched, for a key that is known to match. */
type Matched<Texts, Key extends string, Found extends string[] = []> = Texts extends [
    infer Text extends string,
    ...infer Rest
] ? Rest extends [] ? Key extends `${infer Last}${Text}` ? [...Found, Last] : never : Key extends `${infer Next}${Text}${infer After}` ? Matched<Rest, After, [...Found, Next]> : never : Found;
type FilledIn<Name, Found, Start extends string = ''> = Name extends [infer Text extends string, ...infer Rest] ? [Rest, Found] extends [[string, ...string[]], [infer Next extends string, ...infer Others]] ? FilledIn<Rest, Others, `${Start}${Text}${Next}`> : `${Start}${Text}` : Start;
/** What a `rename` makes of a key: the literal texts of its last segment, and those of its name. */
export interface Renaming<Texts = string[], Name = string[]> {
    readonly texts: Texts;
    readonly name: Name;
}
type NamesFor<Key extends string, Rule> = Rule extends Renaming<[infer First extends string, ...infer Rest], infer Name> ? Rest extends [] ? Key extends First ? FilledIn<Name, []> : never : Key extends `${First}${infer After}` ? [Matched<Rest, After>] extends [never] ? never : FilledIn<Name, Matched<Rest, After>> : never : never;
export type Renamed<Key extends string, Rules, Names = NamesFor<Key, Rules>> = [Names] extends [never] ? Key : true extends IsUnion<Names> ? string : Names & string;
type FoundIn<Key extends string, Pair> = Pair extends [infer From extends string, unknown] ? Includes<Key, From> extends true ? Pair : never : never;
export type Replaced<Key extends string, Edits, Found = FoundIn<Key, EditPairs<Edits>>> = [Found] extends [never] ? Key : true extends IsUnion<Found> ? string : Found extends [infer From extends string, infer To extends string] ? [
    FoundIn<ReplaceAll<Key, From, To>, Edits extends readonly [unknown, unknown, ...unknown[]] ? EditPairs<Edits> : Exclude<EditPairs<Edits>, Found>>
] extends [never] ? ReplaceAll<Key, From, To> : string : never;
export {};
