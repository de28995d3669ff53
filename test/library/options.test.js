// The options that differ between the library's functions.

import { Readable } from 'node:stream';
import { text as textOf } from 'node:stream/consumers';
import camelcaseKeys from 'camelcase-keys';
import { chain } from 'stream-chain';
import { parser } from 'stream-json/parser.js';
import { streamValues } from 'stream-json/streamers/stream-values.js';
import { describe, expect, test } from 'vitest';
import { convertKeys, createWebStream, prepareSchema, transform } from '../../src/index.js';
import { createStream } from '../../src/node.js';
import { renameKeys } from '../../src/stream-json.js';

const camel = { to: 'camel' };
const invalidOption = (text) =>
  expect.objectContaining({ name: 'JsonKeysError', code: 'INVALID_OPTION', message: expect.stringContaining(text) });

// Each function takes JSON text here, and gives the parsed result.
const ON_TEXT = {
  'transform on text': async (text, options) => JSON.parse(transform(text, options)),
  createStream: async (text, options) => JSON.parse(await textOf(createStream(options).end(text))),
  createWebStream: async (text, options) =>
    new Response(new Response(text).body.pipeThrough(createWebStream(options))).json(),
};
const ON_VALUES = {
  'transform on a value': async (text, options) => transform(JSON.parse(text), options),
  convertKeys: async (text, options) => convertKeys(JSON.parse(text), options),
};
const ON_TOKENS = {
  renameKeys: async (text, options) =>
    (await chain([Readable.from([text]), parser(), renameKeys(options), streamValues()]).toArray())[0].value,
};
const ALL = { ...ON_TEXT, ...ON_VALUES, ...ON_TOKENS };
const { convertKeys: _, ...TAKING_PLAIN_SCHEMAS } = ALL;

describe('duplicates', () => {
  const text = '{"a_b":1,"c":2,"aB":3}';

  test.each(Object.entries(ALL))('%s keeps the first, or stops', async (_, run) => {
    expect(await run(text, { ...camel, duplicates: 'first' })).toEqual({ aB: 1, c: 2 });
    await expect(run(text, { ...camel, duplicates: 'error' })).rejects.toMatchObject({ code: 'COLLISION' });
    await expect(run(text, { duplicates: 'first', allowCollisions: true })).rejects.toEqual(invalidOption('together'));
  });

  test.each(Object.entries({ ...ON_TEXT, ...ON_VALUES }))('%s keeps the last', async (_, run) => {
    expect(await run(text, { ...camel, duplicates: 'last' })).toEqual({ c: 2, aB: 3 });
  });

  test('renameKeys refuses to keep the last', () => {
    expect(() => renameKeys({ duplicates: 'last' })).toThrow(invalidOption('Use "first" or "error"'));
  });
});

describe('flatten', () => {
  const [text, options] = ['{"a_b":{"c_d":1}}', { ...camel, flatten: '.' }];

  test.each(Object.entries(ON_TEXT))('%s joins names', async (_, run) => {
    expect(await run(text, options)).toEqual({ 'aB.cD': 1 });
  });

  test.each(Object.entries({ ...ON_VALUES, ...ON_TOKENS }))('%s refuses it', async (_, run) => {
    await expect(run(text, options)).rejects.toEqual(invalidOption('`flatten` works on text only'));
  });
});

