export type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type BuiltIn = ((...args: never) => unknown) | (abstract new (...args: never) => unknown) | Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | {
    readonly [Symbol.toStringTag]: string;
} | {
    readonly href: string;
    readonly searchParams: object;
    toJSON(): string;
};
/** Whether an object is passed on rather than walked, as far as its type shows: a built-in, or a class with private members. */
export type IsOpaque<Value> = Value extends BuiltIn ? true : [Value, Error] extends [Error, Pick<Value, 'stack' & keyof Value>] ? 'stack' extends keyof Value ? true : HasPrivateMembers<Value> : HasPrivateMembers<Value>;
type HasPrivateMembers<Value> = {
    [Key in keyof Value]: Value[Key];
} extends Value ? false : true;
export {};
