// One answer for all keys of a shape must give what an answer for each key gives.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { prepareSchema } from '../../src/index.js';
import { compile } from '../../src/rules/plan.js';
import { compileRepeatable } from '../../src/rules/second-run.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { anyRecordRules, anyRules, anyStarRules, SEEDED } from '../support/arbitraries.js';
import { cli } from '../support/cli.js';
import { attempt, throughKernel, upToError } from '../support/rewrite.js';

const objectOf = (keys, value = '1') => `{${keys.map((key) => `${JSON.stringify(key)}:${value}`)}}`;
const numbered = (count, keyAt) => Array.from({ length: count }, (_, at) => keyAt(at));
const uuid = (at) => `550e8400-e29b-41d4-a716-${String(at).padStart(12, '0')}`;

const anyKey = fc.constantFrom(
  ...'7 8 _7 1-2 2026-03-01 a.b A.B x@y.no x:1 12:30 $1 a b id ID user_id userId USER-ID User rates zz q_r _x * % a%'.split(
    ' ',
  ),
  ...['abcdef0123456789', 'ABCDEF0123456789', 'abcdef01_23456789', 'abcdef01-23456789', '-abcdef0123456789'],
  ...[
    'abcdef012345678',
    'abcdef01-2345678',
    'abcdefabcdef-abcdef',
    uuid(1),
    uuid(2),
    uuid(1).replaceAll('-', '_'),
    '',
    'é',
  ],
);
const anyText = fc
  .tuple(...Array.from({ length: 3 }, () => fc.uniqueArray(anyKey, { minLength: 3, maxLength: 7 })))
  .map((levels) => levels.reduce((value, keys) => objectOf(keys, value), '"Text"'));

test.each([
  ['any rules', fc.oneof(anyRules, anyStarRules, anyRecordRules), compile],
  ['rules that are checked for a second run', anyStarRules, compileRepeatable],
])('shared answers change no result, with %s', (_, anyOptions, planFor) => {
  const [sharing, asking] = [0, Infinity].map((sampleSize) => new ByteWalker(compile({}), { sampleSize }));
  const anyKeep = fc.constantFrom([], ['.*'], ['.*.*'], ['*']);
  fc.assert(
    fc.property(fc.array(anyText, { minLength: 3, maxLength: 3 }), anyOptions, anyKeep, (texts, given, keep) => {
      const options = { ...given, keep: [...(given.keep ?? []), ...keep] };
      const { value: plan } = attempt(() => planFor(options));
      fc.pre(plan !== undefined);
      const [shared, asked] = [sharing, asking].map((walker) => {
        walker.usePlan(plan);
        return texts.map((text) => upToError(text, options, [Infinity], walker));
      });
      expect(shared).toEqual(asked);
    }),
    SEEDED,
  );
});

test.each([
  ['a kept dictionary', { to: 'camel', keep: ['seen_by.*'] }, (at) => `cus_${at}x`],
  ['a kept dictionary of columns', { to: 'column', keep: ['seen_by.*'], drop: ['pin'] }, (at) => `cus_${at}x`],
  ['UUIDs', { to: 'camel' }, uuid],
  ['UUIDs beside a drop that none can match', { to: 'camel', drop: ['*_str', '_*'] }, uuid],
  ['times', { to: 'snake' }, (at) => String(1_700_000_000 + at)],
  ['addresses', { to: 'pascal' }, (at) => `user${at}@example.com`],
])('the rules see only a sample of %s', (_, options, keyAt) => {
  const plan = compile(options);
  let asked = 0;
  const walker = new ByteWalker({ ...plan, onNewKey: () => asked++ });
  const dictionary = objectOf(numbered(30_000, keyAt));
  expect(throughKernel(`{"seen_by":${dictionary}}`, {}, [Infinity], walker).endsWith(`:${dictionary}}`)).toBe(true);
  expect(asked).toBeGreaterThan(5000);
  expect(asked).toBeLessThan(5100);
});

