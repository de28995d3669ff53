import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertKey, transform } from '../../src/index.js';
import { styleConverter } from '../../src/rules/casing/styles.js';
import { uncontestedNames } from '../../src/rules/naming.js';
import { OutcomeCache } from '../../src/rules/outcome-cache.js';
import { compile } from '../../src/rules/plan.js';
import { MAX_SCOPES, Scopes } from '../../src/rules/scopes.js';
import { compileRepeatable } from '../../src/rules/second-run.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import {
  anyDocument,
  anyEditRules,
  anyLastingRules,
  anyName,
  anySeparatedStyle,
  anyStarRules,
  anyWordStyle,
  SEEDED,
} from '../support/arbitraries.js';
import { CASINGS } from '../support/casing-table.js';
import { attempt, throughKernel } from '../support/rewrite.js';

const MANY = { ...SEEDED, numRuns: 20_000 };

test('every row of the casing table holds, and holds again', () => {
  for (const { key, style, name } of CASINGS) {
    expect([convertKey(key, style), convertKey(name, style)], `${key} in ${style}`).toEqual([name, name]);
    expect(transform(JSON.stringify({ [key]: 0 }), { to: style })).toBe(JSON.stringify({ [name]: 0 }));
  }
});

test('a style changes no key twice, with any acronyms and options', () => {
  fc.assert(
    fc.property(anyName, fc.oneof(anyWordStyle, anySeparatedStyle), (key, rules) => {
      const convert = styleConverter(rules.to, rules);
      expect(convert(convert(key))).toBe(convert(key));
    }),
    MANY,
  );
});

test('any key at all gives a legal column, which a second run leaves', () => {
  const anyUnits = fc.string({ unit: fc.nat(0xffff).map(String.fromCharCode) });
  const anyKey = fc.oneof(anyName, anyUnits, fc.string({ unit: 'binary' }), fc.string({ maxLength: 90, size: 'max' }));
  fc.assert(
    fc.property(anyKey, anyWordStyle, (key, rules) => {
      const convert = styleConverter('column', rules);
      expect(convert(key)).toMatch(/^[a-z_][a-z0-9_]{0,62}$/);
      expect(convert(convert(key))).toBe(convert(key));
    }),
    MANY,
  );
});

test('acronyms and split digits leave the other capitals of a key that is in the style', () => {
  expect(styleConverter('camel', { acronyms: ['ID'], splitDigits: true })('myǅemId')).toBe('myǅemID');
});

test('no key is renamed to a name that walkers do not remember', () => {
  fc.assert(
    fc.property(anyName, anyWordStyle, (key, rules) => {
      const name = styleConverter(rules.to, rules)(key);
      expect(name !== key && uncontestedNames(rules)(name)).toBe(false);
    }),
    MANY,
  );
});

test.each([
  ['literal patterns', anyLastingRules, compile],
  ['any patterns that --write accepts', anyStarRules, compileRepeatable],
  ['any renames that --write accepts', anyEditRules, compileRepeatable],
])('a second run changes nothing, with %s', (_, anyRules, planFor) => {
  fc.assert(
    fc.property(anyDocument({ lenient: true }), anyRules, ({ text }, rules) => {
      const { value: once, error } = attempt(() => throughKernel(text, {}, [Infinity], new ByteWalker(planFor(rules))));
      fc.pre(!error);
      expect(throughKernel(once, rules)).toBe(once);
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});

test('the table of scopes stays bounded, and its answers right, when patterns reach very many', () => {
  const depth = 14;
  const scopes = new Scopes({ to: 'upper', keep: [`a${'.*'.repeat(depth)}`] });
  const seen = new Set();
  for (let bits = 0; bits < 2 ** depth; bits++) {
    const keys = Array.from({ length: depth }, (_, at) => ((bits >> at) & 1 ? 'a' : 'b'));
    const scope = keys.reduce((outer, key) => scopes.decide(outer, key).scope, scopes.top.scope);
    seen.add(scope.id);
    expect(scopes.decide(scope, 'x').name).toBe(keys[0] === 'a' ? 'x' : 'X');
  }
  expect(seen.size).toBeGreaterThan(MAX_SCOPES);
  expect(scopes.table.size).toBeLessThanOrEqual(MAX_SCOPES);
});

test('a cache of outcomes remembers, but not without end', () => {
  const outcomeCache = new OutcomeCache(compile({ to: 'camel' }));
  const decide = (key) => outcomeCache.decide(outcomeCache.plan.top.scope, key);
  const first = decide('a_b');
  expect(decide('a_b')).toBe(first);
  for (let at = 0; at < 50_000; at++) decide(`key_${at}`);
  expect(decide('a_b')).not.toBe(first);
});

test('the codes of an array map never change', () => {
  const map = Array.from({ length: 20_000 }, (_, position) => `n${position}`);
  const encoded = transform({ n0: 0, n25: 0, n26: 0, n701: 0, n702: 0, n18277: 0, n18278: 0 }, { to: 'encode', map });
  expect(Object.keys(encoded)).toEqual(['a', 'z', 'aa', 'zz', 'aaa', 'zzz', 'aaaa']);
});
