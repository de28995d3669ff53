// A schema can give the elements of an array another scope than an object in the array's place.
import { expect, test } from 'vitest';
import { convertKeys } from '../../src/index.js';
import { compileRepeatable } from '../../src/rules/second-run.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { throughKernel, throughStage, tokensOf } from '../support/rewrite.js';

/** Declares every key of an object that stands directly inside an odd number of arrays, and no other key. */
const nodeAt = (arrays) => ({
  id: `arrays ${arrays}`,
  member: () => ({ role: arrays === 1 ? 'name' : 'unknown', inside: nodeAt(0) }),
  get elements() {
    return nodeAt(1 - arrays);
  },
  isDictionary: false,
  declaredNames: [],
  treatsOtherKeysAlike: false,
});
const rules = { to: 'camel', schema: { topNode: () => nodeAt(0) } };

const INPUT = '[{"a_b":{"a_b":1}},{"a_b":[{"a_b":1},[{"a_b":1}],{"a_b":1}],"c_d":1},{"a_b":{"a_b":1}},[{"a_b":1}]]';
const OUTPUT = '[{"aB":{"a_b":1}},{"aB":[{"aB":1},[{"a_b":1}],{"aB":1}],"cD":1},{"aB":{"a_b":1}},[{"a_b":1}]]';

test('each walker tells elements from an object', () => {
  expect(throughKernel(INPUT, rules)).toBe(OUTPUT);
  expect(throughKernel(INPUT, rules, [1])).toBe(OUTPUT);
  expect(JSON.stringify(convertKeys(JSON.parse(INPUT), rules))).toBe(OUTPUT);
  expect(throughStage(tokensOf(INPUT), rules)).toEqual(tokensOf(OUTPUT));
});

test('so does a rewrite that is checked for a second run', () => {
  const walker = new ByteWalker(compileRepeatable({ ...rules, keep: ['x*'] }));
  expect(throughKernel(INPUT, {}, [Infinity], walker)).toBe(OUTPUT);
});

test.each([
  [{ unwrap: '.' }, '[{"a_b":1},[{"a_b":1}]]', '{"aB":1}\n[{"a_b":1}]\n'],
  [{ unwrap: '.x.y' }, '{"x":[{"y":[{"a_b":1}]},{"y":[{"a_b":2}]}]}', '{"aB":1}\n{"aB":2}\n'],
  [{ flatten: '.' }, '{"a_b":{"c_d":[{"e_f":{"g_h":1}}]}}', '{"a_b.c_d":[{"eF.g_h":1}]}\n'],
  [{ drop: ['x'] }, '{"x":[[1]],"y":[{"x":[1],"a_b":1}]}', '{"y":[{"aB":1}]}'],
  [{ values: 'upper' }, '[{"a":["x",["y"]]}]', '[{"a":["X",["Y"]]}]'],
])('with %o', (options, input, output) => {
  expect(throughKernel(input, { ...rules, ...options })).toBe(output);
});

test('the scopes of open arrays outlive the key cache', () => {
  const filler = Array.from({ length: 30_000 }, (_, at) => `{"key${at}":1}`);
  const around = (name) => `{"x":[[[${filler},{"${name}":1}],{"a_b":1}],{"${name}":1}],"a_b":1}`;
  expect(throughKernel(around('a_b'), rules)).toBe(around('aB'));
});
