// Converted data is valid against the converted schema exactly if the original was valid against the original.
import { isDeepStrictEqual } from 'node:util';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertKeys } from '../../src/index.js';
import { prepareSelfContained } from '../../src/schema/prepare.js';
import { converted } from './converted.js';

// The law excepts data that already uses a new name, so no key here is another spelling of another.
const KEYS = ['a_b', 'c_d', 'x_y', 'e'];
const PATTERNS = ['^x', '_', '^[a-z]+$', '[A-Z]', '^(a_b|x_y)$', '^c_d$', '.'];

const key = fc.constantFrom(...KEYS);
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const mapOf = (keys, values, maxKeys = 2) =>
  fc.dictionary(keys, values, { minKeys: 1, maxKeys, noNullPrototype: true });
const list = (element) => fc.array(element, { minLength: 1, maxLength: 2 });

function dataOf(depth) {
  const scalar = fc.constantFrom(1, 'a_b');
  if (depth === 0) return scalar;
  const inner = dataOf(depth - 1);
  return fc.oneof(scalar, list(inner), { arbitrary: mapOf(key, inner, 3), weight: 4 });
}

// Few constants, which the data uses too, so that they are often met.
const constant = fc.constantFrom({ a_b: 1 }, { x_y: 1, e: 1 }, [{ c_d: 1 }], { e: { a_b: 1 } });
const data = fc.oneof(dataOf(2), dataOf(3), constant, mapOf(key, constant), list(constant));

const keyRule = fc.oneof(
  fc.record({ pattern: fc.constantFrom(...PATTERNS) }),
  fc.record({ maxLength: fc.constantFrom(1, 2, 3) }),
  fc.record({ enum: keys }),
  fc.record({ not: fc.record({ const: key }) }),
);

/** `reference` may only stand below a key or an array, or a schema could refer to itself without end. */
function schemaOf(depth, tuple, shared, reference) {
  const leaves = [fc.boolean(), fc.constantFrom({ type: 'number' }, { type: 'object' }), ...shared];
  const flat = [{ required: keys }, { const: constant }, { enum: fc.uniqueArray(constant, { minLength: 1 }) }];
  if (depth === 0) return fc.oneof(...leaves, ...flat.map((fields) => fc.record(fields)));
  const same = schemaOf(depth - 1, tuple, shared, reference);
  const inner = fc.oneof({ arbitrary: same, weight: 6 }, reference);
  const keywords = [
    ...flat,
    ...Array(5).fill({ properties: mapOf(key, inner) }),
    { patternProperties: mapOf(fc.constantFrom(...PATTERNS), inner) },
    { propertyNames: keyRule },
    { dependentRequired: mapOf(key, keys) },
    { dependentSchemas: mapOf(key, same) },
    { dependencies: mapOf(key, fc.oneof(keys, same)) },
    { [tuple]: list(inner) },
    { not: same },
    Object.fromEntries(['if', 'then', 'else'].map((keyword) => [keyword, same])),
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) => ({ [keyword]: list(same) })),
    ...['additionalProperties', 'unevaluatedProperties', 'items', 'contains'].map((keyword) => ({ [keyword]: inner })),
  ];
  const some = fc.array(fc.oneof(...keywords.map((fields) => fc.record(fields))), { minLength: 1, maxLength: 3 });
  return some.map((parts) => Object.assign({}, ...parts));
}

function documentOf(tuple) {
  const top = fc.constant({ $ref: '#' });
  const shared = [fc.constantFrom({ $ref: '#/$defs/a_b' }, { $ref: '#/$defs/c_d/properties/x_y' })];
  const definition = fc.oneof(schemaOf(0, tuple, [], top), schemaOf(1, tuple, [], top));
  return fc
    .tuple(schemaOf(2, tuple, shared, top), definition, definition)
    .map(([schema, a_b, x_y]) =>
      JSON.parse(JSON.stringify({ ...schema, $defs: { a_b, c_d: { properties: { x_y } } } })),
    );
}

/** ajv crashes on a few mixtures of `patternProperties` and conditions. It then has no verdict, before or after. */
const judge = (validate) => (sample) => {
  try {
    return validate(sample);
  } catch {
    return undefined;
  }
};

test.each([
  ['2019-09', Ajv2019, 'items', 'camel'],
  ['2020-12', Ajv2020, 'prefixItems', 'constant'],
])('the law holds in draft %s, and a second run changes nothing', { timeout: 120_000 }, async (_, Ajv, tuple, to) => {
  const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } });
  const seen = { refused: 0, changedAndValid: 0, changedAndInvalid: 0 };
  const law = async (schema, samples) => {
    const { schema: newSchema } = await converted(schema, to);
    if (!newSchema) return void seen.refused++;
    const [wasValid, isValid] = [schema, newSchema].map((version) => judge(ajv.compile(version)));
    const [oldRules, newRules] = [schema, newSchema].map((version) => ({ to, schema: prepareSelfContained(version) }));
    for (const sample of samples) {
      const newSample = convertKeys(sample, oldRules);
      expect(isValid(newSample)).toBe(wasValid(sample));
      expect(convertKeys(newSample, oldRules)).toEqual(newSample);
      expect(convertKeys(sample, newRules)).toEqual(newSample);
      if (!isDeepStrictEqual(sample, newSample)) seen[wasValid(sample) ? 'changedAndValid' : 'changedAndInvalid']++;
    }
    expect((await converted(newSchema, to)).schema).toEqual(newSchema);
  };
  const samples = fc.array(data, { minLength: 25, maxLength: 25 });
  await fc.assert(fc.asyncProperty(documentOf(tuple), samples, law), { seed: 22, numRuns: 300 });
  expect(seen.refused).toBeLessThan(150);
  expect(Math.min(seen.changedAndValid, seen.changedAndInvalid)).toBeGreaterThan(300);
});
