import type { Style } from '../../rules/casing/styles.js';
import type { IsWide, ReplaceAll, SplitStart } from '../strings.js';
import type { Digit, KindOf, KindsIn, Letter } from './character-kinds.js';
import type { ColumnName, IsColumn } from './column.js';
import type { IsName, PartsOf } from './names.js';
import type { SeparatorIn } from './separators.js';
import type { SplitWords } from './words.js';
/** The options of a style. The types follow only separators; the others widen just the keys that they may change. */
interface Tweaks {
    /** `string` if they are not known. */
    readonly acronym: string;
    readonly splitDigits: boolean;
    readonly allKeys: boolean;
    readonly separator: string;
}
interface NoTweaks extends Tweaks {
    readonly acronym: never;
    readonly splitDigits: false;
    readonly allKeys: false;
    readonly separator: never;
}
type Lacks<Kinds, Unwanted> = [Extract<Kinds, Unwanted>] extends [never] ? true : false;
type IsJoined<Core extends string> = Core extends `${infer Before}_${infer After}` ? [Before, After] extends [`${string}${Digit}`, `${Digit}${string}`] ? IsJoined<After> : false : true;
type FirstKind<Text extends string> = Text extends `${infer First}${string}` ? KindOf<First> : never;
type Fits<Core extends string, Kinds, To> = To extends 'snake' ? Lacks<Kinds, 'A' | '-' | ' '> : To extends 'kebab' ? Lacks<Kinds, 'A' | '_' | ' '> : To extends 'constant' ? Lacks<Kinds, 'a' | '-' | ' '> : [Lacks<Kinds, '-' | ' '>, IsJoined<Core>] extends [true, true] ? To extends 'camel' ? Lacks<FirstKind<SplitStart<Core, Digit>[1]>, 'A'> : 'a' extends Kinds ? Lacks<FirstKind<Core>, 'a'> : false : false;
type Append<Text extends string, Word extends string, To> = To extends 'constant' ? `${Text}${Text extends '' ? '' : '_'}${Uppercase<Word>}` : Text extends '' ? To extends 'pascal' ? Capitalize<Lowercase<Word>> : Lowercase<Word> : To extends 'snake' | 'kebab' ? `${Text}${To extends 'snake' ? '_' : '-'}${Lowercase<Word>}` : [Text, Word] extends [`${string}${Digit}`, `${Digit}${string}`] ? `${Text}_${Lowercase<Word>}` : `${Text}${Capitalize<Lowercase<Word>>}`;
type Join<Words, To, Text extends string = ''> = Words extends [infer Word extends string, ...infer Rest] ? Join<Rest, To, Append<Text, Word, To>> : Text;
/** An acronym counts where a word is one, and where its own spelling may make the words break elsewhere. */
type HasAcronym<Core extends string, Acronym extends string> = Acronym extends `${infer First}${infer Rest}` ? Core extends `${string}${Lowercase<First> | Uppercase<First>}${Rest}${string}` ? true : [
    Extract<Lowercase<SplitWords<Core>[number]>, `${Lowercase<Acronym>}${'' | 's'}${'' | `${Digit}${string}`}`>
] extends [never] ? false : true : true;
type IsTweaked<Core extends string, Kinds, With extends Tweaks> = ('0' extends Kinds ? With['splitDigits'] : false) | HasAcronym<Core, With['acronym']>;
type ConvertOnce<Key extends string, To, With extends Tweaks> = PartsOf<Key> extends [infer Lead extends string, infer Core extends string, infer Trail extends string] ? [KindsIn<Core>] extends [infer Kinds] ? 'unknown' extends Kinds ? string : IsName<Core, Kinds> extends true ? true extends IsTweaked<Core, Kinds, With> ? string : `${Lead}${Fits<Core, Kinds, To> extends true ? Core : Join<SplitWords<Core>, To>}${Trail}` : true extends With['allKeys'] ? string : Key : never : never;
type StableForm<Key extends string, To, With extends Tweaks> = ConvertOnce<Key, To, With> extends infer Form extends string ? string extends Form ? string : Form extends Key ? Key : StableForm<Form, To, With> : never;
/** Compilers capitalise half of a surrogate pair, so a first character that they can't tell widens. */
type CapitalizeKey<Key extends string> = 'unknown' extends FirstKind<Key> ? string : Capitalize<Key>;
type Column<Key extends string, With extends Tweaks> = IsColumn<Key> extends true ? Key : true extends ('unknown' extends KindsIn<Key> ? true : IsTweaked<ReplaceAll<Key, "'", ''>, KindsIn<Key>, With>) ? string : ColumnName<Key>;
type IsLowerSnake<Key> = Key extends `${infer Word}_${infer Rest}` ? IsLowerWord<Word> | IsLowerSnake<Rest> : IsLowerWord<Key>;
type IsLowerWord<Word> = Word extends `${infer First}${infer Rest}` ? First extends Letter ? Rest extends '' ? true : IsLowerWord<Rest> : false : false;
type SnakeToCamel<Key extends string> = Key extends `${infer Word}_${infer Rest}` ? `${Word}${Capitalize<SnakeToCamel<Rest>>}` : Key;
type WholeKey<Key extends string, To, With extends Tweaks> = To extends 'lower' ? Lowercase<Key> : To extends 'upper' ? Uppercase<Key> : To extends 'capitalize' ? CapitalizeKey<Key> : To extends 'column' ? Column<Key, With> : [To, With['acronym'], IsLowerSnake<Key>] extends ['camel' | 'snake', never, true] ? To extends 'camel' ? SnakeToCamel<Key> : Key : StableForm<Key, To, With>;
type PartByPart<Key extends string, Separator extends string, To, With extends Tweaks> = Key extends `${infer Part}${Separator}${infer Rest}` ? `${WholeKey<Part, To, With>}${Separator}${PartByPart<Rest, Separator, To, With>}` : WholeKey<Key, To, With>;
type SeparatedForm<Key extends string, To, With extends Tweaks, Separator extends string = SeparatorIn<Key, With['separator']>> = ([
    Separator
] extends [never] ? WholeKey<Key, To, With> : string extends Separator ? string : PartByPart<Key, Separator, To, With>) extends infer Form extends string ? IsWide<Form> extends true ? string : Form extends Key ? Key : SeparatedForm<Form, To, With> : never;
export type Restyled<Key extends string, To, With extends Tweaks> = [With['separator']] extends [never] ? WholeKey<Key, To, With> : SeparatedForm<Key, To, With>;
/**
 * A key in a style. It is `string` for a key with non-ASCII characters that have no case.
 *
 * @example
 * type Name = ConvertedKey<'user_id', 'camel'>; // 'userId'
 */
export type ConvertedKey<Key extends string, To extends Style> = Key extends unknown ? IsWide<Key> extends true ? string : Restyled<Key, To, NoTweaks> : never;
export {};
