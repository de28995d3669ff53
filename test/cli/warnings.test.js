// The warnings that depend on file names.
import { gzipSync } from 'node:zlib';
import { testCases } from '../support/cases.js';

const [pretty, prettyCamel] = ['{\n"a_b":1}', '{\n"aB":1}'];
const toNdjson = (name, stdin, stderr, flags = '', written = stdin) => ({
  name,
  args: `--to camel -o o.ndjson ${flags}`,
  stdin,
  after: { 'o.ndjson': written },
  stderr,
});

testCases([
  ...['suggest', 'help'].map((word) => ({
    name: `a folder called ${word} is named`,
    args: `${word} --to camel a.json`,
    files: { [`${word}/b.json`]: '{}\n', 'a.json': '{"a_b":1}' },
    stdout: '{}\n{"aB":1}',
    stderr: [`${word} is read as an input`],
  })),
  {
    name: 'a folder called suggest is named before its error',
    args: 'suggest --to camel',
    files: { 'suggest/b.txt': '' },
    status: 2,
    stderr: [/read as an input.*No JSON file/s],
  },
  { name: './suggest is plainly a folder', args: './suggest -c', files: { 'suggest/b.json': '{}' }, stderr: [] },
  ...['{\n"a":1}', '[1\r\n  ]', '// a\n{"a":\n1}\n', '{"a"\n\n:1}', '[{}\n,{}]'].map((text) =>
    toNdjson(`${JSON.stringify(text)} spans lines`, text, ['o.ndjson', '--compact']),
  ),
  toNdjson('records and blank lines are fine', '\n{"a":","}\r\n\n[1]\n"{"\n2\n\n', []),
  toNdjson('--compact settles it', pretty, [], '--compact', '{"aB":1}\n'),
  toNdjson('--quiet hides it', pretty, [], '--quiet', prettyCamel),
  toNdjson('--indent makes lines', '[1]', ['--compact'], '--indent 1', '[\n 1\n]\n'),
  {
    name: 'a .json file may span lines',
    args: '--to camel -o o.json',
    stdin: '[\n]',
    after: { 'o.json': '[\n]' },
    stderr: [],
  },
  {
    name: 'a compressed .jsonl file is watched',
    args: '--to camel -o o.jsonl.gz',
    stdin: pretty,
    after: { 'o.jsonl.gz': gzipSync(prettyCamel) },
    stderr: ['o.jsonl.gz'],
  },
  {
    name: 'a file under --out-dir is read as lines, or is refused',
    args: '--to camel a.ndjson --out-dir o',
    files: { 'a.ndjson': pretty },
    status: 2,
    stderr: ['a.ndjson:1:'],
  },
]);
