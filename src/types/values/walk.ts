import type { Rules as AnyRules } from '../../rules/options/fields.js';
import type { AreKnown, Field } from '../options/check.js';
import type { Decide, Outcome, RecasesAtTop, Scope, TopScope } from '../scopes.js';
import type { IsWide } from '../strings.js';
import type { IsOpaque, Primitive } from './opaque.js';

/** `Selected` and `To` may be unions, and then so is the result. A branded string keeps its brand. */
type Recased<Text extends string, To, Selected> = Selected extends true
  ? string extends Text
    ? Text
    : Text extends object
      ? Text
      : To extends 'lower'
        ? Lowercase<Text>
        : To extends 'upper'
          ? Uppercase<Text>
          : Text
  : Text;

/** A plain array is written out, rather than mapped, because that lets a recursive type stay lazy. */
type WalkArray<Value extends readonly unknown[], Rules, At, Selected> = Value[number][] extends Value
  ? Value extends unknown[]
    ? Walk<Value[number], Rules, At, Selected>[]
    : readonly Walk<Value[number], Rules, At, Selected>[]
  : { [Index in keyof Value]: Walk<Value[Index], Rules, At, Selected> };

type KeepsNumbers<Rules> = [Field<Rules, 'map' | 'rename' | 'replace' | 'prefix' | 'suffix'>] extends [undefined]
  ? 'column' extends Field<Rules, 'to'>
    ? false
    : true
  : false;

type NewKey<Key, Rules, At extends Scope> = Key extends string
  ? Decide<Key, Rules, At>['name'] & string
  : Key extends number
    ? IsWide<Key> extends true
      ? KeepsNumbers<Rules> extends true
        ? Key
        : string
      : Decide<`${Key}`, Rules, At>['name'] extends infer Name extends string
        ? Name extends `${Key}`
          ? Key
          : Name
        : never
    : Key;

type WalkWith<Value, Rules, Decision extends Outcome> = Walk<Value, Rules, Decision['scope'], Decision['selected']>;

type WalkMember<Value, Key extends keyof Value, Rules, At extends Scope> = Key extends string | number
  ? WalkWith<Value[Key], Rules, Decide<`${Key}`, Rules, At>>
  : Value[Key];

/** A name that has widened makes an index signature, which must hold for every member that it covers. */
type KeysUnder<Name, Key, Rules, At extends Scope> = Key extends unknown
  ? [Extract<NewKey<Key, Rules, At> | NumberAsText<NewKey<Key, Rules, At>>, Name>] extends [never]
    ? never
    : Key
  : never;
type NumberAsText<Key> = Key extends number ? `${Key}` : never;

/** A scope of `undefined` is one that can't be known: keys widen to `string` from there on. */
type Walk<Value, Rules, At, Selected> = unknown extends Value
  ? Value
  : Value extends string
    ? Recased<Value, Field<Rules, 'values'>, Selected>
    : // biome-ignore lint/suspicious/noConfusingVoidType: a type that a caller may have
      Value extends Primitive | void
      ? Value
      : Value extends readonly unknown[]
        ? WalkArray<Value, Rules, At, Selected>
        : IsOpaque<Value> extends true
          ? Value
          : [keyof Value] extends [never]
            ? Value
            : At extends Scope
              ? {
                  [Key in keyof Value as NewKey<Key, Rules, At>]: IsWide<NewKey<Key, Rules, At>> extends true
                    ? WalkMember<Value, Key | KeysUnder<NewKey<Key, Rules, At>, keyof Value, Rules, At>, Rules, At>
                    : WalkMember<Value, Key, Rules, At>;
                }
              : { [key: string]: Walk<Value[Exclude<keyof Value, symbol>], Rules, undefined, boolean> };

/**
 * The type of a value after `transform`. Where the rules or a key are not literal types, keys widen to `string`.
 *
 * @example
 * type User = Transformed<{ user_id: number; _token: string }, { to: 'camel'; drop: ['_*'] }>; // { userId: number }
 */
export type Transformed<Value, Rules extends AnyRules> = Rules extends unknown
  ? AreKnown<Rules> extends true
    ? Walk<Value, Rules, TopScope<Rules>, RecasesAtTop<Rules>>
    : Walk<Value, Rules, undefined, boolean>
  : never;

/**
 * `Transformed` to camelCase.
 *
 * @example
 * type User = CamelKeys<{ user_id: number }>; // { userId: number }
 */
export type CamelKeys<Value> = Transformed<Value, { to: 'camel' }>;

/**
 * `Transformed` to snake_case.
 *
 * @example
 * type Row = SnakeKeys<{ userId: number }>; // { user_id: number }
 */
export type SnakeKeys<Value> = Transformed<Value, { to: 'snake' }>;

export type TransformResult<Input, Rules extends AnyRules> = unknown extends Input
  ? Input
  : Input extends string
    ? string
    : Input extends Uint8Array
      ? Uint8Array
      : Transformed<Input, Rules>;
