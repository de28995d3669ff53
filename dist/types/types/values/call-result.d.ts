import type { Rules as AnyRules } from '../../rules/options/fields.js';
import type { IsCertain, KnownAnswer } from '../compiler.js';
import type { OpenWhileGeneric } from '../options/known.js';
import type { TransformResult, WithRecursionNamed } from './walk.js';
type KindOfCall<Call, Value, Rules> = IsCertain<Call, KnownAnswer<Value, OpenWhileGeneric<Rules>>> extends true ? 'known' : 'generic';
/** `Result` if the value and the rules have no type parameter at their top, and otherwise `never`. */
export type IfKnown<Call, Value, Rules, Result> = {
    known: Result;
    generic: never;
}[KindOfCall<Call, Value, Rules>];
/** `unknown` for a call in generic code, and otherwise `never`. It is intersected with the written type. */
export type OnlyIfGeneric<Call, Value, Rules> = {
    known: never;
    generic: unknown;
}[KindOfCall<Call, Value, Rules>];
/** The same type as `TransformResult`, in which an object that recurs has a public name. */
export type TextOrNamed<Input, Rules extends AnyRules> = Input extends string | Uint8Array ? TransformResult<Input, Rules> : WithRecursionNamed<Input, Rules>;
export {};
