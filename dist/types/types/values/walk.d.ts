import type { Rules as AnyRules, ValueRules } from '../../rules/options/fields.js';
import type { IsCertain, IsSame, KnownAnswer } from '../compiler.js';
import type { AreRulesKnown, HasNone, MergesKeys, OpenWhileGeneric, OptionsWith, OptionValue } from '../options/known.js';
import type { Decide, Outcome, RecasesAtTop, Scope, TopScope } from '../scopes.js';
import type { IsWide } from '../strings.js';
import type { HaveOwnNames, KeysNamed, NewKey, NewKeyAnywhere, OptionalTwins } from './new-keys.js';
import type { IsOpaque, Primitive, WithoutMethods } from './opaque.js';
import type { ContainsItself, IsOnTrail, ThroughArray, ThroughObject, Trail, TrailOfOnly } from './recursion.js';
type Leaf = Primitive | void;
type IsUnknown<Value> = unknown extends Value ? true : false;
type HasNoKeys<Value> = [keyof Value] extends [never] ? true : false;
/** A string under `values`: `'Ann'` and `'upper'` => `'ANN'`. `string` and a branded string stay as they are. */
type Recased<Text extends string, To, Selected> = Selected extends true ? string extends Text ? Text : Text extends object ? Text : To extends 'lower' ? Lowercase<Text> : To extends 'upper' ? Uppercase<Text> : Text : Text;
/** Whether the rules are the same at every position: `{ to: 'camel' }` => true, `{ depth: 1 }` => false. */
type AreUniform<Rules> = HasNone<Rules, OptionsWith<'position'>>;
type StartScope<Rules> = AreRulesKnown<Rules> extends true ? TopScope<Rules> : undefined;
type StartsSelected<Rules> = AreRulesKnown<Rules> extends true ? RecasesAtTop<Rules> : boolean;
/** Whether a value at this position is converted just as one at the top is. */
type IsLikeTop<Rules, At> = [OptionValue<Rules, 'values'>] extends [undefined] ? IsSame<At, StartScope<Rules>> : false;
/** It is the plain `Transformed` where it can be, which is what people write themselves. */
type PublicChild<Value, Rules extends ValueRules, At, Selected> = IsLikeTop<Rules, At> extends true ? Transformed<Value, Rules> : TransformedAt<Value, Rules, At, Selected>;
/** A member or an element. A trail ends at a type parameter, whose converted type must have a public name. */
type Child<Value, Rules extends ValueRules, At, Selected, Via> = Via extends undefined ? PublicChild<Value, Rules, At, Selected> : IsCertain<Via, KnownAnswer<Value>> extends true ? Walk<Value, Rules, At, Selected, Via> : PublicChild<Value, Rules, At, Selected>;
/** An element of the array `List`. */
type Element<List extends readonly unknown[], Rules extends ValueRules, At, Selected, Via> = IsOnTrail<List, Via> extends true ? TransformedUnion<List[number], Rules, At, Selected> : Child<List[number], Rules, At, Selected, ThroughArray<List, Via>>;
/** The compiler converts the elements of an array only when they are asked for, so this type may recur. */
type LazyArray<List extends readonly unknown[], Rules extends ValueRules, At, Selected, Via> = List extends unknown[] ? Element<List, Rules, At, Selected, Via>[] : readonly Element<List, Rules, At, Selected, Via>[];
/**
 * A tuple that contains itself. The compiler would map it at once, and so without end, but it is lazy about a tuple
 * that is written out. So the common lengths are written out here, and the others become arrays.
 */
