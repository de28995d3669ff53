import { expect, test } from 'vitest';
import { convertKeys } from '../../src/index.js';
import { testCases } from '../support/cases.js';

const decode = '--to decode --map keys.json';
const geo = { 'keys.json': '["latitude", "longitude"]' };
const thirty = { 'keys.json': JSON.stringify(Array.from({ length: 30 }, (_, i) => `field${i}`)) };
const raw = String.raw;
const encode = '--to encode --map keys.json';

testCases([
  {
    name: 'decode by position',
    args: decode,
    files: geo,
    stdin: '[{"a":52.10,"b":{"a":null,"b":["a"]}}]',
    stdout: '[{"latitude":52.10,"longitude":{"latitude":null,"longitude":["a"]}}]',
  },
  {
    name: 'decode past z',
    args: decode,
    files: thirty,
    stdin: '{"z":1,"aa":2,"ad":3}',
    stdout: '{"field25":1,"field26":2,"field29":3}',
  },
  {
    name: 'decode with an object',
    args: decode,
    files: { 'keys.json': '{"lat":"latitude","q":"say \\"hi\\""}' },
    stdin: '{"lat":1,"q":2}',
    stdout: raw`{"latitude":1,"say \"hi\"":2}`,
  },
  ...['c', 'ab', '', 'A', 'constructor', 'length', '0'].map((key) => ({
    name: `decode refuses "${key}"`,
    args: decode,
    files: geo,
    stdin: `{"${key}":1}`,
    status: 2,
    stderr: [`The key "${key}" does not exist`, '<stdin>:1:2'],
  })),
  ...[
    ['decode', 'latitude'],
    ['encode', 'a'],
  ].map(([direction, key]) => ({
    name: `${direction} notices a key from the other side of the map`,
    args: `--to ${direction} --map keys.json`,
    files: geo,
    stdin: `{"${key}":1}`,
    status: 2,
    stderr: ['does not exist', 'swapped'],
  })),
  {
    name: 'decode keeps unknown keys when told',
    args: `${decode} --keep-unknown`,
    files: geo,
    stdin: '{"a":1,"note":2}',
    stdout: '{"latitude":1,"note":2}',
  },
  {
    name: 'encode',
    args: encode,
    files: geo,
    stdin: '{"longitude":1,"latitude":"latitude"}',
    stdout: '{"b":1,"a":"latitude"}',
  },
  {
    name: 'encode refuses a kept key that reads as a code',
    args: `${encode} --keep-unknown`,
    files: geo,
    stdin: '{"b":1}',
    status: 2,
    stderr: ['"b"'],
  },
  {
    name: 'encode refuses a repeated name',
    args: encode,
    files: { 'keys.json': '["x","x"]' },
    stdin: '{"x":1}',
    stdout: '',
    status: 2,
    stderr: ['keys.json', '"x"'],
  },
  {
    name: 'a map holds strings',
    args: decode,
    files: { 'keys.json': '{"a":1}' },
    stdin: '{}',
    stdout: '',
    status: 2,
    stderr: ['keys.json'],
  },
  {
    name: 'a map with a repeated key',
    args: decode,
    files: { 'keys.json': '{"a":"x","a":"y"}' },
    stdin: '{}',
    stdout: '',
    status: 2,
    stderr: ['keys.json', '"a"'],
  },
  {
    name: 'a map alone renames what it lists',
    args: '--map keys.json',
    files: { 'keys.json': '{"a":"b","b":"a"}' },
    stdin: '{"a":1,"b":2,"c_d":3}',
    stdout: '{"b":1,"a":2,"c_d":3}',
  },
  {
    name: 'a map overrides a style',
    args: '--to snake --map keys.json',
    files: { 'keys.json': '{"etag":"ETag"}' },
    stdin: '[{"etag":1,"aB":2},{"ETag":3}]',
    stdout: '[{"ETag":1,"a_b":2},{"ETag":3}]',
  },
]);

test.each([
  ['a key that the map lacks', { depth: 1 }, {}],
  ['a key that would be read as a code', { a: 1 }, { keepUnknown: true }],
])('under encode, %s leads to the command that extends a map', (_, value, rules) => {
  expect(() => convertKeys(value, { to: 'encode', map: ['width'], ...rules })).toThrow('"jsonkeys map --extend"');
});
