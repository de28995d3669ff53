// `--ignore` and the reading of `.gitignore`, beside git itself.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../support/arbitraries.js';
import { cli, scratch } from '../support/cli.js';
import { git } from '../support/snapshot.js';

const FOLDERS = ['', 'fx/', 'fx/old/', 'fx/(auth)/', 'old/fx/', 'a/b/old/', 'a.json.d/'];
const NAMES = ['a.json', 'b.json', 'data (1).json', '!c.json', '[id].json', '+(a).json'];
const SEGMENTS = [
  ...['fx', 'old', 'a', 'b', '(auth)', '*', '**', '***', '?', 'o*', 'f**', '*.json', '?.json', 'a.json*'],
  ...['[!a].json', '[^a].json', '[a-b].json', '[[:alpha:]]', String.raw`\!c.json`, String.raw`\[id\].json`, ...NAMES],
];

const anyLine = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('', '', '/'),
    fc.array(fc.constantFrom(...SEGMENTS), { minLength: 1, maxLength: 2 }).map((segments) => segments.join('/')),
    fc.constantFrom('', '', '', '/', '/**', '/*.json', ' '),
  )
  .map((parts) => parts.join(''))
  // git's manual has these stars match within one name, but at the start of a path git itself lets them cross folders.
  .filter((line) => !/f\*\*\/|\/f\*\*/.test(line))
  // These are extglobs too, and so skip more than git does.
  .filter((line) => !/\+\(|!\(/.test(line))
  // So does this, which also matches as plain text.
  .filter((line) => line.startsWith('!') || !line.includes('[id]'));

test('--ignore skips what .gitignore does, in a search and among named files', async () => {
  const files = FOLDERS.flatMap((folder) => NAMES.map((name) => folder + name)).sort();
  scratch(Object.fromEntries(files.map((file) => [file, '{"a_b":1}'])));
  git('.', 'init', '--quiet');
  for (const lines of fc.sample(fc.array(anyLine, { minLength: 1, maxLength: 3 }), SEEDED)) {
    fs.writeFileSync('.git/patterns', lines.join('\n'));
    const left = git('.', 'ls-files', '--others', '--exclude-from=.git/patterns').split('\n').filter(Boolean).sort();
    for (const inputs of [['.'], files]) {
      const { stdout } = await cli(['--to', 'camel', '--check', ...lines.map((line) => `--ignore=${line}`), ...inputs]);
      expect(stdout.split('\n').filter(Boolean), lines.join(' ⏎ ')).toEqual(left);
    }
  }
});

test('a run with a found config passes over what git ignores', async () => {
  const files = FOLDERS.flatMap((folder) => NAMES.map((name) => folder + name)).sort();
  scratch({
    ...Object.fromEntries(files.map((file) => [file, '{"a_b":1}'])),
    'jsonkeys.config.json': '{"to":"camel"}',
  });
  git('.', 'init', '--quiet');
  const anyFile = fc.array(fc.oneof(anyLine, fc.constantFrom('# a.json', '', '{a,b}.json', '[id].json')), {
    maxLength: 3,
  });
  for (const [top, inner, lineEnd] of fc.sample(fc.tuple(anyFile, anyFile, fc.constantFrom('\n', '\r\n')), SEEDED)) {
    fs.writeFileSync('.gitignore', top.join(lineEnd));
    fs.writeFileSync('fx/.gitignore', inner.join(lineEnd));
    const left = git('.', 'ls-files', '--others', '--exclude-per-directory=.gitignore').split('\n');
    const { stdout } = await cli('--check .');
    expect(stdout.split('\n').filter(Boolean), `${top} / ${inner}`).toEqual(
      files.filter((file) => left.includes(file)),
    );
  }
});
