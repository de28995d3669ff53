import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { HOOK_IGNORES } from '../../src/cli/arguments/choose-inputs.js';
import { TOOL_FILE_NAMES } from '../../src/io/files/tool-files.js';
import { has, ROOT } from '../support/available.js';
import { scratch, shell } from '../support/cli.js';
import { blocksIn } from '../support/manual.js';
import { git, sharedFolder, snapshot } from '../support/snapshot.js';

const [DIRTY, CLEAN] = ['{"a_b": 1.0}\n', '{"aB": 1.0}\n'];
const DATA = ['-old.json', 'fixtures/a b.json', 'fixtures/b.JSONC', 'c.ndjson', 'd.jsonl'];
const NOT_DATA = [
  'package.json',
  'web/tsconfig.app.json',
  'web/package-lock.json',
  '.vscode/a.json',
  'web/.b.json',
  'node_modules/p/f.json',
  'e.txt',
  'f.yaml',
];

const PLAIN_PROJECT = {
  ...Object.fromEntries([...DATA, ...NOT_DATA].map((name) => [name, DIRTY])),
  'jsonkeys.config.json': '{"to":"camel"}',
};

test('the hooks exclude the files that the command takes for a tool’s', () => {
  const hooks = fs.readFileSync(path.join(ROOT, '.pre-commit-hooks.yaml'), 'utf8').replace(/\s/g, '');
  const visibleNames = TOOL_FILE_NAMES.filter((names) => !names.startsWith('\\.'));
  expect(hooks).toContain(`(${visibleNames.join('|')})\\.jsonc?$`);
});

test('each hook starts with the globs by which the command knows it, and runs serially', () => {
  for (const hook of parse(fs.readFileSync(path.join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'))) {
    expect(hook.entry.split(' ').slice(2)).toEqual(HOOK_IGNORES.map((glob) => `--ignore=${glob}`));
    expect(hook.require_serial).toBe(true);
  }
});

describe.skipIf(!has['pre-commit']())('the real pre-commit', () => {
  const { folder, revision } = snapshot();
  const cache = sharedFolder();
  const contents = (names) => names.map((name) => fs.readFileSync(name, 'utf8'));
  const run = () => shell('pre-commit run --all-files', { env: { ...process.env, PRE_COMMIT_HOME: cache } });

  function projectWith(id, fields = '', files = PLAIN_PROJECT) {
    const [documented] = blocksIn('docs/pre-commit.md', 'yaml');
    const filledIn = documented
      .replace('id: jsonkeys', `id: ${id}${fields}`)
      .replace('<repository>', folder)
      .replace('<commit>', revision);
    // Otherwise pre-commit may download a Node of its own.
    const config = `${filledIn}default_language_version: { node: system }\n`;
    scratch({
      ...files,
      '.pre-commit-config.yaml': config,
    });
    git('.', 'init', '--quiet');
    git('.', 'add', '--all');
  }

  test.each(['', '\n        exclude: ^other/', '\n        args: [--to, camel]'])(
    'jsonkeys fixes and fails, then passes, with %j',
    (fields) => {
      projectWith('jsonkeys', fields);
      expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('files were modified by this hook') });
      expect(contents(DATA)).toEqual(DATA.map(() => CLEAN));
      expect(contents(NOT_DATA)).toEqual(NOT_DATA.map(() => DIRTY));
      expect(run().status).toBe(0);
    },
  );

  /** Thirteen schemas, each of which points at a property of the next, and some data. */
  function services(name, nameInPython) {
    const part = (index) => {
      const next = index < 12 ? { allOf: [{ $ref: `${index + 1}.json#/properties/${name}` }] } : {};
      return [`api/${index}.json`, JSON.stringify({ properties: { [name]: {} }, ...next })];
    };
    return {
      ...Object.fromEntries(Array.from({ length: 13 }, (_, index) => part(index))),
      'api/shop.yaml': `# The shop\nrequired: [${name}]\n`,
      'fixtures/order.json': `{"${name}":1}`,
      'py/order.json': `{"${nameInPython}":1}`,
      'web/manifest.json': DIRTY,
      'compose.yaml': 'env_file: a\n',
    };
  }
  const filesLike = (files) => Object.fromEntries(Object.keys(files).map((name) => [name, contents([name])[0]]));

  test('one hook and one config serve three services', () => {
    const overrides = [
      { files: ['py/'], to: 'snake' },
      { files: ['api/'], asSchema: true },
      { files: ['fixtures/'], schema: 'api/shop.yaml' },
    ];
    const config = JSON.stringify({ to: 'camel', ignore: ['web/manifest.json'], errorOnWarnings: true, overrides });
    projectWith('jsonkeys', '', { ...services('a_b', 'aB'), 'jsonkeys.config.json': config });
    expect(run().status).toBe(1);
    expect(filesLike(services())).toEqual(services('aB', 'a_b'));
    expect(run().status).toBe(0);
  });

  test('a hook with --as-schema in its args takes no YAML, as in earlier releases', () => {
    const files = services('a_b', 'a_b');
    projectWith('jsonkeys', '\n        args: [--to, camel, --as-schema]\n        exclude: ^(fixtures|py|web)/', files);
    expect(run().status).toBe(1);
    expect(contents(['api/0.json', 'api/shop.yaml'])).toEqual([services('aB')['api/0.json'], files['api/shop.yaml']]);
    expect(run().status).toBe(0);
  });

  test('jsonkeys-check names the files, and changes none', () => {
    projectWith('jsonkeys-check');
    const { status, stdout } = run();
    expect([status, ...[...DATA, ...NOT_DATA].filter((name) => stdout.includes(`${name}\n`))]).toEqual([1, ...DATA]);
    expect(contents(DATA)).toEqual(DATA.map(() => DIRTY));
  });
});
