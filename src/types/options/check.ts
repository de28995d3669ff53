// What the types can know of a set of rules.
import type { KeyMap } from '../../rules/key-map.js';
import type { TextOptions } from '../../rules/options/table.js';
import type { Restyled } from '../casing/styles.js';
import type { CodeOf, NameOf, PairsOf, PastTwoLetters } from '../key-map.js';
import type { IsWide } from '../strings.js';

/** Makes a misspelled option, and `decode` or `encode` with no map, a compile error. */
export type Checked<Options> = {
  readonly [Name in Exclude<keyof Options, keyof TextOptions>]: never;
} & (Options extends { to: 'decode' | 'encode' } ? { readonly map: KeyMap } : unknown);

export type Field<Rules, Name> = Name extends keyof Rules ? Rules[Name] : undefined;
export type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

type IsSingle<Value, All = Value> = Value extends unknown ? ([All] extends [Value] ? true : false) : never;
type IsLiteral<Value> =
  IsSingle<Value> | (Value extends string | number ? (IsWide<Value> extends true ? false : true) : true);

type HasLiteralFields<Fields> = { [Name in keyof Fields]-?: IsLiteral<Fields[Name]> };

type IsKnownField<Value> = [Value] extends [readonly unknown[]]
  ? number extends Value['length']
    ? false
    : PastTwoLetters extends keyof Value
      ? false
      : IsSingle<Value> | ItemOf<HasLiteralFields<Value>>
  : [Value] extends [object]
    ? true extends IsWide<keyof Value>
      ? [keyof Value] extends [never]
        ? true
        : false
      : IsSingle<Value> | HasLiteralFields<Value>[keyof Value]
    : IsLiteral<Value>;

type Shaping = 'to' | 'map' | 'prefix' | 'suffix' | 'keep' | 'only' | 'depth' | 'drop' | 'pick' | 'values';

/** Whether each option that shapes the result has exactly one possible value. */
export type AreKnown<Rules> = false extends { [Name in Shaping]: IsKnownField<Field<Rules, Name>> }[Shaping]
  ? false
  : true;

interface TweaksOf<Rules> {
  readonly acronym: string extends ItemOf<Field<Rules, 'acronyms'>>
    ? ''
    : Lowercase<ItemOf<Field<Rules, 'acronyms'>> & string>;
  readonly splitDigits: true extends Field<Rules, 'splitDigits'> ? true : false;
  readonly allKeys: true extends Field<Rules, 'allKeys'> ? true : false;
}

type Or<Value, Otherwise> = [Value] extends [never] ? Otherwise : Value;
type Pairs<Rules> = PairsOf<Field<Rules, 'map'>>;
type Text<Value> = Value extends string ? Value : '';

// These two mirror rules/naming.ts.

export type Convert<Key extends string, Rules, To = Field<Rules, 'to'>> = To extends 'encode'
  ? Key
  : [NameOf<Pairs<Rules>, Key>] extends [never]
    ? To extends 'decode' | undefined
      ? Key
      : [CodeOf<Pairs<Rules>, Key>] extends [never]
        ? Restyled<Key, To, TweaksOf<Rules>>
        : Key
    : NameOf<Pairs<Rules>, Key>;

/** A key that the map refuses is `never`: no result has it. */
type Unlisted<Key, Rules> = true extends Field<Rules, 'keepUnknown'> ? Key : never;

type Coded<Key extends string, Converted extends string, Rules, To = Field<Rules, 'to'>> = To extends 'encode'
  ? Or<CodeOf<Pairs<Rules>, Key>, Unlisted<Key, Rules>>
  : To extends 'decode'
    ? Or<NameOf<Pairs<Rules>, Key>, Unlisted<Key, Rules>>
    : Converted;

export type Finish<
  Key extends string,
  Converted extends string,
  Rules,
> = `${Text<Field<Rules, 'prefix'>>}${Coded<Key, Converted, Rules>}${Text<Field<Rules, 'suffix'>>}`;
