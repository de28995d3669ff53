import type { Renaming } from '../edits.js';
import type { LastTexts, Split, Texts } from './syntax.js';
export type FirstRenameStep<Pair> = Pair extends [infer Pattern extends string, infer Name extends string] ? FirstStep<Renaming<LastTexts<Pattern>, Texts<Name>>, Pattern> : never;
/** The renames that would end here. */
export type LastRenamings<Step> = Step extends [infer Rule extends Renaming, string] | [infer Rule extends Renaming, null, string] ? Rule : never;
export type FirstStep<Option, Pattern> = Pattern extends `.${infer FromTop}` ? Split<FromTop, [Option]> : Pattern extends string ? Split<Pattern, Option extends 'pick' ? [Option] : [Option, null]> : never;
/** The globs that would end a pattern of this option here, each in a tuple so that a union keeps them apart. */
export type LastGlobs<Step, Option> = Step extends [Option, infer Glob extends string] | [Option, null, infer Glob extends string] ? [Glob] : never;
export type Floating<Step> = Extract<Step, [unknown, null, ...unknown[]]>;
/** `[glob, next step]` for each step that has a next one. */
export type Onward<Step> = Step extends [infer Option, null, infer Glob, infer Next, ...infer Rest] ? [Glob, [Option, Next, ...Rest]] : Step extends [infer Option, infer Glob extends string, infer Next, ...infer Rest] ? [Glob, [Option, Next, ...Rest]] : never;
