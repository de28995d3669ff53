import type { IsWide, ReplaceAll } from '../strings.js';
import type { IsOpaque, Primitive } from './opaque.js';
/** A key as it is written in a path: `a.b` => `a\.b`. */
type EscapeKey<Key extends string> = ReplaceAll<ReplaceAll<Key, '\\', '\\\\'>, '.', '\\.'>;
/** Whether a type is one of those around it. `Seen` is a union of them, each in a tuple of its own. */
type HasBeenSeen<Value, Seen> = true extends (Seen extends [infer Earlier] ? [Value, Earlier] extends [Earlier, Value] ? true : false : false) ? true : false;
/** The keys that a path may take in a value: `{ a: 1 }` => `'a'`, `[1, 2]` => `'0' | '1'`, `Date` => `never`. */
type KeysOf<Value> = Value extends readonly unknown[] ? (keyof Value & `${number}`) | (number extends Value['length'] ? number : never) : IsOpaque<Value> extends true ? never : keyof Value & (string | number);
type PathsThroughKey<Key, Value, Seen> = Key extends keyof Value & (string | number) ? EscapeKey<`${Key}`> | `${EscapeKey<`${Key}`>}.${Paths<Value[Key], Seen | [Value]>}` : never;
/** All paths into a value. Where a type recurs, any rest of the path is allowed. */
type Paths<Value, Seen> = unknown extends Value ? 0 extends 1 & Value ? string : never : Value extends Primitive ? never : HasBeenSeen<Value, Seen> extends true ? string : PathsThroughKey<KeysOf<Value>, Value, Seen>;
/**
 * The dotted paths into a type.
 *
 * @example
 * type Setting = KeyPath<{ db: { port: number } }>; // 'db' | 'db.port'
 */
export type KeyPath<Value> = Paths<Value, never> & string;
/** `'db.port'` => `['db', 'port']`. An escaped dot stays in its key. */
type SplitPath<Path extends string, Key extends string = '', Keys extends string[] = []> = IsWide<Path> extends true ? Path extends `${infer First}.${infer Rest}` ? SplitPath<Rest, '', [...Keys, `${Key}${First}`]> : [...Keys, `${Key}${Path}`] : Path extends `\\${infer Escaped}${infer Rest}` ? SplitPath<Rest, `${Key}${Escaped}`, Keys> : Path extends `${infer First}${infer Rest}` ? First extends '.' ? SplitPath<Rest, '', [...Keys, Key]> : SplitPath<Rest, `${Key}${First}`, Keys> : [...Keys, Key];
/** Stands for the value at a key that the type does not have. */
interface Missing {
    readonly [MISSING]: true;
}
declare const MISSING: unique symbol;
/** The keys of a type without those of its index signatures. */
type DeclaredKeys<Value> = keyof {
    [Key in keyof Value as IsWide<Key> extends true ? never : Key]: 1;
};
/** The type of a member. One that only an index signature covers may be `undefined`. */
type MemberType<Value, Key> = Value[Key & keyof Value] | (Key extends DeclaredKeys<Value> ? never : undefined);
/** The key that has this text. A member of a string enum is not the same type as its text. */
type KeyWithText<Keys, Text> = Keys extends string ? (`${Keys}` extends Text ? Keys : never) : never;
/** The type at one key of a path, which may be a property, an enum member or an index. */
type MemberAt<Value, Key extends string> = Value extends Primitive ? Missing : Key extends KeysOf<Value> ? MemberType<Value, Key> : [KeyWithText<KeysOf<Value>, Key>] extends [never] ? Key extends `${infer Index extends number}` ? Index extends KeysOf<Value> ? MemberType<Value, Index> : Missing : Missing : MemberType<Value, KeyWithText<KeysOf<Value>, Key>>;
/** `{ db: { port: number } }` and `['db', 'port']` => `number`. `any` stays `any`. */
type FollowKeys<Value, Keys> = 0 extends 1 & Value ? Value : Keys extends [infer Key extends string, ...infer Rest] ? FollowKeys<MemberAt<Value, Key>, Rest> : Value;
type MissingAsUndefined<Found> = unknown extends Found ? Found : Found extends Missing ? undefined : Found;
/**
 * The type at a dotted path. It includes `undefined` where the way there may be missing.
 *
 * @example
 * type Port = ValueAt<{ db: { port: number } }, 'db.port'>; // number
 */
export type ValueAt<Value, Path extends string> = Path extends unknown ? MissingAsUndefined<FollowKeys<Value, SplitPath<`${Path}`>>> : never;
type IsPath<Value, Path extends string> = Path extends unknown ? FollowKeys<Value, SplitPath<`${Path}`>> extends infer Found ? unknown extends Found ? true : [Found] extends [Missing] ? false : true : never : never;
/**
 * The type of `valueAt`'s path. A right path is its own type, at any depth of a recursive value. A wrong path gets the
 * union of the right ones, so that the compiler's error lists them.
 */
export type CheckedPath<Value, Path extends string> = false extends IsPath<Value, Path> ? KeyPath<Value> & UnlessOffered<Path, KeyPath<Value>> : Path;
/** Where a type recurs, `KeyPath` also allows wrong paths. This type is `never` for those, which refuses them. */
type UnlessOffered<Path, Offered> = [Path] extends [Offered] ? never : unknown;
type IsAnyString<Path> = Path extends unknown ? (string extends Path ? true : false) : never;
/**
 * The path of a generic caller, whose type parameter extends `KeyPath`. No literal fits it: only a type parameter is
 * tried on its constraint, which the intersection makes `string`.
 */
export type ForwardedPath<Value, Path> = KeyPath<Value> & ([IsAnyString<Path & string>] extends [true] ? unknown : never);
export {};