type LazyTuple<Tuple extends readonly unknown[], Rules extends ValueRules, At, Selected, Via> = Tuple extends [
    unknown,
    unknown
] ? [TransformedUnion<Tuple[0], Rules, At, Selected>, TransformedUnion<Tuple[1], Rules, At, Selected>] : Tuple extends [unknown, unknown, unknown] ? [
    TransformedUnion<Tuple[0], Rules, At, Selected>,
    TransformedUnion<Tuple[1], Rules, At, Selected>,
    TransformedUnion<Tuple[2], Rules, At, Selected>
] : Tuple extends [unknown, unknown, unknown, unknown] ? [
    TransformedUnion<Tuple[0], Rules, At, Selected>,
    TransformedUnion<Tuple[1], Rules, At, Selected>,
    TransformedUnion<Tuple[2], Rules, At, Selected>,
    TransformedUnion<Tuple[3], Rules, At, Selected>
] : Tuple extends readonly [unknown, unknown] ? readonly [TransformedUnion<Tuple[0], Rules, At, Selected>, TransformedUnion<Tuple[1], Rules, At, Selected>] : Tuple extends readonly [unknown, unknown, unknown] ? readonly [
    TransformedUnion<Tuple[0], Rules, At, Selected>,
    TransformedUnion<Tuple[1], Rules, At, Selected>,
    TransformedUnion<Tuple[2], Rules, At, Selected>
] : Tuple extends [infer First, ...(infer Rest)[]] ? [TransformedUnion<First, Rules, At, Selected>, ...TransformedUnion<Rest, Rules, At, Selected>[]] : LazyArray<Tuple, Rules, At, Selected, Via>;
/** `[1, 2]` => true. `number[]` => false, and so does an array with members of its own, which its copy lacks. */
type IsTuple<List extends readonly unknown[]> = number extends List['length'] ? IsCertain<List, List[number][] extends List ? unknown : never> extends true ? false : HasOnlyElements<List> : HasOnlyElements<List>;
type HasOnlyElements<List> = [Exclude<keyof List, keyof unknown[] | `${number}`>] extends [never] ? true : false;
type WalkArray<List extends readonly unknown[], Rules extends ValueRules, At, Selected, Via> = IsTuple<List> extends false ? LazyArray<List, Rules, At, Selected, Via> : ContainsItself<List> extends true ? LazyTuple<List, Rules, At, Selected, Via> : {
    [Index in keyof List]: Child<List[Index], Rules, At, Selected, Via>;
};
type ChildAfter<Value, Rules extends ValueRules, Decision extends Outcome, Via> = Child<Value, Rules, Decision['scope'], Decision['selected'], Via>;
/** The converted values of these keys, as a union. A member with a symbol key is passed on. */
type ValuesOf<Value, Key, Rules extends ValueRules, At extends Scope, Via> = Key extends (string | number) & keyof Value ? ChildAfter<Value[Key], Rules, Decide<`${Key}`, Rules, At>, Via> : Value[Key & keyof Value];
/** Where keys may merge, the value of an optional twin can be the one that stays. */
type ValuesOfTwins<Value, Name, Rules extends ValueRules, At extends Scope, Via> = MergesKeys<Rules> extends true ? ValuesOf<Required<Value>, KeysNamed<Name, OptionalTwins<Value, Rules, At>, Rules, At>, Rules, At, Via> : never;
/** The type of one member. A name that has widened makes an index signature, which must cover every name it fits. */
type Member<Value, Key, Rules extends ValueRules, At, Via> = At extends Scope ? IsWide<NewKey<Key, Rules, At> & PropertyKey> extends true ? ValuesOf<Value, Key | KeysNamed<NewKey<Key, Rules, At>, keyof Value, Rules, At>, Rules, At, Via> : ValuesOf<Value, Key, Rules, At, Via> | ValuesOfTwins<Value, NewKey<Key, Rules, At>, Rules, At, Via> : AnyMember<Value, Rules, Via>;
/** The type of a member whose key can't be known. */
type AnyMember<Value, Rules extends ValueRules, Via> = Child<Value[Exclude<keyof Value, symbol>], Rules, undefined, boolean, Via>;
/** The name of one member, or `never` if the result has no member for this key. */
type MemberName<Value, Key, Rules, At> = At extends Scope ? Key extends OptionalTwins<Value, Rules, At> ? never : NewKey<Key, Rules, At> : string;
/** The common case, which takes a third of the compiler's work: each key has its own name, and all are walked alike. */
type IsSimple<Value, Rules> = AreUniform<Rules> extends true ? HaveOwnNames<keyof Value, Rules> : false;
/** A step of its own, since the compiler works out a renaming mapped type's keys anew for each `keyof`. */
type WithMembersTransformed<Value, Rules extends ValueRules> = Value extends unknown ? {
    [Key in keyof Value]: Transformed<Value[Key], Rules>;
} : never;
/** `Via` already includes the object. */
type WalkMembers<Value, Rules extends ValueRules, At, Via> = At extends Scope ? [IsSimple<Value, Rules>, Via] extends [true, undefined] ? WithMembersTransformed<{
    [Key in keyof Value as NewKeyAnywhere<Key, Rules>]: Value[Key];
}, Rules> : {
    [Key in keyof Value as MemberName<Value, Key, Rules, At>]: Member<Value, Key, Rules, At, Via>;
} : {
    [key: string]: AnyMember<Value, Rules, Via>;
};
/** Nothing here may ask for the type of a member, which may be this very type: `interface A { a: CamelKeys<A> }`. */
type WalkObject<Value, Rules extends ValueRules, At, Via> = HasNoKeys<Value> extends true ? Value : IsOnTrail<Value, Via> extends true ? TransformedObject<Value, Rules, At> : WalkMembers<Value, Rules, At, ThroughObject<Value, Via>>;
type WalkUnlessOpaque<Value, Rules extends ValueRules, At, Via> = IsOpaque<Value, OptionValue<Rules, 'instances'>> extends true ? Value : WalkObject<true extends OptionValue<Rules, 'instances'> ? WithoutMethods<Value> : Value, Rules, At, Via>;
/** Converts a value of any kind, and each member of a union on its own. */
type Walk<Value, Rules extends ValueRules, At, Selected, Via> = IsUnknown<Value> extends true ? Value : Value extends string ? Recased<Value, OptionValue<Rules, 'values'>, Selected> : Value extends Leaf ? Value : Value extends readonly unknown[] ? WalkArray<Value, Rules, At, Selected, Via> : WalkUnlessOpaque<Value, Rules, At, Via>;
/** A string at the top is not under any key, so `values` leaves it. */
type WalkFromTop<Value, Rules, Via> = Value extends Leaf ? Value : Rules extends ValueRules ? Walk<Value, Rules, StartScope<Rules>, StartsSelected<Rules>, Via> : never;
/** The types don't read a schema, which may be large or recursive. They only note whether there is one. */
type SchemaPresence<Schema> = Schema extends undefined ? undefined : object;
/** Takes off every `readonly`: `{ readonly keep: readonly ['a'] }` => `{ keep: ['a'] }`. */
type Writable<Rules> = Rules extends object ? {
    -readonly [Name in keyof Rules]: Name extends 'schema' ? SchemaPresence<Rules[Name]> : Writable<Rules[Name]>;
} : Rules;
/**
 * Rules that are written at a call are readonly, and those in a type seldom are; both must give the same type. Rules
 * that are writable stay the very type that they are, since the compiler's caches go by that.
 */