describe('schema', () => {
  const schema = { properties: { unit_price: {}, by_id: { additionalProperties: { properties: { c_d: {} } } } } };
  const text = '{"unit_price":1,"by_id":{"a_b":{"c_d":2}},"not_declared":3}';
  const converted = { unitPrice: 1, byId: { a_b: { cD: 2 } }, not_declared: 3 };

  test.each(Object.entries(ALL))('%s takes a prepared one', async (_, run) => {
    const openApi = { openapi: '3.1.0', components: { schemas: { order: schema } } };
    expect(await run(text, { ...camel, schema: prepareSchema(schema) })).toEqual(converted);
    expect(await run(text, { ...camel, schema: prepareSchema(openApi, '#/components/schemas/order') })).toEqual(
      converted,
    );
  });

  test.each(Object.entries(TAKING_PLAIN_SCHEMAS))('%s takes a plain one', async (_, run) => {
    expect(await run(text, { ...camel, schema })).toEqual(converted);
    expect(await run(text, { ...camel, schema: { properties: { not_declared: {} } } })).toHaveProperty('notDeclared');
    for (const declaresNothing of [true, false])
      expect(await run(text, { ...camel, schema: declaresNothing })).toEqual(JSON.parse(text));
  });

  test.each(Object.entries(ALL))('%s refuses what is no schema', async (_, run) => {
    for (const wrong of ['order.json', null, [], { $ref: '#/none' }])
      await expect(run(text, { ...camel, schema: wrong })).rejects.toEqual(invalidOption(''));
  });

  test('convertKeys says how to prepare a plain one', () => {
    for (const plain of [schema, true])
      expect(() => convertKeys({}, { ...camel, schema: plain })).toThrow(invalidOption('prepareSchema(schema)'));
  });

  test('prepareSchema checks its arguments, and takes its own result', () => {
    expect(() => prepareSchema('{}')).toThrow(invalidOption('not a schema'));
    expect(() => prepareSchema(schema, 1)).toThrow(invalidOption('The pointer'));
    expect(() => prepareSchema(schema, '#/none')).toThrow(invalidOption('does not lead to a schema'));
    expect(convertKeys(JSON.parse(text), { ...camel, schema: prepareSchema(prepareSchema(schema)) })).toEqual(
      converted,
    );
  });

  test('a plain one is not read again at a later call', () => {
    let reads = 0;
    const watched = new Proxy(structuredClone(schema), {
      get: (...args) => ++reads && Reflect.get(...args),
      ownKeys: (target) => ++reads && Reflect.ownKeys(target),
    });
    const readsOfOneCall = () => {
      reads = 0;
      transform({}, camel);
      expect(transform(JSON.parse(text), { ...camel, schema: watched })).toEqual(converted);
      return reads;
    };
    expect(readsOfOneCall()).toBeGreaterThan(0);
    expect(readsOfOneCall()).toBe(0);
  });
});

test.each(Object.entries(ALL))('%s refuses asSchema', async (_, run) => {
  await expect(run('{}', { ...camel, asSchema: true })).rejects.toEqual(invalidOption('asSchema'));
});

test.each([
  [{ deep: true }, /top level alone, set `depth` to 1/],
  [{ exclude: ['a'] }, /Use `keep`/],
  [{ stopPaths: ['a.b'] }, /Use `keep`.*"\.a\.b\.\*\*"/],
  [{ pascalCase: true }, /Set `to` to "pascal"/],
])("camelcase-keys' option %j gets our equivalent", (options, advice) => {
  expect(() => convertKeys({}, { ...camel, ...options })).toThrow(advice);
});

test.each([
  [{ deep: true }, camel],
  [{}, { ...camel, depth: 1 }],
  [
    { deep: true, exclude: ['unit_price'] },
    { ...camel, keep: ['unit_price'] },
  ],
  [
    { deep: true, exclude: [/^extra_/] },
    { ...camel, keep: ['extra_*'] },
  ],
  [
    { deep: true, stopPaths: ['all_items.unit_price'] },
    { ...camel, keep: ['.all_items.unit_price.**'] },
  ],
  [{ deep: true, pascalCase: true }, { to: 'pascal' }],
])("the manual's equivalent of %o gives what camelcase-keys gives", (theirs, ours) => {
  const value = { all_items: [{ unit_price: { extra_fee: { tax_rate: 1 } } }], unit_price: { extra_fee: 2 } };
  expect(convertKeys(value, ours)).toEqual(camelcaseKeys(value, theirs));
});

test('a Map is refused, also just after an empty object in its place', () => {
  expect(convertKeys({ a: 1 }, { rename: {} })).toEqual({ a: 1 });
  expect(() => convertKeys({ a: 1 }, { rename: new Map([['a', 'b']]) })).toThrow("can't be");
});

test('the options of text are checked before any input, each time', () => {
  const options = { to: 'column', flatten: '.' };
  for (const start of [() => transform('{}', options), () => createWebStream(options), () => transform('{}', options)])
    expect(start).toThrow("can't be part of a column's name");
});
