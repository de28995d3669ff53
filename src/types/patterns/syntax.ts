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

/** The literal texts between the stars of a name or, where `Dot` starts a segment, of a pattern's last one. */
export type Texts<
  Written extends string,
  Dot = never,
  Done extends string[] = [],
  Text extends string = '',
> = Written extends `\\${infer Escaped}${infer Rest}`
  ? Texts<Rest, Dot, Done, `${Text}${Escaped}`>
  : Written extends `${infer First}${infer Rest}`
    ? First extends Dot
      ? Texts<Rest, Dot>
      : First extends '*'
        ? Texts<Rest, Dot, [...Done, Text]>
        : Texts<Rest, Dot, Done, `${Text}${First}`>
    : [...Done, Text];

/** A last `**` stands for any key. */
export type LastTexts<Pattern extends string> =
  Texts<Pattern, '.'> extends ['', '', ''] ? ['', ''] : Texts<Pattern, '.'>;
