// What `--as-schema` makes of a schema. The expected values are model-labelled.
import { describe, expect, test } from 'vitest';
import { SchemaGraph } from '../../src/schema/graph.js';
import { NodeTable } from '../../src/schema/nodes.js';
import { allNodes } from '../../src/schema/validity.js';
import { converted } from './converted.js';

const text = { type: 'string' };
const ref = ($ref) => ({ $ref });

/** Each row is a function of one name, which is "a_b" before and "aB" after. A literal "a_b" in it must stay. */
const changes = (rows) =>
  test.each(Object.entries(rows))('%s', async (_, schemaWith) => {
    const { errors, schema } = await converted(schemaWith('a_b'));
    expect(errors.map(({ message }) => message)).toEqual([]);
    expect(schema).toEqual(schemaWith('aB'));
    expect((await converted(schema)).schema).toEqual(schema);
  });

describe('JSON Schema', () =>
  changes({
    'every keyword that declares': (n) => ({
      properties: { [n]: { required: [n], dependencies: { [n]: [n] } } },
      dependentRequired: { [n]: [n] },
      dependentSchemas: { [n]: { discriminator: { propertyName: n } } },
    }),
    'definitions that nothing uses, or only each other': (n) => ({
      definitions: { a_b: { required: [n], default: { [n]: 1 } } },
      $defs: { a_b: { required: [n], items: ref('#/$defs/a_b'), default: { [n]: 1 } } },
    }),
    'not extensions, or what a string holds': (n) => ({
      required: [n],
      'x-more': { required: ['a_b'] },
      contentSchema: { required: ['a_b'] },
    }),
    'not data that looks like a schema': (n) => ({ required: [n], default: { required: ['a_b'], $ref: '#/gone' } }),
    'pointers in an extension or in what a string holds': (n) => ({
      properties: { [n]: { contentSchema: { properties: { example: ref(`#/properties/${n}`) } } } },
      'x-see': { example: ref('#/properties/a_b'), also: [ref(`#/properties/${n}`)] },
      'x-own': { $id: 'own', properties: { a_b: {} }, not: ref('#/properties/a_b') },
    }),
    'a pointer whose slashes are escaped, and a key that has one': (n) => ({
      properties: { [n]: {} },
      $defs: { 'c/d': { properties: { [n]: {} } } },
      anyOf: [ref(`#%2Fproperties%2f${n}`), ref(`#/$defs/c%2Fd/properties/${n}`)],
    }),
    'a pointer through "~1" itself': (n) => ({
      $defs: { '~1': { properties: { [n]: {} } }, '/': { properties: { c: {} } } },
      not: ref(`#/$defs/~01/properties/${n}`),
    }),
    'an example that is an array or a dictionary': (n) => ({
      oneOf: [{ items: { required: [n] } }, { additionalProperties: text }],
      examples: [[{ [n]: 1 }], { a_b: 'x' }],
    }),
    'a target in an unknown keyword': (n) => ({ $ref: '#/shared/a_b', shared: { a_b: { required: [n] } } }),
    'a pointer from an $id': (n) => ({
      items: ref(`inner#/properties/${n}/$defs/a_b`),
      $defs: { inner: { $id: 'inner', properties: { [n]: { $defs: { a_b: {} } } } } },
    }),
    'a constant whose name another branch declares': (n) => ({
      anyOf: [{ enum: [[{ [n]: 1, c_d: 2 }]] }, { required: [n] }],
    }),
    'a shared constant that every user renames': (n) => ({
      $defs: { c: { const: { [n]: 1 } } },
      allOf: [ref('#/$defs/c'), { required: [n] }],
    }),
    'a shared default that one user renames': (n) => ({
      $defs: { c: { default: { [n]: 1 } } },
      properties: { x: ref('#/$defs/c'), y: { ...ref('#/$defs/c'), required: [n] } },
    }),
    'a pattern that lists names, and a pointer through it': (n) => ({
      required: [n],
      patternProperties: { [`^(${n}|c_d)$`]: text, [`^${n}$`]: text },
      items: { items: ref(`#/patternProperties/^${n}$`) },
    }),
    'a pattern that matches both names': (n) => ({ required: [n], patternProperties: { '^a': text } }),
    'a pattern that has no effect': (n) => ({
      properties: { [n]: {} },
      patternProperties: { _: {} },
      additionalProperties: false,
    }),
    'a pattern somewhere else': (n) => ({ properties: { [n]: { patternProperties: { _: text } } } }),
    'two spellings under patterns that exclude each other': (n) => ({
      patternProperties: { '^x': { required: [n] }, '^y': { required: ['aB'] } },
    }),
    'propertyNames that allows both names': (n) => ({ required: [n], propertyNames: { enum: ['a_b', 'aB'] } }),
    'a property that holds a schema': (n) => ({ properties: { [n]: ref('http://json-schema.org/draft-07/schema#') } }),
  }));

