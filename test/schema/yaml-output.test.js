// Where a converted YAML schema goes. The expected values are model-labelled.
import { gzipSync } from 'node:zlib';
import { testCases } from '../support/cases.js';

const [OLD, NEW] = ['a_b', 'aB'].map((name) => `# A pet.\nrequired: [${name}]\n`);
const run = (name, args, more) => ({
  name,
  args: `--to camel --as-schema ${args}`.trim(),
  files: { 'a.yaml': OLD },
  ...more,
});
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const fromWindows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;

testCases([
  run('stdout', 'a.yaml', { stdout: NEW, stderr: [] }),
  run('a pipe', '', { stdin: OLD, stdout: NEW, stderr: [] }),
  run('a compressed file', 'a.yml.gz', { files: { 'a.yml.gz': gzipSync(OLD) }, stdout: NEW }),
  run('-o', '-o b.yml a.yaml', { after: { 'b.yml': NEW } }),
  run('--out-dir', '--out-dir o a.yaml', { after: { 'o/a.yaml': NEW } }),
  run('--write keeps the encoding', '--write a.yaml b.yaml', {
    files: { 'a.yaml': utf16(OLD), 'b.yaml': fromWindows(OLD) },
    after: { 'a.yaml': utf16(NEW), 'b.yaml': fromWindows(NEW) },
  }),
  run('--diff', '--diff a.yaml', {
    status: 1,
    stdout: '--- a/a.yaml\n+++ b/a.yaml\n@@ -1,2 +1,2 @@\n # A pet.\n-required: [a_b]\n+required: [aB]\n',
  }),
  {
    name: '--check does not take the edits of earlier data for those of a schema',
    args: '--check a.json b.yaml',
    files: {
      'jsonkeys.config.json': '{"to":"camel","overrides":[{"files":["*.yaml"],"asSchema":true}]}',
      'a.json': '{"a_b":1}',
      'b.yaml': NEW,
    },
    status: 1,
    stdout: 'a.json\n',
  },
  run('references between YAML and JSON', '--write a.yaml b.json', {
    files: {
      'a.yaml': '$ref: b.json#/properties/a_b\n',
      'b.json': '{"properties":{"a_b":{}},"not":{"$ref":"a.yaml"}}',
    },
    after: { 'a.yaml': '$ref: b.json#/properties/aB\n', 'b.json': '{"properties":{"aB":{}},"not":{"$ref":"a.yaml"}}' },
  }),
  run('a layout does not apply', '--indent 2 a.yaml', { stdout: NEW, stderr: ['layout applies only to JSON'] }),
  run('JSON under a name for YAML is still laid out', '-c a.yaml', {
    files: { 'a.yaml': '{ "required": [ "a_b" ] }' },
    stdout: '{"required":["aB"]}\n',
  }),
  run('not into a JSON file', '-o b.json a.yaml', { status: 2, stderr: ['stays YAML'] }),
  run('not into one stream with others', 'a.yaml a.yaml', { status: 2, stdout: '', stderr: ['--write or --out-dir'] }),
  run('an empty file', 'a.yaml', { files: { 'a.yaml': '# Nothing.\n' }, status: 2, stderr: ['not a schema'] }),
  run('an alias that can not change says where', '--write a.yaml b.yaml', {
    files: { 'a.yaml': OLD, 'b.yaml': 'required: &n [a_b]\ntitle: t\nenum: *n\n' },
    status: 2,
    stderr: ['b.yaml:1:15:', 'alias on line 3'],
  }),
]);
