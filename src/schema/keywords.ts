// What the keywords mean, in JSON Schema drafts 4 to 2020-12, Swagger 2 and OpenAPI 3. The versions don't contradict
// each other on these keywords, so one table serves them all. A keyword that is not listed is never looked into.
import {
  childOf,
  elementsOf,
  isContainer,
  isObject,
  type JsonObject,
  type Location,
  memberOf,
  membersOf,
} from './locations.js';

/**
 * The kinds of object in a document. A `payload` is a parameter, a header, a body, a response, a media type or an
 * encoding. `properties` is a map of them that stands on its own, for `"properties": {"$ref": …}` to find.
 */
export type PartKind =
  | 'schema'
  | 'properties'
  | 'api'
  | 'components'
  | 'paths'
  | 'path'
  | 'operation'
  | 'responses'
  | 'payload'
  | 'example'
  | 'link';

/** A keyword holds one object or a list of objects of a kind, or else a map of them by name. */
type Content = PartKind | { readonly mapOf: PartKind };

const holding = (content: Content, keywords: readonly string[]): [string, Content][] =>
  keywords.map((keyword) => [keyword, content]);

export const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];
const COMBINATORS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'];
/** These keywords lead to subschemas for the elements of an array. */
export const ELEMENTS = ['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'];
const DEPENDENT_SCHEMAS = ['dependencies', 'dependentSchemas'];
const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

/** These keywords lead to subschemas for the same value. */
export const SAME_VALUE = new Set([...REFERENCES, ...COMBINATORS, ...DEPENDENT_SCHEMAS]);
/** These keywords lead to subschemas that every valid value passes. */
export const UNCONDITIONAL = new Set(['$ref', 'allOf']);
/** These keywords describe the keys that a schema does not declare. */
export const DICTIONARY_KEYWORDS = ['additionalProperties', 'unevaluatedProperties', 'propertyNames'];
/** These keywords only store subschemas, for references to find. */
export const DEFINITION_KEYWORDS = new Set(['definitions', '$defs', 'components']);

/** This entry stands for every key that is not an extension, such as "/pets" or "404". */
const ANY_KEY = '*';

const GRAMMAR: Readonly<Record<PartKind, ReadonlyMap<string, Content>>> = {
  schema: new Map([
    ...holding('schema', [...COMBINATORS, ...ELEMENTS]),
    ...holding('schema', DICTIONARY_KEYWORDS),
    ...holding({ mapOf: 'schema' }, ['properties', 'patternProperties', 'definitions', '$defs', ...DEPENDENT_SCHEMAS]),
    // A file that OpenAPI documents share often has `components`, and no `openapi`.
    ['components', 'components'],
  ]),
  properties: new Map([[ANY_KEY, 'schema']]),
  api: new Map([
    ['paths', 'paths'],
    ['webhooks', { mapOf: 'path' }],
    ['components', 'components'],
    ['definitions', { mapOf: 'schema' }],
    ...holding({ mapOf: 'payload' }, ['parameters', 'responses']),
  ]),
  components: new Map([
    ['schemas', { mapOf: 'schema' }],
    ['callbacks', { mapOf: 'paths' }],
    ['links', { mapOf: 'link' }],
    ['pathItems', { mapOf: 'path' }],
    ...holding({ mapOf: 'payload' }, ['parameters', 'headers', 'requestBodies', 'responses', 'mediaTypes']),
  ]),
  paths: new Map([[ANY_KEY, 'path']]),
  path: new Map([
    ['parameters', 'payload'],
    ...holding('operation', METHODS),
    ['additionalOperations', { mapOf: 'operation' }],
  ]),
  operation: new Map([
    ...holding('payload', ['parameters', 'requestBody']),
    ['responses', 'responses'],
    ['callbacks', { mapOf: 'paths' }],
  ]),
  responses: new Map([[ANY_KEY, 'payload']]),
  payload: new Map([
    ...holding('schema', ['schema', 'itemSchema']),
    ...holding('payload', ['prefixEncoding', 'itemEncoding']),
    ['links', { mapOf: 'link' }],
    ['examples', { mapOf: 'example' }],
    ...holding({ mapOf: 'payload' }, ['content', 'headers', 'encoding']),
  ]),
  example: new Map(),
  link: new Map(),
};

export const isSchema = (value: unknown): boolean => isObject(value) || typeof value === 'boolean';

export const isOpenApi = (document: unknown): boolean =>
  ['openapi', 'swagger'].some((keyword) => ['string', 'number'].includes(typeof memberOf(document, keyword)));

/** Whether the keys of an object are property names, going by the keyword that holds it. */
export const holdsNames = ({ key }: Location): boolean => key === 'properties' || DEPENDENT_SCHEMAS.includes(key);

export const isExtension = (keyword: string): boolean => keyword.startsWith('x-');

/** Whether a keyword holds a map by name, as `headers` does in a payload. */
export const holdsMap = (kind: PartKind, keyword: string): boolean => typeof GRAMMAR[kind].get(keyword) === 'object';

const MEDIA_TYPE = /^(application|audio|font|image|message|model|multipart|text|video|\*)\//i;

/** Swagger 2 has a response's `schema` right beside its `examples`, which are bare data by media type. */
const isSwaggerExample = ({ key, parent }: Location): boolean =>
  MEDIA_TYPE.test(key) && parent?.parent?.parent?.key !== 'content' && !memberOf(parent?.parent?.value, 'in');

