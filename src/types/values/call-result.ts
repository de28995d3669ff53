// The two halves of the return type of `convertKeys` and `transform`. At each call one half is `never`.
//
// A call on known types names what recurs, for declaration files. A call in generic code must return the very type that
// people write, since the compiler can't compare two different types that are still open.
//
// `Call` is a type parameter of the function that nothing infers. It keeps the choice open in the signature, and lets
// every call settle it, even a call in a generic function.
//
// The halves choose by index and not by condition. The compiler can then infer from the type that a caller expects
// only through the written type: `const user: CamelKeys<User> = convertKeys(read(), rules)` makes `read` give a `User`.
import type { Rules as AnyRules } from '../../rules/options/fields.js';
import type { IsCertain, KnownAnswer } from '../compiler.js';
import type { OpenWhileGeneric } from '../options/known.js';
import type { TransformResult, WithRecursionNamed } from './walk.js';

type KindOfCall<Call, Value, Rules> =
  IsCertain<Call, KnownAnswer<Value, OpenWhileGeneric<Rules>>> extends true ? 'known' : 'generic';

/** `Result` if the value and the rules have no type parameter at their top, and otherwise `never`. */
export type IfKnown<Call, Value, Rules, Result> = { known: Result; generic: never }[KindOfCall<Call, Value, Rules>];

/** `unknown` for a call in generic code, and otherwise `never`. It is intersected with the written type. */
export type OnlyIfGeneric<Call, Value, Rules> = { known: never; generic: unknown }[KindOfCall<Call, Value, Rules>];

/** The same type as `TransformResult`, in which an object that recurs has a public name. */
export type TextOrNamed<Input, Rules extends AnyRules> = Input extends string | Uint8Array
  ? TransformResult<Input, Rules>
  : WithRecursionNamed<Input, Rules>;