describe('OpenAPI', () => {
  const api = (operation, more) => ({ openapi: '3.1.0', paths: { '/a_b': { post: operation } }, ...more });
  const body = (n, more) => ({ content: { 'application/json': { schema: { required: [n] }, ...more } } });
  changes({
    'bodies, with their examples and encodings': (n) =>
      api({
        parameters: [{ name: 'a_b', in: 'query', schema: text, example: 'a_b' }],
        requestBody: body(n, { example: { [n]: 1 }, encoding: { [n]: { headers: { a_b: { schema: text } } } } }),
        responses: { default: body(n, { examples: { 'a_b/c': { value: [{ [n]: 1 }] } } }), 'x-more': body('a_b') },
      }),
    'every method': (n) => {
      const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
      const operation = {
        requestBody: body(n, { examples: { a: ref('#/components/examples/a') } }),
        responses: { 200: { ...body(n), links: { l: { parameters: { p: `$response.body#/${n}` } } } } },
      };
      const path = {
        ...Object.fromEntries(methods.map((m) => [m, operation])),
        additionalOperations: { COPY: operation },
      };
      return api({}, { paths: { '/p': path }, components: { examples: { a: { value: { [n]: 1 } } } } });
    },
    'the streams and parts of OpenAPI 3.2': (n) => {
      const itemSchema = { properties: { [n]: { required: [n] } } };
      const examples = { a: { dataValue: [{ [n]: 1 }], serializedValue: 'a_b=1' } };
      const itemEncoding = { encoding: { [n]: { encoding: { [n]: {}, c_d: {} } } } };
      return api({}, { components: { mediaTypes: { a_b: { itemSchema, examples, itemEncoding } } } });
    },
    'the examples of a parameter': (n) => {
      const examples = { 'w/ filter': { value: { [n]: 1 } }, 'text/plain': { value: { [n]: 1 } } };
      return api({
        parameters: [
          { in: 'query', schema: { required: [n] }, examples },
          { in: 'query', ...body(n), examples },
        ],
      });
    },
    'links and callbacks': (n) => {
      const schema = {
        properties: { [n]: { items: { required: [n] } }, map: { additionalProperties: { required: [n] } } },
      };
      const parameters = {
        a_b: `$response.body#/${n}/0/${n}`,
        entry: `$response.body#/map/a_b/${n}`,
        entryThatIsANumber: `$response.body#/map/7/${n}`,
        inText: `{$request.body#/${n}}/a_b/{$request.query.a_b}`,
        undeclared: '$request.body#/map/a_b',
      };
      const links = { shared: ref('#/components/links/l'), gone: ref('#/gone') };
      return api(
        {
          requestBody: ref('#/components/requestBodies/b'),
          responses: { 200: { ...body(n, { schema }), links } },
          callbacks: { c: { [`https://a.test/{$request.body#/${n}}?a_b={$response.body#/${n}}`]: {} } },
        },
        { components: { links: { l: { parameters } }, requestBodies: { b: body(n) } } },
      );
    },
    'the body of a link, under the schema of its operation': (n) => {
      const requestBody = { [n]: '$response.body#/a_b', c_d: 1 };
      const links = {
        byId: { operationId: 'add', requestBody },
        byPointer: { operationRef: '#/paths/~1a_b/post', requestBody },
        elsewhere: { operationId: 'other', requestBody: { a_b: 1 } },
      };
      return api({ operationId: 'add', requestBody: body(n), responses: { 200: { links } } });
    },
    'callbacks, webhooks and components': (n) =>
      api(
        { callbacks: { a_b: { '{$url}': { post: { requestBody: body(n) } } } } },
        { webhooks: { a_b: { put: { requestBody: body(n) } } }, components: { responses: { a_b: body(n) } } },
      ),
    'an example behind two references, and one without a schema': (n) =>
      api(
        { requestBody: body(n, { examples: { a: ref('#/components/examples/b') } }) },
        {
          components: {
            examples: { b: ref('#/components/examples/c'), c: { value: { [n]: 1 } }, d: { value: { a_b: 1 } } },
          },
        },
      ),
    'the mapping of a discriminator': (n) => ({
      components: {
        schemas: {
          a: { properties: { [n]: {} }, discriminator: { mapping: { a_b: `#/components/schemas/a/properties/${n}` } } },
        },
      },
    }),
    'two spellings in subtypes that never meet': (n) => {
      const pet = (name) => ({ allOf: [ref('#/definitions/Pet')], required: [name] });
      return { swagger: '2.0', definitions: { Pet: { discriminator: 'kind' }, Cat: pet(n), Dog: pet('aB') } };
    },
    'Swagger 2': (n) => ({
      swagger: '2.0',
      parameters: { a_b: { name: 'a_b', in: 'body', schema: { required: [n] } } },
      responses: { a_b: { schema: ref('#/definitions/a_b'), examples: { 'application/json': { [n]: 1, $ref: 'x' } } } },
      definitions: { a_b: { discriminator: n, example: { [n]: 1 } } },
    }),
  });
});

