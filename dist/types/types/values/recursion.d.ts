import type { IsCertain, IsOneType, IsSame } from '../compiler.js';
/**
 * The objects and arrays that lead to a value. One that comes up again is recursive, and needs a name, or the compiler
 * writes `any` for it in a declaration file. Looking ahead would find it too, but a member may refer to the result, and
 * the compiler then reports a circular reference.
 */
export interface Trail<Passed = unknown, Levels extends 1[] = []> {
    readonly passed: Passed;
    /** One element for each object. */
    readonly levels: Levels;
}
/** The compiler works out an object anew for each trail to it, and the number of trails multiplies with each level. */
type MaxLevels = [1, 1, 1];
/** A trail that notices when `Value` comes up again, and takes no further objects. It waits until `Rules` is known. */
export type TrailOfOnly<Value, Rules> = [Rules] extends [unknown] ? Trail<Value, MaxLevels> : never;
/** The trail to the members of an object, or `undefined` if it would be too long. */
export type ThroughObject<Value, Via> = Via extends Trail<unknown, 1[]> ? Via['levels'] extends MaxLevels ? undefined : Trail<Via['passed'] | Value, [...Via['levels'], 1]> : undefined;
/** The trail to the elements of an array. */
export type ThroughArray<List, Via> = Via extends Trail<unknown, 1[]> ? Trail<Via['passed'] | List, Via['levels']> : undefined;
/** `unknown` if `Value` is one of the types in the union `Passed`, and otherwise `never`. */
type PassedAnswer<Value, Passed> = Passed extends unknown ? IsOneType<Value, Passed> extends true ? unknown : never : never;
/** Whether a value stands inside itself: `Tree` and `Trail<Tree | Tree[]>` => true. */
export type IsOnTrail<Value, Via> = Via extends Trail<unknown, 1[]> ? IsCertain<Value, PassedAnswer<Value, Via['passed']>> : false;
/** `unknown` if `Tuple` is among the elements of `Value`, up to three arrays down, and otherwise `never`. */
type ContainsAnswer<Value, Tuple, Levels extends 1[] = []> = Value extends readonly (infer Element)[] ? (Levels extends [] ? never : IsSame<Value, Tuple> extends true ? unknown : never) | (Levels['length'] extends 3 ? never : ContainsAnswer<Element, Tuple, [...Levels, 1]>) : never;
/** `type Sum = number | ['add', Sum, Sum]` has a tuple that contains itself. */
export type ContainsItself<Tuple> = IsCertain<Tuple, ContainsAnswer<Tuple, Tuple>>;
export {};
