import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertKeys, transform } from '../../src/index.js';
import { anyCuts, anyDocument, SEEDED } from '../support/arbitraries.js';
import { testCases } from '../support/cases.js';
import { textOf, valuesOf } from '../support/lenient.js';
import { throughKernel } from '../support/rewrite.js';

const gives = (name, args, stdin, stdout) => ({ name, args, stdin, stdout });
const stops = (name, args, stdin, ...stderr) => ({ name, args, stdin, status: 2, stderr });

testCases([
  stops('a repeated key, with no other rule', '--duplicates error', '{"id":1,\n"id":2}', '"id" is repeated', ':2:1'),
  stops('repeated by way of an escape', '--duplicates error', String.raw`{"a":1,"\u0061":2}`, '"a"'),
  stops(
    'repeated where no rule reaches',
    '--to camel --keep raw.** --duplicates error',
    '{"raw":{"7":1,"7":2}}',
    '"7"',
  ),
  stops('keys that merge', '--to camel --duplicates error', '{"a_b":1,"aB":2}', '"a_b" and "aB" both become "aB"'),
  stops(
    'not with --allow-collisions',
    '--duplicates first --allow-collisions',
    '{}',
    '--duplicates',
    '--allow-collisions',
  ),
  stops('a collision points to the flag', '--to camel', '{"a_b":1,"aB":2}', '--duplicates'),
  stops('a removed value is still checked', '--duplicates first', '{"a":1,"a":[tru]}', ':1:13:'),
  gives('one name in different objects', '--duplicates error', '[{"a":{"a":1}},{"a":2}]', '[{"a":{"a":1}},{"a":2}]'),
  gives('first', '--duplicates first', '{"a": 1, "b": 2, "a": {"c": 3}}', '{"a": 1, "b": 2}'),
  gives(
    'last',
    '--duplicates last',
    '{"a": {"x": 1, "x": 2}, "b": 2.0, "a": {"y": 1, "y": 3}}',
    '{"b": 2.0, "a": {"y": 3}}',
  ),
  gives(
    'last takes the comments of its lines, and no others',
    '--duplicates last',
    '{\n  "a": 1, // old\n  "b": 2, // why\n  "a": 3\n}\n',
    '{\n  "b": 2, // why\n  "a": 3\n}\n',
  ),
  gives('last, sorted', '--duplicates last -S -c', '{"b":1,"a":2,"b":3}', '{"a":2,"b":3}\n'),
  gives(
    'last, unwrapped',
    '--duplicates last --unwrap .r',
    '{"r":[{"a":1,"a":2}],"r":[{"a":3}]}',
    '{"a":2}\n{"a":3}\n',
  ),
  gives('keys that a style merges', '--to column --duplicates first', '{"Owner":"a","owner":"b"}', '{"owner":"a"}'),
  gives(
    'a rename onto a key that is sometimes there',
    '--rename msg=message --duplicates last',
    '{"message":"raw","msg":"new"}\n{"message":"only"}\n',
    '{"message":"new"}\n{"message":"only"}\n',
  ),
  gives('a dropped member is no duplicate', '--rename b=a --drop a --duplicates first', '{"a":1,"b":2}', '{"a":2}'),
  {
    name: 'a record goes to the rejects',
    args: '--duplicates error --rejects bad',
    stdin: '{"a":1}\n{"a":1,"a":2}\n{"a":3}\n',
    stdout: '{"a":1}\n{"a":3}\n',
    after: { bad: '{"a":1,"a":2}\n' },
  },
  {
    name: 'as a check of fixtures',
    args: '--duplicates error --check .',
    files: { 'good.json': '{"a":1}', 'bad.json': '{"a":1,"a":2}' },
    status: 2,
    stderr: ['bad.json:1:8'],
  },
  {
    name: 'under last, the values before an error come out settled',
    args: '--duplicates last',
    stdin: '[{"a":1,"a":2},{"b":1,"c":',
    stdout: '[{"a":2},{',
    status: 2,
    stderr: ['removed 1 member'],
  },
  {
    name: 'the run ends with a count and an example',
    args: '--to camel --duplicates first',
    stdin: '{"a_b":1,"aB":2,"aB":3}\n{"c":1,"c":2}\n',
    stderr: [/^jsonkeys: --duplicates first removed 3 members, such as "aB", which shared the name "aB"\n$/],
  },
  { name: 'no count if nothing was removed', args: '--duplicates last', stdin: '{"a":1}', stderr: [] },
  {
    name: 'a rejected record is not counted',
    args: '--duplicates last --rejects bad',
    stdin: '{"x":1,"x":2,}}\n{"a":1,"a":2}\n',
    after: { bad: '{"x":1,"x":2,}}\n' },
    stderr: ['removed 1 member, such as a repeated "a"'],
  },
  {
    name: '--write counts each member once',
    args: '--duplicates last --write .',
    files: { 'a.json': '{"a":1,"a":2}\n', 'b.json': '{"b":1,"b":2}\n' },
    after: { 'a.json': '{"a":2}\n', 'b.json': '{"b":2}\n' },
    stderr: ['removed 2 members'],
  },
  {
    name: 'a file that --write leaves after an error is not counted',
    args: '--duplicates first --write a.json',
    files: { 'a.json': '{"a":1,"a":2,x}' },
    status: 2,
    stderr: [/^(?![\s\S]*removed)/],
  },
  {
    name: '--check says what would be removed',
    args: '--duplicates first --check a.json',
    files: { 'a.json': '{"a":1,"a":2}' },
    stdout: 'a.json\n',
    status: 1,
    stderr: ['would remove 1 member'],
  },
]);

const holds = (property) =>
  fc.assert(fc.property(anyDocument({ repeats: true, lenient: true }), anyCuts, property), SEEDED);

test('last gives the value that JSON.parse gives, and repeats no key', () => {
  holds(({ text }, cuts) => {
    const [before, after] = [text, throughKernel(text, { duplicates: 'last' }, cuts)].flatMap(valuesOf);
    expect(JSON.parse(textOf(after))).toEqual(JSON.parse(textOf(before)));
    expect(() => transform(textOf(after), { duplicates: 'error' })).not.toThrow();
  });
});

test.each([
  ['first', /(?<="twice"[\s\S]*)"twice"/g],
  ['last', /"twice"(?=[\s\S]*"twice")/g],
])('%s leaves the bytes that a drop would', (duplicates, losers) => {
  const anyGap = fc.constantFrom('', ' ', '\n  ', ' // c\n', '/* d */', '\r\n/* e */ ');
  const anyMembers = fc.array(fc.tuple(anyGap, fc.boolean(), anyGap), { maxLength: 6 });
  fc.assert(
    fc.property(anyMembers, (members) => {
      const text = `{${members.map(([before, repeats, after], at) => `${before}"${repeats ? 'twice' : at}": [${at}]${after}`)}}`;
      expect(transform(text, { duplicates })).toBe(transform(text.replace(losers, '"gone"'), { drop: ['gone'] }));
    }),
    SEEDED,
  );
});

test('a value settles its merging keys as text does, each time', () => {
  for (const _ of [1, 2]) {
    const value = { a_b: 1, c: 2, aB: 3 };
    expect(JSON.stringify(convertKeys(value, { to: 'camel', duplicates: 'first' }))).toBe('{"aB":1,"c":2}');
    expect(JSON.stringify(convertKeys(value, { to: 'camel', duplicates: 'last' }))).toBe('{"c":2,"aB":3}');
    expect(() => convertKeys(value, { to: 'camel', duplicates: 'error' })).toThrow('both become');
  }
});
