import type { Digit, KindsIn, Separator } from '../casing/character-kinds.js';
import type { IsAnyTrue } from '../compiler.js';
import type { IsWide, ReplaceAll, TrimSpaces } from '../strings.js';
type WithoutSeparators<Text extends string> = ReplaceAll<ReplaceAll<ReplaceAll<Text, '_', ''>, '-', ''>, ' ', ''>;
/** What all the spellings of a key or a glob share: `'_api_key'` => `'_APIKEY'`. */
type WithoutStyle<Text extends string> = Uppercase<Lowercase<TrimSpaces<Text> extends `_${infer Rest}` ? `_${WithoutSeparators<Rest>}` : WithoutSeparators<Text>>>;
/** Whether each separator is one that a style may leave out: `'api_key'` => true, `'_id'` and `'v1_2'` => false. */
type HasOnlyWords<Text extends string> = Text extends `${Separator}${string}` | `${string}${Separator}` | `${string}${Digit}${Separator}${string}` ? false : [Extract<KindsIn<Text>, '?' | 'unknown'>] extends [never] ? true : false;
/** The globs that are sure to match a key in any case: `['api_key'] | ['id']` and `'apiKey'` => `'api_key'`. */
export type OtherSpellings<Globs, Key extends string> = Globs extends [infer Glob extends string] ? [IsWide<Glob>, WithoutStyle<Glob>] extends [false, WithoutStyle<Key>] ? true extends (Lowercase<Glob> extends Lowercase<Key> ? true : HasOnlyWords<Glob> & HasOnlyWords<Key>) ? Glob : never : never : never;
/** Whether the types can't tell if some glob matches a key: [`${string}_id`] and `'userId'` or `'valid'` => true. */
export type IsInDoubt<Globs, Key extends string, Converted extends string> = IsAnyTrue<Globs extends [infer Glob extends string] ? Key extends Glob ? false : [OtherSpellings<Globs, Key>] extends [never] ? [Extract<WithoutStyle<Key> | WithoutStyle<Converted>, WithoutStyle<Glob>>] extends [never] ? false : true : false : false>;
/** Spells the renamings that name a key as the key is: `[['a_b'], ['c']]` and `'aB'` => `[['aB'], ['c']]`. */
export type RenamingsFor<Rule, Key, Spellings> = Rule extends [[Spellings], infer Name] ? [[Key], Name] : Rule;
export {};
