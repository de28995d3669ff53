// What `list`, `map` and `types` print can be used.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyValue, SEEDED } from '../support/arbitraries.js';
import { corpus } from '../support/available.js';
import { cli, scratch, shell } from '../support/cli.js';
import { COMPILERS, typeErrors } from '../support/compilers.js';

const AWKWARD_KEYS = [
  '*/',
  '"',
  "'",
  '`${',
  'a\nb',
  '\u2028',
  '\x1b[31m',
  '',
  'string',
  'Record',
  'Array',
  'Date',
  'Root',
  'class',
  '1a',
  'toString',
  'constructor',
  '名前',
  'a-b',
  'a[]',
  'a[*]',
  'A b',
];
const AWKWARD = [Object.fromEntries(AWKWARD_KEYS.map((key, at) => [key, { [`n${at}`]: at }])), {}];
const GENERATED = fc.sample(fc.array(anyValue, { maxLength: 4 }), { ...SEEDED, numRuns: 250 });
const TEXTS = [AWKWARD, ...GENERATED].map((value) => JSON.stringify(value));

async function output(args, stdin) {
  const { status, stdout, stderr } = await cli(args, { stdin });
  expect(status, stderr).toBe(0);
  return stdout;
}

async function throughCodes(text) {
  fs.writeFileSync('keys.json', await output('map', text));
  return output('--to decode --map keys.json', await output('--to encode --map keys.json', text));
}

/** The compiler's complaints about each converted text as a value of its declared type. */
async function misfits(texts, flags = '--to camel') {
  for (const [index, text] of texts.entries()) {
    const converted = await cli(flags, { stdin: text });
    if (converted.stderr.includes('both become')) continue;
    const declarations = await output(`types ${flags}`, text);
    fs.writeFileSync(`${index}.ts`, `${declarations}\nexport const data: Root = ${converted.stdout};\n`);
  }
  expect(fs.readdirSync('.').length).toBeGreaterThan(texts.length / 2);
  return typeErrors(COMPILERS['TypeScript 7']);
}

describe('on generated data', () => {
  test('map, encode and decode give the original bytes', async () => {
    scratch();
    for (const text of TEXTS) expect(await throughCodes(text)).toBe(text);
  });

  test('the map of a style undoes it', async () => {
    scratch();
    for (const text of TEXTS) {
      const map = await cli('map --to snake', { stdin: text });
      if (map.stderr.includes('both become')) continue;
      fs.writeFileSync('undo.json', map.stdout);
      expect(await output('--to decode --map undo.json', await output('--to snake', text))).toBe(text);
    }
  });

  test('the converted data has the declared types', async () => {
    scratch();
    expect(await misfits(TEXTS)).toEqual([]);
  });

  test('the flattened data has the declared types', async () => {
    scratch();
    expect(await misfits(TEXTS, '--to camel --flatten __ --keep rates.*')).toEqual([]);
  });
});

describe.skipIf(!corpus)('on real files', () => {
  const texts = corpus ? fs.readdirSync(corpus).map((name) => fs.readFileSync(path.join(corpus, name), 'utf8')) : [];

  test('map, encode and decode give the original bytes', async () => {
    scratch();
    for (const text of texts) expect((await throughCodes(text)) === text).toBe(true);
  });

  test('the converted data has the declared types', async () => {
    scratch();
    expect(await misfits(texts)).toEqual([]);
  });
});

test('other data does not have the declared types', async () => {
  scratch({ 'a.ts': `${await output('types', '{"a":1}')}export const data: Root = { a: '' };` });
  expect(typeErrors(COMPILERS['TypeScript 7'])).toHaveLength(1);
});

test('each path of a list is a pattern for its key', async () => {
  const text = JSON.stringify(AWKWARD[0]);
  const rows = (await output('list --json', text)).trim().split('\n').map(JSON.parse);
  for (const { path, name } of rows.filter((row) => /^n\d+$/.test(row.name)))
    expect(await output(['--drop', path], text)).not.toContain(`"${name}"`);
  expect(await output('list', text)).not.toMatch(/\p{Cc}(?<!\n)|\u2028/u);
});

test('past the limit of paths it suggests a pattern, which then works', async () => {
  const name = (at) => `user_${at.toString(36)}`;
  const stdin = JSON.stringify({
    users: Object.fromEntries(Array.from({ length: 100_001 }, (_, at) => [name(at), at % 2 ? 1 : {}])),
  });
  const run = await cli('types', { stdin });
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining("--keep '.users.*'") });
  expect(await output('types --keep .users.*', stdin)).toContain(
    'users: Record<string, Record<string, unknown> | number>',
  );
});

test.each(['', '--json'])('list %s does not hold its output', (flag) => {
  scratch({ 'deep.json': `${'{"a_longer_key":'.repeat(3000)}1${'}'.repeat(3000)}` });
  const run = shell(`NODE_OPTIONS=--max-old-space-size=32 jsonkeys list ${flag} deep.json | wc -c`);
  expect([run.status, Number(run.stdout) > 58e6]).toEqual([0, true]);
});
