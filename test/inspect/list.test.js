import assert from 'node:assert/strict';
import { testCases } from '../support/cases.js';

const paths = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).path);
const rates = '{"base_code":"USD","fx_rates":{"EUR":0.92,"GBP":0.79,"JPY":151.2,"NOK":10.7}}';
const rows = (text) =>
  Object.fromEntries(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .map((row) => [row.path, row]),
  );

testCases([
  {
    name: 'list hides no key that changes',
    args: 'list --to snake --json',
    stdin: '{"symbol":1,"52WeekHigh":2,"50DayAverage":3}',
    stdout: (text) => assert.deepEqual(paths(text), ['.symbol', '.52WeekHigh', '.50DayAverage']),
  },
  {
    name: 'list shows dotted names',
    args: 'list --json',
    stdin: '{"log.level":1,"host.name":2}',
    stdout: (text) => assert.deepEqual(paths(text), [String.raw`.log\.level`, String.raw`.host\.name`]),
  },
  {
    name: 'list points at suspect keys',
    args: 'list --to camel --json',
    stdin: rates,
    stdout: (text) => assert.match(text, /EUR.*"note":"[^"]*(data|code)/),
  },
  {
    name: 'list shows a folded key that changes',
    args: 'list --json --rename 2=two',
    stdin: '{"1":1,"2":2}',
    stdout: (text) => assert.deepEqual(paths(text), ['.*', '.2']),
  },
  {
    name: 'list shows each fate below a dictionary',
    args: 'list --json --drop .1.a',
    stdin: '{"1":{"a":1},"2":{"a":2}}',
    stdout: (text) => assert.match(text, /"\.\*\.a","count":1,"name":null.*\n.*"\.\*\.a","count":1,"name":"a"/),
  },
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
  ...[
    [
      'joined names that collide',
      '--flatten _',
      '{"a_b":1,"a":{"b":2}}',
      { '.a_b': 'collision with "a.b"', '.a.b': 'collision with "a_b"' },
    ],
    [
      'an object that is left empty',
      '--flatten _ --drop c',
      '{"a_b":1,"a":{"b":{"c":1}}}',
      { '.a_b': 'collision with "a.b"', '.a.b': 'collision with "a_b"', '.a.b.c': 'dropped' },
    ],
    [
      'a dotted key beside its path',
      '--flatten .',
      '{"a.b":1}{"a":{"b":2}}',
      { '.a\\.b': 'same name as "a.b"', '.a.b': 'same name as "a\\\\.b"' },
    ],
    ['two parents that dissolve', '--to snake --flatten __', '{"a_b":{"c":1},"aB":{"d":2}}', {}],
    [
      'a repeated key that is refused',
      '--duplicates error',
      '{"a":1,"a":2}',
      { '.a': 'collision with a repeat of itself' },
    ],
    [
      'a collision that is allowed',
      '--to snake --allow-collisions',
      '{"a_b":1,"aB":2}',
      { '.a_b': 'same name as "aB"', '.aB': 'same name as "a_b"' },
    ],
    [
      'one name in different records',
      '--to column',
      '{"Fee ($)":1}\n{"Fee (£)":2}',
      { '.Fee ($)': 'same name as "Fee (£)"', '.Fee (£)': 'same name as "Fee ($)"' },
    ],
    [
      'one joined name in different records',
      '--flatten _',
      '{"a_b":1}\n{"a":{"b":2},"c":[{"a_b":3}]}',
      { '.a_b': 'same name as "a.b"', '.a.b': 'same name as "a_b"' },
    ],
  ].map(([name, flags, stdin, notes]) => ({
    name: `the notes for ${name}`,
    args: `list --json ${flags}`,
    stdin,
    stdout(text) {
      const noted = Object.values(rows(text)).filter(({ note }) => note);
      assert.deepEqual(Object.fromEntries(noted.map(({ path, note }) => [path, note])), notes);
    },
  })),
  {
    name: 'a collision is shown beyond the sample of a dictionary',
    args: 'list --json --to camel',
    stdin: JSON.stringify({
      labels: Object.fromEntries([...Array(1200).keys(), 'a_b', 'aB'].map((key) => [`k_${key}`, ''])),
    }),
    stdout: (text) => assert.equal(rows(text)['.labels.k_aB'].note, 'collision with "k_a_b"'),
  },
  ...['list', 'types'].map((command) => ({
    name: `${command} cuts a long flat column as a run does`,
    args: `${command} --to column --flatten __`,
    stdin: `{"${'a'.repeat(40)}":{"${'b'.repeat(40)}":1}}`,
    stdout: (text) => assert.match(text, /\ba{40}__b{12}_[\da-f]{8}\b/),
  })),
  ...['list', 'map', 'suggest', 'types'].flatMap((command) =>
    ['--drop pin', '--pick id'].map((rule) => ({
      name: `an error of ${command} ${rule} shows no value`,
      args: `${command} ${rule}`,
      stdin: '{"pin":"4711","id":x4711}',
      status: 2,
      stderr: ['<stdin>:1:20:', /^(?!.*4711)/s],
    })),
  ),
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
    name: 'list shows joined names',
    args: 'list --json --to snake --flatten __',
    stdin: '{"shipTo":{"zipCode":1,"rows":[{"id":2}]}}',
    stdout: (text) =>
      assert.deepEqual(
        Object.values(rows(text)).map(({ name }) => name),
        ['ship_to', 'ship_to__zip_code', 'ship_to__rows', 'id'],
      ),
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
]);