/** The objects that stand directly in an object of this kind. */
export function* nestedIn(
  location: Location,
  kind: PartKind,
): Generator<{ keyword: string; kind: PartKind; location: Location }> {
  for (const keyword of Object.keys(location.value as object)) {
    const content = GRAMMAR[kind].get(keyword) ?? (isExtension(keyword) ? undefined : GRAMMAR[kind].get(ANY_KEY));
    if (!content) continue;
    const field = childOf(location, keyword);
    const [innerKind, locations] =
      typeof content === 'string' ? [content, [field, ...elementsOf(field)]] : [content.mapOf, membersOf(field)];
    for (const inner of locations) {
      const isData = innerKind === 'example' && isSwaggerExample(inner);
      if (isObject(inner.value) && !isData) yield { keyword, kind: innerKind, location: inner };
    }
  }
}

/** A property name as a schema writes it: as the key of its location, or as the string at its location. */
export interface Declaration {
  readonly name: string;
  readonly location: Location;
  readonly writtenAs: 'key' | 'string';
}

const DEPENDENCIES = ['dependentRequired', ...DEPENDENT_SCHEMAS];
const ABOUT_KEYS = new Set([
  'properties',
  'patternProperties',
  'required',
  'discriminator',
  ...DEPENDENCIES,
  ...DICTIONARY_KEYWORDS,
]);
const ABOUT_DATA = new Set(['const', 'enum', 'default', 'example', 'examples']);

/** Most subschemas, such as `{"type": "string"}`, say nothing about keys. Leaving them out lets nodes be shared. */
export const concernsKeys = (schema: JsonObject): boolean =>
  Object.keys(schema).some(
    (keyword) => ABOUT_KEYS.has(keyword) || (ABOUT_DATA.has(keyword) && mayHaveKeys(schema[keyword])),
  );

export const isReference = ({ key, value }: Location): boolean => REFERENCES.includes(key) && typeof value === 'string';

export const declarationByKey = (location: Location): Declaration => ({
  name: location.key,
  location,
  writtenAs: 'key',
});

export function declarationsIn(schema: Location): Declaration[] {
  const dependencies = DEPENDENCIES.flatMap((keyword) => membersOf(childOf(schema, keyword)));
  const discriminator = childOf(schema, 'discriminator');
  const properties = membersOf(childOf(schema, 'properties')).filter((member) => !isReference(member));
  const strings = [
    ...[childOf(schema, 'required'), ...dependencies].flatMap(elementsOf),
    // In Swagger 2 the discriminator is the name itself.
    isObject(discriminator.value) ? childOf(discriminator, 'propertyName') : discriminator,
  ];
  return [
    ...[...properties, ...dependencies].map(declarationByKey),
    ...strings.flatMap((location): Declaration[] =>
      typeof location.value === 'string' ? [{ name: location.value, location, writtenAs: 'string' }] : [],
    ),
  ];
}

const TYPES = new Set<unknown>(['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']);

/** Whether an object has a keyword in the form that only a schema gives it, wherever the object stands. */
export function looksLikeSchema(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { type, properties, required, items, $ref, $schema } = value;
  return (
    [type].flat().some((name) => TYPES.has(name)) ||
    typeof $ref === 'string' ||
    (typeof $schema === 'string' && $schema.includes('json-schema.org')) ||
    (isObject(properties) && Object.values(properties).some(isObject) && Object.values(properties).every(isSchema)) ||
    (Array.isArray(required) && required.every((name) => typeof name === 'string')) ||
    (isObject(items) && (TYPES.has(items.type) || typeof items.$ref === 'string' || isObject(items.properties))) ||
    ['allOf', 'anyOf', 'oneOf', 'enum'].some((keyword) => Array.isArray(value[keyword]))
  );
}

/** Tells `{"items": {…}, "size": {…}}` from a schema, although a property may have the name of a keyword. */
export const isMapOfProperties = (value: unknown): boolean =>
  isObject(value) && Object.values(value).every(isObject) && Object.keys(value).some((key) => !GRAMMAR.schema.has(key));

/** Whether data can have keys: an object, or an array that may hold one. */
const mayHaveKeys = (value: unknown): boolean => (Array.isArray(value) ? value.some(isContainer) : isObject(value));

/** The values that a schema compares data with. */
export const constantsIn = (schema: Location): Location[] => [
  childOf(schema, 'const'),
  ...elementsOf(childOf(schema, 'enum')),
];

/** The data that a schema only shows. */
export const samplesIn = (schema: Location): Location[] => [
  childOf(schema, 'default'),
  childOf(schema, 'example'),
  ...elementsOf(childOf(schema, 'examples')),
];

/** The data that a payload shows, apart from OpenAPI 3's example objects. */
export const samplesInPayload = (payload: Location): Location[] => [
  childOf(payload, 'example'),
  ...membersOf(childOf(payload, 'examples')).filter(isSwaggerExample),
];

/** A schema's `$id`, its `id` in draft 4, or an OpenAPI document's `$self`. `draft` is the `$schema` that is in force. */
export function idOf({ value, parent, document }: Location, draft: string): string | undefined {
  // Up to draft 7, a `$ref` hides the id beside it.
  if (parent && /draft-0[4-7]/.test(draft) && memberOf(value, '$ref') !== undefined) return undefined;
  const mayBeDraft4 = draft ? draft.includes('draft-04') : !isOpenApi(document.value);
  const id =
    memberOf(value, !parent && isOpenApi(value) ? '$self' : '$id') ?? (mayBeDraft4 ? memberOf(value, 'id') : undefined);
  return typeof id === 'string' ? id : undefined;
}
