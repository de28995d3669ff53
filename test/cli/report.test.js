import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { testCases } from '../support/cases.js';
import { cli, scratch } from '../support/cli.js';

const [GOOD, CUT] = ['{"a_b":1}\n', '{"a_b":\n'];
const REPEATED = '{"a":1,"a":2}\n';
const OLD_REPORT = '{"type":"summary","exitCode":0,"records":{}}\n';

/** Runs with a report, checks what holds for every report, and gives its events by type. */
async function reportOf(args, files, report = 'run.ndjson') {
  if (files) scratch(files);
  const { status } = await cli(`${args} -q --report ${report}`);
  const text = fs.readFileSync(report, 'utf8');
  const events = text.split(/(?<=\n)/).map((line) => JSON.parse(line));
  const of = (wanted) => events.filter(({ type }) => type === wanted).map(({ type, ...fields }) => fields);
  const [summary] = of('summary');
  expect([events.at(-1).type, of('summary').length, summary.exitCode]).toEqual(['summary', 1, status]);
  expect(of('error').length > 0).toBe(status === 2);
  expect(of('reject')).toHaveLength(summary.records.rejected);
  for (const [wanted, count] of Object.entries(summary.files))
    expect(of('file').filter(({ outcome }) => outcome === wanted)).toHaveLength(count);
  return { text, of, summary, outcomes: of('file').map(({ file, outcome }) => `${file} ${outcome}`) };
}

test('it has every reject with its file, and the counts of the run', async () => {
  const files = { 'a.ndjson': GOOD.repeat(3) + CUT.repeat(7), 'b.ndjson': `${GOOD}{"a_b":1,"aB":2}\n` };
  const { of, summary } = await reportOf('--to camel a.ndjson b.ndjson --rejects bad', files);
  expect(summary).toEqual({
    exitCode: 0,
    records: { read: 12, written: 4, rejected: 8 },
    files: { written: 2, unchanged: 0, 'would-change': 0, skipped: 0, failed: 0 },
    removedDuplicates: 0,
  });
  expect(of('reject').slice(6)).toEqual([
    { file: 'a.ndjson', line: 10, code: 'INVALID_JSON', message: expect.any(String) },
    { file: 'b.ndjson', line: 2, code: 'COLLISION', message: '"a_b" and "aB" both become "aB"' },
  ]);
});

test.each([
  ['--to camel a.json', '{} [\n1] 2', 3, 3],
  ['--to camel --indent 2 a.json -o b.json', '{} [\n1] 2', 3, 3],
  ['--unwrap .rows a.json', '{"rows":[{},{},{}]}', 3, 3],
  ['--to camel a.json', `${GOOD}${GOOD}]`, 2, 2],
  ['--to camel a.json -o b.json', `${GOOD}${GOOD}]`, 2, 0],
  ['--to camel --write a.json', GOOD.repeat(50_000), 50_000, 50_000],
  ['--to snake --write a.json', GOOD + GOOD, 2, 0],
  ['--to camel --check a.json', GOOD + GOOD, 2, 0],
  ['list a.json', GOOD + GOOD, 2, 0],
])('%s counts the records that it read, and those that stay written', async (args, text, read, written) => {
  expect((await reportOf(args, { 'a.json': text })).summary.records).toEqual({ read, written, rejected: 0 });
});

test.skipIf(!fs.existsSync('/dev/full'))('a record that a full disk refuses is not written', async () => {
  const { summary } = await reportOf('--to camel a.json -o /dev/full', { 'a.json': GOOD });
  expect(summary).toMatchObject({ exitCode: 2, records: { read: 1, written: 0 } });
});

describe('each file has its outcome', () => {
  const files = { 'fx/a.json': GOOD, 'fx/b.json': '{}', 'fx/c.json': CUT, 'fx/d.json': GOOD, 'fx/e.json.gz': '' };
  test.each([
    ['--write fx', 'written unchanged failed written'],
    ['--check fx', 'would-change unchanged failed would-change'],
    ['fx --out-dir out', 'written written failed written'],
    ['fx', 'written written failed skipped'],
    ['fx -o out.json', 'failed failed failed skipped'],
  ])('under %s', async (args, expected) => {
    const { of, outcomes } = await reportOf(`--to camel ${args}`, files);
    expect(outcomes.sort()).toEqual(
      `${expected} skipped`.split(' ').map((outcome, at) => `${Object.keys(files)[at]} ${outcome}`),
    );
    expect(of('error')).toMatchObject([{ code: 'INVALID_JSON', file: 'fx/c.json', line: 2, column: 1 }]);
  });
});

