export type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Method = (...args: never) => unknown;
/** By their members, since a project may have the types of the DOM, of Node, of both or of neither. */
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
/** An error's type has every key of `Error`. Without ES2022's `cause` so does much data, and then it must have no other. */
type IsError<Value> = keyof Error extends keyof Value ? [Value, 'cause' extends keyof Error ? never : keyof Value] extends [Error, keyof Error] ? true : false : false;
type HasPrivateMembers<Value> = {
    [Key in keyof Value]: never;
} extends Value ? false : true;
/** Whether an object is passed on rather than walked, as far as its type shows: a built-in, or a class with private members. */
export type IsOpaque<Value, WalksInstances = false> = Value extends BuiltIn ? true : IsError<Value> extends true ? true : WalksInstances extends true ? false : HasPrivateMembers<Value>;
/** The copy of an instance has no methods, and the types can't tell those from members that hold a function. */
export type WithoutMethods<Value> = {
    [Key in keyof Value as Value[Key] extends Method ? (0 extends 1 & Value[Key] ? Key : never) : Key]: Value[Key];
};
export {};
