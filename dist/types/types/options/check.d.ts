import type { KeyMap } from '../../rules/key-map.js';
import type { TextOptions } from '../../rules/options/fields.js';
import type { PastTwoLetters } from '../key-map.js';
import type { IsUnion, IsWide } from '../strings.js';
type Demands<Options, Allowed> = {
    readonly [Name in Exclude<keyof Options, keyof Allowed>]: never;
} & (Options extends {
    to: 'decode' | 'encode';
} ? {
    readonly map: KeyMap;
} : unknown);
type IsSound<Options, Allowed> = Options extends unknown ? Options extends Demands<Options, Allowed> ? true : false : never;
/**
 * Makes a misspelled option, and `decode` or `encode` with no map, a compile error. A type parameter passes: the
 * compiler tries a distributive type such as `IsSound` on the constraint, which the intersection supplies.
 */
export type Checked<Options, Allowed = TextOptions> = [IsSound<Options & Allowed, Allowed>] extends [true] ? unknown : Demands<Options, Allowed>;
export type Field<Rules, Name> = Name extends keyof Rules ? Rules[Name] : undefined;
export type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;
type IsSingle<Value> = true extends IsUnion<Value> ? false : true;
type IsLiteral<Value> = IsSingle<Value> | (Value extends string | number ? (IsWide<Value> extends true ? false : true) : true);
type HasLiteralFields<Fields> = {
    [Name in keyof Fields]-?: Fields[Name] extends readonly unknown[] ? IsKnownField<Fields[Name]> : IsLiteral<Fields[Name]>;
};
type IsKnownField<Value> = [Value] extends [readonly unknown[]] ? number extends Value['length'] ? false : PastTwoLetters extends keyof Value ? false : IsSingle<Value> | ItemOf<HasLiteralFields<Value>> : [Value] extends [object] ? true extends IsWide<keyof Value> ? [keyof Value] extends [never] ? true : false : IsSingle<Value> | HasLiteralFields<Value>[keyof Value] : IsLiteral<Value>;
type Shaping = 'instances' | 'to' | 'map' | 'rename' | 'replace' | 'keepSeparator' | 'prefix' | 'suffix' | 'keep' | 'only' | 'depth' | 'drop' | 'pick' | 'values';
/** Whether each option that shapes the result has exactly one possible value. */
export type AreKnown<Rules> = false extends {
    [Name in Shaping]: IsKnownField<Field<Rules, Name>>;
}[Shaping] ? false : true;
export {};
