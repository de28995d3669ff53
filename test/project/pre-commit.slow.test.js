import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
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
];

test('the hooks exclude the files that the command takes for a tool’s', () => {
  const hooks = fs.readFileSync(path.join(ROOT, '.pre-commit-hooks.yaml'), 'utf8').replace(/\s/g, '');
  const visibleNames = TOOL_FILE_NAMES.filter((names) => !names.startsWith('\\.'));
  expect(hooks).toContain(`(${visibleNames.join('|')})\\.jsonc?$`);
});

describe.skipIf(!has['pre-commit']())('the real pre-commit', () => {
  const { folder, revision } = snapshot();
  const cache = sharedFolder();
  const contents = (names) => names.map((name) => fs.readFileSync(name, 'utf8'));
  const run = () => shell('pre-commit run --all-files', { env: { ...process.env, PRE_COMMIT_HOME: cache } });

  function projectWith(id, fields = '') {
    const [documented] = blocksIn('docs/pre-commit.md', 'yaml');
    const filledIn = documented
      .replace('id: jsonkeys', `id: ${id}${fields}`)
      .replace('<repository>', folder)
      .replace('<commit>', revision);
    // Otherwise pre-commit may download a Node of its own.
    const config = `${filledIn}default_language_version: { node: system }\n`;
    scratch({
      ...Object.fromEntries([...DATA, ...NOT_DATA].map((name) => [name, DIRTY])),
      '.pre-commit-config.yaml': config,
    });
    git('.', 'init', '--quiet');
    git('.', 'add', '--all');
  }

  test.each(['', '\n        exclude: ^other/'])('jsonkeys fixes and fails, then passes, with %j', (fields) => {
    projectWith('jsonkeys', fields);
    expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('files were modified by this hook') });
    expect(contents(DATA)).toEqual(DATA.map(() => CLEAN));
    expect(contents(NOT_DATA)).toEqual(NOT_DATA.map(() => DIRTY));
    expect(run().status).toBe(0);
  });

  test('jsonkeys-check names the files, and changes none', () => {
    projectWith('jsonkeys-check');
    const { status, stdout } = run();
    expect([status, ...[...DATA, ...NOT_DATA].filter((name) => stdout.includes(`${name}\n`))]).toEqual([1, ...DATA]);
    expect(contents(DATA)).toEqual(DATA.map(() => DIRTY));
  });
});
