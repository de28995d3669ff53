import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transform } from '../../src/index.js';
import { anyCuts, anyDocument, anyLayout, anyRules, anyText, anyValue, SEEDED } from '../support/arbitraries.js';
import { strictly } from '../support/lenient.js';
import { reference } from '../support/reference.js';
import { attempt, throughKernel, throughStage, tokensOf } from '../support/rewrite.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { ...SEEDED, numRuns: 1500 });
const outcome = ({ value, error }) => (error ? { code: error.code, path: error.path } : value);

test('any chunking gives the same bytes, or the same error at the same place', () => {
  holds(anyDocument({ lenient: true }), anyRules, fc.option(anyLayout), anyCuts, ({ text }, rules, layout, cuts) => {
    const [whole, chunked] = [[Infinity], cuts].map((sizes) =>
      attempt(() => throughKernel(text, { ...rules, ...layout }, sizes)),
    );
    expect(chunked.value ?? chunked.error.message).toBe(whole.value ?? whole.error.message);
  });
});

test('the byte, value and token walkers agree with the plain recursive reference, errors included', () => {
  holds(anyDocument({ lenient: true }), anyRules, ({ text, value }, rules) => {
    const expected = attempt(() => reference([value], rules));
    const wrapped = `[${text}]`;
    expect(outcome(attempt(() => transform([value], rules)))).toEqual(outcome(expected));

    const staged = attempt(() => throughStage(tokensOf(strictly(wrapped)), rules));
    const rewritten = attempt(() => throughKernel(wrapped, rules));
    expect(rewritten.error?.code).toBe(expected.error?.code);
    if (expected.error) return void expect(outcome(staged)).toEqual(outcome(expected));
    expect(JSON.parse(strictly(rewritten.value))).toEqual(expected.value);
    expect(tokensOf(strictly(rewritten.value))).toEqual(staged.value);
  });
});

test.each([{}, { packValues: false }, { packKeys: false }, { streamKeys: false }])(
  'the stage keeps the form of its tokens: %j',
  (form) => {
    const joinChunks = (tokens) =>
      tokens.reduce((joined, token) => {
        const continues = token.name === 'stringChunk' && joined.at(-1).name === 'stringChunk';
        joined.push(continues ? { ...token, value: joined.pop().value + token.value } : token);
        return joined;
      }, []);
    const inUnits = (token) =>
      token.name === 'stringChunk' ? token.value.split('').map((value) => ({ ...token, value })) : [token];
    fc.assert(
      fc.property(anyDocument(), anyRules, ({ text }, rules) => {
        const wrapped = `[${text}]`;
        const staged = attempt(() => joinChunks(throughStage(tokensOf(wrapped, form).flatMap(inUnits), rules)));
        const packed = attempt(() => throughStage(tokensOf(wrapped), rules));
        expect(outcome(staged)).toEqual(
          packed.error ? outcome(packed) : joinChunks(tokensOf(transform(wrapped, rules), form)),
        );
      }),
      SEEDED,
    );
  },
);

test('only the keys change', () => {
  const withoutKeys = (text) => text.replace(/"(?:[^"\\]|\\.)*"(\s*:)?/g, (string, colon) => colon ?? string);
  holds(anyDocument(), ({ text }) => {
    expect(withoutKeys(transform(text, { to: 'constant', allowCollisions: true }))).toBe(withoutKeys(text));
  });
});

test('after a drop, laid-out text looks as if the member had never been there', () => {
  holds(anyValue, fc.constantFrom(0, 2, '\t'), (value, indent) => {
    const rules = { drop: ['*a*', '*_*'] };
    expect(transform(JSON.stringify(value, null, indent), rules)).toBe(
      JSON.stringify(reference(value, rules), null, indent),
    );
  });
});

test('decode undoes encode', () => {
  holds(anyValue, (value) => {
    const text = JSON.stringify(value, null, 1);
    const map = [...new Set(tokensOf(text).flatMap((token) => (token.name === 'keyValue' ? [token.value] : [])))];
    expect(transform(transform(text, { to: 'encode', map }), { to: 'decode', map })).toBe(text);
  });
});

test('values change case as the whole string would, however it is cut', () => {
  holds(fc.array(anyText, { maxLength: 4 }), fc.constantFrom('lower', 'upper'), anyCuts, (parts, values, cuts) => {
    const text = parts.join('Σ');
    expect(JSON.parse(throughKernel(JSON.stringify(text), { values }, cuts))).toBe(
      values === 'lower' ? text.toLowerCase() : text.toUpperCase(),
    );
  });
});

test.each(['lower', 'upper'])('every character changes to %s case as in JavaScript', (values) => {
  const all = Array.from({ length: 0x21000 }, (_, point) => `a${String.fromCodePoint(point)}B`);
  const expected = all.map((text) => (values === 'lower' ? text.toLowerCase() : text.toUpperCase()));
  expect(transform(JSON.stringify(all), { values }) === JSON.stringify(expected)).toBe(true);
});

test('a layout is that of JSON.stringify', () => {
  holds(anyValue, fc.constantFrom(0, 1, 4, 10, 'tab'), (value, indent) => {
    expect(transform(JSON.stringify(value, null, 3), { indent })).toBe(
      `${JSON.stringify(value, null, indent === 'tab' ? '\t' : indent)}\n`,
    );
  });
});

test('sorting orders every object by code point', () => {
  const byCodePoint = ([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b));
  function sorted(value) {
    if (Array.isArray(value)) return `[${value.map(sorted)}]`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    return `{${Object.entries(value)
      .sort(byCodePoint)
      .map(([key, inner]) => `${JSON.stringify(key)}:${sorted(inner)}`)}}`;
  }
  holds(anyValue, (value) => {
    expect(transform(JSON.stringify(value), { sortKeys: true, compact: true })).toBe(`${sorted(value)}\n`);
  });
});
