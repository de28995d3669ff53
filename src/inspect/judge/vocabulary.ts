// What the words of a key say: about the key itself, and about the keys of the object that it holds.
// The lists are sets, since a long regular expression takes a millisecond to compile.

export const wordSet = (...lines: string[]): ReadonlySet<string> => new Set(lines.join(' ').split(' '));

/** Only the end of a longer key is split into words. */
const LONGEST_NAME = 64;

/** "HTTPHeaders" => ["http", "headers"] */
const wordsOf = (key = ''): string[] =>
  (key.slice(-LONGEST_NAME).match(/[A-Z]?[a-z]+|[A-Z]+(?:s(?![a-z])|(?![a-z]))/g) ?? []).map((word) =>
    word.toLowerCase(),
  );

/** What a parent's name says about the keys inside it, from the strongest hint to the weakest. */
export type ParentHint =
  /** The user chose the keys, and the values may be anything: `custom_fields`. */
  | 'custom'
  /** The name says that the object is a look-up table: `sales_by_region`, `dependencies`. */
  | 'keyed'
  /** The object usually gives a short text for each key: `headers`, `labels`. */
  | 'pairs'
  /** The object is as often a dictionary as a record: `metadata`, `params`. */
  | 'likely'
  /** The object is a record, unless its keys or values say otherwise: `properties`, `settings`. */
  | 'possible'
  /** The name is some other plural: `profiles`. */
  | 'plural';

// A name is looked up by its last word, and by its last two.
const CUSTOM = wordSet(
  'custom extra extras traits merge_fields merge_vars template_data dynamic_data unique_args additional_data extra_data',
);
const CUSTOM_ADJECTIVES = wordSet('custom defined extra additional extended arbitrary dynamic');
/** `user_fields` are the user's own, but `user_details` are about the user. */
const OWNERS = wordSet('user app client public private unsafe organization org session message event group person');
const OWNED_CONTAINERS = wordSet('fields attributes attrs properties props metadata vars variables params parameters');
const OTHER_CONTAINERS = wordSet('data details info values dimensions metrics args claims context meta keys payload');

const KEYED = wordSet(
  'dependencies require require_dev resolutions translations localizations locales vars variables inputs outputs dict',
  'dictionary lookup mapping definitions defs facets aggregations aggs histogram substitutions',
  'feature_flags flag_values toggles experiments slots schemas facet_fields highlights highlighting translation i18n hostvars',
);
const PAIRS = wordSet(
  'headers trailers cookies labels annotations tags selector env envs environ secrets scripts aliases baggage sysctls',
  'connection_strings query_params query_parameters string_parameters path_params path_parameters query_string',
  'string_data binary_data driver_opts form_data app_settings tags_all log_level log_levels hyperparameters hyper_parameters',
);
const LIKELY = wordSet(
  'metadata environment rates args arguments kwargs query params parameters flags map index counts mappings overrides',
  'header form distribution breakdown metric features highlight',
);
const POSSIBLE = wordSet(
  'properties props attributes attrs fields values settings options opts details config configuration dimensions',
  'metrics stats statistics data meta context claims permissions capabilities limits totals contents ids payload',
);
/** Many producers let the user put any texts under these names, and others keep fields of their own there. */
const FREE_FORM = wordSet(
  'metadata meta params parameters args arguments attributes attrs properties props dimensions metric notes errors',
  'messages strings scopes counters gauges measurements',
);
/** These plurals name the fields of one record. */
const RECORDS = wordSet(
  'preferences analytics credentials coordinates bounds specs dates timestamps timings hits changes defaults terms',
  'restrictions requirements constraints entities points minutes seconds bytes aws tls dns os ios sms cors gps https',
  'ms checks digests hashes checksums icons hours fees controls',
);
/** The fields under these names all hold the same kind of object, such as `{"href": …}`. */
const LIKE_FIELDS = wordSet('links relationships thumbnails images sizes urls embedded');
const IRREGULAR_PLURALS = wordSet('children people criteria');
/** These names say nothing, so the name above them speaks: `"labels": {"items": {…}}`. */
const WRAPPERS = wordSet('data value values items entries entry map fields results result content all');

const isPlural = (word: string): boolean => /[^sui]s$/.test(word) || IRREGULAR_PLURALS.has(word);

/** "sales_by_region" and "grouped_by_day" are keyed by something, but "created_by_user" is not. */
function saysKeyedBy(words: readonly string[]): boolean {
  const at = words.slice(0, -1).findIndex((word) => word === 'by' || word === 'per');
  const before = words[at - 1] ?? '';
  return at >= 0 && (!before.endsWith('ed') || ['grouped', 'keyed', 'indexed'].includes(before));
}