test.each([
  ['a drop', { to: 'camel', keep: ['*'], drop: ['api_key'] }, 'api_key', 1, ''],
  [
    'a pattern that goes on in another spelling',
    { to: 'camel', keep: ['.*', 'seen_by.*'] },
    'SeenBy',
    { a_b: 1 },
    ',"SeenBy":{"a_b":1}',
  ],
  ['a sign that a column spells out', { to: 'column', keep: ['.*', 'a_and_b.*'] }, 'a&b', { A: 1 }, ',"a&b":{"A":1}'],
  ['a percent sign in a column', { to: 'column', keep: ['.*', 'a_pct.*'] }, 'a%', { A: 1 }, ',"a%":{"A":1}'],
  ['a map', { map: { old: 'new' }, keep: ['.*'], drop: ['new.pin'] }, 'old', { pin: 1 }, ',"old":{}'],
])('after the sample, %s still finds its key', (_, options, key, value, end) => {
  const start = objectOf(numbered(9, (at) => `k${at}`).concat(numbered(9, (at) => `k:${at}`))).slice(0, -1);
  const walker = new ByteWalker(compile(options), { sampleSize: 2 });
  expect(throughKernel(`${start},"${key}":${JSON.stringify(value)}}`, {}, [Infinity], walker)).toBe(`${start}${end}}`);
});

test.each([
  ['declared names', { properties: { next_page: { properties: { page_no: {} } } } }],
  [
    'a pattern as well',
    { properties: { next_page: { properties: { page_no: {} } } }, patternProperties: { '^k': {} } },
  ],
])('beside %s of a schema, one answer serves the other keys', (_, schema) => {
  const plan = compile({ to: 'camel', schema: prepareSchema(schema) });
  let asked = 0;
  const walker = new ByteWalker({ ...plan, onNewKey: () => asked++ }, { sampleSize: 2 });
  const start = objectOf(numbered(100, (at) => `k_${at}`)).slice(0, -1);
  expect(throughKernel(`${start},"NextPage":{"page_no":1}}`, {}, [Infinity], walker)).toBe(
    `${start},"nextPage":{"pageNo":1}}`,
  );
  expect(asked).toBeLessThan(10);
});

test.each([
  ['a pattern', {}, { patternProperties: { '^x': { properties: { a_b: {} } } } }, '"x":{"a_b":1}', '"x":{"aB":1}'],
  ['a replacement', { replace: { x: 'a' } }, { properties: { a_b: {} } }, '"x_b":1', '"aB":1'],
])('after the sample, %s still picks out its key under a schema', (_, rules, schema, member, converted) => {
  const walker = new ByteWalker(compile({ to: 'camel', ...rules, schema: prepareSchema(schema) }), { sampleSize: 2 });
  const start = objectOf(numbered(9, (at) => `k${at}`)).slice(0, -1);
  expect(throughKernel(`${start},${member}}`, {}, [Infinity], walker)).toBe(`${start},${converted}}`);
});

test.each([
  [{ drop: ['*-*9'] }, uuid],
  [{ drop: ['*E29B*9'], anyCase: true }, uuid],
  [{ drop: ['*_*9'], anyCase: true }, uuid],
  [{ drop: ['a*9'] }, (at) => `abcdef012345678${at}`],
  [{ drop: ['1_*9'] }, (at) => `1_${at}`],
])('after the sample, the star of %o still finds a key that is data', (options, keyAt) => {
  const walker = new ByteWalker(compile(options), { sampleSize: 2 });
  const output = throughKernel(objectOf(numbered(10, keyAt)), {}, [Infinity], walker);
  expect(output).toBe(objectOf(numbered(9, keyAt)));
});

test('after the sample, a second run that would do harm is still refused', () => {
  const walker = new ByteWalker(compileRepeatable({ rename: { old: 'new' }, drop: ['new.z*'] }), { sampleSize: 2 });
  const text = `{"old":${objectOf([...numbered(9, (at) => `k${at}`), 'zip'])}}`;
  expect(() => throughKernel(text, {}, [Infinity], walker)).toThrow('"zip" would be dropped on a second run');
});

test('after the sample, a key still collides with a name that a rename gives', () => {
  const walker = new ByteWalker(compile({ rename: { a: '77' } }), { sampleSize: 2 });
  expect(() => throughKernel(objectOf([...'1234567a', '77']), {}, [Infinity], walker)).toThrow('both become "77"');
});

test('a warning still sees a key that follows a large dictionary', async () => {
  const stdin = `{"items":${objectOf(numbered(20_000, uuid))},"name":1,"Weight (kg)":2,"Auth-Token":3}`;
  const { stderr } = await cli('--to snake --keep Auth* --drop auth_token', { stdin });
  expect(stderr).toContain('"Weight (kg)"');
  expect(stderr).toContain('"Auth-Token"');
});
