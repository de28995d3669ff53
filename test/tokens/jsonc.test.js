// The stream-json stage on the tokens of JSONC.
import fc from 'fast-check';
import { getManyValues, none, toMany } from 'stream-chain/core';
import { jsoncParser } from 'stream-json/core/jsonc/parser.js';
import { expect, test } from 'vitest';
import { transform } from '../../src/index.js';
import { anyDocument, SEEDED } from '../support/arbitraries.js';
import { lexemesOf } from '../support/lenient.js';
import { attempt, throughStage } from '../support/rewrite.js';

const MARKS = { startObject: '{', endObject: '}', startArray: '[', endArray: ']', comma: ',' };

function tokensOf(text, options) {
  const parse = jsoncParser({ streamCommas: true, ...options });
  return [text, none].flatMap((piece) => getManyValues(toMany(parse(piece))));
}

/** Unlike a stringer, it adds no comma that is missing. */
function written({ name, value }) {
  if (name === 'keyValue') return `${JSON.stringify(value)}:`;
  if (['whitespace', 'commentValue', 'numberValue'].includes(name)) return value;
  return name.endsWith('Value') ? JSON.stringify(value) : (MARKS[name] ?? '');
}

const staged = (text, rules, options) => throughStage(tokensOf(text, options), rules).map(written).join('');

test.each([
  '{"a":1, "x":2, /* b */ "b":3}',
  '{/* x */ "x":[1, /* in */ {"c":1}], "b":3}',
  '{\n  "a":1, // a\n  "x": /* x */ 2, // x\n  // b\n  "b":3\n}',
  '{\n  "a":1, // a\n  "x":2 // x\n}',
  '{\n  "a":1,\n  "x":2,\n  "x":{}\n}',
  '{\n  "a":1,\n  "x":2,\n  // last\n}',
  '{"a":{"x":1, "b":2}, "x":"s",}',
])('a drop leaves what it leaves of text: %j', (text) => {
  expect(staged(text, { drop: ['x'] })).toBe(transform(text, { drop: ['x'] }));
});

test('with no comma tokens, no comment of another member goes', () => {
  expect(staged('{"a":1 /* a */, "x":2, /* b */ "b":3}', { drop: ['x'] }, { streamCommas: false })).toBe(
    '{"a":1 /* a */ /* b */ "b":3}',
  );
});

test('commas stay right, whatever is dropped', () => {
  const rules = { drop: ['*a*', '*_*'] };
  const commas = (text) => lexemesOf(text).map((lexeme) => (lexeme[0] === '"' ? JSON.parse(lexeme) : lexeme));
  fc.assert(
    fc.property(anyDocument({ lenient: true }), ({ text }) => {
      const wrapped = `[${text.replaceAll('//\r', '//\n')}]`;
      expect(commas(staged(wrapped, rules))).toEqual(commas(transform(wrapped, rules)));
    }),
    SEEDED,
  );
});

test('a comment is no element', () => {
  const { error } = attempt(() => staged('[/* a */ 1, // b\n {"a_b":1,"aB":2}]', { to: 'camel' }));
  expect(error.path).toEqual([1, 'aB']);
});
