/** Whether a type has several members: `'a' | 'b'` => true, `'a'` => false. */
export type IsUnion<Value, All = Value> = Value extends unknown ? ([All] extends [Value] ? false : true) : never;
/** Whether two types are identical, `readonly` included: `[1]` and `readonly [1]` => false. */
export type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => (T extends B ? 1 : 2) ? true : false;
/**
 * Whether two objects are one and the same type. Unlike `IsSame`, it never asks for their members: two types make a
 * union, which is no object, and the `| 3` keeps the compiler from inferring `T` from `A` and `B`.
 */
export type IsOneType<A, B> = (<T>(probe: T) => T extends A ? 1 : 2) extends <T>(probe: T) => (T extends A | B ? 1 : 2) | 3 ? true : false;
/** Whether any of several answers is true: `true | false` => true, `false` or `never` => false. */
export type IsAnyTrue<Answers> = true extends Answers ? true : false;
interface Box<Content> {
    readonly content: Content;
}
/**
 * Whether an answer about `Subject` is yes (`unknown`) rather than no (`never`), even if the compiler can't finish it.
 * A question about `{ rows: T[] }` stays open until `T` is known, and so would every type that waits for the answer.
 * Here an open answer counts as no: `unknown` => true, `never` => false, `T extends object ? unknown : never` => false.
 *
 * The compiler never puts off an `infer`, and gives it its constraint if what it finds does not fit. Of the three
 * answers, only `keyof unknown`, which is `never`, fits.
 */
export type IsCertain<Subject, Answer> = (Subject extends unknown ? Box<keyof Answer> : never) extends Box<infer Keys extends null> | object ? [Keys] extends [never] ? true : false : never;
/** An answer for `IsCertain` that stays open for a type parameter: `{ id: T }` => yes, `T | null` => open. */
export type KnownAnswer<Value, Other = unknown> = [Value, Other] extends [unknown, unknown] ? unknown : never;
export {};
