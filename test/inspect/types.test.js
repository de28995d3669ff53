import assert from 'node:assert/strict';
import { testCases } from '../support/cases.js';

testCases([
  {
    name: 'types has every field',
    args: 'types',
    stdin: '{"url":"u","+1":1,"-1":0,"log.level":"a"}',
    stdout: (text) =>
      assert.deepEqual([/\+1["']: number/.test(text), /log\.level["']: string/.test(text)], [true, true]),
  },
  {
    name: 'an empty object may hold anything',
    args: 'types',
    stdin: '{"metadata":{}}',
    stdout: (text) => assert.match(text, /metadata: Record<string, unknown>/),
  },
  {
    name: 'values are named after their dictionary',
    args: 'types',
    stdin: '{"rates":{"EUR":{"mid":1},"NOK":{"mid":2}}}',
    stdout: (text) => assert.match(text, /rates: Record<string, RatesItemJson>/),
  },
  {
    name: 'types passes over NaN in a dropped member',
    args: 'types --drop a',
    stdin: '{"b":true,"a":NaN}',
    stdout: 'export interface Root {\n  b: boolean;\n}\n',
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
    name: 'types stop at a collision',
    args: 'types --to camel',
    stdin: '{"a_b":1,"aB":2}',
    status: 2,
    stderr: ['<stdin>:1:10:'],
  },
  {
    name: 'types declare a shape once',
    args: 'types',
    stdin: '[{"record":{"x":1},"to":{"x":2},"by_day":{"2024-01-01":[1,"a"]},"none":[]}]',
    stdout:
      'export type Root = RootItemJson[];\n\nexport interface RecordJson {\n  x: number;\n}\n\nexport interface RootItemJson {\n  record: RecordJson;\n  to: RecordJson;\n  by_day: Record<string, (string | number)[]>;\n  none: unknown[];\n}\n',
  },
  {
    name: 'fixed fields are declared, even under a name that dictionaries have',
    args: 'types',
    stdin: '{"annotations":{"bold":true,"color":"red"}}\n'.repeat(5),
    stdout: (text) => assert.match(text, /bold: boolean/),
  },
  {
    name: 'types describe the flat record',
    args: 'types --to snake --flatten __ --keep tags.*',
    stdin:
      '{"shipTo":{"zip":1,"tags":{"A":"a"},"rows":[{"a":{"b":1}}]},"note":{"text":""}}\n{"shipTo":{"zip":2},"note":null}',
    stdout:
      'export interface Root {\n  ship_to__zip: number;\n  ship_to__tags?: Record<string, string>;\n  ship_to__rows?: RowsJson[];\n  note__text?: string;\n  note?: null;\n}\n\nexport interface RowsJson {\n  a__b: number;\n}\n',
  },
  ...[
    ['first', 'number'],
    ['last', 'string'],
  ].map(([survivor, type]) => ({
    name: `types under --duplicates ${survivor}`,
    args: `types --to camel --duplicates ${survivor}`,
    stdin: '{"a_b":1,"aB":"x"}',
    stdout: `export interface Root {\n  aB: ${type};\n}\n`,
  })),
  ...[
    ['--flatten _ --duplicates first', '{"a_b":"s","a":{"b":1}}', 'a_b: string;'],
    ['--flatten _ --duplicates last', '{"a_b":"s","a":{"b":1}}', 'a_b: number;'],
    ['--duplicates last', '{"a":{"x":1},"a":2}', 'a: number;'],
    ['--to camel --prefix x_', '{"fx":{"EUR":1}}', 'x_fx: Record<string, number>;'],
    ['--flatten _', '{"id":1,"a.b":{"2026-03-01":{"n":1}}}', 'id: number;\n  [key: string]: number;'],
    ['--unwrap .rows --keep .rows.by.*', '{"rows":[{"by":{"n":1}}]}', 'by: Record<string, number>;'],
  ].map(([flags, stdin, field]) => ({
    name: `types ${flags} describe the real output`,
    args: `types ${flags}`,
    stdin,
    stdout: `export interface Root {\n  ${field}\n}\n`,
  })),
  { name: 'a name that is no identifier', args: 'types --name a-b', stdin: '1', status: 2, stderr: ['--name'] },
  {
    name: 'types at the limit of nesting',
    args: 'types',
    stdin: `${'{"a":'.repeat(10_000)}1${'}'.repeat(10_000)}`,
    stdout: (text) => assert.equal(text.match(/interface/g).length, 10_000),
  },
  {
    name: 'a key that one object repeats is still optional',
    args: 'types',
    stdin: '{"a":1,"a":1}\n{}',
    stdout: 'export interface Root {\n  a?: number;\n}\n',
  },
]);
