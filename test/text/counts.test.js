import { expect, test } from 'vitest';
import { compile } from '../../src/rules/plan.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { upToError } from '../support/rewrite.js';

test.each([
  ['values', {}, '{"a":[1,2]} 3\n"x"[]', { recordCount: 4 }],
  ['a value that is cut short', {}, '{} {"a":', { recordCount: 1 }],
  ['lines', { lines: true }, '{}\n\n// c\n[1,2]\n3', { recordCount: 3, goodLineCount: 3 }],
  ['lines that fail after their value', { lines: true }, '{} x\n1\n{} {}\n', { recordCount: 1, goodLineCount: 1 }],
  ['what first removed before a fault', { duplicates: 'first' }, '{"a":1,"a":2,', { recordCount: 0, removedCount: 1 }],
  ...[{ duplicates: 'last' }, { duplicates: 'first', sortKeys: true }].map((options) => [
    'nothing in an object that a fault holds back',
    options,
    '[{"a":1,"a":2},{"a":{"b":1,"b":2},"a":2,',
    { recordCount: 0, removedCount: 1 },
  ]),
  ['elements', { unwrap: '.r' }, '{"r":[1,{"a":[2,3]},"x",]} {"r":[]} {"r":[[]]}', { recordCount: 4 }],
  ['elements before a fault', { unwrap: '.' }, '[1,{},{"a":', { recordCount: 2 }],
  [
    'the elements of lines',
    { unwrap: '.', lines: true },
    '[1,2]\n[]\n[3,4,x]\n[5,6] x\n[7]',
    { recordCount: 3, goodLineCount: 3 },
  ],
])('counts %s', (_, options, input, expected) => {
  for (const cuts of [[Infinity], [1]]) {
    const walker = new ByteWalker(compile(options));
    upToError(input, options, cuts, walker, () => {});
    const { recordCount, goodLineCount, removedCount } = walker;
    expect({ recordCount, goodLineCount, removedCount }).toEqual({ goodLineCount: 0, removedCount: 0, ...expected });
  }
});
