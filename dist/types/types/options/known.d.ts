import type { IsAnyTrue, IsUnion } from '../compiler.js';
import type { FirstThreeLetterIndex } from '../key-map.js';
import type { IsWide } from '../strings.js';
/** `{ to: 'camel' }` and `'to'` => `'camel'`. An option that is not given is `undefined`. */
export type OptionValue<Rules, Name> = Name extends keyof Rules ? Rules[Name] : undefined;
/** `['a', 'b']` => `'a' | 'b'`, and `undefined` => `never`. */
export type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;
type IsNotUnion<Value> = true extends IsUnion<Value> ? false : true;
/** `'a'` and `1` are literals. `string` and `'a' | 'b'` are not. */
type IsLiteral<Value> = IsNotUnion<Value> | (Value extends string | number ? (IsWide<Value> extends true ? false : true) : true);
/** An answer for each member of a list or an object: `['a', string]` => `[true, false]`. */
type AreMembersLiteral<Members> = {
    [Name in keyof Members]-?: Members[Name] extends readonly unknown[] ? IsKnownValue<Members[Name]> : IsLiteral<Members[Name]>;
};
/** Whether an option has exactly one possible value: `['a']` and `{ a: 'b' }` have, and `string[]` has not. */
type IsKnownValue<Value> = [Value] extends [readonly unknown[]] ? number extends Value['length'] ? false : FirstThreeLetterIndex extends keyof Value ? false : IsNotUnion<Value> | ItemOf<AreMembersLiteral<Value>> : [Value] extends [object] ? true extends IsWide<keyof Value> ? [keyof Value] extends [never] ? true : false : IsNotUnion<Value> | AreMembersLiteral<Value>[keyof Value] : IsLiteral<Value>;
/** The options that the types follow, and so need to know exactly. */
type FollowedOption = 'instances' | 'to' | 'map' | 'rename' | 'replace' | 'keepSeparator' | 'prefix' | 'suffix' | 'keep' | 'only' | 'depth' | 'drop' | 'pick' | 'values';
type AreKnown<Rules, Option extends string> = false extends {
    [Name in Option]: IsKnownValue<OptionValue<Rules, Name>>;
}[Option] ? false : true;
/**
 * Whether the types can follow a set of rules: `{ to: 'camel' }` => true, `{ drop: string[] }` => false. They never
 * follow a `schema`, which decides at run time which keys change.
 */
export type AreRulesKnown<Rules> = [OptionValue<Rules, 'schema'>] extends [undefined] ? AreKnown<Rules, FollowedOption> : false;
/** The compiler can finish this type only when no option that affects names has a type parameter in it. */
export type AwaitRules<Rules> = AreKnown<Rules, FollowedOption | 'acronyms' | 'splitDigits' | 'allKeys' | 'keepUnknown'>;
/** Whether two keys may get one name without an error. */
export type MergesKeys<Rules> = IsAnyTrue<OptionValue<Rules, 'allowCollisions'> | ([OptionValue<Rules, 'duplicates'>] extends ['error' | undefined] ? false : true)>;
export {};
