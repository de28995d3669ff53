// The laws that the advice of `suggest` and `list` obeys on any data.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyValue, anyWordStyle, SEEDED } from '../support/arbitraries.js';
import { cli, scratch, shell } from '../support/cli.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const oneOf = (words) => fc.constantFrom(...words.split(' '));

const anyParent = oneOf(
  'headers Headers labels rates custom_fields metadata profiles user_info data 7 $binary $lookup',
);
const anyLeaf = oneOf(
  'Authorization authorization Content-Type x-trace X-Trace api_key apiKey a.b en-US EUR cus_4Fh8Kq2Zp1 $oid $numberLong $graphLookup S name user_id 7 API_KEY',
);
const anyNested = fc.letrec((tie) => ({
  object: fc
    .array(
      fc.oneof(
        fc.tuple(anyLeaf, fc.constant('')),
        fc.tuple(anyLeaf, fc.constant('')),
        fc.tuple(fc.oneof(anyParent, anyParent, anyLeaf), tie('value')),
      ),
      { maxLength: 4 },
    )
    .map(Object.fromEntries),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constant({}),
    tie('object'),
    tie('object'),
    fc.array(tie('object'), { maxLength: 2 }),
  ),
})).object;

/** Gives each string its own number, by which its member can be found under any name. */
function numbered(value) {
  let count = 0;
  return JSON.stringify(value, (_, inner) => (inner === '' ? `#${count++}` : inner));
}
const anyText = fc.dictionary(anyParent, anyNested, { minKeys: 1, maxKeys: 3 }).map(numbered);

/** '{"a":"#0"}' => Map { "#0" => "a" } */
const keysByString = (text) =>
  new Map([...text.matchAll(/"([^"]*)":"(#\d+)"/g)].map(([, key, string]) => [string, key]));

const anyRule = fc.oneof(
  oneOf('authorization apiKey api_key content_type x_* *Key eur s $number_long headers.xTrace .7.*.apiKey *.enUs').map(
    (pattern) => ['--drop', pattern],
  ),
  oneOf('x-*=zq_* api_key=zq_key EUR=zq $*=zq_* S=zq headers.name=zq .rates.*=zq_* labels=zq_labels').map((pair) => [
    '--rename',
    pair,
  ]),
  oneOf('.=zq -=zq $=zq').map((pair) => [`--replace=${pair}`]),
);
const anyStyleFlag = oneOf('camel snake pascal column lower').map((style) => ['--to', style]);
const anyFlags = fc
  .tuple(anyStyleFlag, fc.array(anyRule, { minLength: 1, maxLength: 3 }))
  .map((parts) => parts.flat(2));

async function withSuggestedConfig(flags, stdin) {
  expect((await cli(['suggest', ...flags, '-o', 'rules.json'], { stdin })).status).toBe(0);
  return ['--config', 'rules.json'];
}

async function withFlagsFromList(flags, stdin) {
  const { stdout } = await cli(['list', ...flags], { stdin, terminals: ['stdout'], env: { NO_COLOR: '1' } });
  const [, added = ''] = stdout.split('add:\n');
  return [...flags, ...(added.match(/\S+/g) ?? []).map((word) => word.replaceAll("'", ''))];
}

test.each([
  ['the config of suggest', withSuggestedConfig],
  ['the flags of list', withFlagsFromList],
])('with %s, the same members are dropped, and every rename and replacement is made', async (_, follow) => {
  scratch();
  const property = fc.asyncProperty(anyText, anyFlags, async (stdin, someFlags) => {
    const flags = [...someFlags, '--allow-collisions'];
    const given = await cli(flags, { stdin });
    const advised = await cli(await follow(flags, stdin), { stdin });
    expect([given.status, advised.status]).toEqual([0, 0]);
    const [before, after] = [given, advised].map(({ stdout }) => keysByString(stdout));
    expect([...after.keys()]).toEqual([...before.keys()]);
    // Only the renames and replacements write "zq".
    const edited = ({ stdout }) => stdout.match(/"[^"]*zq[^"]*":/gi);
    expect(edited(advised)).toEqual(edited(given));
  });
  await fc.assert(property, SEEDED);
});

test('after the advice is followed, the warning about data keys is gone', async () => {
  scratch();
  const anyInput = fc.oneof(anyText, anyText, fc.array(anyValue, { maxLength: 3 }).map(numbered));
  const anyExtra = fc.constantFrom(
    [],
    [],
    ['--drop', 'name'],
    ['--keep', 'name'],
    ['--depth', '2'],
    ['--prefix', 'x_'],
  );
  let warnedCount = 0;
  const property = fc.asyncProperty(anyInput, anyStyleFlag, anyExtra, async (stdin, style, extra) => {
    const flags = [...style, ...extra];
    if ((await cli(flags, { stdin })).stderr.includes('jsonkeys suggest')) warnedCount++;
    const { status, stderr } = await cli(await withSuggestedConfig(flags, stdin), { stdin });
    expect([status, stderr]).toEqual([0, expect.not.stringContaining('jsonkeys suggest')]);
  });
  await fc.assert(property, SEEDED);
  expect(warnedCount).toBeGreaterThan(SEEDED.numRuns / 10);
});

test('the suggested config converts any data without a collision, and suggests nothing more', async () => {
  scratch();
  const anyStyle = fc.oneof(anyWordStyle, fc.constant({ to: 'column' }), fc.constant({ to: 'lower', prefix: 'x_' }));
  const property = fc.asyncProperty(fc.array(anyValue, { maxLength: 3 }), anyStyle, async (value, rules) => {
    const stdin = JSON.stringify(value);
    fs.writeFileSync('given.json', JSON.stringify(rules));
    expect((await cli('suggest --config given.json -o rules.json', { stdin })).status).toBe(0);
    expect(await cli('--config rules.json -q', { stdin })).toMatchObject({ status: 0, stderr: '' });
    expect((await cli('suggest --config rules.json', { stdin })).stdout).not.toContain('collides with');
  });
  await fc.assert(property, SEEDED);
});

test('in a terminal, list ends with flags that work', async () => {
  scratch({ 'a.json': '{"it\'s":{"EUR":1},"a_b":2,"aB":3}' });
  const { stdout } = await cli('list --to camel a.json', { terminals: ['stdout'], env: { NO_COLOR: '1' } });
  expect(shell(`jsonkeys --to camel a.json ${stdout.trimEnd().split('\n').at(-1)}`)).toMatchObject({
    stdout: '{"it\'s":{"EUR":1},"aB2":2,"aB":3}',
    stderr: '',
  });
});

test('a collision of joined names is settled after a dictionary of any size', async () => {
  scratch();
  const users = Object.fromEntries(times(51_000, (at) => [at, 1]));
  const stdin = JSON.stringify({ users, a: { b: 1 }, a_b: 2 });
  const { stdout } = await cli(await withSuggestedConfig(['--flatten', '_'], stdin), { stdin });
  expect(JSON.parse(stdout)).toEqual({ users, a_b_2: 1, a_b: 2 });
});

test.each(['suggest', 'list', 'types', ''])('jsonkeys %s has bounded memory on ever new keys', (command) => {
  const lines = times(200_000, (at) => `{"seen_on":{"k_${at.toString(36)}":{"a_b":1}}}\n`);
  scratch({ 'a.ndjson': lines.join('') });
  const run = shell(
    `NODE_OPTIONS=--max-old-space-size=48 jsonkeys ${command} --to camel --drop x a.ndjson > /dev/null`,
  );
  expect(run.status, run.stderr).toBe(0);
});