type WritableRules<Rules> = IsSame<Rules, Writable<Rules>> extends true ? Rules : Writable<Rules>;
/**
 * The type of a value after `convertKeys` or `transform`. Where the rules or a key are not literal types, keys widen
 * to `string`.
 *
 * @example
 * type User = Transformed<{ user_id: number; _token: string }, { to: 'camel'; drop: ['_*'] }>; // { userId: number }
 */
export type Transformed<Value, Rules extends ValueRules> = [Value, OpenWhileGeneric<Rules>] extends [unknown, unknown] ? WalkFromTop<Value, WritableRules<Rules>, undefined> : never;
/** For the compiler to write in declaration files: `Transformed` for a type parameter that stands inside a value. */
export type TransformedAt<Value, Rules extends ValueRules, At, Selected> = [Value] extends [unknown] ? Walk<Value, Rules, At, Selected, undefined> : never;
/** For the compiler to write in declaration files: `Transformed` for a recursive object. */
export type TransformedObject<Value, Rules extends ValueRules, At> = {
    [Key in keyof Value as MemberName<Value, Key, Rules, At>]: Member<Value, Key, Rules, At, TrailOfOnly<Value, Rules>>;
};
/** For the compiler to write in declaration files: `Transformed` for the elements of a recursive array. */
export type TransformedUnion<Value, Rules extends ValueRules, At, Selected> = Child<Value, Rules, At, Selected, TrailOfOnly<Value, Rules>> | Extract<Rules, never>;
/**
 * `Transformed` to camelCase.
 *
 * @example
 * type User = CamelKeys<{ user_id: number }>; // { userId: number }
 */
export type CamelKeys<Value> = Transformed<Value, {
    to: 'camel';
}>;
/**
 * `Transformed` to snake_case.
 *
 * @example
 * type Row = SnakeKeys<{ userId: number }>; // { user_id: number }
 */
export type SnakeKeys<Value> = Transformed<Value, {
    to: 'snake';
}>;
/**
 * What `transform` gives: text for text, bytes for bytes, and otherwise `Transformed`.
 *
 * @example
 * type Text = TransformResult<string, { to: 'camel' }>; // string
 */
export type TransformResult<Input, Rules extends AnyRules> = Input extends string ? string : Input extends Uint8Array ? ReturnType<Uint8Array['slice']> : Transformed<Input, Rules>;
/** The same type as `Transformed`, in which an object that recurs has a public name. */
export type WithRecursionNamed<Value, Rules> = WalkFromTop<Value, WritableRules<Rules>, Trail<never>>;
export {};