function saysCustom(words: readonly string[]): boolean {
  const [last = '', before = ''] = words.toReversed();
  const hasAdjective = words.slice(0, -1).some((word) => CUSTOM_ADJECTIVES.has(word));
  if (OWNED_CONTAINERS.has(last)) return hasAdjective || OWNERS.has(before);
  return last === 'defined' || (OTHER_CONTAINERS.has(last) && (words.includes('custom') || words.includes('defined')));
}

const isNamedIn = (names: ReadonlySet<string>, words: readonly string[]): boolean =>
  names.has(words.at(-1) ?? '') || names.has(words.slice(-2).join('_'));

export function hintIn(parent: string | undefined): ParentHint | undefined {
  const words = wordsOf(parent);
  const last = words.at(-1) ?? '';
  const isIn = (names: ReadonlySet<string>): boolean => isNamedIn(names, words);
  if (isIn(CUSTOM) || saysCustom(words)) return 'custom';
  if (isIn(KEYED) || saysKeyedBy(words) || (last === 'map' && words.length > 1)) return 'keyed';
  if (isIn(PAIRS)) return 'pairs';
  if (isIn(LIKELY) || (isIn(OTHER_CONTAINERS) && CUSTOM_ADJECTIVES.has(words[0] as string))) return 'likely';
  if (isIn(POSSIBLE)) return 'possible';
  return isPlural(last) && !isIn(RECORDS) && !isIn(LIKE_FIELDS) ? 'plural' : undefined;
}

export const isFreeFormName = (parent: string | undefined): boolean => FREE_FORM.has(wordsOf(parent).join('_'));

export const endsInFreeFormName = (parent: string | undefined): boolean => isFreeFormName(wordsOf(parent).at(-1));

/** Whether a key is the name of a dictionary itself, as "headers" and "schemas" are. */
const namesDictionary = (key: string): boolean => ['custom', 'keyed', 'pairs'].includes(hintIn(key) ?? '');

const SELDOM_RECORDS = wordSet('headers labels env environment_variables env_vars');

/** Whether the name of a parent is enough to say that a key is data: "cost_center" in "labels" or "custom_fields". */
export function isDataByParentName(parent: string | undefined, key: string): boolean {
  // Many producers have fields under "metadata", but they don't spell them as "Cost-Center" or "ORDER_ID".
  if (parent === 'metadata') return /^[A-Z]|[- .]/.test(key);
  const words = wordsOf(parent);
  return (isNamedIn(SELDOM_RECORDS, words) || saysCustom(words)) && !isRecordKey(key) && !namesDictionary(key);
}

export const isWrapperName = (parent: string | undefined): boolean => WRAPPERS.has(wordsOf(parent).join('_'));

export const holdsLikeFields = (parent: string | undefined): boolean => LIKE_FIELDS.has(wordsOf(parent).at(-1) ?? '');

/** The words that most often end the names of fields in public APIs, and those that most often start them. */
const FIELD_ENDINGS = wordSet(
  'id ids name type types status url urls uri href code description message date value count email title data number',
  'time key address version state size text country token at by to from source total category city error password',
  'username location enabled disabled limit details path timestamp amount method info errors content mode link start',
  'end created updated modified phone length active price action reason currency metadata level page result format',
  'duration rate height width offset latitude longitude body options role order color required score unit position',
  'default reference settings quantity summary period available identifier balance priority config index scope weight',
  'timezone cost interval percent percentage max min uuid prefix suffix range timeout seconds minutes hours days ms',
  'millis bytes allowed policy label kind items tax fee discount threshold ratio hash port host on only used',
  'arn json cursor sha response',
);
const FIELD_STARTS = wordSet('is has can allow enable use show total max min num last first default current next');

/** Whether a key reads like the name of a field: "unit_price", "isOpen" and "open_files" do, and "north_east" does not. */
export function soundsLikeField(key: string): boolean {
  const words = wordsOf(key);
  return (
    FIELD_ENDINGS.has(words.at(-1) ?? '') ||
    (words.length > 1 && (FIELD_STARTS.has(words[0] as string) || isPlural(words.at(-1) as string)))
  );
}

/** Whether several keys all end in one word, as the fields "billing_address" and "shipping_address" do. */
export const endAlike = (keys: readonly string[]): boolean =>
  keys.length > 1 &&
  keys.every((key) => /[a-z]$/i.test(key) && wordsOf(key).length > 1) &&
  new Set(keys.map((key) => wordsOf(key).at(-1))).size === 1;

/** Whether a key gives the type or the value of an entry that the user named: "type", "$ref" or "stringValue". */
export const declaresEntry = (key: string): boolean =>
  /^(type|\$ref|data_?type|(default|string|integer|boolean|double)?_?value)$/i.test(key);

/** Records nearly always have one of these keys, and dictionaries seldom do. */
const RECORD_KEYS = wordSet(
  'id uid name type kind value url href description version count total total_count enabled created_at updated_at',
  'request_id has_more creation_timestamp resource_version namespace page limit offset',
);

export const isRecordKey = (key: string): boolean => RECORD_KEYS.has(wordsOf(key).join('_'));