test('removed duplicates count only in files that were written', async () => {
  const files = { 'fx/a.json': REPEATED, 'fx/b.json': `${REPEATED}]`, 'fx/c.json': REPEATED };
  for (const [args, count] of [
    ['--write fx', 2],
    ['fx --out-dir o', 2],
    ['fx -o o.json', 0],
    ['--check fx', 0],
  ])
    expect((await reportOf(`--duplicates last ${args}`, files)).summary.removedDuplicates, args).toBe(count);
});

test('a warning has its code, and is an error too if that is asked for', async () => {
  const files = { 's.json': '{"properties":{}}', 'a.json': GOOD };
  const lenient = await reportOf('--to camel --schema s.json a.json', files);
  expect(lenient.of('warning')).toEqual([{ code: 'UNDECLARED_KEY', message: expect.stringContaining('a_b') }]);
  const strict = await reportOf('--to camel --schema s.json --error-on-warnings -w a.json');
  expect(strict.of('warning')).toEqual(lenient.of('warning'));
  expect(strict.of('error')).toMatchObject([{ code: 'WARNING_AS_ERROR', file: 'a.json' }]);
});

test.each([
  ['--to camel gone.json', 'FILE_ERROR'],
  ['--to camle a.json', 'INVALID_OPTION'],
  ['--config gone.json a.json', 'FILE_ERROR'],
  ['--to camel a.json -o gone/a.json', 'FILE_ERROR'],
  ['--check a.json', 'INVALID_OPTION'],
])('the failure of %s replaces the report of an earlier run', async (args, code) => {
  const { of } = await reportOf(args, { 'a.json': GOOD, 'run.ndjson': OLD_REPORT });
  expect(of('error')).toMatchObject([{ code }]);
});

test('a search passes over the report of the last run', async () => {
  await reportOf('--to snake --write .', { 'a.json': GOOD });
  expect((await reportOf('--to snake --write .')).outcomes).toEqual(['a.json unchanged']);
});

test('it may lie in an output folder that is not made yet', async () => {
  const { outcomes } = await reportOf('--to camel a.json --out-dir out', { 'a.json': GOOD }, 'out/run.ndjson');
  expect(outcomes).toEqual(['a.json written']);
});

test('it shows no value that is dropped, and names stay text', async () => {
  const junk = Buffer.concat([gzipSync(GOOD), Buffer.from('{"pin":4711}')]);
  const files = { 'a\u202e.ndjson': `${GOOD}{"pin":x4711}\n{"pin":"4711\n{"pin":4711 4711}\n`, 'b.gz': junk };
  const { text, of } = await reportOf('--drop pin a\u202e.ndjson b.gz --rejects bad', files);
  expect(of('reject')).toMatchObject(Array(3).fill({ file: 'a\u202e.ndjson' }));
  expect(text).not.toMatch(/4711|\u202e/);
});

const files = { 'in/a.json': GOOD, 'c.json': '{"to":"camel"}', 'out/a.json': GOOD };
testCases([
  ...[
    ['in/a.json --report in/a.json', 'a file that this run reads'],
    ['in --report in/a.json', 'a file that this run reads'],
    ['in --config c.json --report c.json', 'a file that this run reads'],
    ['in -o new.json --report new.json', '--report and the output'],
    ['in --report /dev/stdout', '--report and the output'],
    ['in --rejects new --report new', '--report and --rejects'],
    ['in --out-dir out --report out/a.json', '--report and an output'],
    ['in --report run.ndjson.gz', "can't be compressed"],
    ['gone.json in --report in/a.json', 'gone.json: No such file'],
  ].map(([args, message]) => ({
    name: `${args} writes nothing`,
    args: `--to camel ${args}`,
    files,
    status: 2,
    stderr: [message],
  })),
  {
    name: 'the report is no schema that a reference leads to',
    args: '--to camel --as-schema a.json --report b.json',
    files: { 'a.json': '{"$ref":"b.json"}', 'b.json': '{}' },
    status: 2,
    stderr: ['a file that this run reads'],
  },
]);
