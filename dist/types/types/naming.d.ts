import type { Restyled } from './casing/styles.js';
import type { Renamed, Replaced } from './edits.js';
import type { CodeOf, NameOf, PairsOf } from './key-map.js';
import type { Field, ItemOf } from './options/check.js';
interface TweaksOf<Rules> {
    readonly acronym: ItemOf<Field<Rules, 'acronyms'>> & string;
    readonly splitDigits: true extends Field<Rules, 'splitDigits'> ? true : false;
    readonly allKeys: true extends Field<Rules, 'allKeys'> ? true : false;
    readonly separator: ItemOf<Field<Rules, 'keepSeparator'>> & string;
}
type Or<Value, Otherwise> = [Value] extends [never] ? Otherwise : Value;
type Pairs<Rules> = PairsOf<Field<Rules, 'map'>>;
type Text<Value> = Value extends string ? Value : '';
export type Convert<Key extends string, Rules, To = Field<Rules, 'to'>> = To extends 'encode' ? Key : [NameOf<Pairs<Rules>, Key>] extends [never] ? To extends 'decode' | undefined ? Key : [CodeOf<Pairs<Rules>, Key>] extends [never] ? Restyled<Key, To, TweaksOf<Rules>> : Key : NameOf<Pairs<Rules>, Key>;
/** A key that the map refuses is `never`: no result has it. */
type Unlisted<Key, Rules> = true extends Field<Rules, 'keepUnknown'> ? Key : never;
type Coded<Key extends string, Converted extends string, Rules, To = Field<Rules, 'to'>> = To extends 'encode' ? Or<CodeOf<Pairs<Rules>, Key>, Unlisted<Key, Rules>> : To extends 'decode' ? Or<NameOf<Pairs<Rules>, Key>, Unlisted<Key, Rules>> : Converted;
type Finish<Key extends string, Converted extends string, Rules> = string extends Converted ? string : `${Text<Field<Rules, 'prefix'>>}${Coded<Key, Converted, Rules>}${Text<Field<Rules, 'suffix'>>}`;
type Edited<Key extends string, Rules, Renamings, Name extends string = Renamed<Key, Renamings>> = string extends Name ? string : Replaced<Name, Field<Rules, 'replace'>>;
/** The name of a selected key, given its converted name and the renames that end at it. */
export type NameFor<Key extends string, Converted extends string, Rules, Renamings> = Edited<Key, Rules, Renamings> extends infer Name extends string ? string extends Name ? string : Finish<Name, Name extends Key ? Converted : Convert<Name, Rules>, Rules> : never;
export {};
