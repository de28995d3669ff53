import type { Style } from '../../rules/casing/styles.js';
import type { IsAnyTrue, IsUnion } from '../compiler.js';
import type { IsWide, ReplaceAll, SplitLeadingRun } from '../strings.js';
import type { AsListed } from './acronyms.js';
import type { Digit, FirstKind, KindsIn, Letter, Separator as WordSeparator } from './character-kinds.js';
import type { ColumnName, IsLegalColumn } from './column.js';
import type { IsName, KeyParts } from './names.js';
import type { SeparatorIn } from './separators.js';
import type { MayOptionsChange, WordOptions, WordsWithOptions } from './word-options.js';
import type { SplitWords } from './words.js';
/** The options of a style. `allKeys` widens the keys that it may change. */
interface StyleOptions extends WordOptions {
    readonly allKeys: boolean;
    readonly separator: string;
}
interface NoStyleOptions extends StyleOptions {
    readonly acronym: never;
    readonly splitDigits: false;
    readonly areKnown: true;
    readonly allKeys: false;
    readonly separator: never;
}
type HasNoneOf<Kinds, Unwanted> = [Extract<Kinds, Unwanted>] extends [never] ? true : false;
/** Camel and pascal keep a `_` between two digits: `'v1_2'` => true, `'a_b'` => false. */
type HasUnderscoresOnlyBetweenDigits<Core extends string> = Core extends `${infer Before}_${infer After}` ? [Before, After] extends [`${string}${Digit}`, `${Digit}${string}`] ? HasUnderscoresOnlyBetweenDigits<After> : false : true;
/** Whether the core of a key is in a style already, and so stays as it is: `'userID'` and `'camel'` => true. */
type IsInStyle<Core extends string, Kinds, To> = To extends 'snake' ? HasNoneOf<Kinds, 'A' | '-' | ' '> : To extends 'kebab' ? HasNoneOf<Kinds, 'A' | '_' | ' '> : To extends 'constant' ? HasNoneOf<Kinds, 'a' | '-' | ' '> : [HasNoneOf<Kinds, '-' | ' '>, HasUnderscoresOnlyBetweenDigits<Core>] extends [true, true] ? To extends 'camel' ? HasNoneOf<FirstKind<SplitLeadingRun<Core, Digit>[1]>, 'A'> : 'a' extends Kinds ? HasNoneOf<FirstKind<Core>, 'a'> : false : false;
/** What a style puts between a text and its next word. Camel and pascal keep two digits apart. */
type Joint<Text extends string, Word extends string, To> = Text extends '' ? '' : To extends 'camel' | 'pascal' ? [Text, Word] extends [`${string}${Digit}`, `${Digit}${string}`] ? '_' : '' : To extends 'kebab' ? '-' : '_';
/** Whether the word after `Text` starts with a capital that the style gives it. */
type IsCapitalized<Text, To> = To extends 'pascal' ? true : To extends 'camel' ? Text extends '' ? false : true : false;
/** The word after `Text`, in the letters of a style: `'user'`, `'ID'` and `'camel'` => `'Id'`. */
type InLetters<Text, Word extends string, To> = To extends 'constant' ? Uppercase<Word> : IsCapitalized<Text, To> extends true ? Capitalize<Lowercase<Word>> : Lowercase<Word>;
/** `['user', 'ID']` and `'kebab'` => `'user-id'`. */
type JoinWords<Words, To, Text extends string = ''> = Words extends [infer Word extends string, ...infer Rest] ? JoinWords<Rest, To, `${Text}${Joint<Text, Word, To>}${InLetters<Text, Word, To>}`> : Text;
/** `InLetters` with acronyms. In a key that `Fits` the style, any other word keeps its letters. */
type InLettersOrListed<Text, Word extends string, To, Fits, Listed> = [Listed] extends [never] ? Fits extends false ? InLetters<Text, Word, To> : [IsCapitalized<Text, To>, FirstKind<Word>] extends [true, 'a'] ? Capitalize<Word> : Word : IsCapitalized<Text, To> extends false ? InLetters<Text, Word, To> : true extends IsUnion<Listed> ? string : Listed & string;
/** `JoinWords` with acronyms. `Left` is the rest of the key, which keeps its separators if it `Fits` the style. */
type JoinWithOptions<Words, Left extends string, To, Fits, Acronym extends string, Text extends string = ''> = [
    Words,
    SplitLeadingRun<Left, WordSeparator>
] extends [[infer Word extends string, ...infer Rest], [infer Gap extends string, infer FromWord]] ? JoinWithOptions<Rest, FromWord extends `${Word}${infer After}` ? After : never, To, Fits, Acronym, `${Text}${[Fits, Gap] extends [false, string] | [true, ''] ? Joint<Text, Word, To> : Gap}${InLettersOrListed<Text, Word, To, Fits, AsListed<Word, Acronym>>}`> : `${Text}${Fits extends true ? Left : ''}`;
/** The core of a name in a style. */
type Respelled<Core extends string, To, Fits, Options extends StyleOptions> = true extends MayOptionsChange<Core, Options> ? Options['areKnown'] extends true ? JoinWithOptions<WordsWithOptions<Core, Options>, Core, To, Fits, Options['acronym']> : string : Fits extends true ? Core : JoinWords<SplitWords<Core>, To>;
/** One pass of a style that works on words: `'_user_id'` and `'camel'` => `'_userId'`. */
type ConvertOnce<Key extends string, To, Options extends StyleOptions> = KeyParts<Key> extends [infer Lead extends string, infer Core extends string, infer Trail extends string] ? [KindsIn<Core>] extends [infer Kinds] ? 'unknown' extends Kinds ? string : IsName<Core, Kinds> extends true ? `${Lead}${Respelled<Core, To, IsInStyle<Core, Kinds, To>, Options>}${Trail}` : true extends Options['allKeys'] ? string : Key : never : never;
/**
 * Converts until nothing changes, as the code does: `'x_y'` in pascal is `'XY'`, and then `'Xy'`. A key that acronyms
 * send round in a circle widens.
 */
