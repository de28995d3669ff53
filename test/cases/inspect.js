import assert from 'node:assert/strict';

const rows = (text) =>
  Object.fromEntries(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .map((row) => [row.path, row]),
  );

export default [
  {
    name: 'list counts paths',
    args: 'list --to camel --json',
    stdin: '{"line_items":[{"item_no":1},{"item_no":2}]}\n{"line_items":[]}\n',
    stdout: (text) => {
      const { count, name } = rows(text)['.line_items.item_no'];
      assert.deepEqual([count, name, rows(text)['.line_items'].count], [2, 'itemNo', 2]);
    },
  },
  {
    name: 'list folds data keys',
    args: 'list --json',
    stdin: '{"days":{"2024-01-01":{"n":1},"2024-01-02":{"n":2}}}',
    stdout: (text) => assert.equal(rows(text)['.days.*.n'].count, 2),
  },
  {
    name: 'list reports a collision',
    args: 'list --to camel',
    stdin: '{"a_b":1,"aB":2}',
    stdout: (text) => assert.match(text, /colli/i),
  },
  {
    name: 'list notes a key that will not come back',
    args: 'list --to camel --json',
    stdin: '{"address_1":1,"a_name":2}',
    stdout: (text) => assert.deepEqual([!!rows(text)['.address_1'].note, !!rows(text)['.a_name'].note], [true, false]),
  },
  {
    name: 'list reads what a rewrite reads',
    args: 'list --json',
    stdin: '\ufeff// note\n{"a":NaN,}',
    stdout: (text) => assert.equal(rows(text)['.a'].count, 1),
  },
  {
    name: 'map, most frequent first',
    args: 'map',
    stdin: '[{"rare":1,"often":2},{"often":3}]',
    stdout: (text) => assert.deepEqual(JSON.parse(text), ['often', 'rare']),
  },
  {
    name: 'a map that undoes a style',
    args: 'map --to camel',
    stdin: '{"address_1":{"id":1}}',
    stdout: (text) => assert.deepEqual(JSON.parse(text), { address1: 'address_1', id: 'id' }),
  },
  {
    name: 'no map undoes a merge',
    args: 'map --to camel',
    stdin: '[{"a_b":1},{"aB":2}]',
    status: 2,
    stderr: ['"a_b"', '"aB"'],
  },
  {
    name: 'types merge records',
    args: 'types --to camel --name User',
    stdin: '{"user_id":1,"nick_name":"n"}\n{"user_id":null}\n',
    stdout: (text) => {
      for (const part of [/export (interface|type) User\b/, /userId: number \| null/, /nickName\?: string/])
        assert.match(text, part);
    },
  },

  {
    name: 'the table',
    args: 'list --to camel --drop _*',
    stdin: '{"名前":1,"a_b":{"7":2},"aB":3,"_\\u001b":4}',
    stdout: [
      'PATH      COUNT  NAME  NOTE',
      '.名前         1  名前  kept as data',
      '.a_b          1  aB    ! collision with "aB"',
      '.a_b.*        1  *     kept as data, such as "7"',
      '.aB           1  aB    ! collision with "a_b"',
      '._\\u001b      1  -     dropped',
      '',
    ].join('\n'),
  },
  {
    name: 'all that is inside a dropped member is dropped',
    args: 'list --json --to camel --drop u',
    stdin: '{"u":{"a_b":{"c":1}}}',
    stdout: (text) =>
      assert.deepEqual(
        Object.values(rows(text)).map(({ name, note }) => [name, note]),
        Array(3).fill([null, 'dropped']),
      ),
  },
  {
    name: 'a pattern folds keys that look like names',
    args: 'list --json --keep rates.*',
    stdin: '{"rates":{"EUR":1,"CHF":2}}',
    stdout: (text) => assert.deepEqual(Object.keys(rows(text)), ['.rates', '.rates.*']),
  },
  {
    name: 'a path escapes its keys',
    args: 'list --json',
    stdin: '{"a*":{"b\\\\":1}}',
    stdout: (text) => assert.deepEqual(Object.keys(rows(text)), ['.a\\*', '.a\\*.b\\\\']),
  },
  ...['list', 'map', 'types'].map((command) => ({
    name: `${command} places errors as a rewrite does`,
    args: command,
    stdin: '{\n "a": [1,,]}',
    stdout: '',
    status: 2,
    stderr: ['<stdin>:2:10:'],
  })),
  {
    name: 'types stop at a collision',
    args: 'types --to camel',
    stdin: '{"a_b":1,"aB":2}',
    status: 2,
    stderr: ['<stdin>:1:10:'],
  },
  {
    name: 'map leaves out what encode would',
    args: 'map --keep rates.* --drop x',
    stdin: '{"rates":{"EUR":1},"x":{"y":1}}',
    stdout: '[\n  "rates"\n]\n',
  },
  { name: 'map of nothing', args: 'map', stdin: '', stdout: '[]\n' },
  {
    name: 'types declare a shape once',
    args: 'types',
    stdin: '[{"record":{"x":1},"to":{"x":2},"by_day":{"2024-01-01":[1,"a"]},"none":[]}]',
    stdout:
      'export type Root = RootItemJson[];\n\nexport interface RecordJson {\n  x: number;\n}\n\nexport interface RootItemJson {\n  record: RecordJson;\n  to: RecordJson;\n  by_day: Record<string, (string | number)[]>;\n  none: unknown[];\n}\n',
  },
  { name: 'a name that is no identifier', args: 'types --name a-b', stdin: '1', status: 2, stderr: ['--name'] },
  {
    name: 'types at the limit of nesting',
    args: 'types',
    stdin: `${'{"a":'.repeat(10_000)}1${'}'.repeat(10_000)}`,
    stdout: (text) => assert.equal(text.match(/interface/g).length, 10_000),
  },
];
