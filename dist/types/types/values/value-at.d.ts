import type { IsWide, ReplaceAll } from '../strings.js';
import type { IsOpaque, Primitive } from './opaque.js';
type Escape<Key extends string> = ReplaceAll<ReplaceAll<Key, '\\', '\\\\'>, '.', '\\.'>;
type IsAmong<Value, Seen> = true extends (Seen extends [infer Earlier] ? [Value, Earlier] extends [Earlier, Value] ? true : false : false) ? true : false;
type KeysOf<Value> = Value extends readonly unknown[] ? (keyof Value & `${number}`) | (number extends Value['length'] ? number : never) : IsOpaque<Value> extends true ? never : keyof Value & (string | number);
type PathsVia<Key, Value, Seen> = Key extends keyof Value & (string | number) ? Escape<`${Key}`> | `${Escape<`${Key}`>}.${Paths<Value[Key], Seen | [Value]>}` : never;
/** Where a type recurs, any rest of the path is allowed. */
type Paths<Value, Seen> = unknown extends Value ? 0 extends 1 & Value ? string : never : Value extends Primitive ? never : IsAmong<Value, Seen> extends true ? string : PathsVia<KeysOf<Value>, Value, Seen>;
/**
 * The dotted paths into a type.
 *
 * @example
 * type Setting = KeyPath<{ db: { port: number } }>; // 'db' | 'db.port'
 */
export type KeyPath<Value> = Paths<Value, never> & string;
type SplitPath<Path extends string, Key extends string = '', Keys extends string[] = []> = IsWide<Path> extends true ? Path extends `${infer First}.${infer Rest}` ? SplitPath<Rest, '', [...Keys, `${Key}${First}`]> : [...Keys, `${Key}${Path}`] : Path extends `\\${infer Escaped}${infer Rest}` ? SplitPath<Rest, `${Key}${Escaped}`, Keys> : Path extends `${infer First}${infer Rest}` ? First extends '.' ? SplitPath<Rest, '', [...Keys, Key]> : SplitPath<Rest, `${Key}${First}`, Keys> : [...Keys, Key];
/** Marks a way that the type does not have. */
interface Missing {
    readonly [MISSING]: true;
}
declare const MISSING: unique symbol;
type DeclaredKeys<Value> = keyof {
    [Key in keyof Value as IsWide<Key> extends true ? never : Key]: 1;
};
type Lookup<Value, Key> = Value[Key & keyof Value] | (Key extends DeclaredKeys<Value> ? never : undefined);
/** The key that is written so. That of a string enum is not the same type as its text. */
type KeyWritten<Keys, Text> = Keys extends string ? (`${Keys}` extends Text ? Keys : never) : never;
type Step<Value, Key extends string> = Value extends Primitive ? Missing : Key extends KeysOf<Value> ? Lookup<Value, Key> : [KeyWritten<KeysOf<Value>, Key>] extends [never] ? Key extends `${infer Index extends number}` ? Index extends KeysOf<Value> ? Lookup<Value, Index> : Missing : Missing : Lookup<Value, KeyWritten<KeysOf<Value>, Key>>;
type Follow<Value, Keys> = 0 extends 1 & Value ? Value : Keys extends [infer Key extends string, ...infer Rest] ? Follow<Step<Value, Key>, Rest> : Value;
type OrUndefined<Found> = unknown extends Found ? Found : Found extends Missing ? undefined : Found;
/**
 * The type at a dotted path. It includes `undefined` where the way there may be missing.
 *
 * @example
 * type Port = ValueAt<{ db: { port: number } }, 'db.port'>; // number
 */
export type ValueAt<Value, Path extends string> = Path extends unknown ? OrUndefined<Follow<Value, SplitPath<`${Path}`>>> : never;
type IsPath<Value, Path extends string> = Path extends unknown ? Follow<Value, SplitPath<`${Path}`>> extends infer Found ? unknown extends Found ? true : [Found] extends [Missing] ? false : true : never : never;
/** Follows just the one path, which holds at any depth of a recursive type. A wrong one is told the right ones. */
export type CheckedPath<Value, Path extends string> = false extends IsPath<Value, Path> ? KeyPath<Value> & Other<Path, KeyPath<Value>> : Path;
/** Where a type recurs, `KeyPath` allows more than is there; then nothing is offered. */
type Other<Path, Offered> = [Path] extends [Offered] ? never : unknown;
type IsUnknownPath<Path> = Path extends unknown ? (string extends Path ? true : false) : never;
/** Takes a type parameter that extends `KeyPath`, and no literal. See `Checked` for how it tells them apart. */
export type ForwardedPath<Value, Path> = KeyPath<Value> & ([IsUnknownPath<Path & string>] extends [true] ? unknown : never);
export {};
