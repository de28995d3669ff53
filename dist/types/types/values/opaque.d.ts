import type { IsCertain, IsSame } from '../compiler.js';
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Method = (...args: never) => unknown;
/** Built-ins are known by their members, since a project may have the types of the DOM, of Node, of both or of neither. */
type BuiltIn = Method | (abstract new (...args: never) => unknown) | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | {
    readonly [Symbol.toStringTag]: string;
} | {
    toJSON: Method;
} | {
    arrayBuffer: Method;
} | {
    append: Method;
    get: Method;
    has: Method;
} | {
    getReader: Method;
} | {
    getWriter: Method;
} | {
    addEventListener: Method;
} | {
    setMaxListeners: Method;
};
/**
 * Tells an error from data that has all of `Error`'s keys. The type of an error is a class or an interface, neither of
 * which fits a `Record`, and it inherits an optional `stack`. An interface of data can look the same, and is taken for
 * an error. Before ES2022 `Error` has no `cause`, and much data has its three keys; then any other key means data.
 */
type IsErrorRatherThanData<Value> = Value extends Record<string, unknown> | {
    stack: unknown;
} ? false : 'cause' extends keyof Error ? true : IsSame<keyof Value, keyof Error>;
type IsError<Value> = keyof Error extends keyof Value ? Value extends Error ? IsErrorRatherThanData<Value> : false : false;
/** A mapped type has only the public members of a class, and then can't stand in for it. */
type HasPrivateMembers<Value> = {
    [Key in keyof Value]: never;
} extends Value ? false : true;
/** `Date` and a class with private members => true, `{ id: 1 }` => false. */
export type IsOpaque<Value, WalksInstances = false> = Value extends BuiltIn ? true : IsError<Value> extends true ? true : WalksInstances extends true ? false : HasPrivateMembers<Value>;
/** `unknown` for a function, and `never` for any other type, `any` included. */
type MethodAnswer<Member> = 0 extends 1 & Member ? never : [Member] extends [Method] ? unknown : never;
/** The copy of an instance has no methods, and the compiler can't tell those from members that hold a function. */
export type WithoutMethods<Value> = Value extends unknown ? {
    [Key in keyof Value as IsCertain<Key, MethodAnswer<Value[Key]>> extends true ? never : Key]: Value[Key];
} : never;
export {};
