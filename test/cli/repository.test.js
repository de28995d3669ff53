// `jsonkeys.config.json`: how it is found, and what it says about each file.
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { HOOK_IGNORES } from '../../src/cli/arguments/choose-inputs.js';
import { OPTIONS } from '../../src/rules/options/table.js';
import { ROOT } from '../support/available.js';
import { testCases } from '../support/cases.js';
import { cli, scratch } from '../support/cli.js';

const CONFIG = 'jsonkeys.config.json';
const HOOK = `--write ${HOOK_IGNORES.map((glob) => `--ignore=${glob}`).join(' ')}`;
const json = (value) => JSON.stringify(value);
const camel = json({ to: 'camel' });
const [SPACED, CAMEL, SNAKE] = ['{"a b":1}', '{"aB":1}', '{"a_b":1}'];
const SCHEMA = '{"$schema":"http://json-schema.org/draft-07/schema#","properties":{"a b":{}},"required":["a b"]}';
const NEW_SCHEMA = SCHEMA.replaceAll('a b', 'aB');
const YAML = 'required: [a_b]\n';

/** A run in which each file starts with a spaced key, and ends as `expected` says. */
const converts = (name, args, configs, expected, more) => ({
  name,
  args,
  files: { ...Object.fromEntries(Object.keys(expected).map((file) => [file, SPACED])), ...configs },
  after: expected,
  ...more,
});
const withOverrides = (fields, ...overrides) => ({ [CONFIG]: json({ ...fields, overrides }) });
const refusedConfig = (config, message) =>
  converts(
    `${json(config)} changes no file`,
    '--write .',
    { [CONFIG]: camel, [`z/${CONFIG}`]: json(config) },
    { 'a.json': SPACED, 'z/a.json': SPACED },
    { status: 2, stderr: [message] },
  );

describe('finding it', () => {
  testCases([
    converts('from a folder below it', '--write fx/a.json', { [CONFIG]: camel }, { 'fx/a.json': CAMEL }),
    { name: 'for stdin', args: '', files: { [CONFIG]: camel }, stdin: SPACED, stdout: CAMEL },
    {
      name: 'flags that give no work join it',
      args: ['--keep', 'a b'],
      files: { [CONFIG]: camel },
      stdin: SPACED,
      stdout: SPACED,
    },
    ...['--compact', '--strict', '--encoding latin1', '--config c.json'].map((args) => ({
      name: `${args} never looks for it`,
      args,
      files: { [CONFIG]: 'broken', 'c.json': '{"strict":true}' },
      stdin: SPACED,
      stderr: [],
    })),
    { name: 'nor does list', args: 'list', files: { [CONFIG]: 'broken' }, stdin: SPACED, stderr: [] },
    converts('none is found', '--check a.json', {}, { 'a.json': SPACED }, { status: 2, stderr: [CONFIG, '--to'] }),
    {
      name: 'a missing input is not blamed on the rules',
      args: '--check gone.json',
      files: { [CONFIG]: camel },
      status: 2,
      stderr: [/^[^\n]*gone\.json: No such file(?!.*No rule)/s],
    },
    converts(
      'one that asks for nothing',
      '--check .',
      { [CONFIG]: '{}' },
      { 'a.json': SPACED },
      { status: 2, stderr: ['--to'] },
    ),
    converts(
      'the nearest wins, whole',
      '--write .',
      { [CONFIG]: json({ to: 'camel', drop: ['a b'], ignore: ['py/'] }), [`py/${CONFIG}`]: json({ to: 'snake' }) },
      { 'a.json': '{}', 'py/x/a.json': SNAKE },
    ),
    converts(
      'not above a git repository',
      '--write .',
      { [CONFIG]: camel, 'sub/.git': '' },
      { 'a.json': CAMEL, 'sub/a.json': SPACED },
      { stderr: [`skipped sub/a.json: no ${CONFIG} covers it`] },
    ),
    converts(
      'what git ignores stays in a walk',
      '--write .',
      { [CONFIG]: camel, '.gitignore': 'dist/\n' },
      { 'a.json': CAMEL, 'dist/a.json': SPACED },
    ),
    converts(
      'but not if it is named',
      '--write dist',
      { [CONFIG]: camel, '.gitignore': 'dist/\n' },
      { 'dist/a.json': CAMEL },
    ),
    converts('nor under flags', '--to camel --write .', { '.gitignore': 'dist/\n' }, { 'dist/a.json': CAMEL }),
    converts(
      'a config is no data',
      `--to snake --write . ${CONFIG}`,
      { [CONFIG]: json({ splitDigits: true }) },
      { 'a.json': SNAKE },
    ),
    converts(
      'nor is a map or schema that any config names',
      '--write . keys.json',
      {
        [CONFIG]: camel,
        [`z/${CONFIG}`]: json({ overrides: [{ files: ['none'], map: '../keys.json', schema: '../s.json' }] }),
        'keys.json': '{"x_y":"z"}',
        's.json': '{"$ref":"t.json"}',
        't.json': '{"properties":{"a_b":{}}}',
      },
      { 'a.json': CAMEL },
    ),
    refusedConfig({ too: 'snake' }, /z.jsonkeys.config.json: There is no option "too"/),
    refusedConfig({ override: [] }, 'Did you mean "overrides"'),
    refusedConfig({ ignore: 'a.json' }, 'a list of globs'),
    refusedConfig({ overrides: {} }, 'a list of objects'),
    refusedConfig({ overrides: [{ to: 'snake' }] }, 'Override 1 has no "files"'),
    refusedConfig({ overrides: [{ files: ['none'], to: 'snak' }] }, 'Did you mean snake'),
    refusedConfig({ overrides: [{ files: ['none'], map: 'gone.json' }] }, 'gone.json: No such file'),
    refusedConfig({ to: 'snake', overrides: [{ files: ['a.json'], to: 'decode' }] }, /z.jsonkeys.*needs a map/),
    refusedConfig({ flatten: '_' }, 'changes the structure'),
    refusedConfig({ replace: { a: 'aa' } }, 'second run'),
  ]);

  test('a config that is a broken link does not give way to the one above', async () => {
    scratch({ [CONFIG]: camel, 'py/a.json': SPACED });
    fs.symlinkSync('gone.json', `py/${CONFIG}`);
    expect(await cli('py/a.json')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(CONFIG) });
  });
});

