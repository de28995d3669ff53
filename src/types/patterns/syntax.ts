// A glob is a template type, and `null` is `**`.

type AnyLevels<Segments extends unknown[]> = Segments extends [...unknown[], null] ? Segments : [...Segments, null];

export type Split<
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
