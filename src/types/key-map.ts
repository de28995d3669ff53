// A map is a union of `[code, name]` pairs.

type After<Letter extends string> = Letter extends ''
  ? 'a'
  : 'abcdefghijklmnopqrstuvwxyz' extends `${string}${Letter}${infer Next}${string}`
    ? Next
    : never;

/** The index that has the first code of three letters. The types follow a list only below it. */
export type PastTwoLetters = '702';

type ListPairs<
  Names extends readonly unknown[],
  Seen extends 1[] = [],
  Head extends string = '',
  Last extends string = 'a',
  Pairs = never,
> = Seen['length'] extends Names['length']
  ? Pairs
  : ListPairs<
      Names,
      [...Seen, 1],
      Last extends 'z' ? After<Head> : Head,
      Last extends 'z' ? 'a' : After<Last>,
      Pairs | [`${Head}${Last}`, Names[Seen['length']]]
    >;

export type PairsOf<Map> = Map extends readonly unknown[]
  ? ListPairs<Map>
  : Map extends object
    ? { [Code in keyof Map]: [`${Code & (string | number)}`, Map[Code]] }[keyof Map]
    : never;

export type NameOf<Pairs, Code> = Pairs extends [Code, infer Name extends string] ? Name : never;
export type CodeOf<Pairs, Name> = Pairs extends [infer Code extends string, Name] ? Code : never;
