import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDocument, SEEDED } from '../support/arbitraries.js';
import { cli, scratch } from '../support/cli.js';

const LONG = JSON.stringify(
  Array.from({ length: 300 }, (_, at) => (at % 40 ? { id: at } : { a_b: at, _x: 1 })),
  null,
  2,
);
const FILES = {
  'plain.json': '{\n  "a_b": 1\n}\n',
  'crlf.json': '{\r\n  "a_b": 1,\r\n  "c": 2\r\n}\r\n',
  'cr.json': '{\r"a_b": 1}\r',
  'no last line end.json': '{\n  "a_b": 1}',
  'mark.json': '\ufeff{"a_b": 1}\n',
  'deep folder/größe "1"\t\\.json': '{"a_b": "é"}\n',
  'hunks.json': LONG,
  'records.ndjson': '{"a_b":1}\n\n{"c":2}\n{"_x":3}\n',
};

async function expectPatchToMatchWrite(files, flags) {
  const contents = () => Object.keys(files).map((name) => fs.readFileSync(name, 'utf8'));
  scratch(files);
  await cli(`${flags} --write .`);
  const written = contents();

  scratch(files);
  const { status, stdout: patch } = await cli(`${flags} --diff .`);
  expect([status, contents()]).toEqual([1, Object.values(files)]);
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], { input: patch });
  expect(contents()).toEqual(written);
}

const generated = Object.fromEntries(
  fc.sample(anyDocument({ lenient: true }), { ...SEEDED, numRuns: 150 }).map(({ text }, at) => [`${at}.json`, text]),
);

test.each(['--to camel', '--drop _*', '--to upper --indent tab', '--sort-keys', '--compact'])(
  'git apply of --diff gives the bytes of --write: %s',
  (flags) => expectPatchToMatchWrite({ ...FILES, ...generated }, `${flags} --allow-collisions`),
);

test('a file past the limit is refused', async () => {
  scratch({ 'big.json': `{"a_b":"${'x'.repeat(32 * 2 ** 20)}"}` });
  const run = await cli('--to camel --diff big.json');
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('32 MiB') });
});
