// What the name of an object says about its keys. These are sets, since every run asks, and a long regular expression
// takes a millisecond to compile.

/** `sure`: it is keyed by data. `likely`: it often is. `plural`: it names many of a thing. */
export type Hint = 'sure' | 'likely' | 'plural' | undefined;

const setOf = (...lines: string[]): ReadonlySet<string> => new Set(lines.join(' ').split(' '));

// The last word of a name, or its last two.
const SURE = setOf(
  'headers cookies labels annotations tags selector env envs vars variables inputs outputs secrets connection_strings',
  'dependencies require require_dev scripts aliases translations locales feature_flags user_metadata app_metadata',
  'query_params query_parameters string_parameters path_params path_parameters',
  'custom_fields custom_attributes custom_properties custom_dimensions custom_metadata',
);
const LIKELY = setOf(
  'metadata environment rates args query params parameters flags extra extras custom map dict lookup index counts breakdown',
);
/** Their fields all hold the same kind of object, such as `{"href": …}`. */
const LIKE_FIELDS = setOf('links relationships thumbnails images sizes urls');
/** Other words in `s` that name one record's worth of fields. */
const RECORDS = setOf(
  'settings options preferences details attributes properties props fields stats statistics metrics analytics totals',
  'entities permissions capabilities credentials limits dimensions coordinates bounds specs contents dates timestamps',
  'timings ids hits changes defaults aws tls dns os k8s',
);
const IRREGULAR_PLURALS = setOf('children people');

const wordsOf = (parent = ''): string[] =>
  (parent.slice(-64).match(/[A-Z]?[a-z\d]+|[A-Z]+/g) ?? []).map((word) => word.toLowerCase());

export const holdsLikeFields = (parent: string | undefined): boolean => LIKE_FIELDS.has(wordsOf(parent).join('_'));

/** `sales_by_region` and `grouped_by_day`, but not `created_by_user`. */
function isKeyedBy(words: readonly string[]): boolean {
  const by = words.slice(0, -1).indexOf('by');
  const before = words[by - 1] ?? '';
  return by >= 0 && (!before.endsWith('ed') || ['grouped', 'keyed', 'indexed'].includes(before));
}

export function hintIn(parent: string | undefined): Hint {
  const words = wordsOf(parent);
  const last = words.at(-1) ?? '';
  if (SURE.has(last) || SURE.has(words.slice(-2).join('_')) || isKeyedBy(words) || (words[0] === 'per' && words[1]))
    return 'sure';
  if (LIKELY.has(last)) return 'likely';
  const isPlural = (last.endsWith('s') && !'sui'.includes(last.at(-2) ?? 's')) || IRREGULAR_PLURALS.has(last);
  return isPlural && !RECORDS.has(last) && !LIKE_FIELDS.has(last) ? 'plural' : undefined;
}