describe('overrides and ignore', () => {
  testCases([
    converts(
      'the later wins',
      '--write .',
      withOverrides(
        { to: 'camel' },
        { files: ['py/'], to: 'snake' },
        { files: ['*.env.json', '!x.env.json'], to: 'constant' },
      ),
      { 'a.json': CAMEL, 'py/a.json': SNAKE, 'py/b.env.json': '{"A_B":1}', 'py/x.env.json': SNAKE },
    ),
    converts(
      'null switches a field off',
      '--write .',
      withOverrides({ to: 'camel', drop: ['a b'] }, { files: ['a.json'], drop: null }),
      { 'a.json': CAMEL, 'b.json': '{}' },
    ),
    converts(
      'a layout replaces the other',
      '--write .',
      withOverrides({ indent: 1 }, { files: ['a.json'], compact: true }),
      { 'a.json': `${SPACED}\n`, 'b.json': '{\n "a b": 1\n}\n' },
    ),
    converts(
      'a file without rules is not read',
      '--write .',
      { ...withOverrides({}, { files: ['fx/'], to: 'camel' }), 'bad.json': '{' },
      { 'fx/a.json': CAMEL },
    ),
    converts(
      'flags win over them',
      '--config c.json --to snake --write a.json',
      { 'c.json': json({ overrides: [{ files: ['*'], to: 'camel' }] }) },
      { 'a.json': SNAKE },
    ),
    converts(
      'globs start at the config',
      '--config svc/c.json --write .',
      {
        'svc/c.json': json({
          to: 'camel',
          ignore: ['/a.json'],
          overrides: [{ files: ['/py/*.json', '../top/'], to: 'snake' }],
        }),
      },
      { 'svc/a.json': SPACED, 'svc/x/a.json': CAMEL, 'py/b.json': CAMEL, 'svc/py/b.json': SNAKE, 'top/b.json': SNAKE },
    ),
    converts(
      'ignore holds for a named file, beside --ignore',
      '--write a.json b.json c.json --ignore b.json',
      { [CONFIG]: json({ to: 'camel', ignore: ['a.json'] }) },
      { 'a.json': SPACED, 'b.json': SPACED, 'c.json': CAMEL },
    ),
    {
      name: 'renames keep their order',
      args: 'a.json',
      files: { [CONFIG]: '{"overrides":[{"files":["*"],"rename":{"*":"x","1":"y"}}]}', 'a.json': '{"1":1}' },
      stdout: '{"x":1}',
    },
    {
      name: 'one stream has several rules',
      args: 'a.json b.json a.json',
      files: {
        ...withOverrides({ to: 'camel' }, { files: ['b.json'], to: 'snake' }),
        'a.json': SPACED,
        'b.json': SPACED,
      },
      stdout: [CAMEL, SNAKE, CAMEL].join('\n'),
    },
    {
      name: 'list has a table for each set of rules',
      args: `list --config ${CONFIG} .`,
      files: {
        ...withOverrides({ to: 'camel' }, { files: ['b.json'], to: 'snake' }),
        'a.json': SPACED,
        'b.json': SPACED,
      },
      stdout: (text) =>
        expect(text).toMatch(/^With the rules of a\.json:\n.* aB\b.*\n\nWith the rules of b\.json:\n.* a_b\b/s),
    },
    {
      name: 'types needs the same rules for all inputs',
      args: `types --config ${CONFIG} .`,
      files: {
        ...withOverrides({ to: 'camel' }, { files: ['b.json'], to: 'snake' }),
        'a.json': SPACED,
        'b.json': SPACED,
      },
      status: 2,
      stderr: ['a.json and b.json different rules'],
    },
    {
      name: 'stdin is never ignored',
      args: '',
      files: { [CONFIG]: json({ to: 'camel', ignore: ['*'] }) },
      stdin: SPACED,
      stdout: CAMEL,
    },
  ]);

  test('an ignored file stays when a link leads to it', async () => {
    scratch({ [CONFIG]: json({ to: 'camel', ignore: ['vendor/'] }), 'vendor/a.json': SPACED });
    fs.symlinkSync('vendor/a.json', 'link.json');
    expect((await cli('--write link.json')).status).toBe(0);
    expect(fs.readFileSync('vendor/a.json', 'utf8')).toBe(SPACED);
  });
});

