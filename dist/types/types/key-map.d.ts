/** `'a'` => `'b'`, and `''` => `'a'`. */
type NextLetter<Letter extends string> = Letter extends '' ? 'a' : 'abcdefghijklmnopqrstuvwxyz' extends `${string}${Letter}${infer Next}${string}` ? Next : never;
/** The index of the code `aaa` in an array map. The types follow only arrays that end before it. */
export type FirstThreeLetterIndex = '702';
/** The entries of an array map: `['lat', 'lon']` => `['a', 'lat'] | ['b', 'lon']`. */
type ListEntries<Names extends readonly unknown[], Counter extends 1[] = [], FirstLetter extends string = '', LastLetter extends string = 'a', Entries = never> = Counter['length'] extends Names['length'] ? Entries : ListEntries<Names, [
    ...Counter,
    1
], LastLetter extends 'z' ? NextLetter<FirstLetter> : FirstLetter, LastLetter extends 'z' ? 'a' : NextLetter<LastLetter>, Entries | [`${FirstLetter}${LastLetter}`, Names[Counter['length']]]>;
/** The entries of either kind of map, as a union of `[code, name]`: `{ l: 'lat' }` => `['l', 'lat']`. */
export type MapEntries<Map> = Map extends readonly unknown[] ? ListEntries<Map> : Map extends object ? {
    [Code in keyof Map]: [`${Code & (string | number)}`, Map[Code]];
}[keyof Map] : never;
/** `['a', 'lat']` and `'a'` => `'lat'`. A code that the map lacks gives `never`. */
export type NameOfCode<Entries, Code> = Entries extends [Code, infer Name extends string] ? Name : never;
/** `['a', 'lat']` and `'lat'` => `'a'`. A name that the map lacks gives `never`. */
export type CodeOfName<Entries, Name> = Entries extends [infer Code extends string, Name] ? Code : never;
export {};
