// `--max-rejects` and `--error-on-warnings`, and good output that bad input must not replace.
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { testCases } from '../support/cases.js';
import { cli, scratch } from '../support/cli.js';

const [GOOD, CAMEL, CUT, OLD] = ['{"a_b":1}\n', '{"aB":1}\n', '{"a_b":\n', '{"old":1}\n'];
const SCHEMA = '{"properties":{"a_b":{}}}';
const DRIFTED = '{"a_b":1,"gift_note":2}\n';

describe('--max-rejects', () => {
  const limited = (limit, bad, all, { passes }) => ({
    name: `${bad} of ${all} ${passes ? 'are within' : 'are past'} ${limit}`,
    args: `-q --to camel in.ndjson --rejects bad --max-rejects ${limit} -o out.ndjson`,
    files: { 'in.ndjson': GOOD.repeat(all - bad) + CUT.repeat(bad), 'out.ndjson': OLD },
    after: { bad: CUT.repeat(bad), 'out.ndjson': passes ? CAMEL.repeat(all - bad) : OLD },
    status: passes ? 0 : 2,
    stderr: passes ? [] : [`--max-rejects ${limit} allows: ${bad} record`],
  });
  const parts = { 'in/a.ndjson': GOOD + CUT, 'in/b.ndjson': GOOD + CUT, 'in/c.ndjson': GOOD };

  testCases([
    limited(0, 0, 3, { passes: true }),
    limited(0, 1, 3, { passes: false }),
    limited(2, 2, 9, { passes: true }),
    limited(2, 3, 9, { passes: false }),
    limited('5%', 5, 100, { passes: true }),
    limited('5%', 6, 100, { passes: false }),
    limited('0.29%', 29, 10_000, { passes: true }),
    {
      name: 'a count stops at once, and what came before is out',
      args: '--to camel --rejects bad --max-rejects 1',
      stdin: GOOD + CUT + GOOD + CUT + GOOD + CUT,
      stdout: CAMEL + CAMEL,
      after: { bad: CUT + CUT },
      status: 2,
      stderr: ['--max-rejects 1 allows'],
    },
    {
      name: 'a share is not judged before the end',
      args: '-q --to camel --rejects bad --max-rejects 50%',
      stdin: CUT + CUT + GOOD + GOOD,
      after: { bad: CUT + CUT },
    },
    {
      name: 'a count is of all files, and stops the rest of --out-dir',
      args: '--to camel in --out-dir out --rejects bad --max-rejects 1',
      files: parts,
      after: { bad: CUT + CUT, 'out/a.ndjson': CAMEL },
      status: 2,
      stderr: [/b\.ndjson: More records failed/],
    },
    {
      name: 'a share leaves the finished files of --out-dir',
      args: '--to camel in --out-dir out --rejects bad --max-rejects 39%',
      files: parts,
      after: { bad: CUT + CUT, 'out/a.ndjson': CAMEL, 'out/b.ndjson': CAMEL, 'out/c.ndjson': CAMEL },
      status: 2,
      stderr: ['out of 5'],
    },
    {
      name: 'it holds for suggest',
      args: 'suggest --to camel --rejects bad --max-rejects 0 -o rules.json',
      stdin: GOOD + CUT,
      after: { bad: CUT },
      status: 2,
      stderr: ['--max-rejects'],
    },
    { name: 'it needs --rejects', args: '--to camel --max-rejects 1', status: 2, stderr: ['needs --rejects'] },
    ...['some', '-1', '1.5', '101%', '%', '1e3'].map((limit) => ({
      name: `${limit} is no limit`,
      args: `--to camel --rejects bad --max-rejects=${limit}`,
      status: 2,
      stderr: ['Give a count'],
    })),
  ]);
});

