import assert from 'node:assert/strict';
import { testCases } from '../support/cases.js';

const camel = '--to camel';
const spacedSnake = '{"a_b": 1}\n';
const [dirty, clean] = ['{"a_b":1}\n', '{"aB":1}\n'];
const allDirty = (...names) => Object.fromEntries(names.map((name) => [name, dirty]));

testCases([
  {
    name: 'a file called suggest is still an input',
    args: 'suggest --to camel',
    files: { suggest: '{"a_b":1}' },
    stdout: '{"aB":1}',
  },
  { name: 'a missing file', args: '--to camel gone.json', status: 2, stderr: ['gone.json'] },
  { name: 'an unknown style', args: '--to camle', stdin: '{}', status: 2, stderr: ['camel'] },
  { name: 'decode needs a map', args: '--to decode', stdin: '{}', status: 2, stderr: ['--map'] },
  { name: 'nothing to do', args: '', stdin: '{}', stdout: '', status: 2, stderr: ['--to'] },
  { name: 'an unknown flag', args: '--keep-unkown', status: 2, stderr: ['--keep-unknown'] },
  ...[
    ['camel', 'write --to camel'],
    ['--slurp', 'Run jsonkeys --help'],
    ['--pretty', 'Use --indent'],
    ['--tab-width=2', 'Use --indent'],
    ['-i', 'Use --write'],
    ['-qi', 'Use --write'],
    ['--in-place', 'Use --write'],
    ['--dry-run', 'Use --diff'],
    ['-l', 'Use --check'],
    ['--snake', 'Use --to snake'],
    ['--camelCase', 'Use --to camel'],
    ['--to-kebab', 'Use --to kebab'],
    ['--case snake', 'Use --to,'],
    ['--exclude id', 'Use --keep'],
    ['--stop-paths meta', 'Use --keep'],
    ['--deep', '--depth'],
    ['--ignore-case', 'Use --any-case'],
    ['list --compact', 'Run jsonkeys list --help'],
    ['-qz', "Unknown option '-z'"],
    ['--constructor', 'Unknown option'],
    ['--to camel --strict=false', '--strict takes no value'],
    ['--to camel --keep', '--keep needs a value'],
    ['--to camel --check -o x.json', "--check and --output can't be used together"],
  ].map(([args, message]) => ({ name: `${args} is refused`, args, stdin: '{}', status: 2, stderr: [message] })),
  ...['-qtcamel --suffix -old', '-qt camel --suffix=-old -', '-t snake --suffix -old --to=camel --'].map((args) => ({
    name: `flags written as ${args}`,
    args,
    stdin: '{"a_b":1}',
    stdout: '{"aB-old":1}',
  })),
  { name: 'help wins over a mistake', args: '--nope -h', stdout: (text) => assert.match(text, /^Usage:/) },
  { name: 'a command in the wrong place', args: `${camel} list`, status: 2, stderr: ['jsonkeys list'] },
  { name: 'version', args: '--version', stdout: (text) => assert.match(text, /^\d+\.\d+\.\d+\n$/) },
  {
    name: 'help',
    args: '--help',
    stdout: (text) => assert.match(text, /Examples:\n {2}jsonkeys --to camel/),
    stderr: [],
  },
  ...['-o --check', '--rejects --lines', '--rejects -', '--map -w', '--config --strict'].map((flags) => ({
    name: `no file is named in ${flags}`,
    args: `--to camel ${flags} a.json`,
    files: { 'a.json': spacedSnake },
    status: 2,
    stderr: ['needs a file name'],
  })),
  {
    name: 'a missing value does not swallow a flag',
    args: '--to camel --keep --check a.json',
    files: allDirty('a.json'),
    stdout: '',
    status: 2,
    stderr: ['--keep'],
  },
  {
    name: 'a value may still start with a dash',
    args: '--suffix -old --prefix=--check',
    stdin: '{"a":1}',
    stdout: '{"--checka-old":1}',
  },
  ...['--prefix --to=snake', '-ct --check', 'list --drop --write'].map((flags) => ({
    name: `a flag is swallowed in ${flags}`,
    args: `${flags} a.json`,
    files: allDirty('a.json'),
    stdout: '',
    status: 2,
    stderr: ['needs a value'],
  })),
  {
    name: 'a file whose name starts with a dash',
    args: '--to camel -w -old.json',
    files: allDirty('-old.json'),
    after: { '-old.json': clean },
  },
  {
    name: 'a value stays as typed though a file has its name',
    args: '--suffix -old.json -5',
    files: { '-old.json': '{}', '-5': '{"a":1}' },
    stdout: '{"a-old.json":1}',
  },
  {
    name: 'names after -- stay as typed',
    args: '--to camel --check -- -old.json --write',
    files: allDirty('-old.json', '--write'),
    status: 1,
    stdout: '-old.json\n--write\n',
  },
]);
