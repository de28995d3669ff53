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

/** The kinds of object in a document. A `payload` is a parameter, a header, a body, a response or a media type. */
export type PartKind =
  'schema' | 'api' | 'components' | 'paths' | 'path' | 'operation' | 'responses' | 'payload' | 'example';

/** A keyword holds one object or a list of objects of a kind, or else a map of them by name. */
type Content = PartKind | { readonly mapOf: PartKind };

const holding = (content: Content, keywords: readonly string[]): [string, Content][] =>
  keywords.map((keyword) => [keyword, content]);

export const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];
const COMBINATORS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'];
const ELEMENTS = ['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'];
export const DEPENDENT_SCHEMAS = ['dependencies', 'dependentSchemas'];
const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** These keywords lead to subschemas for the same position in the data. An array's elements share its position. */
export const SAME_POSITION = new Set([...REFERENCES, ...COMBINATORS, ...ELEMENTS, ...DEPENDENT_SCHEMAS]);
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
    ['pathItems', { mapOf: 'path' }],
    ...holding({ mapOf: 'payload' }, ['parameters', 'headers', 'requestBodies', 'responses']),
  ]),
  paths: new Map([[ANY_KEY, 'path']]),
  path: new Map([['parameters', 'payload'], ...holding('operation', METHODS)]),
  operation: new Map([
    ...holding('payload', ['parameters', 'requestBody']),
    ['responses', 'responses'],
    ['callbacks', { mapOf: 'paths' }],
  ]),
  responses: new Map([[ANY_KEY, 'payload']]),
  payload: new Map([
    ['schema', 'schema'],
    ['examples', { mapOf: 'example' }],
    ...holding({ mapOf: 'payload' }, ['content', 'headers', 'encoding']),
  ]),
  example: new Map(),
};

export const isOpenApi = (document: unknown): boolean =>
  ['openapi', 'swagger'].some((keyword) => ['string', 'number'].includes(typeof memberOf(document, keyword)));

/** Swagger 2 has a response's `schema` right beside its `examples`, which are bare data by media type. */
const isSwaggerExample = ({ key, parent }: Location): boolean =>
  key.includes('/') && parent?.parent?.parent?.key !== 'content';

/** The objects that stand directly in an object of this kind. */
export function* nestedIn(
  location: Location,
  kind: PartKind,
): Generator<{ keyword: string; kind: PartKind; location: Location }> {
  for (const keyword of Object.keys(location.value as object)) {
    const content = GRAMMAR[kind].get(keyword) ?? (keyword.startsWith('x-') ? undefined : GRAMMAR[kind].get(ANY_KEY));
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

export function declarationsIn(schema: Location): Declaration[] {
  const dependencies = DEPENDENCIES.flatMap((keyword) => membersOf(childOf(schema, keyword)));
  const discriminator = childOf(schema, 'discriminator');
  const keys = [...membersOf(childOf(schema, 'properties')), ...dependencies];
  const strings = [
    ...[childOf(schema, 'required'), ...dependencies].flatMap(elementsOf),
    // In Swagger 2 the discriminator is the name itself.
    isObject(discriminator.value) ? childOf(discriminator, 'propertyName') : discriminator,
  ];
  return [
    ...keys.map((location): Declaration => ({ name: location.key, location, writtenAs: 'key' })),
    ...strings.flatMap((location): Declaration[] =>
      typeof location.value === 'string' ? [{ name: location.value, location, writtenAs: 'string' }] : [],
    ),
  ];
}

/** Whether data can have keys: an object, or an array that may hold one. */
const mayHaveKeys = (value: unknown): boolean => (Array.isArray(value) ? value.some(isContainer) : isObject(value));

/** The data that a schema compares values with. */
export const constantsIn = (schema: Location): Location[] => [childOf(schema, 'const'), childOf(schema, 'enum')];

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

/** A schema's `$id`, or its `id` in draft 4. `draft` is the `$schema` that is in force. */
export function idOf({ value, parent, document }: Location, draft: string): string | undefined {
  // Up to draft 7, a `$ref` hides the id beside it.
  if (parent && /draft-0[4-7]/.test(draft) && memberOf(value, '$ref') !== undefined) return undefined;
  const mayBeDraft4 = draft ? draft.includes('draft-04') : !isOpenApi(document.value);
  const id = memberOf(value, '$id') ?? (mayBeDraft4 ? memberOf(value, 'id') : undefined);
  return typeof id === 'string' ? id : undefined;
}
