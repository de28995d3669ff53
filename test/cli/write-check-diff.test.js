import { gzipSync } from 'node:zlib';
import { testCases } from '../support/cases.js';

const write = '--to camel --write';
const [spacedSnake, spacedCamel] = ['{"a_b": 1}\n', '{"aB": 1}\n'];
const utf16WithMark = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const [dirty, clean] = ['{"a_b":1}\n', '{"aB":1}\n'];
const allDirty = (...names) => Object.fromEntries(names.map((name) => [name, dirty]));

testCases([
  {
    name: 'write',
    args: `${write} a.json b.json`,
    files: { 'a.json': spacedSnake, 'b.json': spacedCamel },
    stdout: '',
    stderr: ['a.json'],
    after: { 'a.json': spacedCamel },
  },
  {
    name: 'write goes on past a bad file',
    args: `${write} a.json b.json`,
    files: { 'a.json': '{"a_b": 1, ', 'b.json': spacedSnake },
    status: 2,
    stderr: ['a.json:1:'],
    after: { 'b.json': spacedCamel },
  },
  {
    name: 'write keeps the encoding',
    args: `${write} a.json b.json`,
    files: { 'a.json': utf16WithMark(spacedSnake), 'b.json': `\ufeff${spacedSnake}` },
    after: { 'a.json': utf16WithMark(spacedCamel), 'b.json': `\ufeff${spacedCamel}` },
  },
  {
    name: 'write passes over a named tool file',
    args: `${write} package.json a.json`,
    files: { 'package.json': spacedSnake, 'a.json': spacedSnake },
    stderr: ['package.json'],
    after: { 'a.json': spacedCamel },
  },
  {
    name: 'write never rejects records',
    args: `${write} --rejects bad.txt a.ndjson`,
    files: { 'a.ndjson': `${spacedSnake}{\n` },
    status: 2,
    stderr: ['--rejects'],
  },
  {
    name: 'write refuses a pattern that would not last',
    args: `${write} --pick *_id a.json`,
    files: { 'a.json': '{"user_id":1}' },
    status: 2,
    stderr: ['*Id'],
  },
  { name: 'write needs a file', args: write, stdin: spacedSnake, status: 2, stderr: ['--write'] },
  {
    name: 'the map is not rewritten',
    args: `${write} --map keys.json .`,
    files: { 'keys.json': '{"x_y":"z"}', 'a.json': spacedSnake },
    after: { 'a.json': spacedCamel },
  },
  {
    name: 'check finds a change',
    args: '--to camel --check a.json b.json',
    files: { 'a.json': spacedCamel, 'b.json': spacedSnake },
    stdout: 'b.json\n',
    status: 1,
  },
  {
    name: 'check finds none',
    args: '--to camel --check a.json',
    files: { 'a.json': `\ufeff${spacedCamel}` },
    stdout: '',
  },
  {
    name: 'an error wins over a change',
    args: '--to camel --check a.json b.json',
    files: { 'a.json': '{"a_b":1,', 'b.json': spacedSnake },
    stdout: 'b.json\n',
    status: 2,
    stderr: ['a.json:1:10: The input is cut short: it ends in the middle of a value'],
  },
  {
    name: 'diff',
    args: '--to camel --diff a.json',
    files: { 'a.json': spacedSnake },
    status: 1,
    stdout: (text) => {
      if (!text.includes(`\n-${spacedSnake}+${spacedCamel}`)) throw new Error(text);
    },
  },
  {
    name: 'write keeps compression',
    args: `${write} a.json.gz`,
    files: { 'a.json.gz': gzipSync(spacedSnake) },
    after: { 'a.json.gz': gzipSync(spacedCamel) },
  },
  {
    name: 'write keeps a code page',
    args: `${write} --encoding windows-1252 a.json`,
    files: { 'a.json': latin1('{"a_é":"\x80"}') },
    after: { 'a.json': latin1('{"aÉ":"\x80"}') },
  },
  {
    name: 'a key that the code page lacks',
    args: '--prefix 名 -w --encoding latin1 a.json',
    files: { 'a.json': spacedSnake },
    status: 2,
    stderr: ['"名"'],
  },
  {
    name: 'a UTF-8 file among those in a code page',
    args: '--to lower -w --encoding windows-1252 .',
    files: { 'ascii.json': '{"A":1}', 'legacy.json': latin1('{"CafÉ":1}'), 'utf8.json': '{"Café":1}' },
    status: 2,
    stderr: ['utf8.json: This reads as UTF-8'],
    after: { 'ascii.json': '{"a":1}', 'legacy.json': latin1('{"café":1}') },
  },
  {
    name: 'text that would not encode back',
    args: `${write} --encoding shift_jis a.json`,
    files: { 'a.json': latin1('{"a_b":"\x87\x90"}') },
    status: 2,
    stderr: ['same bytes'],
  },
  {
    name: 'a file named twice is done once',
    args: '--prefix x -w a.json ./a.json .',
    files: { 'a.json': '{"a":1}' },
    after: { 'a.json': '{"xa":1}' },
  },
  {
    name: 'write goes on past a missing file',
    args: `${write} gone.json a.json`,
    files: { 'a.json': spacedSnake },
    status: 2,
    stderr: ['gone.json: No such file or folder'],
    after: { 'a.json': spacedCamel },
  },
  {
    name: 'a tool file on request',
    args: '--to camel -o package.json package.json',
    files: { 'package.json': spacedSnake },
    after: { 'package.json': spacedCamel },
  },
  {
    name: 'check sees a layout',
    args: '--indent 2 --check a.json b.json c.json',
    files: { 'a.json': '[\n  1\n]\n', 'b.json': '[\n  1\n]', 'c.json': '[\n  1\n]\n\n' },
    stdout: 'b.json\nc.json\n',
    status: 1,
  },
  {
    name: 'diff only names a compressed file',
    args: '--to camel --diff a.json.gz',
    files: { 'a.json.gz': gzipSync(spacedSnake) },
    stdout: 'a.json.gz would change (no diff: it is compressed)\n',
    status: 1,
  },
  {
    name: 'a patch for a file above',
    files: allDirty('x.json', 'sub/y.json'),
    script:
      'cd sub; jsonkeys --to camel --diff ../x.json y.json >../patch; cd ..; git apply patch && cat x.json sub/y.json',
    stdout: clean + clean,
    stderr: ['apply it there'],
  },
]);
