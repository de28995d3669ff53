import type { ValueRules } from '../../rules/options/fields.js';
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
/**
 * What each option is to the types. The compiler asks for a row when a rule is added.
 *
 * - `exact`: the types follow it, and need its one value. Without that, all keys widen.
 * - `name`: exact, and it can change any key, a number too.
 * - `position`: exact, and what it does depends on where a key stands.
 * - `loose`: it affects names, but the types can do with less than its one value.
 * - `none`: it changes no name that the types give.
 */
type Roles = ForEachOption<{
    to: 'exact';
    keepSeparator: 'exact';
    instances: 'exact';
    anyCase: 'exact';
    map: 'name';
    replace: 'name';
    prefix: 'name';
    suffix: 'name';
    rename: 'name' | 'position';
    keep: 'position';
    only: 'position';
    depth: 'position';
    drop: 'position';
    pick: 'position';
    values: 'position';
    acronyms: 'loose';
    splitDigits: 'loose';
    allKeys: 'loose';
    keepUnknown: 'loose';
    allowCollisions: 'none';
    duplicates: 'none';
    schema: 'none';
}>;
type Role = 'exact' | 'name' | 'position' | 'loose' | 'none';
type ForEachOption<Table extends Record<keyof ValueRules, Role>> = Table;
/** `'loose'` => `'acronyms' | 'splitDigits' | …` */
export type OptionsWith<Wanted extends Role> = keyof {
    [Name in keyof Roles as Roles[Name] & Wanted extends never ? never : Name]: 1;
};
/** Whether none of these options is given. */
export type HasNone<Rules, Option> = [OptionValue<Rules, Option>] extends [undefined] ? true : false;
/** Whether each of these options has exactly one possible value. */
export type AreKnown<Rules, Option extends string> = false extends {
    [Name in Option]: IsKnownValue<OptionValue<Rules, Name>>;
}[Option] ? false : true;
/**
 * Whether the types can follow a set of rules: `{ to: 'camel' }` => true, `{ drop: string[] }` => false. They never
 * follow a `schema`, which decides at run time which keys change.
 */
export type AreRulesKnown<Rules> = HasNone<Rules, 'schema'> extends true ? AreKnown<Rules, OptionsWith<'exact' | 'name' | 'position'>> : false;
/**
 * Stays open while an option that affects names has a type parameter in it, and so keeps open a type that mentions it.
 * What it then comes to does not matter.
 */
export type OpenWhileGeneric<Rules> = AreKnown<Rules, OptionsWith<Exclude<Role, 'none'>>>;
/** Whether two keys may get one name without an error. */
export type MergesKeys<Rules> = IsAnyTrue<OptionValue<Rules, 'allowCollisions'> | ([OptionValue<Rules, 'duplicates'>] extends ['error' | undefined] ? false : true)>;
export {};
