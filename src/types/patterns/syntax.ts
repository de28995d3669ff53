// A parsed pattern is a tuple of segments. A segment is `null` for `**`, or else a glob as a template type.

/** Adds a `**`, unless the segments end in one. */
type WithAnyLevels<Segments extends unknown[]> = Segments extends [...unknown[], null] ? Segments : [...Segments, null];

/** Adds the segments of a pattern to `Segments`: `'a.**.x-*'` and `[]` => ['a', null, `x-${string}`]. */
export type ParsePattern<
  Pattern extends string,
  Segments extends unknown[],
  Glob extends string = '',
  StartsSegment extends boolean = true,
> = [StartsSegment, Pattern] extends [true, '**']
  ? [...WithAnyLevels<Segments>, string]
  : [StartsSegment, Pattern] extends [true, `**.${infer Rest}`]
    ? ParsePattern<Rest, WithAnyLevels<Segments>>
    : Pattern extends `\\${infer Escaped}${infer Rest}`
      ? ParsePattern<Rest, Segments, `${Glob}${Escaped}`, false>
      : Pattern extends `${infer First}${infer Rest}`
        ? First extends '.'
          ? ParsePattern<Rest, [...Segments, Glob]>
          : ParsePattern<Rest, Segments, `${Glob}${First extends '*' ? string : First}`, false>
        : [...Segments, Glob];

/** `'x-*_*'` => `['x-', '_', '']`. With `'.'` as `Dot`, only the last segment counts: `'a.x-*'` => `['x-', '']`. */
export type TextsBetweenStars<
  Written extends string,
  Dot = never,
  Done extends string[] = [],
  Text extends string = '',
> = Written extends `\\${infer Escaped}${infer Rest}`
  ? TextsBetweenStars<Rest, Dot, Done, `${Text}${Escaped}`>
  : Written extends `${infer First}${infer Rest}`
    ? First extends Dot
      ? TextsBetweenStars<Rest, Dot>
      : First extends '*'
        ? TextsBetweenStars<Rest, Dot, [...Done, Text]>
        : TextsBetweenStars<Rest, Dot, Done, `${Text}${First}`>
    : [...Done, Text];

/** The texts between the stars of a pattern's last segment. A last `**` matches any key, as `*` does. */
export type LastSegmentTexts<Pattern extends string> =
  TextsBetweenStars<Pattern, '.'> extends ['', '', ''] ? ['', ''] : TextsBetweenStars<Pattern, '.'>;
