import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertKey, transform } from '../../src/index.js';
import { compile } from '../../src/rules/plan.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { anyCuts, anyRecordRules, SEEDED } from '../support/arbitraries.js';
import { testCases } from '../support/cases.js';
import { GAPS_WITH_BREAKS, objectWriter } from '../support/crowded.js';
import { stepsOfFlattenLaw } from '../support/reference.js';
import { throughKernel, upToError } from '../support/rewrite.js';

const gives = (name, args, stdin, stdout) => ({ name, args, stdin, stdout: `${stdout}\n` });
const stops = (name, args, stdin, ...stderr) => ({ name, args, stdin, status: 2, stderr });
const LONG = 'a'.repeat(40);

testCases([
  gives(
    'nested objects',
    '--flatten .',
    '{"a": {"b": 1.0, "c": {"d": null}}, "e": 2}',
    '{"a.b":1.0,"a.c.d":null,"e":2}',
  ),
  gives('each part is converted', '--to snake --flatten __', '{"shipTo":{"zipCode":"1"}}', '{"ship_to__zip_code":"1"}'),
  gives(
    'arrays and empty objects stay',
    '--flatten _',
    '{"a":{"b":[{"c":{"d":1}},2],"e":{}}}',
    '{"a_b":[{"c_d":1},2],"a_e":{}}',
  ),
  gives(
    'an object emptied by a drop',
    '--flatten _ --drop pin',
    '{"a":{"pin":1},"b":{"pin":2,"c":3}}',
    '{"a":{},"b_c":3}',
  ),
  gives(
    'a kept dictionary stays one value',
    '--to column --flatten __ --keep tags.*',
    '{"Disk":{"Size GB":8,"tags":{"Owner":"a","owner":{"Set By":{"Id":1}}}}}',
    '{"disk__size_gb":8,"disk__tags":{"Owner":"a","owner":{"set_by__id":1}}}',
  ),
  gives('depth says how far', '--flatten . --depth 2', '{"a":{"b":{"c":{"d":1}}}}', '{"a.b":{"c":{"d":1}}}'),
  gives(
    'patterns see the paths of the input',
    '--flatten _ --rename a.b=x --drop a_c',
    '{"a":{"b":1,"c":2}}',
    '{"a_x":1,"a_c":2}',
  ),
  gives('with --unwrap', '--unwrap .rows --flatten .', '{"rows":[{"a":{"b":1}},{"a":3}]}', '{"a.b":1}\n{"a":3}'),
  gives('with --sort-keys', '--flatten . -S', '{"b":{"x":1},"a":2}', '{\n  "a": 2,\n  "b.x": 1\n}'),
  gives(
    'a layout keeps the comments, and trailing commas go',
    '--flatten . --indent 2',
    '{"a": {\n// why\n"b": 1,}, "c": 2}',
    '{\n  // why\n  "a.b": 1,\n  "c": 2\n}',
  ),
  gives('the separator stays text', ['--flatten', '"\\'], '{"a":{"b":1}}', String.raw`{"a\"\\b":1}`),
  gives(
    'a key that holds an object takes no name',
    '--flatten _',
    '{"a_b":1,"a":{"b":{"c":2}}}',
    '{"a_b":1,"a_b_c":2}',
  ),
  stops(
    'joined names that collide',
    '--flatten _',
    '{"a_b":1,"a":{"b":2}}',
    '"a_b" and "a.b" both become "a_b"',
    ':1:15:',
  ),
  stops('two paths that end alike', '--flatten _', '{"a_b":{"c":1},"a":{"b":{"c":2}}}', '"a_b_c"'),
  stops('an empty object collides too', '--flatten _', '{"a_b":1,"a":{"b":{}}}', '"a_b"'),
  gives('a collision that is allowed', '--flatten _ --allow-collisions', '{"a_b":1,"a":{"b":2}}', '{"a_b":1,"a_b":2}'),
  gives('a collision that last settles', '--flatten _ --duplicates last', '{"a_b":1,"a":{"b":2}}', '{"a_b":2}'),
  gives(
    'one that first settles leaves no empty object',
    '--flatten _ --duplicates first',
    '{"a_b":1,"a":{"b":2}}',
    '{"a_b":1}',
  ),
  gives(
    'the last of a repeated object',
    '--flatten _ --duplicates last',
    '{"a":{"x":1},"b":2,"a":{"y":3}}',
    '{"b":2,"a_y":3}',
  ),
  gives(
    'a name goes back to the member that lost it to a repeated object',
    '--flatten _ --duplicates last',
    '{"cart_id":7,"cart":{"id":8},"cart":null}',
    '{"cart_id":7,"cart":null}',
  ),
  gives(
    'a later repeat goes whole, though the first lost its name',
    '--flatten _ --duplicates first',
    '{"a":{"b":1},"a_b":2,"a_b":{"c":3}}',
    '{"a_b":1}',
  ),
  gives(
    'two objects with one name just join',
    '--to snake --flatten __ --duplicates error',
    '{"ship_to":{"a":1},"shipTo":{"b":2},"ShipTo":3}',
    '{"ship_to__a":1,"ship_to__b":2,"ship_to":3}',
  ),
  {
    name: 'a member that gets its name back is not counted',
    args: '--flatten _ --duplicates last',
    stdin: '{"a_b":7,"a":{"b":8},"a":null}',
    stderr: ['removed 1 member'],
  },
  gives('a key keeps its escapes when it holds {}', '--flatten _', '{"caf\\u00e9":{}}', '{"caf\\u00e9":{}}'),
  stops(
    'a repeated object is a duplicate',
    '--flatten _ --duplicates error',
    '{"a":{"x":1},"a":{"y":2}}',
    '"a" is repeated',
  ),
  gives(
    'a long joined name is cut as a column',
    '--to column --flatten _',
    `{"${LONG}":{"${LONG}x":1,"${LONG}y":2}}`,
    `{"${convertKey(`${LONG}_${LONG}x`, 'column')}":1,"${convertKey(`${LONG}_${LONG}y`, 'column')}":2}`,
  ),
  stops('a separator that no column may have', '--to column --flatten .', '{}', '--flatten'),
  stops('no separator', ['--flatten', ''], '{}', '--flatten'),
  stops('strict JSON has no comment before a value', '--flatten . --strict', '{"a":/**/{"b":1}}', 'no comments'),
  {
    ...gives(
      'a dictionary of a schema stays one value',
      '--to column --flatten __ --schema s.json',
      '{"Disk":{"Size":1,"tags":{"Cost Center":"x"}}}',
      '{"disk__size":1,"disk__tags":{"Cost Center":"x"}}',
    ),
    files: { 's.json': '{"properties":{"Disk":{"properties":{"Size":{},"tags":{"additionalProperties":{}}}}}}' },
  },
  {
    name: 'list shows the joined name of a key of a dictionary',
    args: 'list --to column --flatten __',
    stdin: '{"stock":{"2026-01-01":1}}',
    stdout: (text) => expect(text).toContain(' stock___2026_01_01 '),
  },
  ...['--write', '--check', '--diff', '-o a.json'].map((flag) => ({
    name: `not with ${flag}`,
    args: `--flatten . a.json ${flag}`,
    files: { 'a.json': '{"a":{"b":1}}' },
    status: 2,
    stderr: ['--flatten'],
  })),
  {
    name: 'a record whose names collide is rejected',
    args: '--flatten _ -q --rejects bad',
    stdin: '{"a":{"b":1}}\n{"a_b":1,"a":{"b":2}}\n{"a":{"c":3}}\n',
    stdout: '{"a_b":1}\n{"a_c":3}\n',
    after: { bad: '{"a_b":1,"a":{"b":2}}\n' },
  },
]);

