// Calls that an earlier release took or refused, and that must keep their meaning.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { testCases } from '../support/cases.js';
import { cli, scratch } from '../support/cli.js';

const [dirty, clean] = ['{"a_b":1}\n', '{"aB":1}\n'];
const allDirty = (...names) => Object.fromEntries(names.map((name) => [name, dirty]));

testCases([
  ...['-w--check', '-c--drop=a', '-qw--diff'].map((group) => ({
    name: `the rest of ${group} is not thrown away`,
    args: `--to camel ${group} a.json`,
    files: allDirty('a.json'),
    stdout: '',
    status: 2,
    stderr: ['Put a space between flags'],
  })),
  { name: 'list is a file after a flag', args: '--to camel list', files: allDirty('list'), stdout: clean },
  ...['--bogus --help', '--rename x --help', '--help --keep', '-hq', '-qh', '-w --check -h'].map((args) => ({
    name: `${args} prints the help`,
    args,
    stdout: (text) => expect(text).toMatch(/^Usage:/),
  })),
  {
    name: 'a flag that is joined to its own flag is a value',
    args: '--prefix=--compact --compact',
    stdin: '{"a": 1}',
    stdout: '{"--compacta":1}\n',
  },
  { name: 'two dashes are a value', args: '--prefix -- -5', files: { '-5': '{"a":1}' }, stdout: '{"--a":1}' },
  ...['*.@(expected|golden).json', '*.(expected|golden).json', '*.+(golden).json', '!(a).json', 'd/!(a).json'].map(
    (glob) => ({
      name: `--ignore ${glob} is an extglob`,
      args: `--to camel -w d --ignore ${glob}`,
      files: allDirty('d/a.json', 'd/a.golden.json'),
      after: { 'd/a.json': clean },
    }),
  ),
  {
    name: '--ignore holds both readings of brackets',
    args: '--to camel -w d --ignore +(a).json',
    files: allDirty('d/+(a).json', 'd/aa.json', 'd/b.json'),
    after: { 'd/b.json': clean },
  },
  ...[
    ['an ignored range', '. --ignore p-{0..199999}.json'],
    ['a range of inputs', 'p-{0..199999}.json'],
    ['a range of long names', `. --ignore {${'x'.repeat(99)},p}-{100000..150000}${'?'.repeat(50)}`],
  ].map(([name, args]) => ({
    name: `${name} is not cut short`,
    args: `--to camel -w ${args}`,
    files: allDirty('p-5.json', 'p-150000.json'),
    status: 2,
    stderr: ['too many names'],
  })),
]);

test.each([
  ['an absolute glob with a star above the working folder', '. --ignore TOP/*/d/a.json', 'b.json\n'],
  ['a relative glob that comes back', '. --ignore ../../*/d/a.json', 'b.json\n'],
  ['an absolute folder above the input', '../far/sub --ignore TOP/p/far', ''],
  ['a relative folder above the input', '../far/sub --ignore ../far', ''],
  ['a path without the steps up', '../far/sub --ignore far/sub/c.json', ''],
  ['no stars that fit the absolute path by chance', '. --ignore STARS/a.json', 'a.json\nb.json\n'],
])('--ignore matches %s', async (_, args, left) => {
  const top = scratch(allDirty('p/d/a.json', 'p/d/b.json', 'p/far/sub/c.json'));
  process.chdir('p/d');
  const stars = process.cwd().replace(/[^/]+/g, '*');
  const words = args.split(' ').map((word) => word.replace('TOP', top).replace('STARS', stars));
  expect(await cli(['--to', 'camel', '--check', ...words])).toMatchObject({ stdout: left, status: left ? 1 : 0 });
});

function withLinks(links) {
  scratch(allDirty('store/blob.json', 'in/keep.txt'));
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, name);
}

test.each([
  ['file', { 'in/a.json': '../store/blob.json', 'in/b.json': '../store/blob.json' }, ['a.json', 'b.json']],
  ['folder', { 'in/a': '../store', 'in/b': '../store' }, ['a/blob.json', 'b/blob.json']],
])('two links to one %s are two inputs, but one write', async (_, links, outputs) => {
  withLinks(links);
  expect((await cli('--to camel in')).stdout).toBe(clean + clean);
  await cli('--to camel in --out-dir out');
  expect(outputs.map((name) => fs.readFileSync(`out/${name}`, 'utf8'))).toEqual([clean, clean]);
  await cli('--prefix x --write in');
  expect(fs.readFileSync('store/blob.json', 'utf8')).toBe('{"xa_b":1}\n');
});

test('two folders that link to each other are searched once', async () => {
  withLinks({ 'in/there': '../store', 'store/back': '../in' });
  expect(await cli('--to camel in')).toEqual({ status: 0, stdout: clean, stderr: '' });
});
