import { testCases } from '../support/cases.js';

const camel = '--to camel';
const raw = String.raw;
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const refusal = (name, stdin, cause) => ({ name, args: camel, stdin, status: 2, stderr: [cause] });

testCases([
  {
    name: 'a column counts characters',
    args: '--to camel bad.json',
    files: { 'bad.json': '{\n"é€😀": 01}' },
    status: 2,
    stderr: [/bad\.json:2:[89]:/],
  },
  { name: 'input cut short', args: camel, stdin: '{"a_b":[1,', status: 2, stderr: ['<stdin>:1:'] },
  { name: 'a bad escape', args: camel, stdin: raw`{"dir":"C:\users"}`, status: 2, stderr: [/escape/i] },
  { name: 'nesting at the limit', args: camel, stdin: nested(10_000), stdout: nested(10_000) },
  { name: 'nesting past the limit', args: camel, stdin: nested(10_001), status: 2, stderr: [/10,?000/] },
  {
    name: 'the whole message',
    args: `${camel} orders.json`,
    files: { 'orders.json': '{\n  "item_no": 1,\n  "itemNo": 2\n}' },
    status: 2,
    stderr: [
      'jsonkeys: orders.json:3:3: "item_no" and "itemNo" both become "itemNo"\n  3 |   "itemNo": 2\n    |   ^\nRename one with --rename',
    ],
  },
  {
    name: 'the caret stands under wide characters',
    args: `${camel} a.json`,
    files: { 'a.json': '{"名前": x}' },
    status: 2,
    stderr: ['a.json:1:8', '  1 | {"名前": x}\n    |          ^\n'],
  },
  {
    name: 'the excerpt of a long line is short',
    args: `${camel} a.json`,
    files: { 'a.json': `[${'"é",'.repeat(100_000)}x${',1'.repeat(500)}]` },
    status: 2,
    stderr: ['a.json:1:400002:', /^.{0,400}$/s],
  },
  {
    name: 'lines are counted across chunks',
    args: `${camel} a.json`,
    files: { 'a.json': `[${'1,\n'.repeat(100_000)} x]` },
    status: 2,
    stderr: ['a.json:100001:2:'],
  },
  {
    name: 'records before a fault come out',
    args: camel,
    stdin: '{"a_b":1}\nx',
    stdout: '{"aB":1}\n',
    status: 2,
    stderr: [':2:1: Expected a value'],
  },
  ...['truefalse', '1true', '1-2', '01', '1\ufeff2'].map((stdin) => ({
    name: `bare values need space: ${stdin}`,
    args: camel,
    stdin,
    status: 2,
    stderr: [stdin === '01' ? 'not a JSON number' : 'Expected a space'],
  })),
  { name: 'bare values next to others', args: camel, stdin: '1[]true"a"null/**/2', stdout: '1[]true"a"null/**/2' },
  refusal('single quotes', "{'a': 1}", /single quote/i),
  refusal('an unquoted key', '{a: 1}', /quote/i),
  refusal('a Python value', '{"a": None}', /null/),
  refusal('a Markdown fence', '```json\n{}\n```\n', /markdown|fence/i),
  refusal('an error page', '<!DOCTYPE html><html></html>', /html/i),
  { name: 'an empty file', args: `${camel} a.json`, files: { 'a.json': '' }, status: 2, stderr: ['a.json', /empty/i] },
  { name: 'an empty lines file', args: `${camel} a.ndjson`, files: { 'a.ndjson': '' }, stdout: '' },
  {
    name: 'terminal codes in the data stay text',
    args: camel,
    stdin: '{"a":\x1b[31m}',
    status: 2,
    stderr: [/^[\n -~]+$/],
  },
  {
    name: 'a key past the limit',
    args: camel,
    stdin: `{"${'k'.repeat(2 ** 20 + 1)}":1}`,
    status: 2,
    stderr: [/1 ?MiB/],
  },
  refusal('curly quotes', '{“a”: 1}', 'curly'),
  refusal('a raw line break', '["a\nb"]', 'line break'),
  refusal('a leading zero', '[007]', 'not a JSON number'),
  ...['[tru', '[1.', '"\\u00', '{"a"'].map((stdin) => refusal(`cut short at ${stdin}`, stdin, 'cut short')),
  {
    name: 'a key at the limit',
    args: camel,
    stdin: `{"${'k'.repeat(2 ** 20)}":1}`,
    stdout: `{"${'k'.repeat(2 ** 20)}":1}`,
  },
  {
    name: 'a comment left open is called that',
    args: '--to camel',
    stdin: '[1, /* why',
    status: 2,
    stderr: [/comment/i],
  },
  {
    name: 'a comment left open says where it starts',
    args: '--to camel',
    stdin: '/**/\n[1, /* a\nb\nc',
    status: 2,
    stderr: [':4:2:', 'starts on line 2'],
  },
  {
    name: 'a comment left open in a record',
    args: '--lines',
    stdin: '1\n2 /* a\n3\n',
    stdout: '1\n',
    status: 2,
    stderr: ['comment that starts on line 2'],
  },
]);