test('a joined name has the limit of a key', () => {
  const nested = (length) => `{"${'a'.repeat(2 ** 19)}":{"${'b'.repeat(length)}":1}}`;
  expect(transform(nested(2 ** 19 - 1), { flatten: '.' })).toHaveLength(2 ** 20 + 7);
  expect(() => transform(nested(2 ** 19), { flatten: '.' })).toThrow('limit of 1 MiB');
});

test('it is refused at the key with which it passes the limit', () => {
  const text = `${`{"${'a'.repeat(400_000)}":\n`.repeat(5)}1}}}}}`;
  expect(upToError(text, { flatten: '.' }).error).toMatchObject({ code: 'LIMIT_EXCEEDED', line: 3 });
});

test('so has the text between a key and its value, which is held', () => {
  expect(() => transform(`{"a":/*${' '.repeat(2 ** 21)}*/{}}`, { flatten: '.' })).toThrow('limit of 1 MiB');
});

test('nesting has its usual limit', () => {
  const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
  expect(transform(nested(10_000), { flatten: '.' })).toBe(`{"a${'.a'.repeat(9999)}":1}\n`);
  expect(() => transform(nested(10_001), { flatten: '.' })).toThrow('deeper than the limit');
});

test.each(['first', 'last'])('with %s, repeated keys are settled first, and equal joined names last', (duplicates) => {
  const walker = new ByteWalker(compile({}));
  function rewrite(text, options, cuts) {
    walker.usePlan(compile(options));
    return throughKernel(text, options, cuts, walker);
  }
  const anyFlatRules = anyRecordRules.filter(({ to }) => to !== 'decode' && to !== 'encode');
  fc.assert(
    fc.property(anyFlatRules, fc.noBias(fc.nat()), anyCuts, (given, seed, cuts) => {
      const rules = { ...given, flatten: given.flatten ?? '_', duplicates, allowCollisions: undefined };
      const nextRecord = objectWriter(seed, GAPS_WITH_BREAKS);
      const text = Array.from({ length: 10 }, () => `\n${nextRecord().text}`).join('');
      expect(rewrite(text, rules, cuts)).toBe(stepsOfFlattenLaw(rules).reduce((at, step) => rewrite(at, step), text));
    }),
    SEEDED,
  );
});

test('that holds when the key cache turns over inside the record', () => {
  const filler = Array.from({ length: 30_000 }, (_, at) => `{"key${at}":1}`);
  const text = `{"a_b":1,"a":{"b":2,"c":3},"d":{"e":[${filler}],"f":4},"\\u0061":5,"d":{"g":6}}`;
  expect(transform(text, { flatten: '_', duplicates: 'last' })).toBe('{"a_b":1,"\\u0061":5,"d_g":6}\n');
});
