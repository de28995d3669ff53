import { testCases } from '../support/cases.js';

const camel = '--to camel';
const raw = String.raw;

testCases([
  {
    name: 'a collision',
    args: camel,
    stdin: '{\n  "item_no": 1,\n  "itemNo": 2\n}',
    status: 2,
    stderr: ['"item_no"', '"itemNo"', '<stdin>:3:3'],
  },
  {
    name: 'a collision around a nested object',
    args: camel,
    stdin: '{"aB":1,"x":{"a_b":2},"a_b":3}',
    status: 2,
    stderr: ['<stdin>:1:23'],
  },
  {
    name: 'two spellings in different objects',
    args: camel,
    stdin: '[{"a_b":{"aB":1}},{"aB":2}]',
    stdout: '[{"aB":{"aB":1}},{"aB":2}]',
  },
  { name: 'a key repeated in the input', args: camel, stdin: '{"a_b":1,"a_b":2}', stdout: '{"aB":1,"aB":2}' },
  {
    name: 'collisions allowed',
    args: `${camel} --allow-collisions`,
    stdin: '{"a_b":1,"aB":2}',
    stdout: '{"aB":1,"aB":2}',
  },
  {
    name: 'one key in two spellings of escapes is a repeat',
    args: camel,
    stdin: raw`{"a_b":1,"a\u005fb":2}`,
    stdout: '{"aB":1,"aB":2}',
  },
  {
    name: 'a collision with a key written with escapes',
    args: camel,
    stdin: raw`{"\u0061B":1,"a_b":2}`,
    status: 2,
    stderr: ['"aB" and "a_b"'],
  },
  {
    name: 'a name can collide with a UUID in kebab',
    args: '--to kebab',
    stdin: '{"f47ac10b-58cc-4372":1,"F47AC10B_58CC_4372":2}',
    status: 2,
    stderr: ['both become'],
  },
  {
    name: 'a map can collide with a number',
    args: `${camel} --map keys.json`,
    files: { 'keys.json': '{"a":"1"}' },
    stdin: '{"1":1,"a":2}',
    status: 2,
    stderr: ['both become'],
  },
]);
