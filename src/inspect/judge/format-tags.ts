// Keys that a published format fixes. Its readers look for them in exactly one spelling.
import { wordSet } from './vocabulary.js';

/** The tags of MongoDB's Extended JSON that hold an object with fixed keys, such as `subType`. */
export const EXTENDED_JSON_WITH_FIELDS = ['$binary', '$regularExpression', '$timestamp'];

const EXTENDED_JSON_TAGS = wordSet(
  '$oid $symbol $numberInt $numberLong $numberDouble $numberDecimal $uuid $code $dbPointer $date $minKey $maxKey',
  ...EXTENDED_JSON_WITH_FIELDS,
);

/** MongoDB's operators whose arguments have fixed names of several words, such as `localField`. */
const OPERATORS_WITH_FIELDS = wordSet(
  '$lookup $graphLookup $unwind $merge $geoNear $bucket $bucketAuto $replaceRoot $setWindowFields $fill $convert',
  '$reduce $zip $sortArray $dateToString $dateFromString $dateFromParts $dateAdd $dateSubtract $dateDiff $dateTrunc',
  '$top $topN $bottom $bottomN $accumulator $changeStream $collStats $search $vectorSearch',
);

/** A `$` and a word in camel case: a tag or operator of MongoDB, or a keyword such as JSON Schema's `$dynamicRef`. */
export const isDollarTag = (key: string): boolean => /^\$[a-z][A-Za-z\d]*$/.test(key);

export const isExtendedJsonTag = (key: string): boolean => EXTENDED_JSON_TAGS.has(key);

/** Whether the keys directly inside this tag are fixed too. */
export const hasFixedFields = (tag = ''): boolean =>
  EXTENDED_JSON_WITH_FIELDS.includes(tag) || OPERATORS_WITH_FIELDS.has(tag);

/** The type tags of DynamoDB, each with the types of value that it takes. A `[` stands for an array. */
export const DYNAMO_TAGS: ReadonlyMap<string, RegExp> = new Map([
  ['S', /^string$/],
  ['N', /^(string|number)$/],
  ['B', /^string$/],
  ['BOOL', /^boolean$/],
  ['NULL', /^boolean$/],
  ['M', /^object$/],
  ['L', /^\[/],
  ['SS', /^\[/],
  ['NS', /^\[/],
  ['BS', /^\[/],
]);