describe('schemas', () => {
  const described = withOverrides(
    { to: 'camel' },
    { files: ['api/'], asSchema: true },
    { files: ['fx/'], schema: 'api/pet.json' },
  );
  const declarations = [
    '"openapi":"3.1.0"',
    '"swagger":"2.0"',
    '"asyncapi":"3.0.0"',
    '"$schema":"https://json-schema.org/draft/2020-12/schema"',
  ];
  const others = [
    '"$schema":"./pet.json"',
    '"x":{"openapi":"3.1.0"}',
    '"openapi":{"version":"3.1"}',
    '"swagger":true',
    '"openapi":"yes"',
  ];
  const declaring = (member, name = 'a b') => `{"${name}":[1,{}],\n ${member}}`;

  testCases([
    converts(
      'a schema and its fixtures in one run',
      '--write .',
      { ...described, 'api/pet.json': SCHEMA },
      { 'api/pet.json': NEW_SCHEMA, 'fx/a.json': CAMEL },
    ),
    converts(
      'a refused schema holds back all schemas and their data',
      '--write .',
      { ...described, 'api/pet.json': SCHEMA, 'api/z.json': '{"required":["a_b","aB"]}' },
      { 'fx/a.json': SPACED, 'other.json': CAMEL },
      { status: 2, stderr: ['both become', 'skipped api/pet.json and 1 more'] },
    ),
    converts(
      'equal schemas in two configs refer to different files',
      '--write a b',
      Object.fromEntries([
        ...['a', 'b'].map((folder) => [`${folder}/${CONFIG}`, json({ to: 'camel', schema: { $ref: 's.json' } })]),
        ['a/s.json', SCHEMA],
        ['b/s.json', '{"additionalProperties":{}}'],
      ]),
      { 'a/x.json': CAMEL, 'b/x.json': SPACED },
    ),
    {
      name: 'a pointer through a renamed property says what to do',
      args: '--to camel --schema s.json#/properties/a%20b',
      files: { 's.json': NEW_SCHEMA },
      stdin: '{}',
      status: 2,
      stderr: ['write the new names'],
    },
    {
      name: 'schemas that refer to each other need the same rules',
      args: '--write .',
      files: {
        ...withOverrides({ to: 'camel', asSchema: true }, { files: ['b.json'], to: 'snake' }),
        'a.json': '{"$ref":"b.json#/properties/a%20b"}',
        'b.json': SCHEMA,
      },
      status: 2,
      stderr: ['b.json: A schema with other rules'],
    },
    ...declarations.map((member) => ({
      name: `a file with ${member} is not renamed as data`,
      args: '--to camel --write .',
      files: { 'a.json': declaring(member), 'b.json': SPACED },
      after: { 'b.json': CAMEL },
      stderr: [/^jsonkeys: skipped a\.json.*--as-schema\njsonkeys: rewrote b\.json\n$/],
    })),
    ...others.map((member) => ({
      name: `a file with ${member} is data`,
      args: '-q --to camel --write a.json',
      files: { 'a.json': declaring(member) },
      after: { 'a.json': declaring(member, 'aB') },
    })),
    ...[gzipSync(SCHEMA), Buffer.from(SCHEMA, 'utf16le')].map((stored, index) => ({
      name: `nor is one that is ${index === 0 ? 'compressed' : 'UTF-16'}`,
      args: '--to camel --write a.json',
      files: { 'a.json': stored },
      stderr: ['--as-schema'],
    })),
    {
      name: 'a layout does a schema no harm',
      args: '--compact --check a.json',
      files: { 'a.json': SCHEMA },
      status: 1,
    },
    {
      name: '--output onto it still rewrites it',
      args: '-q --to camel a.json -o a.json',
      files: { 'a.json': SCHEMA },
      after: { 'a.json': SCHEMA.replace('a b', 'aB') },
    },
  ]);
});