describe('--error-on-warnings', () => {
  const gate = '-q --to camel --schema s.json --error-on-warnings';
  const files = { 's.json': SCHEMA, 'fx/a.json': DRIFTED, 'fx/b.json': GOOD, 'fx/c.json': DRIFTED };
  const stderr = [/gift_note.*a\.json: --error-on-warnings.*gift_note.*c\.json: --error-on-warnings[^\n]*\n[^\n]*\n$/s];

  testCases([
    { name: 'no warning, no error', args: `${gate} fx/b.json`, files, stdout: CAMEL, stderr: [] },
    { name: 'a warning fails a pipe', args: `${gate} fx/a.json`, files, status: 2, stderr: ['gift_note'] },
    {
      name: '--output keeps its old file',
      args: `${gate} fx -o out.json`,
      files: { ...files, 'out.json': OLD },
      status: 2,
      stderr: ['gift_note'],
    },
    {
      name: '--write leaves each file that warns',
      args: `${gate} -w fx`,
      files,
      after: { 'fx/b.json': CAMEL },
      status: 2,
      stderr,
    },
    {
      name: 'so does --out-dir',
      args: `${gate} fx --out-dir o`,
      files,
      after: { 'o/b.json': CAMEL },
      status: 2,
      stderr,
    },
    {
      name: '--check names them as errors',
      args: `${gate} --check fx`,
      files,
      stdout: 'fx/b.json\n',
      status: 2,
      stderr,
    },
    {
      name: 'a file that needs no change is judged too',
      args: `${gate} -w a.json`,
      files: { 's.json': SCHEMA, 'a.json': '{"gift_note":1}' },
      status: 2,
      stderr: ['a.json: --error-on-warnings'],
    },
    {
      name: 'a warning that only the files together draw is an error too',
      args: '-q --to camel --keep id --error-on-warnings --check .',
      files: Object.fromEntries(['US', 'GB', 'DE'].map((code) => [`${code}.json`, `{"people":{"${code}":1}}`])),
      status: 2,
      stderr: ['3 keys that may be data'],
    },
    {
      name: 'a warning about the flags stops the run before any file',
      args: '-q --config c.json --drop a_b -w a.json',
      files: { 'c.json': '{"drop":["pin"],"errorOnWarnings":true}', 'a.json': GOOD },
      status: 2,
      stderr: ['"pin" is not dropped'],
    },
    {
      name: 'so does one about a schema',
      args: '-q --to camel --as-schema --error-on-warnings -w a.json',
      files: { 'a.json': '{"$ref":"s.json","required":["a_b"]}', 's.json': SCHEMA },
      status: 2,
      stderr: ['references lead to s.json'],
    },
    {
      name: 'a warning about the output keeps the old one',
      args: '-q --to camel --error-on-warnings -o out.ndjson',
      stdin: '[\n1\n]',
      files: { 'out.ndjson': OLD },
      status: 2,
      stderr: ['span several lines'],
    },
    {
      name: 'a warning of list keeps its old output',
      args: 'list -q --keep nothing --error-on-warnings -o keys.txt',
      stdin: GOOD,
      files: { 'keys.txt': OLD },
      status: 2,
      stderr: ['matched nothing'],
    },
    {
      name: 'an override switches it off for its files alone',
      args: '-q --config c.json --write fx',
      files: {
        ...files,
        'c.json': JSON.stringify({
          ...{ to: 'camel', schema: 's.json', errorOnWarnings: true },
          overrides: [{ files: ['a.json'], errorOnWarnings: false }],
        }),
      },
      after: { 'fx/a.json': DRIFTED.replace('a_b', 'aB'), 'fx/b.json': CAMEL },
      status: 2,
      stderr: [/^[^\n]*gift_note.*c\.json: --error-on-warnings/s],
    },
  ]);
});

describe('an empty stdin', () => {
  const refused = (args, output) => ({
    name: `does not replace ${output} under ${args}`,
    args: `${args} -o ${output}`,
    stdin: ' \n',
    files: { [output]: OLD, bad: '' },
    status: 2,
    stderr: [/empty/],
  });
  testCases([
    refused('--to camel', 'out.json'),
    refused('--to camel', 'out.JSONC.gz'),
    refused('--to camel --lines', 'out.json'),
    refused('--to camel --rejects bad', 'out.json'),
    refused('--unwrap .items', 'out.ndjson'),
    refused('map', 'keys.json'),
    { name: 'has no array for stdout', args: '--unwrap .', status: 2, stderr: [/empty/] },
    { name: 'is no lines to unwrap', args: '--unwrap . --lines', stdout: '', stderr: [] },
    { name: 'is no records', args: '--to camel -o o.ndjson', files: { 'o.ndjson': OLD }, after: { 'o.ndjson': '' } },
    { name: 'is not an empty array', args: '--unwrap . --lines -o o.json', stdin: '[]\n', after: { 'o.json': '' } },
  ]);
});

testCases(
  ['a.json -o out.json', 'a.ndjson -o a.ndjson'].map((args) => ({
    name: `an ignored input does not empty the output of ${args}`,
    args: `--to camel --ignore a.* ${args}`,
    files: { 'a.json': GOOD, 'a.ndjson': GOOD, 'out.json': OLD },
    status: 2,
    stderr: ['Every input is skipped'],
  })),
);

describe('--rejects on a document of several lines', () => {
  const rows = [{ a_b: [1, 2] }, { a_b: { c: 'x' } }, 3];
  const documents = {
    'indented by spaces': JSON.stringify(rows, null, 2),
    'an object, with tabs and CRLF': JSON.stringify({ rows }, null, '\t').replaceAll('\n', '\r\n'),
    'one element a line': '[\n{"a_b":1},\n{"a_b":2}\n]\n',
    'only one element': '[\n{"a_b":1}\n]',
    'commas first': '[{"a_b":1}\n,{"a_b":2}\n]\n',
    'behind a comment': '/* a\n   b */\n\n{"rows":[\n{"a_b":1},\n{"a_b":2}\n]}',
    'cut short': '[\n{"a_b":1},\n{"a_b":2}\n',
    'broken further down': '[\n  1,\n  oops,\n  2\n]\n',
  };
  test.each(Object.entries(documents))('stops at one that is %s', async (_, text) => {
    for (const stored of [text, gzipSync(text), Buffer.from(text, 'utf16le')]) {
      scratch({ 'dump.json': stored, 'out.ndjson': OLD });
      const run = await cli('--to camel --rejects bad dump.json -o out.ndjson');
      expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('jsonkeys --unwrap . dump.json | ') });
      expect(fs.readFileSync('out.ndjson', 'utf8')).toBe(OLD);
    }
  });

  test('a first record that is cut anywhere is a reject', async () => {
    const record = '{"a_b": [1, {"c": "x"}], "d": {}}';
    scratch();
    for (let end = 1; end < record.length; end++) {
      for (const count of [1, 2, 5]) {
        const cut = `${record.slice(0, end)}\n`;
        const run = await cli('-q --to camel --rejects bad', { stdin: cut + GOOD.repeat(count) });
        expect([run, fs.readFileSync('bad', 'utf8')]).toEqual([
          { status: 0, stdout: CAMEL.repeat(count), stderr: '' },
          cut,
        ]);
      }
    }
  });
});
