import type { IsUnion } from './compiler.js';
import type { Includes, ReplaceAll } from './strings.js';
/** The pairs of `rename` or `replace` as a union: `{ a: 'b'; c: 'd' }` => `['a', 'b'] | ['c', 'd']`. */
export type EditPairs<Edits> = Edits extends readonly (infer Pair)[] ? Pair extends readonly [infer From, infer To] ? [From, To] : never : Edits extends object ? {
    [From in keyof Edits]: [`${From & (string | number)}`, Edits[From]];
}[keyof Edits] : never;
/** What each star matched, given the text after each: `['_', '']` and `'paid_at'` => `['paid', 'at']`. */
type StarMatches<Texts, Key extends string, Found extends string[] = []> = Texts extends [
    infer Text extends string,
    ...infer Rest
] ? Rest extends [] ? Key extends `${infer Last}${Text}` ? [...Found, Last] : never : Key extends `${infer Next}${Text}${infer After}` ? StarMatches<Rest, After, [...Found, Next]> : never : Found;
/** A new name with matches in place of its stars: `['', '_time']` and `['paid']` => `'paid_time'`. */
type WithStarsFilled<Name, Found, Start extends string = ''> = Name extends [infer Text extends string, ...infer Rest] ? [Rest, Found] extends [[string, ...string[]], [infer Next extends string, ...infer Others]] ? WithStarsFilled<Rest, Others, `${Start}${Text}${Next}`> : `${Start}${Text}` : Start;
/**
 * One `rename`, as the texts between the stars of its last segment and of its name: `'x-*': '*_old'` => `[['x-', ''],
 * ['', '_old']]`.
 */
export type Renaming = [pattern: string[], name: string[]];
/** The name from each renaming that matches a key, or `never` if none does. */
type NamesFromRenamings<Key extends string, Rule> = Rule extends [
    [
        infer First extends string,
        ...infer Rest
    ],
    infer Name
] ? Rest extends [] ? Key extends First ? WithStarsFilled<Name, []> : never : Key extends `${First}${infer After}` ? [StarMatches<Rest, After>] extends [never] ? never : WithStarsFilled<Name, StarMatches<Rest, After>> : never : never;
/** A key after `rename`. It widens to `string` if two renamings give different names. */
export type Renamed<Key extends string, Renamings, Names = NamesFromRenamings<Key, Renamings>> = [Names] extends [never] ? Key : true extends IsUnion<Names> ? string : Names & string;
/** The pairs of `replace` whose text is in a key: `'a.b'` and `['.', '_'] | ['-', '_']` => `['.', '_']`. */
type PairsFoundIn<Key extends string, Pair> = Pair extends [infer From extends string, unknown] ? Includes<Key, From> extends true ? Pair : never : never;
/**
 * A key after `replace`: `'a.b'` and `{ '.': '_' }` => `'a_b'`. It widens to `string` if two pairs apply, either to the
 * key or one after the other.
 */
export type Replaced<Key extends string, Edits, Found = PairsFoundIn<Key, EditPairs<Edits>>> = [Found] extends [never] ? Key : true extends IsUnion<Found> ? string : Found extends [infer From extends string, infer To extends string] ? [
    PairsFoundIn<ReplaceAll<Key, From, To>, Edits extends readonly [unknown, unknown, ...unknown[]] ? EditPairs<Edits> : Exclude<EditPairs<Edits>, Found>>
] extends [never] ? ReplaceAll<Key, From, To> : string : never;
export {};