type ConvertUntilStable<Key extends string, To, Options extends StyleOptions, Earlier = never> = ConvertOnce<Key, To, Options> extends infer Converted extends string ? IsWide<Converted> extends true ? string : Converted extends Key ? Key : Converted extends Earlier ? string : ConvertUntilStable<Converted, To, Options, Earlier | Key> : never;
/** `Capitalize`, unless the first character is unknown: compilers would change half of a surrogate pair. */
type CapitalizeKey<Key extends string> = 'unknown' extends FirstKind<Key> ? string : Capitalize<Key>;
type InColumnStyle<Key extends string, Options extends StyleOptions> = IsLegalColumn<Key> extends true ? Key : 'unknown' extends KindsIn<Key> ? string : [Options['areKnown'], IsAnyTrue<MayOptionsChange<ReplaceAll<Key, "'", ''>, Options>>] extends [false, true] ? string : ColumnName<Key, Options>;
/**
 * Whether a key is lower-case words between single underscores: `'user_id'` => true. Most keys of an API are, and
 * `SnakeToCamel` converts those with far less of the compiler's work than the full rules take.
 */
type IsLowerSnake<Key> = Key extends `${infer Word}_${infer Rest}` ? IsLowerWord<Word> | IsLowerSnake<Rest> : IsLowerWord<Key>;
type IsLowerWord<Word> = Word extends `${infer First}${infer Rest}` ? First extends Letter ? Rest extends '' ? true : IsLowerWord<Rest> : false : false;
type SnakeToCamel<Key extends string> = Key extends `${infer Word}_${infer Rest}` ? `${Word}${Capitalize<SnakeToCamel<Rest>>}` : Key;
/** A key in any style, with no regard to `keepSeparator`. */
type ConvertWholeKey<Key extends string, To, Options extends StyleOptions> = To extends 'lower' ? Lowercase<Key> : To extends 'upper' ? Uppercase<Key> : To extends 'capitalize' ? CapitalizeKey<Key> : To extends 'column' ? InColumnStyle<Key, Options> : [To, Options['acronym'], IsLowerSnake<Key>] extends ['camel' | 'snake', never, true] ? To extends 'camel' ? SnakeToCamel<Key> : Key : ConvertUntilStable<Key, To, Options>;
/** `'cart.unit_price'`, `'.'` and `'camel'` => `'cart.unitPrice'`. */
type ConvertEachPart<Key extends string, Separator extends string, To, Options extends StyleOptions> = Key extends `${infer Part}${Separator}${infer Rest}` ? `${ConvertWholeKey<Part, To, Options>}${Separator}${ConvertEachPart<Rest, Separator, To, Options>}` : ConvertWholeKey<Key, To, Options>;
/** A key under `keepSeparator`, converted until nothing changes. */
type ConvertAroundSeparator<Key extends string, To, Options extends StyleOptions, Separator extends string = SeparatorIn<Key, Options['separator']>> = ([
    Separator
] extends [never] ? ConvertWholeKey<Key, To, Options> : string extends Separator ? string : ConvertEachPart<Key, Separator, To, Options>) extends infer Converted extends string ? IsWide<Converted> extends true ? string : Converted extends Key ? Key : ConvertAroundSeparator<Converted, To, Options> : never;
/** A key in a style, with that style's options. */
export type InStyle<Key extends string, To, Options extends StyleOptions> = [Options['separator']] extends [never] ? ConvertWholeKey<Key, To, Options> : ConvertAroundSeparator<Key, To, Options>;
/**
 * A key in a style. It is `string` for a key with non-ASCII characters that have no case.
 *
 * @example
 * type Name = ConvertedKey<'user_id', 'camel'>; // 'userId'
 */
export type ConvertedKey<Key extends string, To extends Style> = Key extends unknown ? IsWide<Key> extends true ? string : InStyle<Key, To, NoStyleOptions> : never;
export {};
