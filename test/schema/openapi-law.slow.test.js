// An example of an OpenAPI document is valid after the conversion exactly if it was valid before. ajv is the judge.
import { isDeepStrictEqual } from 'node:util';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { yamlText } from '../../src/schema/syntax/yaml.js';
import { converted, convertedTexts } from './converted.js';

const key = fc.constantFrom('a_b', 'c_d', 'e');
const mapOf = (values) => fc.dictionary(key, values, { minKeys: 1, maxKeys: 2, noNullPrototype: true });
const nested = (inner) =>
  fc.oneof(fc.constant(1), fc.array(inner, { minLength: 1, maxLength: 2 }), mapOf(inner), mapOf(inner));
const data = nested(nested(fc.oneof(fc.constant('a_b'), mapOf(fc.constant(1)))));

function schemaOf(depth, leaves) {
  const required = fc.uniqueArray(key, { minLength: 1, maxLength: 1 });
  const leaf = fc.oneof(fc.constantFrom(...leaves), fc.record({ required }));
  if (depth === 0) return leaf;
  const inner = schemaOf(depth - 1, leaves);
  return fc.oneof(
    leaf,
    fc.record(
      { properties: mapOf(inner), required, additionalProperties: fc.boolean() },
      { requiredKeys: ['properties'] },
    ),
    fc.record({ type: fc.constant('array'), items: inner }),
    fc.record({ type: fc.constant('object'), additionalProperties: inner }),
    fc.record({ oneOf: fc.tuple(inner, inner) }),
  );
}

const PLAIN = [{ type: 'number' }, { type: 'object' }];
const SHARED = ['a_b', 'c_d/properties/c_d'].map((name) => ({ $ref: `#/components/schemas/${name}` }));
const JSON_BODY = ['content', 'application/json'];

/** The places where OpenAPI has a schema with examples. Each is the path to it, in which "0" starts a list. */
const PLACES = [
  ...['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'].map((method) => [
    ...['paths', '/p', method, 'requestBody'],
    ...JSON_BODY,
  ]),
  ['paths', '/p', 'additionalOperations', 'COPY', 'responses', 'default', ...JSON_BODY],
  ['paths', '/p', 'parameters', '0'],
  ['paths', '/p', 'get', 'responses', '200', 'headers', 'X-Page'],
  ['paths', '/p', 'post', 'callbacks', 'done', '{$url}', 'post', 'requestBody', ...JSON_BODY],
  ['webhooks', 'sold', 'post', 'requestBody', ...JSON_BODY],
  ['components', 'requestBodies', 'one', ...JSON_BODY],
  ['components', 'mediaTypes', 'one'],
];

const placedAt = (path, value) =>
  path.reduceRight((inner, step) => (step === '0' ? [inner] : { [step]: inner }), value);
const valueAt = (document, path) => path.reduce((value, step) => value[step], document);

function apiWith({ place, schema, examples: [example, value, dataValue, shared], definitions: [a_b, c_d] }) {
  const examples = { 'w/ value': { value }, data: { dataValue }, shared: { $ref: '#/components/examples/shared' } };
  const api = { openapi: '3.2.0', ...placedAt(place, { schema, example, examples }) };
  const schemas = { a_b, c_d: { properties: { c_d } } };
  return { ...api, components: { ...api.components, schemas, examples: { shared: { value: shared } } } };
}

function examplesIn(api, place) {
  const { example, examples } = valueAt(api, place);
  return [example, examples['w/ value'].value, examples.data.dataValue, api.components.examples.shared.value];
}

const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } });

function verdictsOn(api, place) {
  const validate = ajv.compile({ allOf: [valueAt(api, place).schema], components: api.components });
  return examplesIn(api, place).map((example) => validate(example));
}

test("an example's verdict does not change, in JSON or in YAML", { timeout: 60_000 }, async () => {
  const seen = { changedAndValid: 0, changedAndInvalid: 0 };
  const law = async (choices) => {
    const { place } = choices;
    const before = JSON.parse(JSON.stringify(apiWith(choices)));
    const { schema: after } = await converted(before);
    const verdicts = verdictsOn(before, place);
    expect(verdictsOn(after, place)).toEqual(verdicts);
    // A place that the conversion did not reach would keep its verdicts too.
    expect(JSON.stringify(valueAt(after, place).schema)).not.toMatch(/\["(a_b|c_d)"\]/);
    const { texts } = await convertedTexts({ api: yamlText(stringify(before)) });
    expect(parse(texts[0])).toEqual(after);
    for (const [index, example] of examplesIn(before, place).entries())
      if (!isDeepStrictEqual(example, examplesIn(after, place)[index]))
        seen[verdicts[index] ? 'changedAndValid' : 'changedAndInvalid']++;
  };
  const choices = fc.record({
    place: fc.constantFrom(...PLACES),
    schema: schemaOf(2, [...PLAIN, ...SHARED]),
    examples: fc.tuple(data, data, data, data),
    definitions: fc.tuple(schemaOf(1, PLAIN), schemaOf(1, PLAIN)),
  });
  await fc.assert(fc.asyncProperty(choices, law), { seed: 32, numRuns: 300 });
  expect(Math.min(seen.changedAndValid, seen.changedAndInvalid)).toBeGreaterThan(50);
});
