import type { IsAnyTrue } from './compiler.js';
import type { EditPairs } from './edits.js';
import type { ConvertedName, FinalName } from './naming.js';
import type { ItemOf, OptionValue } from './options/known.js';
import type { IsInDoubt, OtherSpellings, RenamingsFor } from './patterns/any-case.js';
import type { CurrentGlobs, FirstRenameStep, FirstStep, FloatingSteps, LastGlobs, LastRenamings, NextSteps } from './patterns/steps.js';
import type { IsWide } from './strings.js';
/** Where a value stands, as far as any rule cares. */
export interface Scope {
    /** A union of what is left of each pattern. */
    steps: unknown;
    /** One element for each level of objects around the value. Levels are counted only as far as `depth`. */
    levels: 1[];
    /** Whether members that no `pick` path wants are dropped here. */
    picking: boolean;
}
/** Makes a scope that has no name of ours, so that the compiler can write it out in a user's declaration file. */
type ScopeOf<Steps, Levels extends 1[], Picking extends boolean> = [Steps] extends [unknown] ? {
    steps: Steps;
    levels: Levels;
    picking: Picking;
} : never;
type HasPatterns<Rules, Option> = [ItemOf<OptionValue<Rules, Option>>] extends [never] ? false : true;
/** The first step of every pattern of `keep`, `only`, `drop` and `pick`. */
type FirstSteps<Rules, Option = 'keep' | 'only' | 'drop' | 'pick'> = Option extends string ? FirstStep<Option, ItemOf<OptionValue<Rules, Option>>> : never;
export type TopScope<Rules> = ScopeOf<FirstSteps<Rules> | FirstRenameStep<EditPairs<OptionValue<Rules, 'rename'>>>, [
], HasPatterns<Rules, 'pick'>>;
/** Whether `values` changes strings that stand under no key, such as those of a top-level array. */
export type RecasesAtTop<Rules> = HasPatterns<Rules, 'only'> extends true ? false : true;
/** Whether any glob matches a key in this one spelling. That is how `keep` and `drop` match. */
type MatchesAsWritten<Globs, Key> = IsAnyTrue<Globs extends [infer Glob] ? (Key extends Glob ? true : false) : false>;
/**
 * Whether a glob matches a key before or after conversion: under camel, the glob `'user_id'` matches the key
 * `'userId'`, and the other way round.
 */
