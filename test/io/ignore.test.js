import { testCases } from '../support/cases.js';

const spacedSnake = '{"a_b": 1}\n';
const [dirty, clean] = ['{"a_b":1}\n', '{"aB":1}\n'];
const allDirty = (...names) => Object.fromEntries(names.map((name) => [name, dirty]));
const writeArgs = ['--to', 'camel', '--write'];

testCases([
  {
    name: 'ignore by name and by folder',
    args: '--to camel --check --ignore *.snap.json --ignore old src',
    files: { 'src/a/b.snap.json': spacedSnake, 'src/old/c.json': spacedSnake, 'src/d.json': spacedSnake },
    stdout: 'src/d.json\n',
    status: 1,
  },
  {
    name: 'ignore a name with brackets',
    args: [...writeArgs, 'fx', '--ignore', 'data (1).json'],
    files: allDirty('fx/data (1).json', 'fx/b.json'),
    after: { 'fx/b.json': clean },
  },
  {
    name: 'ignore from the top',
    args: [...writeArgs, 'fx', '--ignore', '/fx/vendor'],
    files: allDirty('fx/vendor/v.json', 'fx/b.json'),
    after: { 'fx/b.json': clean },
  },
  {
    name: 'ignore all but a class',
    args: [...writeArgs, 'fx', '--ignore', '[!a].json'],
    files: allDirty('fx/a.json', 'fx/b.json'),
    after: { 'fx/a.json': clean },
  },
  {
    name: 'ignore, then take back',
    args: '--to camel --check fx --ignore fx/old/* --ignore !fx/old/v.json',
    files: allDirty('fx/a.json', 'fx/old/u.json', 'fx/old/v.json'),
    stdout: 'fx/a.json\nfx/old/v.json\n',
    status: 1,
  },
  {
    name: 'ignore sees no folder above the input',
    files: allDirty('build/p/a.json', 'here/x'),
    script: 'cd here; jsonkeys --to camel --check ../build/p --ignore build',
    stdout: '../build/p/a.json\n',
    status: 1,
  },
  {
    name: 'ignore still takes braces',
    args: [...writeArgs, 'fx', '--ignore', '{a,b}.json'],
    files: allDirty('fx/a.json', 'fx/b.json', 'fx/c.json'),
    after: { 'fx/c.json': clean },
  },
  {
    name: 'a search that is all ignored says so',
    args: '--to camel --check fx --ignore *.json',
    files: allDirty('fx/a.json'),
    stdout: '',
    stderr: ['every file of fx is ignored'],
  },
  {
    name: 'ignore by paths as the shell has them',
    files: allDirty('[p]/a.json', '[p]/b.json', '[p]/c.json', '[p]/d.json'),
    script: 'cd [[]p]; jsonkeys --to camel --check . --ignore "$PWD/a.json" --ignore ./b.json --ignore "../[p]/c.json"',
    stdout: 'd.json\n',
    status: 1,
  },
  {
    name: 'ignore from the folder that was named',
    args: '--to camel --check fx --ignore old/*.json',
    files: allDirty('fx/old/a.json', 'fx/b.json'),
    stdout: 'fx/b.json\n',
    status: 1,
  },
]);

// Frameworks give files such names, and the first release matched them as plain text.
testCases(
  [
    ['fx/[id].json', '[id].json'],
    ['fx/[id]/a.json', 'fx/[id]/*.json'],
    ['fx/[id]/1.json', '[id]/[0-9].json'],
    ['fx/[[...slug]].json', 'fx/[[...slug]].json'],
    ['fx/{a,b}.json', 'fx/{a,b}.json'],
  ].map(([file, glob]) => ({
    name: `--ignore ${glob} protects ${file}`,
    args: `--to camel --write fx --ignore ${glob}`,
    files: { [file]: '{"a_b":1}', 'fx/other.json': '{}' },
  })),
);
