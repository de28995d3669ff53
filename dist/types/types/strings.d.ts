/** Whether a key type stands for many keys: `string`, `number` or `data-${string}` => true, `'id'` => false. */
export type IsWide<Key extends PropertyKey> = Record<never, never> extends Record<Key, 1> ? true : false;
export type Includes<Text extends string, Part extends string> = Text extends `${string}${Part}${string}` ? true : false;
/** Splits off the run of `Characters` that a text starts with: `'__id'` and `'_'` => `['__', 'id']`. */
export type SplitLeadingRun<Text extends string, Characters extends string, Run extends string = ''> = Text extends `${infer First extends Characters}${infer Rest}` ? SplitLeadingRun<Rest, Characters, `${Run}${First}`> : [Run, Text];
export type TrimSpaces<Text extends string> = Text extends ` ${infer Rest}` ? TrimSpaces<Rest> : Text extends `${infer Rest} ` ? TrimSpaces<Rest> : Text;
export type ReplaceAll<Text extends string, From extends string, To extends string, Done extends string = ''> = Text extends `${infer Before}${From}${infer After}` ? ReplaceAll<After, From, To, `${Done}${Before}${To}`> : `${Done}${Text}`;