type MatchesEitherSpelling<Glob, Key, Converted, Rules> = Key extends Glob ? true : Converted extends Glob ? true : IsWide<Glob & string> extends true ? false : [ConvertedName<Glob & string, Rules>] extends [Converted] ? true : false;
type AnyGlobMatches<Globs, Key, Converted, Rules> = IsAnyTrue<Globs extends [infer Glob] ? MatchesEitherSpelling<Glob, Key, Converted, Rules> : false>;
/** The steps that go on inside a key's value: `['rates', ['keep', string]]` and `'rates'` => `['keep', string]`. */
type StepsAfterKey<GlobsAndSteps, Key, Converted, Rules> = GlobsAndSteps extends [infer Glob, infer Next] ? true extends MatchesEitherSpelling<Glob, Key, Converted, Rules> ? Next : never : never;
type IsPastDepth<Rules, At extends Scope> = At['levels']['length'] extends OptionValue<Rules, 'depth'> ? true : false;
type LevelsInside<Rules, At extends Scope> = OptionValue<Rules, 'depth'> extends undefined ? [] : IsPastDepth<Rules, At> extends true ? At['levels'] : [...At['levels'], 1];
/** Whether `keep`, `only` and `depth` let a key change. */
type IsSelected<Key, Converted, Rules, At extends Scope> = true extends IsPastDepth<Rules, At> | MatchesAsWritten<LastGlobs<At['steps'], 'keep'>, Key> ? false : HasPatterns<Rules, 'only'> extends true ? AnyGlobMatches<LastGlobs<At['steps'], 'only'>, Key, Converted, Rules> : true;
/** Whether `pick` drops members inside a key's value. It stops once a whole path has matched. */
type IsStillPicking<Key, Converted, Rules, At extends Scope> = At['picking'] extends true ? AnyGlobMatches<LastGlobs<At['steps'], 'pick'>, Key, Converted, Rules> extends true ? false : true : false;
type ScopeInside<Key, Converted, Rules, At extends Scope> = ScopeOf<FloatingSteps<At['steps']> | StepsAfterKey<NextSteps<At['steps']>, Key, Converted, Rules>, LevelsInside<Rules, At>, IsStillPicking<Key, Converted, Rules, At>>;
/** A member goes if no `pick` path leads through it, or if a `drop` pattern matches one of its spellings. */
type IsDropped<Spellings, At extends Scope, Inside extends Scope> = [
    Inside['picking'],
    Extract<Inside['steps'], ['pick', ...unknown[]]>
] extends [true, never] ? true : MatchesAsWritten<LastGlobs<At['steps'], 'drop'>, Spellings>;
/** What happens to a member. A name of `never` drops it, and a scope of `undefined` is one that can't be known. */
export interface Outcome<Name = unknown, Inside = unknown, Selected = boolean> {
    readonly name: Name;
    readonly scope: Inside;
    readonly selected: Selected;
}
/** `Spellings` are the key and, under `anyCase`, the globs that match it in another spelling. */
type DecideKnownKey<Key extends string, Converted extends string, Rules, At extends Scope, Spellings = Key, Selected = IsSelected<Spellings, Converted, Rules, At>, Inside extends Scope = ScopeInside<Spellings, Converted, Rules, At>> = Outcome<IsDropped<Spellings | (Selected extends true ? Converted : never), At, Inside> extends true ? never : Selected extends true ? FinalName<Key, Converted, Rules, RenamingsFor<LastRenamings<At['steps']>, Key, Spellings>> : Key, Inside, Selected>;
type DecideInAnyCase<Key extends string, Converted extends string, Rules, At extends Scope> = IsInDoubt<CurrentGlobs<At['steps']>, Key, Converted> extends true ? Outcome<string, undefined> : DecideKnownKey<Key, Converted, Rules, At, Key | OtherSpellings<CurrentGlobs<At['steps']>, Key>>;
/** A made-up key that only a bare `*` matches. */
type UnmatchedKey = '\0';
/** Whether a pattern has a bare `*` here, as `rates.*` has under `rates`. */
type IsDictionary<At extends Scope> = IsAnyTrue<At['steps'] extends infer Step ? Step extends [unknown, infer Glob, ...unknown[]] ? string extends Glob ? true : false : false : never>;
/** Whether any glob is more than a bare `*`: `['id']` => true, `[string]` => false. */
type NamesAnyKey<GlobsAndSteps> = IsAnyTrue<GlobsAndSteps extends [infer Glob, ...unknown[]] ? (string extends Glob ? false : true) : false>;
/**
 * The outcome for the keys of an index signature. A pattern could name one of them, and then the scope inside is not
 * known. In a dictionary, the types assume that no pattern does.
 */
type DecideUnknownKey<Rules, At extends Scope> = Outcome<string, [
    IsDictionary<At>,
    NamesAnyKey<NextSteps<At['steps']>>
] extends [false, true] ? undefined : ScopeInside<UnmatchedKey, UnmatchedKey, Rules, At>, NamesAnyKey<LastGlobs<At['steps'], 'keep' | 'only'>> extends true ? boolean : IsSelected<UnmatchedKey, UnmatchedKey, Rules, At>>;
/** The outcome for one key in a scope: `'user_id'` and `{ to: 'camel' }` => `Outcome<'userId', …, true>`. */
export type Decide<Key extends string, Rules, At extends Scope> = IsWide<Key> extends true ? DecideUnknownKey<Rules, At> : ConvertedName<Key, Rules> extends infer Converted extends string ? string extends Converted ? IsPastDepth<Rules, At> extends true ? [At['steps']] extends [never] ? Outcome<Key, At, false> : Outcome<string, undefined> : [At['steps']] extends [never] ? DecideUnknownKey<Rules, At> : Outcome<string, undefined> : OptionValue<Rules, 'anyCase'> extends true ? DecideInAnyCase<Key, Converted, Rules, At> : DecideKnownKey<Key, Converted, Rules, At> : never;
export {};
