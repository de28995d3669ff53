import type { IsUnion } from '../compiler.js';
import type { NameAnywhere } from '../naming.js';
import type { HasNone, OptionsWith, OptionValue } from '../options/known.js';
import type { Decide, Scope } from '../scopes.js';
import type { IsWide } from '../strings.js';
/** Whether every key that is a number stays as it is. */
type KeepsNumbers<Rules> = HasNone<Rules, OptionsWith<'name'>> extends true ? ('column' extends OptionValue<Rules, 'to'> ? false : true) : false;
/** The new name of any kind of key, or `never` if it is dropped. Under camel, `'a_b'` => `'aB'` and `7` => `7`. */
export type NewKey<Key, Rules, At extends Scope> = Key extends string ? Decide<`${Key}`, Rules, At>['name'] & string : Key extends number ? IsWide<Key> extends true ? KeepsNumbers<Rules> extends true ? Key : string : Decide<`${Key}`, Rules, At>['name'] extends infer Name extends string ? Name extends `${Key}` ? Key : Name : never : Key;
type NameOfStringKey<Key extends string, Rules> = IsWide<Key> extends true ? string : NameAnywhere<`${Key}`, Rules>;
/**
 * `NewKey` under rules that are the same at every position. The `& string` makes the compiler remember each key's name,
 * which it doesn't do for a type that is a whole branch.
 */
export type NewKeyAnywhere<Key, Rules> = Key extends string ? NameOfStringKey<Key, Rules> & string : never;
/** For each new name, whether several keys get it. Under camel, `'a_b' | 'aB' | 'c'` => `{ aB: true; c: false }`. */
type SharedNames<Keys extends PropertyKey, Rules> = {
    [Key in Keys as NewKeyAnywhere<Key, Rules>]: IsUnion<Key>;
};
/** Whether each key gets a literal name that no other key gets, under rules that are the same at every position. */
export type HaveOwnNames<Keys, Rules> = [Keys] extends [string] ? string extends keyof SharedNames<Keys, Rules> ? false : SharedNames<Keys, Rules> extends Record<string, false> ? true : false : false;
type NumberAsText<Key> = Key extends number ? `${Key}` : never;
/** The keys whose new names fit `Name`. Under camel, `'aB'` and `'a_b' | 'aB' | 'c'` => `'a_b' | 'aB'`. */
export type KeysNamed<Name, Key, Rules, At extends Scope> = Key extends unknown ? [Extract<NewKey<Key, Rules, At> | NumberAsText<NewKey<Key, Rules, At>>, Name>] extends [never] ? never : Key : never;
/** `{ a: 1; b?: 2; [key: string]: unknown }` => `'a'`. */
type RequiredKeys<Value> = Value extends unknown ? keyof {
    [Key in keyof Value as Record<never, never> extends Pick<Value, Key> ? never : Key]: 1;
} : never;
/** The new names of these keys, without those that have widened. */
type LiteralNames<Key, Rules, At extends Scope> = Key extends unknown ? IsWide<NewKey<Key, Rules, At> & PropertyKey> extends true ? never : NewKey<Key, Rules, At> : never;
/**
 * The optional keys whose new name a required key gets too: `{ _id: string; id?: string }` under
 * `rename: { _id: 'id' }` => `'id'`. The result always has that name, so the required key alone makes the member.
 */
export type OptionalTwins<Value, Rules, At extends Scope> = Value extends unknown ? keyof {
    [Key in keyof Value as Key extends RequiredKeys<Value> ? never : NewKey<Key, Rules, At> extends LiteralNames<RequiredKeys<Value>, Rules, At> ? Key : never]: 1;
} : never;
export {};
