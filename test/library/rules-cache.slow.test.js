// Rules are compiled once, however many sets are in use, and in bounded memory.
import { beforeEach, expect, test, vi } from 'vitest';

let compiledRulesFor, convertKeys, transform;
beforeEach(async () => {
  vi.resetModules();
  ({ compiledRulesFor } = await import('../../src/library/rules-cache.js'));
  ({ convertKeys, transform } = await import('../../src/index.js'));
});

const camel = { to: 'camel' };
const range = (length) => Array.from({ length }, (_, index) => index);
const objectOf = (keys) => Object.fromEntries(keys.map((key) => [key, 1]));

/** Uses each set of rules in turn, twice. Returns the share that did not have to be compiled again. */
function shareOfHits(count, rulesFor, use = () => {}) {
  const round = () =>
    range(count).map((index) => {
      const compiled = compiledRulesFor(rulesFor(index));
      use(rulesFor(index));
      return compiled;
    });
  const first = round();
  return round().filter((compiled, index) => compiled === first[index]).length / count;
}

test('equal rules are compiled once, and changed ones again', () => {
  const rules = { to: 'upper', keep: ['a'], map: { c: 'd' } };
  const first = compiledRulesFor(rules);
  compiledRulesFor(camel);
  expect(compiledRulesFor(structuredClone(rules))).toBe(first);
  compiledRulesFor(camel);
  expect(compiledRulesFor({ ...rules, map: Object.freeze({ c: 'd' }) })).toBe(first);
  rules.keep[0] = 'b';
  expect(transform({ a: 1, b: 2, c: 3 }, rules)).toEqual({ A: 1, b: 2, d: 3 });
  rules.map.c = 'e';
  expect(transform({ c: 3 }, rules)).toEqual({ e: 3 });
});

test('rules in pairs are recognised by their content', () => {
  const rules = { rename: Object.freeze([['a', 'b']]) };
  expect(convertKeys({ a: 1 }, rules)).toEqual({ b: 1 });
  rules.rename[0][1] = 'c';
  expect(convertKeys({ a: 1 }, rules)).toEqual({ c: 1 });
});

test.each([
  ['a pattern', (index) => ({ to: 'camel', keep: [`route_${index}`] })],
  ['a number', (index) => ({ to: 'camel', depth: index + 1 })],
  ['one name of a map', (index) => ({ map: { a: 'b', c: `name${index}`, d: 'e' } })],
  ['the pattern of a pair', (index) => ({ rename: [[`key${index}`, 'a']] })],
])('500 sets that differ in %s all stay compiled', (_, rulesFor) => {
  const value = objectOf(range(30).map((index) => `field_${index}`));
  expect(shareOfHits(500, rulesFor, (rules) => convertKeys(value, rules))).toBe(1);
});

test('options with the same hash are still told apart', () => {
  // `false`, `undefined` and a function all have one hash.
  expect(convertKeys({ a1: 1 }, { to: 'snake', splitDigits: false })).toEqual({ a1: 1 });
  convertKeys({}, camel);
  expect(() => convertKeys({}, { to: 'snake', splitDigits: () => {} })).toThrow("`splitDigits` can't be");
});

test('options that contain themselves are refused', () => {
  const keep = [];
  keep.push(keep);
  expect(() => convertKeys({}, { keep })).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
});

test('with more sets than fit, some are forgotten and many are still found', () => {
  const names = range(500).map((index) => `name${index}`);
  const share = shareOfHits(300, (index) => ({ prefix: `p${index}`, map: names }));
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.9);
});

test('the keys that rules remember count against the bound', () => {
  const value = objectOf(range(2000).map((index) => `k${index}`));
  const use = (rules) => convertKeys(value, rules);
  expect(shareOfHits(140, (index) => ({ prefix: `p${index}` }), use)).toBeLessThan(1);
});

test('so do the shapes of objects', () => {
  const keys = range(190).map((index) => `k${index}`);
  const value = keys.map((key) => objectOf([key, ...keys]));
  const use = (rules) => convertKeys(value, rules);
  expect(shareOfHits(75, (index) => ({ prefix: `p${index}` }), use)).toBeLessThan(1);
});

test("huge maps don't push each other out", () => {
  const map = Object.freeze(range(70_000).map((index) => `n${index}`));
  expect(shareOfHits(2, (index) => ({ prefix: `p${index}`, map }))).toBe(1);
});
