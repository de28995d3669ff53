// The manual is run: its examples give what they show, and its links lead somewhere.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import camelcaseKeys from 'camelcase-keys';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { convertKey, convertKeys } from '../../src/index.js';
import { has, ROOT } from '../support/available.js';
import { cli, envWithCommand, scratch, shell, writeFiles } from '../support/cli.js';
import { COMPILERS, typeErrors } from '../support/compilers.js';
import { blocksIn, PAGES, readPage } from '../support/manual.js';
import { serve } from '../support/server.js';

const pagesWith = (language) => PAGES.filter((page) => blocksIn(page, language).length > 0);

// A page's commands share a folder. `cat` of a file that is not there yet makes it.
test.each(pagesWith('console'))('the commands in %s print what it shows', (page) => {
  scratch();
  const steps = blocksIn(page, 'console').flatMap((block) => block.split(/^\$ /m).slice(1));
  for (const step of steps) {
    const [, command, shown] = /^(.*)\n([\s\S]*)$/.exec(step);
    const [, file] = /^cat (\S+)$/.exec(command) ?? [];
    if (file && !fs.existsSync(file)) writeFiles({ [file]: shown });
    else expect.soft(shell(`exec 2>&1; ${command}`).stdout, command).toBe(shown);
  }
});

/** An API in snake_case: it has one user, and reads a new one and its query only in its own spelling. */
async function usersApi(request, response) {
  const body = request.method === 'POST' ? JSON.parse(await text(request)) : { first_name: 'Ann' };
  const teamId = new URL(request.url, 'http://api').searchParams.get('team_id') ?? undefined;
  const [status, answer] = body.first_name
    ? [200, { user_id: 1, first_name: body.first_name, team_id: teamId }]
    : [422, { missing_field: 'first_name' }];
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
}

test.each(pagesWith('ts'))('the code in %s compiles, and gives what its comments say', async (page) => {
  const blocks = blocksIn(page, 'ts');
  scratch({ 'package.json': '{"type":"module"}', ...Object.fromEntries(blocks.map((code, at) => [`${at}.ts`, code])) });
  fs.mkdirSync('node_modules');
  fs.symlinkSync(ROOT, 'node_modules/jsonkeys');
  for (const name of ['@types', 'axios', 'fastify', 'stream-chain', 'stream-json', 'zod'])
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), `node_modules/${name}`);
  expect(typeErrors(COMPILERS['TypeScript 7'], { types: ['node'], skipLibCheck: true })).toEqual([]);

  const address = await serve(usersApi);
  for (const code of blocks.map((block) => block.replaceAll('https://example.com', address))) {
    const claims = code.match(/\/\/ => /g).length;
    const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, 'deepStrictEqual($1, $2); console.log();');
    const input = `import { deepStrictEqual } from 'node:assert'; ${transformSync(checked, { loader: 'ts' }).code}`;
    const env = { ...process.env, no_proxy: '127.0.0.1' };
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', input], { env });
    expect(stdout).toBe('\n'.repeat(claims));
  }
});

describe('the recipes', () => {
  const [SNAKE, CAMEL] = ['{"user_id":2}\n'.repeat(100), '{"userId":2}\n'.repeat(100)];
  const contentOf = (name) => String((name.endsWith('.gz') ? gunzipSync : Buffer.from)(fs.readFileSync(name)));

  const recipes = blocksIn('docs/recipes.md', 'sh').flatMap((block) => block.trim().split('\n'));
  test.for(recipes)('%s', async (recipe, { skip }) => {
    skip(['curl', 'jq', 'parallel'].some((program) => recipe.includes(`${program} `) && !has[program]()));
    const inputs = { 'events.ndjson': SNAKE, 'events.ndjson.gz': gzipSync(SNAKE) };
    scratch(inputs);
    const script = recipe.replace('https://example.com', await serve((_, response) => response.end(SNAKE)));
    const env = { ...envWithCommand(), no_proxy: '127.0.0.1' };
    const { stdout } = await promisify(execFile)('bash', ['-o', 'pipefail', '-c', script], { env });
    const written = fs.readdirSync('.', { recursive: true }).find((name) => name.includes('json') && !(name in inputs));
    expect(written ? contentOf(written) : stdout).toBe(CAMEL);
  });
});

test('the lint-staged command rewrites the files that it is given', () => {
  const [command] = Object.values(JSON.parse(blocksIn('docs/pre-commit.md', 'json')[0])['lint-staged']);
  const folder = scratch({ 'a.json': '{"a_b":1}', 'jsonkeys.config.json': '{"to":"camel"}' });
  expect(shell(`${command} '${folder}/a.json'`).status).toBe(0);
  expect(fs.readFileSync('a.json', 'utf8')).toBe('{"aB":1}');
});

test('what differs from camelcase-keys holds', () => {
  const instance = new (class {
    a_b = 1;
  })();
  const input = { userID: 1, 'user.first_name': 2, instance };
  expect(camelcaseKeys(input, { deep: true })).toEqual({ userId: 1, userFirstName: 2, instance: { aB: 1 } });
  expect(convertKeys(input, { to: 'camel' })).toEqual(input);
  const converted = convertKeys(input, { to: 'camel', allKeys: true, instances: true });
  expect(converted).toEqual({ userID: 1, userFirstName: 2, instance: { aB: 1 } });
});

test('the page on warnings lists each code, and no other', () => {
  const codesIn = (text) => text.match(/(?<=\| ['`])[A-Z_]+(?=['`])/g).sort();
  expect(codesIn(readPage('docs/warnings.md'))).toEqual(codesIn(readPage('src/inspect/warnings/watch.ts')));
});

test('the config for a schema and its fixtures converts both', async () => {
  const api = (name) => JSON.stringify({ openapi: '3.1.0', components: { schemas: { order: { required: [name] } } } });
  const [config] = blocksIn('docs/config.md', 'json');
  scratch({
    'jsonkeys.config.json': config,
    'api/shop.json': api('a_b'),
    'fixtures/orders/a.json': '{"a_b":1,"debug":2}',
  });
  expect((await cli('--write .')).status).toBe(0);
  const contents = ['api/shop.json', 'fixtures/orders/a.json'].map((name) => fs.readFileSync(name, 'utf8'));
  expect(contents).toEqual([api('aB'), '{"aB":1}']);
});

test('the table of styles holds', () => {
  const [table] = /^\| `--to` [\s\S]*?\n\n/m.exec(readPage('docs/rules.md'));
  const [[, ...keys], ...rows] = table.match(/^\| `.*/gm).map((row) => row.match(/[\w-]+/g));
  expect(rows).toEqual(rows.map(([style]) => [style, ...keys.map((key) => convertKey(key, style))]));
});

test.each(['', 'list', 'suggest', 'map', 'types'])(
  'every flag in jsonkeys %s --help is in the reference',
  async (command) => {
    const flagsIn = (text) => text.match(/(?<![\w-])--?[a-zA-Z][\w-]*/g);
    const documented = flagsIn(readPage('docs/command-line.md'));
    const { stdout } = await cli(`${command} --help`);
    expect(flagsIn(stdout).filter((flag) => !documented.includes(flag))).toEqual([]);
  },
);

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const isBroken = (link) => {
    const [file, anchor] = link.split('#');
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!fs.existsSync(path.join(ROOT, target))) return true;
    return (
      anchor &&
      !readPage(target)
        .match(/^#+ .*/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  };
  expect(
    readPage(page)
      .match(/(?<=\]\()(?!https:)[^)]+/g)
      ?.filter(isBroken) ?? [],
  ).toEqual([]);
});
