// Mirrors rules/patterns.ts and rules/steps.ts. A glob is a template type, and `null` is `**`.

type AnyLevels<Segments extends unknown[]> = Segments extends [...unknown[], null] ? Segments : [...Segments, null];

type Split<
  Pattern extends string,
  Segments extends unknown[],
  Glob extends string = '',
  AtStart extends boolean = true,
> = [AtStart, Pattern] extends [true, '**']
  ? [...AnyLevels<Segments>, string]
  : [AtStart, Pattern] extends [true, `**.${infer Rest}`]
    ? Split<Rest, AnyLevels<Segments>>
    : Pattern extends `\\${infer Escaped}${infer Rest}`
      ? Split<Rest, Segments, `${Glob}${Escaped}`, false>
      : Pattern extends `${infer First}${infer Rest}`
        ? First extends '.'
          ? Split<Rest, [...Segments, Glob]>
          : Split<Rest, Segments, `${Glob}${First extends '*' ? string : First}`, false>
        : [...Segments, Glob];

/** A step is the option, then the segments that are left. */
export type FirstStep<Option extends string, Pattern> = Pattern extends `.${infer FromTop}`
  ? Split<FromTop, [Option]>
  : Pattern extends string
    ? Split<Pattern, Option extends 'pick' ? [Option] : [Option, null]>
    : never;

/** The globs that would end a pattern of this option here, each in a tuple so that a union keeps them apart. */
export type LastGlobs<Step, Option> = Step extends
  | [Option, infer Glob extends string]
  | [Option, null, infer Glob extends string]
  ? [Glob]
  : never;

export type Floating<Step> = Extract<Step, [string, null, ...unknown[]]>;

/** `[glob, next step]` for each step that has a next one. */
export type Onward<Step> = Step extends [infer Option, null, infer Glob, infer Next, ...infer Rest]
  ? [Glob, [Option, Next, ...Rest]]
  : Step extends [infer Option, infer Glob extends string, infer Next, ...infer Rest]
    ? [Glob, [Option, Next, ...Rest]]
    : never;
