// The package as users get it: installed outside the checkout.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/available.js';
import { scratch } from '../support/cli.js';
import { COMPILERS, typeErrors } from '../support/compilers.js';
import { blocksIn } from '../support/manual.js';
import { sharedFolder, snapshot } from '../support/snapshot.js';

const { folder: repository } = snapshot();
const project = sharedFolder();
let tarball;

const run = (program, args, options) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', ...options });
const install = (cwd, ...args) =>
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], { cwd });
const tool = (name, ...args) => run(path.join(ROOT, 'node_modules/.bin', name), args);

function expectMainJob(command) {
  expect(run(command, ['--to', 'camel'], { input: '{"user_id": 1.0}' })).toBe('{"userId": 1.0}');
  expect(run(command, ['map'], { input: '{"a": 1}' })).toBe('[\n  "a"\n]\n');
}

beforeAll(() => {
  tarball = path.join(project, run('npm', ['pack', '--silent', repository], { cwd: project }).trim());
  fs.writeFileSync(path.join(project, 'package.json'), '{"type":"module"}');
  install(project, tarball);
});

test('the README’s first command works in a fresh clone', () => {
  const [command] = blocksIn('README.md', 'sh');
  run('git', ['clone', '--quiet', repository, scratch()]);
  expect(run('bash', ['-c', command])).toContain('"lineItems": [{"unitPrice": 12.50, "isGift": false}]');
});

test('it installs from git', () => {
  install(scratch({ 'package.json': '{}' }), `git+file://${repository}`);
  expectMainJob('node_modules/.bin/jsonkeys');
});

test('it installs globally from git', () => {
  install(scratch(), '--global', '--prefix', '.', `git+file://${repository}`);
  expectMainJob('bin/jsonkeys');
});

describe('from the tarball', () => {
  const ENTRIES = `
    import { transform } from 'jsonkeys';
    import { createStream } from 'jsonkeys/node';
    import { renameKeys } from 'jsonkeys/stream-json';`;
  const node = (...args) => run(process.execPath, args, { cwd: project });

  test('the command runs', () => expectMainJob(path.join(project, 'node_modules/.bin/jsonkeys')));

  test('all three entries import', () => {
    const script = `${ENTRIES}
      const rules = { to: 'camel' };
      const stage = renameKeys(rules);
      stage({ name: 'startObject' });
      const streamed = await createStream(rules).end('{"c_d":1}').toArray();
      console.log(transform('{"a_b":1}', rules), streamed.join(''), stage({ name: 'keyValue', value: 'e_f' }).value);`;
    expect(node('--input-type=module', '-e', script)).toBe('{"aB":1} {"cD":1} eF\n');
  });

  test('require works', () => {
    expect(node('--input-type=commonjs', '-p', "require('jsonkeys').convertKey('a_b', 'camel')")).toBe('aB\n');
  });

  describe.each(Object.entries(COMPILERS))('under %s', (_, compiler) => {
    test.each([{ module: 'nodenext' }, { module: 'esnext', moduleResolution: 'bundler' }])(
      'all three entries have types, with %j',
      (options) => {
        scratch({
          'package.json': '{"type":"module"}',
          'use.ts': `${ENTRIES}
          transform({ a_b: 1 }, { to: 'camel' }).aB satisfies number;
          // @ts-expect-error
          createStream({ to: 'camel' }).missing;
          // @ts-expect-error
          renameKeys({ to: 'camel' })({ name: 'missing' });`,
        });
        fs.symlinkSync(path.join(project, 'node_modules'), 'node_modules');
        const nodeTypes = { types: ['node'], typeRoots: [path.join(ROOT, 'node_modules/@types')] };
        expect(typeErrors(compiler, { ...options, ...nodeTypes })).toEqual([]);
      },
    );
  });

  test('the main entry bundles for the browser, and runs without Node’s globals', async () => {
    const contents = `import { transform } from 'jsonkeys'; globalThis.result = transform('{"a_b":1.0}', { to: 'camel' });`;
    const bundle = await build({
      stdin: { contents, resolveDir: project },
      bundle: true,
      platform: 'browser',
      write: false,
    });
    const page = vm.createContext({ TextEncoder, TextDecoder, atob });
    vm.runInContext(bundle.outputFiles[0].text, page);
    expect(page.result).toBe('{"aB":1.0}');
  });

  test('publint is content', () => {
    expect(tool('publint', 'run', tarball, '--strict')).toContain('All good');
  });

  // The package is ES modules, which every Node that it supports can require.
  test('@arethetypeswrong/cli is content', () => {
    expect(tool('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed')).toContain('jsonkeys/stream-json');
  });
});
