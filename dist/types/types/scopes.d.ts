import type { EditPairs } from './edits.js';
import type { Convert, NameFor } from './naming.js';
import type { Field, ItemOf } from './options/check.js';
import type { FirstRenameStep, FirstStep, Floating, LastGlobs, LastRenamings, Onward } from './patterns/steps.js';
import type { IsWide } from './strings.js';
export interface Scope<Steps = unknown, Levels extends 1[] = 1[], Picking = boolean> {
    readonly steps: Steps;
    /** An element for each level of objects passed. It is counted only as far as `depth`. */
    readonly levels: Levels;
    readonly picking: Picking;
}
type Has<Rules, Option> = [ItemOf<Field<Rules, Option>>] extends [never] ? false : true;
type FirstSteps<Rules, Option = 'keep' | 'only' | 'drop' | 'pick'> = Option extends string ? FirstStep<Option, ItemOf<Field<Rules, Option>>> : never;
type Any<Answers> = true extends Answers ? true : false;
export type TopScope<Rules> = Scope<FirstSteps<Rules> | FirstRenameStep<EditPairs<Field<Rules, 'rename'>>>, [
], Has<Rules, 'pick'>>;
export type RecasesAtTop<Rules> = Has<Rules, 'only'> extends true ? false : true;
type Spelled<Globs, Key> = Any<Globs extends [infer Glob] ? (Key extends Glob ? true : false) : false>;
type Matches<Glob, Key, Converted, Rules> = Key extends Glob ? true : Converted extends Glob ? true : IsWide<Glob & string> extends true ? false : [Convert<Glob & string, Rules>] extends [Converted] ? true : false;
type AnyMatches<Globs, Key, Converted, Rules> = Any<Globs extends [infer Glob] ? Matches<Glob, Key, Converted, Rules> : false>;
type Advance<Ways, Key, Converted, Rules> = Ways extends [infer Glob, infer Next] ? Matches<Glob, Key, Converted, Rules> extends true ? Next : never : never;
type IsPastDepth<Rules, At extends Scope> = At['levels']['length'] extends Field<Rules, 'depth'> ? true : false;
type Deeper<Rules, At extends Scope> = Field<Rules, 'depth'> extends undefined ? [] : IsPastDepth<Rules, At> extends true ? At['levels'] : [...At['levels'], 1];
type IsSelected<Key, Converted, Rules, At extends Scope> = true extends IsPastDepth<Rules, At> | Spelled<LastGlobs<At['steps'], 'keep'>, Key> ? false : Has<Rules, 'only'> extends true ? AnyMatches<LastGlobs<At['steps'], 'only'>, Key, Converted, Rules> : true;
type StillPicking<Key, Converted, Rules, At extends Scope> = At['picking'] extends true ? AnyMatches<LastGlobs<At['steps'], 'pick'>, Key, Converted, Rules> extends true ? false : true : false;
type Inner<Key, Converted, Rules, At extends Scope> = Scope<Floating<At['steps']> | Advance<Onward<At['steps']>, Key, Converted, Rules>, Deeper<Rules, At>, StillPicking<Key, Converted, Rules, At>>;
type IsDropped<Spellings, At extends Scope, Within extends Scope> = [
    Within['picking'],
    Extract<Within['steps'], ['pick', ...unknown[]]>
] extends [true, never] ? true : Spelled<LastGlobs<At['steps'], 'drop'>, Spellings>;
/** What happens to a member. A name of `never` drops it, and a scope of `undefined` is one that can't be known. */
export interface Outcome<Name = unknown, Within = unknown, Selected = boolean> {
    readonly name: Name;
    readonly scope: Within;
    readonly selected: Selected;
}
type Decided<Key extends string, Converted extends string, Rules, At extends Scope, Selected = IsSelected<Key, Converted, Rules, At>> = Outcome<IsDropped<Key | (Selected extends true ? Converted : Key), At, Inner<Key, Converted, Rules, At>> extends true ? never : Selected extends true ? NameFor<Key, Converted, Rules, LastRenamings<At['steps']>> : Key, Inner<Key, Converted, Rules, At>, Selected>;
/** Stands for a key that no pattern names. */
type Unnamed = '\0';
type IsKeyedByData<At extends Scope> = Any<At['steps'] extends infer Step ? Step extends [unknown, infer Glob, ...unknown[]] ? string extends Glob ? true : false : false : never>;
type NamesKeys<Ways> = Any<Ways extends [infer Glob, ...unknown[]] ? (string extends Glob ? false : true) : false>;
/** A key that is not known could be one that a pattern names, unless a bare `*` marks its object as keyed by data. */
type DecidedBlindly<Rules, At extends Scope> = Outcome<string, [
    IsKeyedByData<At>,
    NamesKeys<Onward<At['steps']>>
] extends [false, true] ? undefined : Inner<Unnamed, Unnamed, Rules, At>, NamesKeys<LastGlobs<At['steps'], 'keep' | 'only'>> extends true ? boolean : IsSelected<Unnamed, Unnamed, Rules, At>>;
export type Decide<Key extends string, Rules, At extends Scope> = IsWide<Key> extends true ? DecidedBlindly<Rules, At> : Convert<Key, Rules> extends infer Converted extends string ? string extends Converted ? IsPastDepth<Rules, At> extends true ? [At['steps']] extends [never] ? Outcome<Key, At, false> : Outcome<string, undefined> : [At['steps']] extends [never] ? DecidedBlindly<Rules, At> : Outcome<string, undefined> : Decided<Key, Converted, Rules, At> : never;
export {};
