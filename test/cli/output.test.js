import { gzipSync } from 'node:zlib';
import { testCases } from '../support/cases.js';

const [spacedSnake, spacedCamel] = ['{"a_b": 1}\n', '{"aB": 1}\n'];
const [dirty, clean] = ['{"a_b":1}\n', '{"aB":1}\n'];
const allDirty = (...names) => Object.fromEntries(names.map((name) => [name, dirty]));

testCases([
  {
    name: 'several files',
    args: '--to camel a.json - b.json',
    files: { 'a.json': '{"a_a":1}', 'b.json': '{"b_b":2}\n' },
    stdin: '{"s_s":0}\n',
    stdout: '{"aA":1}\n{"sS":0}\n{"bB":2}\n',
  },
  {
    name: 'output onto the input',
    args: '--to camel -o a.json a.json',
    files: { 'a.json': spacedSnake },
    stdout: '',
    after: { 'a.json': spacedCamel },
  },
  {
    name: 'no output after an error',
    args: '--to camel -o out.json',
    stdin: '[1,',
    status: 2,
    stderr: [':1:4: The input is cut short: it ends in the middle of a value'],
    after: { 'out.json': null },
  },
  {
    name: 'output onto one of several inputs',
    args: '--to camel -o a.json a.json b.json',
    files: { 'a.json': spacedSnake, 'b.json': spacedSnake },
    status: 2,
    stderr: ['a.json: --output would overwrite one of the inputs'],
  },
  {
    name: 'output onto the map',
    args: '--map keys.json -o keys.json',
    files: { 'keys.json': '{}' },
    stdin: '1',
    status: 2,
    stderr: ['keys.json: --output would overwrite the map of this run'],
  },
  {
    name: 'gzipped output',
    args: '--to camel -o out.gz',
    stdin: spacedSnake,
    after: { 'out.gz': gzipSync(spacedCamel) },
  },
  {
    name: 'output onto a hard link of the input',
    files: { 'in.json': '{"a":1,"pin":2}\n' },
    script: 'ln in.json out.json && jsonkeys --drop pin in.json -o out.json && cat in.json out.json',
    stdout: '{"a":1,"pin":2}\n{"a":1}\n',
  },
  {
    name: 'output to a descriptor that appends',
    files: { 'a.json': dirty, log: 'old\n' },
    script: 'jsonkeys --to camel a.json -o /dev/fd/3 3>>log && cat log',
    stdout: `old\n${clean}`,
  },
  {
    name: 'rejects to a stderr that appends',
    files: { 'a.ndjson': `${dirty}{\n`, log: 'old\n' },
    script: 'jsonkeys -q --to camel a.ndjson --rejects /dev/fd/2 2>>log >/dev/null && cat log',
    stdout: 'old\n{\n',
  },
  {
    name: 'an output name that ends in a slash',
    args: '--to camel -o new/',
    stdin: dirty,
    status: 2,
    stderr: ['new/: This path can only be a folder'],
  },
  {
    name: 'no plain text under a compressed name',
    args: '--to camel -o out.json.xz',
    stdin: dirty,
    status: 2,
    stderr: ['xz'],
  },
  ...['x.zip', 'x.json.BZ2', 'x.json.br', 'new/.'].map((name) => ({
    name: `no plain text goes to ${name}`,
    args: `--to camel --rejects ${name}`,
    stdin: dirty,
    status: 2,
    stderr: [name],
  })),
  {
    name: 'a link to a descriptor',
    files: { 'a.json': dirty, log: 'old\n' },
    script: 'ln -s /proc/self/fd/1 out; jsonkeys --to camel a.json -o out >>log && cat log',
    stdout: `old\n${clean}`,
  },
  {
    name: 'a descriptor onto the input',
    files: allDirty('a.json'),
    script: 'jsonkeys --to camel a.json -o /dev/fd/3 3>>a.json; echo $?; cat a.json',
    stdout: `2\n${dirty}`,
  },
  {
    name: 'output through a link and back up',
    files: allDirty('a.json', 'far/in/x'),
    script: 'ln -s far/in link; jsonkeys --to camel a.json -o link/../a.json; cat a.json far/a.json',
    stdout: dirty + clean,
  },
]);
