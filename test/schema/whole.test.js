// A set of schemas is converted whole or not at all. The expected values are model-labelled.
import { describe, expect, test } from 'vitest';
import { pointerTo } from '../../src/schema/pointers.js';
import { convertedSet } from './converted.js';

const ref = ($ref) => ({ $ref });
const pet = (n) => ({ properties: { [n]: {} }, required: [n] });
const body = (schema, more) => ({ content: { 'application/json': { schema, ...more } } });
const api = (more) => ({ openapi: '3.1.0', ...more });

/** Each row gives files for one name, which is "a_b" before and "aB" after. A literal "a_b" in them must stay. */
describe('is converted', () =>
  test.each(
    Object.entries({
      'a definition that nothing refers to': (n) => ({
        root: api({ components: { schemas: { A: ref('defs#/A') } } }),
        defs: { note: 'text', A: pet(n), B: { type: 'array', items: pet(n), example: [{ [n]: 1 }] } },
      }),
      'a file of definitions on its own': (n) => ({ defs: { A: pet(n), B: { allOf: [ref('#/A'), pet(n)] } } }),
      'an unused response among used ones': (n) => ({
        root: api({ components: { responses: { A: ref('responses#/A') } } }),
        responses: { A: body({}), B: body(pet(n), { example: { [n]: 1 } }) },
      }),
      'a schema under an unknown keyword': (n) => ({ s: { type: 'object', links: [{ targetSchema: pet(n) }] } }),
      'a schema in the wrong place of an API': (n) => ({ s: api({ components: { models: { A: pet(n) } } }) }),
      'a stray that only a later stray leads to': (n) => ({
        first: { title: 'text', deep: { inner: pet(n) } },
        second: { A: { ...pet(n), not: ref('first#/deep/inner') } },
      }),
      'a reference in the place of the properties': (n) => ({
        a: { required: [n], properties: ref('b#/ids'), example: { [n]: { [n]: 1 } }, not: ref(`b#/ids/${n}`) },
        b: { ids: { [n]: pet(n), items: { type: 'array' } } },
      }),
      'a whole schema in the place of the properties': (n) => ({
        a: { properties: ref('b') },
        b: { ...pet(n), min_items: 1 },
      }),
      'ids that start at the root folder': (n) => ({
        'common/pet.json': { $id: 'common/pet.json', ...pet(n) },
        'common/tag.json': { $id: 'tag', ...pet(n) },
        'events/sold.json': { $id: 'sold', anyOf: [ref(`common/pet.json#/properties/${n}`), ref('tag')] },
      }),
      'a reference by $self': (n) => ({
        'a/one': api({ $self: 'https://a.test/one', components: { schemas: { A: pet(n) } } }),
        'b/two': api({
          $self: 'https://a.test/two',
          components: { schemas: { B: ref(`one#/components/schemas/A/properties/${n}`) } },
        }),
      }),
      'a pointer from an extension into another file': (n) => ({
        a: { 'x-see': [ref(`b#/properties/${n}`), ref('gone#/properties/a_b'), ref('#/gone')] },
        b: pet(n),
      }),
      'two APIs that use the same id for an operation': (n) => {
        const adding = (schema, key) => {
          const responses = { 200: { links: { again: { operationId: 'add', requestBody: { [key]: 1 } } } } };
          return api({ paths: { '/p': { post: { operationId: 'add', requestBody: body(schema), responses } } } });
        };
        return { record: adding(pet(n), n), dictionary: adding({ additionalProperties: {} }, 'a_b') };
      },
      'all but examples and extensions': (n) => ({
        a: { ...pet(n), examples: [{ inner: pet('a_b') }], default: { inner: pet('a_b') }, 'x-a': [pet('a_b')] },
        b: { kind: 'Other', 'x-a': pet('a_b'), more: { example: pet('a_b') } },
      }),
      'another format, in which no name changes': () => ({ a: { asyncapi: '3.0.0', m: { payload: pet('name') } } }),
      'data that has "properties"': () => ({ a: { features: [{ type: 'Feature', properties: { a_b: 1 } }] } }),
    }),
  )('%s', async (_, filesWith) => {
    const { errors, schemas } = await convertedSet(filesWith('a_b'));
    expect(errors.map(({ message }) => message)).toEqual([]);
    expect(schemas).toEqual(filesWith('aB'));
    expect((await convertedSet(schemas)).schemas).toEqual(schemas);
  }));

describe('is refused, at the place that is out of reach', () =>
  test.each([
    [{ responses: { default: body(pet('a_b')) } }, '#/responses/default/content/application~1json/schema'],
    [{ description: 'A pet', schema: pet('a_b') }, '#/schema'],
    [{ requestBody: body(ref('pet'), { example: { a_b: 1 } }) }, '#/requestBody/content/application~1json'],
    [
      { asyncapi: '3.0.0', components: { schemas: { A: pet('a_b') }, messages: { m: { payload: pet('a_b') } } } },
      '#/components/messages/m/payload',
    ],
    [
      {
        kind: 'CustomResourceDefinition',
        spec: { versions: [{ schema: { openAPIV3Schema: { properties: { spec: pet('a_b') } } } }] },
      },
      '#/spec/versions/0/schema/openAPIV3Schema',
    ],
  ])('%j', async (document, pointer) => {
    const { errors } = await convertedSet({ document, pet: pet('a_b') });
    expect(errors.map(({ location }) => pointerTo(location))).toEqual([pointer]);
    expect(errors[0].message).toMatch(/"a_b" would keep its name/);
  }));

test('an id that two files have names neither', async () => {
  const { errors } = await convertedSet({ 'a/x': { $id: 'pet' }, 'b/x': { $id: 'pet' }, 'c/x': ref('pet') });
  expect(errors[0].message).toMatch('names a document that is not here');
});