test.each([
  ['a b', 'a%20b', 'aB'],
  ['é_b', '%C3%A9_b', '%C3%A9B'],
  ['é_b', 'é_b', 'éB'],
  ['A/B~', 'A~1B~0', 'a~1b~0', 'lower'],
  ['A%', 'A%25', 'a%25', 'lower'],
])('the segment for %s goes from %s to %s', async (name, before, after, style = 'camel') => {
  const { schema } = await converted({ properties: { [name]: {} }, items: ref(`#/properties/${before}`) }, style);
  expect(schema.items.$ref).toBe(`#/properties/${after}`);
});

describe('refusals', () => {
  const named = { required: ['a_b'] };
  const usedBothWays = (c) => ({
    $defs: { c },
    properties: { x: ref('#/$defs/c'), y: { ...ref('#/$defs/c'), ...named } },
  });
  const keyRules = [
    { maxLength: 2 },
    { minLength: 3 },
    { pattern: '_' },
    { const: 'aB' },
    { enum: ['a_b'] },
    ref('#/$defs/short'),
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) => ({ [keyword]: [{ maxLength: 2 }] })),
    { not: { maxLength: 2 } },
    { if: { maxLength: 2 }, else: false },
  ];
  test.each([
    [{ anyOf: [{ items: named }, { items: { required: ['aB'] } }, { type: 'object' }] }, /both become "aB"/],
    [{ oneOf: [named, { required: ['aB'] }] }, /both become "aB"/],
    [{ prefixItems: [named, { required: ['aB'] }] }, /both become "aB"/],
    [{ patternProperties: { '^x': named, y$: { required: ['aB'] } } }, /both become "aB"/],
    [{ additionalProperties: { ...named, example: { a_b: 1, aB: 2 } } }, /both become "aB"/],
    [{ ...named, const: { aB: 1 } }, /both become "aB"/],
    [{ anyOf: [named, { patternProperties: { _: text } }] }, /no longer match "_"/],
    [{ items: { ...named, patternProperties: { '[A-Z]': text } }, type: ['array', 'object'] }, /then match "\[A-Z\]"/],
    [
      { ...named, propertyNames: { anyOf: [ref('#/$defs/no'), { pattern: '_' }] }, $defs: { no: false } },
      /propertyNames/,
    ],
    [{ ...named, patternProperties: { '^aB$': text } }, /then match/],
    [{ ...named, patternProperties: { _: {} }, additionalProperties: false }, /no longer match/],
    [{ ...named, allOf: [{ patternProperties: { _: {} } }], unevaluatedProperties: false }, /no longer match/],
    [{ ...named, $ref: 'https://json-schema.org/draft/2020-12/schema' }, /stands in a schema/],
    [usedBothWays({ enum: [{ a_b: 1 }] }), /in this enum/],
    [usedBothWays({ patternProperties: { '^a_b$': text } }), /in this pattern/],
    ...keyRules.map((propertyNames) => [
      { ...named, propertyNames, $defs: { short: { maxLength: 2 } } },
      /propertyNames/,
    ]),
  ])('%j', async (schema, message) => {
    const { errors } = await converted(schema);
    expect(errors[0]?.message).toMatch(message);
    expect(errors[0].advice).toContain('--keep a_b');
  });

  test('a shared link that points at a name in one response and at data in another', async () => {
    const response = (schema) => ({ content: { '*/*': { schema } }, links: { l: ref('#/components/links/l') } });
    const links = { l: { parameters: { id: '$response.body#/a_b' } } };
    const { errors } = await converted({ components: { links, responses: { a: response(named), b: response({}) } } });
    expect(errors[0]?.message).toMatch('only some of the places');
  });

  test('unions that combine in too many ways', () => {
    // The node at a path has to remember which of the last 8 keys were "a".
    const next = (level) => ref(`#/$defs/${level}`);
    const levels = Array.from({ length: 8 }, (_, level) => ({
      properties: { a: next(level + 1), b: next(level + 1) },
    }));
    const value = { properties: { a: { anyOf: [ref('#'), next(0)] }, b: ref('#') }, $defs: { ...levels, 8: {} } };
    const graph = new SchemaGraph();
    Array.from(graph.follow(graph.add({ url: 'schema:/', value })));
    const nodesWithin = (limit) => [...allNodes(graph, new NodeTable(graph, String), limit)];
    expect(nodesWithin(300).length).toBeGreaterThanOrEqual(256);
    expect(() => nodesWithin(200)).toThrow('too many to check');
  });

  test('propertyNames with a pattern that cannot be tried', async () => {
    const { errors } = await converted({ ...named, propertyNames: { pattern: '(?P<a>b)' } });
    expect(errors[0]?.message).toMatch(/not a regular expression/);
  });
});
