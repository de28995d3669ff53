import type { Rules as AnyRules, ValueRules } from '../../rules/options/fields.js';
import type { AreKnown, Field } from '../options/check.js';
import type { Decide, Outcome, RecasesAtTop, Scope, TopScope } from '../scopes.js';
import type { IsWide } from '../strings.js';
import type { IsOpaque, Primitive, WithoutMethods } from './opaque.js';
/** `Selected` and `To` may be unions, and then so is the result. A branded string keeps its brand. */
type Recased<Text extends string, To, Selected> = Selected extends true ? string extends Text ? Text : Text extends object ? Text : To extends 'lower' ? Lowercase<Text> : To extends 'upper' ? Uppercase<Text> : Text : Text;
/** Whether the rules are the same at every place. */
type AreUniform<Rules> = [Field<Rules, 'keep' | 'only' | 'drop' | 'pick' | 'rename' | 'depth' | 'values'>] extends [
    undefined
] ? true : false;
/** By way of the public type where it can be, so that the declaration of a generic wrapper can name what is left open. */
type Inner<Value, Rules extends ValueRules, At, Selected> = AreUniform<Rules> extends true ? Transformed<Value, Rules> : Walk<Value, Rules, At, Selected>;
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => (T extends B ? 1 : 2) ? true : false;
/** It looks three levels down. */
type Holds<Value, Tuple, Depth extends 1[] = []> = Value extends readonly (infer Element)[] ? (Depth extends [] ? false : IsSame<Value, Tuple>) | (Depth['length'] extends 3 ? false : Holds<Element, Tuple, [...Depth, 1]>) : false;
/** The compiler maps a tuple at once, and so without end if it recurs. One that is written out stays lazy. */
type LazyTuple<Value extends readonly unknown[], Rules extends ValueRules, At, Selected> = Value extends [
    unknown,
    unknown
] ? [Inner<Value[0], Rules, At, Selected>, Inner<Value[1], Rules, At, Selected>] : Value extends [unknown, unknown, unknown] ? [Inner<Value[0], Rules, At, Selected>, Inner<Value[1], Rules, At, Selected>, Inner<Value[2], Rules, At, Selected>] : Value extends [unknown, unknown, unknown, unknown] ? [
    Inner<Value[0], Rules, At, Selected>,
    Inner<Value[1], Rules, At, Selected>,
    Inner<Value[2], Rules, At, Selected>,
    Inner<Value[3], Rules, At, Selected>
] : Value extends readonly [unknown, unknown] ? readonly [Inner<Value[0], Rules, At, Selected>, Inner<Value[1], Rules, At, Selected>] : Value extends readonly [unknown, unknown, unknown] ? readonly [
    Inner<Value[0], Rules, At, Selected>,
    Inner<Value[1], Rules, At, Selected>,
    Inner<Value[2], Rules, At, Selected>
] : Value extends [infer First, ...(infer Rest)[]] ? [Inner<First, Rules, At, Selected>, ...Inner<Rest, Rules, At, Selected>[]] : LazyList<Value, Rules, At, Selected>;
type LazyList<Value extends readonly unknown[], Rules extends ValueRules, At, Selected> = Value extends unknown[] ? Inner<Value[number], Rules, At, Selected>[] : readonly Inner<Value[number], Rules, At, Selected>[];
/** The copy of an array has its elements only. */
type IsTuple<Value extends readonly unknown[]> = Value[number][] extends Value ? false : [Exclude<keyof Value, keyof unknown[] | `${number}`>] extends [never] ? true : false;
type WalkArray<Value extends readonly unknown[], Rules extends ValueRules, At, Selected> = IsTuple<Value> extends false ? LazyList<Value, Rules, At, Selected> : true extends Holds<Value, Value> ? LazyTuple<Value, Rules, At, Selected> : {
    [Index in keyof Value]: Inner<Value[Index], Rules, At, Selected>;
};
type KeepsNumbers<Rules> = [Field<Rules, 'map' | 'rename' | 'replace' | 'prefix' | 'suffix'>] extends [undefined] ? 'column' extends Field<Rules, 'to'> ? false : true : false;
type NewKey<Key, Rules, At extends Scope> = Key extends string ? Decide<`${Key}`, Rules, At>['name'] & string : Key extends number ? IsWide<Key> extends true ? KeepsNumbers<Rules> extends true ? Key : string : Decide<`${Key}`, Rules, At>['name'] extends infer Name extends string ? Name extends `${Key}` ? Key : Name : never : Key;
type WalkWith<Value, Rules extends ValueRules, Decision extends Outcome> = Walk<Value, Rules, Decision['scope'], Decision['selected']>;
type WalkMember<Value, Key extends keyof Value, Rules extends ValueRules, At extends Scope> = Key extends string | number ? AreUniform<Rules> extends true ? Transformed<Value[Key], Rules> : WalkWith<Value[Key], Rules, Decide<`${Key}`, Rules, At>> : Value[Key];
/** A name that has widened makes an index signature, which must hold for every member that it covers. */
type KeysUnder<Name, Key, Rules, At extends Scope> = Key extends unknown ? [Extract<NewKey<Key, Rules, At> | NumberAsText<NewKey<Key, Rules, At>>, Name>] extends [never] ? never : Key : never;
type NumberAsText<Key> = Key extends number ? `${Key}` : never;
/** A scope of `undefined` is one that can't be known: keys widen to `string` from there on. */
type Walk<Value, Rules extends ValueRules, At, Selected> = unknown extends Value ? Value : Value extends string ? Recased<Value, Field<Rules, 'values'>, Selected> : Value extends Leaf ? Value : Value extends readonly unknown[] ? WalkArray<Value, Rules, At, Selected> : IsOpaque<Value, Field<Rules, 'instances'>> extends true ? Value : WalkObject<true extends Field<Rules, 'instances'> ? WithoutMethods<Value> : Value, Rules, At>;
/** The name of a key under rules that are the same at every place. The compiler works it out once for each key. */
type NameAnywhere<Key, Rules> = Key extends unknown ? NewKey<Key, Rules, TopScope<Rules>> : never;
/** The common case, at a third of the compiler's work: each name is known, and each member is walked alike. */
type IsSimple<Value, Rules> = [AreUniform<Rules>, keyof Value] extends [true, string] ? string extends keyof {
    [Key in keyof Value as NameAnywhere<Key, Rules>]: 1;
} ? false : true : false;
type WalkObject<Value, Rules extends ValueRules, At> = [keyof Value] extends [never] ? Value : At extends Scope ? IsSimple<Value, Rules> extends true ? {
    [Key in keyof Value as NameAnywhere<Key, Rules>]: Transformed<Value[Key], Rules>;
} : {
    [Key in keyof Value as NewKey<Key, Rules, At>]: IsWide<NewKey<Key, Rules, At>> extends true ? WalkMember<Value, Key | KeysUnder<NewKey<Key, Rules, At>, keyof Value, Rules, At>, Rules, At> : WalkMember<Value, Key, Rules, At>;
} : {
    [key: string]: Inner<Value[Exclude<keyof Value, symbol>], Rules, undefined, boolean>;
};
type Leaf = Primitive | void;
type StartScope<Rules> = AreKnown<Rules> extends true ? TopScope<Rules> : undefined;
type StartsSelected<Rules> = AreKnown<Rules> extends true ? RecasesAtTop<Rules> : boolean;
type Start<Value, Rules> = Value extends Leaf ? Value : Rules extends ValueRules ? Walk<Value, Rules, StartScope<Rules>, StartsSelected<Rules>> : never;
type Writable<Rules> = Rules extends object ? {
    -readonly [Name in keyof Rules]: Writable<Rules[Name]>;
} : Rules;
/**
 * Rules that are written at a call are readonly, and those in a type seldom are; both must give the same type. Rules
 * that are writable stay the very type that they are, since the compiler's caches go by that.
 */
type Normal<Rules> = IsSame<Rules, Writable<Rules>> extends true ? Rules : Writable<Rules>;
/**
 * The type of a value after `convertKeys` or `transform`. Where the rules or a key are not literal types, keys widen to `string`.
 *
 * @example
 * type User = Transformed<{ user_id: number; _token: string }, { to: 'camel'; drop: ['_*'] }>; // { userId: number }
 */
export type Transformed<Value, Rules extends ValueRules> = [Value, Rules] extends [unknown, unknown] ? Start<Value, Normal<Rules>> : never;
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
export type TransformResult<Input, Rules extends AnyRules> = unknown extends Input ? Input : Input extends string ? string : Input extends Uint8Array ? ReturnType<Uint8Array['slice']> : Transformed<Input, Rules>;
export {};
