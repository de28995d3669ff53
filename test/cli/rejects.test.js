import fs from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Reporter } from '../../src/cli/findings/reporter.js';
import { Rejects } from '../../src/cli/flow/rejects.js';
import { UTF_8 } from '../../src/io/bytes/encodings.js';
import { testCases } from '../support/cases.js';
import { cli, scratch } from '../support/cli.js';

const camel = '--to camel';
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const [dirty, clean] = ['{"a_b":1}\n', '{"aB":1}\n'];
const allDirty = (...names) => Object.fromEntries(names.map((name) => [name, dirty]));

testCases([
  {
    name: 'rejects',
    args: `${camel} --rejects bad.txt`,
    stdin: '{"a_b":1}\n{"a_b":"cut\n{"a_b":2,"aB":3}\n{"a_b":4}\n',
    stdout: '{"aB":1}\n{"aB":4}\n',
    stderr: ['2'],
    after: { 'bad.txt': '{"a_b":"cut\n{"a_b":2,"aB":3}\n' },
  },
  {
    name: 'every record rejected',
    args: `${camel} --rejects bad.txt`,
    stdin: '{\n}\n',
    stdout: '',
    status: 2,
    stderr: ['Every record failed: 2 records went to bad.txt'],
    after: { 'bad.txt': '{\n}\n' },
  },
  {
    name: 'a last input that fails whole is no failure of the run',
    args: `${camel} --rejects bad.txt a.ndjson b.ndjson`,
    files: { 'a.ndjson': '{"a_b":1}\n', 'b.ndjson': '{\n' },
    stdout: '{"aB":1}\n',
    after: { 'bad.txt': '{\n' },
  },
  {
    name: 'rejects never overwrite the input',
    args: `${camel} --rejects a.ndjson a.ndjson`,
    files: { 'a.ndjson': '{"a_b":1}\n' },
    status: 2,
    stderr: ['a.ndjson: --rejects would overwrite a file that this run reads'],
  },
  {
    name: 'rejects that are not UTF-8',
    args: `${camel} --rejects bad`,
    stdin: latin1('1\n"\xe9"\r\n\xc3\n2\n[3'),
    stdout: '1\n2\n',
    stderr: [':2:2:', ':3:1:', ':5:3:', '3 records'],
    after: { bad: latin1('"\xe9"\r\n\xc3\n[3') },
  },
  {
    name: 'rejects keep their encoding',
    args: `${camel} --rejects bad`,
    stdin: utf16('"ਊ"\n{é\n2\n'),
    stdout: '"ਊ"\n2\n',
    after: { bad: utf16('{é\n') },
  },
  {
    name: 'rejects of two files stay apart',
    args: `${camel} -q --rejects bad a b`,
    files: { a: '1\nx', b: 'y\n2' },
    stdout: '1\n2',
    stderr: [],
    after: { bad: 'x\ny\n' },
  },
  {
    name: 'blank lines are no good records',
    args: `${camel} --rejects bad`,
    stdin: '\n// c\n{} x\n',
    status: 2,
    stderr: ['Every record failed: 1 record went to bad'],
    after: { bad: '{} x\n' },
  },
  {
    name: 'old rejects do not stay',
    args: `${camel} --rejects bad`,
    files: { bad: 'x' },
    stdin: '1\n',
    stderr: [],
    after: { bad: '' },
  },
  {
    name: 'rejects are not the output',
    args: `${camel} --rejects out -o ./out`,
    stdin: '1\n',
    status: 2,
    stderr: ['out: --rejects and the output are the same file'],
  },
  {
    name: 'compressed rejects',
    args: '--to camel --rejects r.gz',
    stdin: `{\n${dirty}[`,
    stdout: clean,
    after: { 'r.gz': Buffer.concat([gzipSync('{\n'), gzipSync('[')]) },
  },
  ...['r', 'r.gz'].map((rejects) => ({
    name: `a part does not appear if its last reject can't be stored in ${rejects}`,
    script: `(echo 1; head -c 9000 /dev/urandom | base64 | tr -d '\\n') > a.ndjson; trap '' XFSZ; ulimit -f 1
      jsonkeys --to camel a.ndjson --out-dir o --rejects ${rejects}; echo $? $(ls o)`,
    stdout: '2\n',
    stderr: ['File too large'],
  })),
  {
    name: 'rejects onto a hard link of the input',
    files: allDirty('a.json'),
    script: 'ln a.json r; jsonkeys a.json --rejects r; echo $?; cat a.json',
    stdout: `2\n${dirty}`,
  },
  {
    name: 'rejects stay in order among the records',
    script: "printf '1\\n{\\n2\\n' | jsonkeys -q --rejects /dev/stdout | cat",
    stdout: '1\n{\n2\n',
  },
  {
    name: 'rejects to a closed pipe are an error',
    script: 'jsonkeys --rejects >(true) < <(yes {)',
    status: 2,
    stderr: ['The pipe is closed'],
  },
]);

test('compressed rejects are a whole file whenever the input keeps the run waiting', async () => {
  scratch();
  const seen = [];
  function* stdin() {
    for (const line of ['1\n', '{\n', '[\n']) {
      yield Buffer.from(line);
      const stored = fs.readFileSync('r.gz');
      seen.push(stored.length > 0 && String(gunzipSync(stored)));
    }
  }
  await cli('--rejects r.gz', { stdin: stdin() });
  expect(seen).toEqual(['', '{\n', '{\n[\n']);
});

test('after a failed write, no later reject counts as stored', async () => {
  scratch({ r: '' });
  const descriptor = fs.openSync('r', 'r');
  const reporter = Object.assign(new Reporter({}), { isQuiet: true });
  const rejects = await Rejects.open({ kind: 'descriptor', descriptor, name: 'r' }, { flags: {}, reporter });
  const storeOne = () => {
    rejects.collectorFor('a.json', { encoding: UTF_8 })(new Error('bad'), [Buffer.from('{\n')]);
    return rejects.close();
  };
  await expect(storeOne()).rejects.toThrow('not open for writing');
  // The same number now leads to a file that takes writes.
  fs.closeSync(descriptor);
  const writable = fs.openSync('r', 'w');
  await expect(storeOne()).rejects.toThrow('not open for writing');
  fs.closeSync(writable);
});
