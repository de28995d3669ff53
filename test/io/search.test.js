import { gzipSync } from 'node:zlib';
import { testCases } from '../support/cases.js';

const write = '--to camel --write';
const [spacedSnake, spacedCamel] = ['{"a_b": 1}\n', '{"aB": 1}\n'];
const [dirty, clean] = ['{"a_b":1}\n', '{"aB":1}\n'];
const allDirty = (...names) => Object.fromEntries(names.map((name) => [name, dirty]));

testCases([
  {
    name: 'a folder',
    args: `${write} --ignore vendor/** .`,
    files: {
      'a/b/c.JSON': spacedSnake,
      'd (1).jsonl': spacedSnake,
      'e.txt': spacedSnake,
      'package.json': spacedSnake,
      'tsconfig.build.json': spacedSnake,
      '.vscode/settings.json': spacedSnake,
      'node_modules/x/y.json': spacedSnake,
      'vendor/z.json': spacedSnake,
    },
    after: { 'a/b/c.JSON': spacedCamel, 'd (1).jsonl': spacedCamel },
  },
  {
    name: 'a file whose name looks like a glob',
    args: `${write} [id].json`,
    files: { '[id].json': spacedSnake, 'i.json': spacedSnake },
    after: { '[id].json': spacedCamel },
  },
  { name: 'a glob with no match', args: `${write} none/*.json`, status: 2, stderr: ['none/*.json'] },
  {
    name: 'a glob finds each extension that it spells out',
    args: '--to camel --check *.{json,geojson}',
    files: { 'a.json': spacedSnake, 'b.geojson': spacedSnake, 'c.txt': spacedSnake },
    status: 1,
    stdout: 'a.json\nb.geojson\n',
  },
  {
    name: 'globs, in order',
    args: '--to camel --check **/*',
    files: {
      'b.json': spacedSnake,
      'a/z.jsonc': spacedSnake,
      'a/node_modules/x.json': spacedSnake,
      'c.txt': spacedSnake,
      '.d.json': spacedSnake,
    },
    stdout: 'a/z.jsonc\nb.json\n',
    status: 1,
  },
  {
    name: 'a glob with its own extension',
    args: '--to camel --check *.geojson',
    files: { 'a.geojson': spacedSnake },
    stdout: 'a.geojson\n',
    status: 1,
  },
  {
    name: 'a glob that leaves the working folder and comes back',
    files: allDirty('a/x.json', 'b/y.json'),
    script: "cd b; jsonkeys --to camel '../*/*.json'",
    stdout: clean + clean,
  },
  {
    name: 'a range in a glob',
    args: '--to camel p{1..12}.json',
    files: allDirty('p1.json', 'p7.json', 'p12.json', 'p13.json'),
    stdout: clean.repeat(3),
  },
  {
    name: 'a folder that links to itself',
    files: allDirty('fx/a.json'),
    script: 'ln -s . fx/self; jsonkeys --to camel fx',
    stdout: clean,
  },
  {
    name: 'a link into node_modules',
    files: allDirty('fx/a.json', 'node_modules/p/d.json'),
    script: 'ln -s ../node_modules/p fx/p; jsonkeys --to camel -w fx; cat fx/a.json node_modules/p/d.json',
    stdout: clean + dirty,
  },
  {
    name: 'a name with a line break',
    args: '--to camel fx',
    files: allDirty('fx/a.json', 'fx/b\nc.json'),
    stdout: clean + clean,
  },
  {
    name: 'a dangling link is named',
    files: allDirty('fx/a.json'),
    script: 'ln -s gone fx/b.json; jsonkeys --to camel fx; true',
    stderr: ['b.json'],
  },
  {
    name: 'compressed files that a folder passes over are named',
    args: '--to camel fx',
    files: { 'fx/a.ndjson': dirty, 'fx/b.ndjson.gz': gzipSync(dirty) },
    stdout: clean,
    stderr: ['b.ndjson.gz'],
  },
  {
    name: 'a folder through a link and back up',
    files: allDirty('data/near.json', 'far/data/far.json', 'far/in/x'),
    script: "ln -s far/in link; jsonkeys --to camel --check link/../data 'link/../d*/*.json'",
    stdout: 'link/../data/far.json\n',
    status: 1,
  },
  {
    name: 'an absolute glob',
    files: allDirty('a/x.json', 'b/y.json'),
    script: 'cd b; jsonkeys --to camel "$OLDPWD/*/*.json"',
    stdout: clean + clean,
  },
  {
    name: 'a file is found once, by its own path',
    files: allDirty('fx/z/a.json', 'b.json'),
    script: 'ln -s z fx/link; ln -s z/a.json fx/b.json; ln -s .. fx/up; jsonkeys --to camel --check fx',
    stdout: 'fx/z/a.json\n',
    status: 1,
  },
  {
    name: 'a link to a folder elsewhere is followed',
    files: allDirty('fx/a.json', 'far/b.json'),
    script: 'ln -s ../far fx/link; jsonkeys --to camel fx',
    stdout: clean + clean,
  },
  {
    name: 'a link does not get round --ignore',
    files: allDirty('fx/a.json', 'vendor/b.json'),
    script: 'ln -s ../vendor fx/link; jsonkeys --to camel fx --ignore vendor',
    stdout: clean,
  },
  {
    name: 'a name that is not UTF-8 is named',
    files: allDirty('fx/a.json'),
    script: "cp fx/a.json $'fx/caf\\xe9.json'; jsonkeys --to camel fx",
    stdout: clean,
    stderr: [/caf.*not UTF-8/],
  },
  {
    name: 'the glob for compressed files',
    args: '--to camel fx',
    files: { 'fx/a.ndjson.gz': '', 'fx/b.json.gz': '', 'fx/c.tar.gz': '' },
    status: 2,
    stderr: ['2 compressed files', "'fx/**/*{.ndjson.gz,.json.gz}'"],
  },
  {
    name: 'alternatives in a glob',
    args: '--to camel --check (a|b).json !(a|b|c).json',
    files: allDirty('a.json', 'c.json', 'd.json'),
    stdout: 'a.json\nd.json\n',
    status: 1,
  },
]);

testCases(
  ['fx/[[]id]/[[]id].json', 'fx/[[]id[]]/*.json', 'fx/*/[[]id].json'].map((glob) => ({
    name: `${glob} finds a name with brackets`,
    args: `--to camel ${glob} --out-dir out`,
    files: { 'fx/[id]/[id].json': '{"a_b":1}' },
    after: { [glob.includes('*/') ? 'out/[id]/[id].json' : 'out/[id].json']: '{"aB":1}' },
  })),
);
