import type { Style } from '../rules/casing/styles.js';
import type { InStyle } from './casing/styles.js';
import type { Renamed, Replaced } from './edits.js';
import type { CodeOfName, MapEntries, NameOfCode } from './key-map.js';
import type { AreKnown, HasNone, ItemOf, OptionsWith, OptionValue } from './options/known.js';
interface StyleOptionsOf<Rules> {
    readonly acronym: ItemOf<OptionValue<Rules, 'acronyms'>> & string;
    readonly splitDigits: true extends OptionValue<Rules, 'splitDigits'> ? true : false;
    readonly areKnown: AreKnown<Rules, 'acronyms' | 'splitDigits'>;
    readonly allKeys: true extends OptionValue<Rules, 'allKeys'> ? true : false;
    readonly separator: ItemOf<OptionValue<Rules, 'keepSeparator'>> & string;
}
type OrElse<Value, Otherwise> = [Value] extends [never] ? Otherwise : Value;
type EntriesOf<Rules> = MapEntries<OptionValue<Rules, 'map'>>;
type TextOrEmpty<Value> = Value extends string ? Value : '';
/**
 * A key after the style or the map alone, which is the second spelling that patterns see: `'user_id'` and `{ to:
 * 'camel'; prefix: 'x' }` => `'userId'`.
 */
export type ConvertedName<Key extends string, Rules, To = OptionValue<Rules, 'to'>> = To extends 'encode' ? Key : [NameOfCode<EntriesOf<Rules>, Key>] extends [never] ? To extends 'decode' | undefined ? Key : [CodeOfName<EntriesOf<Rules>, Key>] extends [never] ? InStyle<Key, To, StyleOptionsOf<Rules>> : Key : NameOfCode<EntriesOf<Rules>, Key>;
/** A key that the map lacks. Without `keepUnknown` the call throws, so no result has the key: it is `never`. */
type UnlistedKey<Key, Rules> = true extends OptionValue<Rules, 'keepUnknown'> ? Key : never;
/** The code of a key under `encode`, its name under `decode`, and otherwise `Converted`. */
type EncodedOrDecoded<Key extends string, Converted extends string, Rules, To = OptionValue<Rules, 'to'>> = To extends 'encode' ? OrElse<CodeOfName<EntriesOf<Rules>, Key>, UnlistedKey<Key, Rules>> : To extends 'decode' ? OrElse<NameOfCode<EntriesOf<Rules>, Key>, UnlistedKey<Key, Rules>> : Converted;
/** The last step of naming: `'userId'` and `{ suffix: '_old' }` => `'userId_old'`. */
type WithAffixes<Key extends string, Converted extends string, Rules> = string extends Converted ? string : `${TextOrEmpty<OptionValue<Rules, 'prefix'>>}${EncodedOrDecoded<Key, Converted, Rules>}${TextOrEmpty<OptionValue<Rules, 'suffix'>>}`;
type RenamedAndReplaced<Key extends string, Rules, Renamings, Name extends string = Renamed<Key, Renamings>> = string extends Name ? string : Replaced<Name, OptionValue<Rules, 'replace'>>;
/**
 * The name that a selected key gets. `Renamings` are the renames whose patterns end at the key: `'_id'` and `{ rename:
 * { _id: 'user_id' }; to: 'camel' }` => `'userId'`.
 */
export type FinalName<Key extends string, Converted extends string, Rules, Renamings> = RenamedAndReplaced<Key, Rules, Renamings> extends infer Name extends string ? string extends Name ? string : WithAffixes<Name, Name extends Key ? Converted : ConvertedName<Name, Rules>, Rules> : never;
/** `FinalName` where no pattern applies. The compiler skips the steps that the rules don't use. */
export type NameAnywhere<Key extends string, Rules> = HasOnlyStyle<Rules> extends true ? InStyle<Key, OptionValue<Rules, 'to'>, StyleOptionsOf<Rules>> : FinalName<Key, ConvertedName<Key, Rules>, Rules, never>;
type HasOnlyStyle<Rules> = Rules extends {
    to: Style;
} ? HasNone<Rules, OptionsWith<'name'>> : false;
export {};
