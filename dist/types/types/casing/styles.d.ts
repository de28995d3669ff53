import type { Style } from '../../rules/casing/styles.js';
import type { IsWide, ReplaceAll, SplitLeadingRun } from '../strings.js';
import type { Digit, KindOf, KindsIn, Letter } from './character-kinds.js';
import type { ColumnName, IsLegalColumn } from './column.js';
import type { IsName, KeyParts } from './names.js';
import type { SeparatorIn } from './separators.js';
import type { SplitWords } from './words.js';
/** The options of a style. The types follow only `separator`; the others widen the keys that they may change. */
interface StyleOptions {
    /** A union of the acronyms, or `string` if they are not literals. */
    readonly acronym: string;
    readonly splitDigits: boolean;
    readonly allKeys: boolean;
    readonly separator: string;
}
interface NoStyleOptions extends StyleOptions {
    readonly acronym: never;
    readonly splitDigits: false;
    readonly allKeys: false;
    readonly separator: never;
}
type HasNoneOf<Kinds, Unwanted> = [Extract<Kinds, Unwanted>] extends [never] ? true : false;
/** Camel and pascal keep a `_` between two digits: `'v1_2'` => true, `'a_b'` => false. */
type HasUnderscoresOnlyBetweenDigits<Core extends string> = Core extends `${infer Before}_${infer After}` ? [Before, After] extends [`${string}${Digit}`, `${Digit}${string}`] ? HasUnderscoresOnlyBetweenDigits<After> : false : true;
type FirstKind<Text extends string> = Text extends `${infer First}${string}` ? KindOf<First> : never;
/** Whether the core of a key is in a style already, and so stays as it is: `'userID'` and `'camel'` => true. */
type IsInStyle<Core extends string, Kinds, To> = To extends 'snake' ? HasNoneOf<Kinds, 'A' | '-' | ' '> : To extends 'kebab' ? HasNoneOf<Kinds, 'A' | '_' | ' '> : To extends 'constant' ? HasNoneOf<Kinds, 'a' | '-' | ' '> : [HasNoneOf<Kinds, '-' | ' '>, HasUnderscoresOnlyBetweenDigits<Core>] extends [true, true] ? To extends 'camel' ? HasNoneOf<FirstKind<SplitLeadingRun<Core, Digit>[1]>, 'A'> : 'a' extends Kinds ? HasNoneOf<FirstKind<Core>, 'a'> : false : false;
/** `'user'`, `'ID'` and `'camel'` => `'userId'`. */
type AppendWord<Text extends string, Word extends string, To> = To extends 'constant' ? `${Text}${Text extends '' ? '' : '_'}${Uppercase<Word>}` : Text extends '' ? To extends 'pascal' ? Capitalize<Lowercase<Word>> : Lowercase<Word> : To extends 'snake' | 'kebab' ? `${Text}${To extends 'snake' ? '_' : '-'}${Lowercase<Word>}` : [Text, Word] extends [`${string}${Digit}`, `${Digit}${string}`] ? `${Text}_${Lowercase<Word>}` : `${Text}${Capitalize<Lowercase<Word>>}`;
/** `['user', 'ID']` and `'kebab'` => `'user-id'`. */
type JoinWords<Words, To, Text extends string = ''> = Words extends [infer Word extends string, ...infer Rest] ? JoinWords<Rest, To, AppendWord<Text, Word, To>> : Text;
/**
 * Whether an acronym may change a key, by being one of its words or by moving a break between words: `'user_ids'` and
 * `'ID'` => true, `'paid'` and `'ID'` => false.
 */
type HasAcronym<Core extends string, Acronym extends string> = Acronym extends `${infer First}${infer Rest}` ? Core extends `${string}${Lowercase<First> | Uppercase<First>}${Rest}${string}` ? true : [
    Extract<Lowercase<SplitWords<Core>[number]>, `${Lowercase<Acronym>}${'' | 's'}${'' | `${Digit}${string}`}`>
] extends [never] ? false : true : true;
/** Whether `splitDigits` or `acronyms` may change a key. */
type MayOptionsChange<Core extends string, Kinds, Options extends StyleOptions> = ('0' extends Kinds ? Options['splitDigits'] : false) | HasAcronym<Core, Options['acronym']>;
/** One pass of a style that works on words: `'_user_id'` and `'camel'` => `'_userId'`. */
type ConvertOnce<Key extends string, To, Options extends StyleOptions> = KeyParts<Key> extends [infer Lead extends string, infer Core extends string, infer Trail extends string] ? [KindsIn<Core>] extends [infer Kinds] ? 'unknown' extends Kinds ? string : IsName<Core, Kinds> extends true ? true extends MayOptionsChange<Core, Kinds, Options> ? string : `${Lead}${IsInStyle<Core, Kinds, To> extends true ? Core : JoinWords<SplitWords<Core>, To>}${Trail}` : true extends Options['allKeys'] ? string : Key : never : never;
/** Converts until nothing changes, as the code does: `'x_y'` in pascal is `'XY'`, and then `'Xy'`. */
type ConvertUntilStable<Key extends string, To, Options extends StyleOptions> = ConvertOnce<Key, To, Options> extends infer Converted extends string ? string extends Converted ? string : Converted extends Key ? Key : ConvertUntilStable<Converted, To, Options> : never;
/** `Capitalize`, unless the first character is unknown: compilers would change half of a surrogate pair. */
type CapitalizeKey<Key extends string> = 'unknown' extends FirstKind<Key> ? string : Capitalize<Key>;
type InColumnStyle<Key extends string, Options extends StyleOptions> = IsLegalColumn<Key> extends true ? Key : true extends ('unknown' extends KindsIn<Key> ? true : MayOptionsChange<ReplaceAll<Key, "'", ''>, KindsIn<Key>, Options>) ? string : ColumnName<Key>;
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