describe('YAML', () => {
  const files = { 'api/a.yml': YAML, 'api/b.json': '{}', 'ci.yaml': YAML };
  const after = { 'api/a.yml': 'required: [aB]\n' };
  const config = withOverrides({ to: 'camel' }, { files: ['api/'], asSchema: true });
  const schemas = '--to camel --as-schema';

  testCases([
    { name: 'a name finds it', args: `${schemas} -w api/a.yml`, files, after },
    { name: 'a glob that spells it finds it', args: `${schemas} -w api/*.y*ml`, files, after },
    { name: 'a folder passes over it', args: `${schemas} -w api`, files, stderr: ['skipped api/a.yml'] },
    { name: 'so does a glob for all files', args: `${schemas} -w api/**`, files, stderr: ['skipped api/a.yml'] },
    { name: 'a config finds it where it has schemas', args: '-w .', files: { ...files, ...config }, after },
    {
      name: 'a config of an earlier release finds no more than it did',
      args: '--config c.json -w api',
      files: { ...files, 'c.json': json({ to: 'camel', asSchema: true }) },
      stderr: ['skipped api/a.yml'],
    },
    { name: 'as data it is passed over in place', args: '--to camel --check ci.yaml', files, stderr: ['it is YAML'] },
    { name: 'as data it is named', args: '--to camel ci.yaml', files, status: 2, stderr: ['This is YAML'] },
    ...['---\na: 1\n', 'name: x\n', 'true_name:\n  - 1\n'].map((text) => ({
      name: `${json(text)} is named`,
      args: '--to camel a.txt',
      files: { 'a.txt': text },
      status: 2,
      stderr: ['This is YAML'],
    })),
    { name: 'a hook takes it for a config', args: `${HOOK} api/a.yml ci.yaml`, files: { ...files, ...config }, after },
    { name: 'a hook with --as-schema takes none', args: `${HOOK} ${schemas} api/a.yml ci.yaml`, files },
  ]);
});

describe('a hook gets only some files', () => {
  const web = { [`web/${CONFIG}`]: json({ to: 'camel', map: '../lib/keys.json' }), 'lib/keys.json': '{"x_y":"z"}' };
  testCases([
    converts('none of them may have a config', `${HOOK} a.json`, web, { 'a.json': SPACED }),
    converts(
      'but the repository must have one',
      `${HOOK} a.json`,
      {},
      { 'a.json': SPACED },
      { status: 2, stderr: [CONFIG] },
    ),
    {
      name: 'one may be the map of another config',
      args: `${HOOK} lib/keys.json`,
      files: { ...web, [CONFIG]: camel },
      stderr: ['it is the map'],
    },
  ]);
});

describe('config.schema.json', () => {
  const schema = JSON.parse(fs.readFileSync(`${ROOT}/config.schema.json`, 'utf8'));
  const isValid = new Ajv().compile(schema);
  const values = [
    true,
    false,
    null,
    0,
    1,
    11,
    1.5,
    '',
    'camel',
    'tab',
    'last',
    [],
    ['ID'],
    [1],
    [['a', 'b']],
    { a: 'b' },
    { a: 1 },
  ];
  // These take paths, or values with a syntax of their own, which no schema checks.
  const free = ['map', 'schema', 'unwrap', 'move'];

  test('has every option', () => {
    expect(Object.keys(schema.properties).sort()).toEqual(
      [...Object.keys(OPTIONS), '$schema', 'ignore', 'overrides'].sort(),
    );
  });

  test.each([...Object.keys(schema.properties), 'other'].filter((name) => !free.includes(name)))(
    'agrees with the command on %s',
    async (name) => {
      scratch();
      for (const value of values) {
        const configs = [{ [name]: value }, { overrides: [{ files: ['none'], [name]: value }] }];
        for (const config of configs) {
          fs.writeFileSync('c.json', json(config));
          const { stderr } = await cli('list --config c.json', { stdin: '{}' });
          expect(/can't be (?!used)|no option|no "files"/.test(stderr), `${json(config)} ${stderr}`).toBe(
            !isValid(config),
          );
        }
      }
    },
  );
});
