import type { Renaming } from '../edits.js';
import type { LastSegmentTexts, ParsePattern, TextsBetweenStars } from './syntax.js';
/** `['.user.id', 'uid']` => `[[['id'], ['uid']], 'user', 'id']`. */
export type FirstRenameStep<Pair> = Pair extends [infer Pattern extends string, infer Name extends string] ? FirstStep<[LastSegmentTexts<Pattern>, TextsBetweenStars<Name>], Pattern> : never;
/** The renamings of the steps that have one segment left. */
export type LastRenamings<Step> = Step extends [infer Rule extends Renaming, string] | [infer Rule extends Renaming, null, string] ? Rule : never;
/**
 * A whole pattern as a step: `'keep'` and `'rates.*'` => `['keep', null, 'rates', string]`. A leading dot, and every
 * `pick`, starts at the top, and so has no `null`.
 */
export type FirstStep<Option, Pattern> = Pattern extends `.${infer FromTop}` ? ParsePattern<FromTop, [Option]> : Pattern extends string ? ParsePattern<Pattern, Option extends 'pick' ? [Option] : [Option, null]> : never;
/**
 * The globs of this option's steps that have one segment left: `['keep', null, 'id']` => `['id']`. Each is in a tuple,
 * since `string | 'id'` would lose `'id'`.
 */
export type LastGlobs<Step, Option> = Step extends [Option, infer Glob extends string] | [Option, null, infer Glob extends string] ? [Glob] : never;
/** The globs that the next key is tried on, each in a tuple: `['keep', null, 'a', 'b']` => `['a']`. */
export type CurrentGlobs<Step> = Step extends [unknown, infer First, ...infer Rest] ? [First extends null ? Rest[0] : First] : never;
/** The steps that start with `**`. They can match at any depth, so every key passes them on. */
export type FloatingSteps<Step> = Extract<Step, [unknown, null, ...unknown[]]>;
/** The glob that a key must match, and the step after it: `['keep', null, 'a', 'b']` => `['a', ['keep', 'b']]`. */
export type NextSteps<Step> = Step extends [infer Option, null, infer Glob, infer Next, ...infer Rest] ? [Glob, [Option, Next, ...Rest]] : Step extends [infer Option, infer Glob extends string, infer Next, ...infer Rest] ? [Glob, [Option, Next, ...Rest]] : never;
