// `--schema` and `--as-schema` on the command line. The expected values are model-labelled.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { testCases } from '../support/cases.js';
import { cli, scratch } from '../support/cli.js';

const json = (value) => JSON.stringify(value);
const text = { type: 'string' };
/** Data converted under a schema. */
const guided = (name, to, schema, stdin, stdout, more) => ({
  name,
  args: `--to ${to} --schema s.json`,
  files: { 's.json': json(schema) },
  stdin,
  stdout,
  stderr: [],
  ...more,
});
/** A schema converted. */
const converted = (name, to, before, after) => ({
  name,
  args: `--to ${to} --as-schema`,
  stdin: json(before),
  stdout: json(after),
  stderr: [],
});
const refused = (name, args, schema, ...stderr) => ({
  name,
  args: `${args} --as-schema`,
  stdin: json(schema),
  stdout: '',
  status: 2,
  stderr,
});

const shop = {
  properties: { shop_id: {}, opening_hours: { additionalProperties: { properties: { closes_at: text } } } },
};
const api = (schema, media = {}, components = {}) => ({
  openapi: '3.0.3',
  paths: {
    '/shop_items/{item_id}': {
      get: {
        operationId: 'get_item',
        parameters: [{ name: 'item_id', in: 'path', required: true }],
        responses: {
          200: { content: { 'application/json': { schema: { $ref: '#/components/schemas/shop_item' }, ...media } } },
        },
      },
    },
  },
  components: { schemas: { shop_item: schema }, ...components },
});
describe('the common cases', () =>
  testCases([
    guided(
      'a dictionary that no guess could find',
      'camel',
      shop,
      '{"shop_id":1.0,"opening_hours":{"week_day":{"closes_at":"18"}}}',
      '{"shopId":1.0,"openingHours":{"week_day":{"closesAt":"18"}}}',
    ),
    guided(
      'a second run, and a new key in a converted file',
      'camel',
      shop,
      '{"shopId":1,"openingHours":{"week_day":{"closes_at":"18"}}}',
      '{"shopId":1,"openingHours":{"week_day":{"closesAt":"18"}}}',
    ),
    guided(
      'the way back',
      'snake',
      shop,
      '{"shopId":1,"openingHours":{"newYear":{"closesAt":"18"}}}',
      '{"shop_id":1,"opening_hours":{"newYear":{"closes_at":"18"}}}',
    ),
    guided(
      'names beside a dictionary',
      'camel',
      { properties: { next_page: {} }, patternProperties: { '^x_': { properties: { set_by: {} } } } },
      '{"next_page":1,"x_one":{"set_by":2}}',
      '{"nextPage":1,"x_one":{"setBy":2}}',
    ),
    guided(
      'arrays, unions and a cycle',
      'camel',
      {
        $ref: '#/$defs/n',
        $defs: {
          n: {
            oneOf: [
              { properties: { leaf_value: {} } },
              { required: ['sub_nodes'], properties: { sub_nodes: { items: { $ref: '#/$defs/n' } } } },
            ],
          },
        },
      },
      '{"sub_nodes":[{"leaf_value":1},{"sub_nodes":[]}]}',
      '{"subNodes":[{"leafValue":1},{"subNodes":[]}]}',
    ),
    guided(
      'a key that the schema lacks stays, with a warning',
      'camel',
      shop,
      '{"shop_id":1,"new_field":2}',
      '{"shopId":1,"new_field":2}',
      { stderr: ['new_field'] },
    ),
    guided(
      'a declared code is a name, with no warning',
      'camel',
      { properties: { EUR: {}, NOK: {} } },
      '{"EUR":1,"NOK":2}',
      '{"eur":1,"nok":2}',
    ),
    {
      name: 'keep wins',
      args: '--to camel --schema s.json --keep shop_id',
      files: { 's.json': json(shop) },
      stdin: '{"shop_id":1,"opening_hours":{}}',
      stdout: '{"shop_id":1,"openingHours":{}}',
    },
    {
      name: 'with unwrap, the schema is that of the whole input',
      args: '--to camel --schema s.json --unwrap .rows',
      files: { 's.json': json({ properties: { rows: { items: shop } } }) },
      stdin: '{"rows":[{"shop_id":1}]}',
      stdout: '{"shopId":1}\n',
    },
    {
      name: 'a pointer into OpenAPI',
      args: '--to camel --schema api.json#/components/schemas/shop_item',
      files: { 'api.json': json(api(shop)) },
      stdin: '{"shop_id":1}',
      stdout: '{"shopId":1}',
      stderr: [],
    },
    {
      name: 'OpenAPI without a pointer lists the choices',
      args: '--to camel --schema api.json',
      files: { 'api.json': json(api(shop)) },
      stdin: '{}',
      status: 2,
      stderr: ['#/components/schemas/shop_item'],
    },
    {
      name: 'from a config, with a reference to another file',
      args: '--config c/r.json',
      files: {
        'c/r.json': '{"to":"camel","schema":"s/a.json"}',
        'c/s/a.json': '{"items":{"$ref":"b.json#/$defs/shop"}}',
        'c/s/b.json': json({ $defs: { shop } }),
      },
      stdin: '[{"shop_id":1}]',
      stdout: '[{"shopId":1}]',
      stderr: [],
    },
    {
      name: 'a reference to the web is not fetched',
      args: '--to camel --schema s.json',
      files: { 's.json': '{"$ref":"https://example.com/shop.json"}' },
      stdin: '{"shop_id":1}',
      stdout: '',
      status: 2,
      stderr: ['example.com/shop.json'],
    },
    {
      name: 'the schema in use is never rewritten',
      args: '--to snake --schema d/s.json --write d',
      files: { 'd/s.json': '{"additionalProperties":false,"properties":{"shopId":{}}}', 'd/a.json': '{"shopId":1}' },
      after: { 'd/a.json': '{"shop_id":1}' },
    },
    {
      name: 'types follow the schema',
      args: 'types --to camel --schema s.json',
      files: { 's.json': json(shop) },
      stdin: '{"opening_hours":{"week_day":{"closes_at":"18"}}}',
      stdout: (out) => assert.match(out, /openingHours: Record<string,/),
    },

    converted(
      'names change and keywords stay',
      'snake',
      { required: ['shopId'], properties: { shopId: { minLength: 1 }, minLength: {} }, additionalProperties: false },
      { required: ['shop_id'], properties: { shop_id: { minLength: 1 }, min_length: {} }, additionalProperties: false },
    ),
    converted(
      'a property called properties',
      'pascal',
      { properties: { properties: { properties: { required: {} } } } },
      { properties: { Properties: { properties: { Required: {} } } } },
    ),
    converted(
      'references, and the names of definitions',
      'camel',
      {
        $defs: { unit_price: {} },
        properties: { net_sum: { $ref: '#/$defs/unit_price' }, tax_sum: { $ref: '#/properties/net_sum' } },
      },
      {
        $defs: { unit_price: {} },
        properties: { netSum: { $ref: '#/$defs/unit_price' }, taxSum: { $ref: '#/properties/netSum' } },
      },
    ),
    converted(
      'dependencies and conditions',
      'camel',
      {
        dependentRequired: { card_no: ['bill_to'] },
        if: { required: ['is_gift'] },
        else: { not: { required: ['bill_to'] } },
      },
      {
        dependentRequired: { cardNo: ['billTo'] },
        if: { required: ['isGift'] },
        else: { not: { required: ['billTo'] } },
      },
    ),
    converted(
      'examples are data, and strings stay',
      'camel',
      {
        properties: { sort_by: { enum: ['sort_by'] }, by_code: { additionalProperties: text } },
        examples: [{ sort_by: 'sort_by', by_code: { a_b: 'x' } }],
      },
      {
        properties: { sortBy: { enum: ['sort_by'] }, byCode: { additionalProperties: text } },
        examples: [{ sortBy: 'sort_by', byCode: { a_b: 'x' } }],
      },
    ),
    {
      ...converted(
        'OpenAPI: bodies change, and paths and parameters stay',
        'camel',
        api(
          { required: ['item_kind'], discriminator: { propertyName: 'item_kind' }, properties: { item_kind: text } },
          { examples: { first_one: { $ref: '#/components/examples/an_item' } } },
          { examples: { an_item: { value: { item_kind: 'a' } } } },
        ),
        api(
          { required: ['itemKind'], discriminator: { propertyName: 'itemKind' }, properties: { itemKind: text } },
          { examples: { first_one: { $ref: '#/components/examples/an_item' } } },
          { examples: { an_item: { value: { itemKind: 'a' } } } },
        ),
      ),
      stderr: [/^jsonkeys: old names stay in 1 parameter, such as "item_id"/],
    },
    {
      name: 'all other bytes stay',
      args: '--to camel --as-schema --write s.json',
      files: {
        's.json':
          '{\r\n\t"required": [ "row_id" ], // why\r\n\t"properties": {"row_id": {"maximum": 9223372036854775807}}\r\n}',
      },
      after: {
        's.json':
          '{\r\n\t"required": [ "rowId" ], // why\r\n\t"properties": {"rowId": {"maximum": 9223372036854775807}}\r\n}',
      },
    },
    refused(
      'two properties that merge',
      '--to camel',
      { properties: { zip_code: {}, zipCode: {} } },
      'zip_code',
      'zipCode',
    ),
    refused(
      'a name that would leave its pattern',
      '--to camel',
      { properties: { x_one: {} }, patternProperties: { '^x_': text } },
      'x_one',
      'patternProperties',
    ),
    refused('a rule that goes by path', '--to camel --depth 1', shop, '--depth'),
    {
      name: 'the warning points here',
      args: '--to camel',
      stdin: '{"$schema":"http://json-schema.org/draft-07/schema#","required":["a_b"],"properties":{"a_b":{}}}',
      stderr: ['--as-schema'],
    },
  ]));

const [OLD, NEW] = ['{"required":["a_b"]}', '{"required":["aB"]}'];
const MERGING = '{"required":["a_b","aB"]}';
const utf16 = (content) => Buffer.from(`\ufeff${content}`, 'utf16le');
const refersTo = ($ref, more) => json({ ...more, $ref });

describe('--schema', () => {
  const finds = (name, files, args = '--to camel --schema s.json') => ({
    name,
    args,
    files,
    stdin: '{"a_b":1}',
    stdout: '{"aB":1}',
    stderr: [],
  });
  const fails = (name, files, stderr, args = '--to camel --schema s.json') => ({
    name,
    args,
    files,
    stdin: '{"a_b":1}',
    stdout: '',
    status: 2,
    stderr,
  });
  const linked = { 's.json': refersTo('b.json'), 'b.json': '{"properties":{"a_b":{}}}' };
  testCases([
    finds('comments, UTF-16 and gzip', {
      's.json': utf16(`// why\n${refersTo('b.json.gz')}`),
      'b.json.gz': gzipSync(OLD),
    }),
    finds('a file beside a web $id', {
      's.json': refersTo('https://a.test/x/b.json', { $id: 'https://a.test/x/s' }),
      'b.json': OLD,
    }),
    finds('a file found by its $id', {
      's.json': refersTo('urn:x:b'),
      'a.json': '{',
      'b.json': '{"$id":"urn:x:b","required":["a_b"]}',
    }),
    finds('files that refer to each other', {
      's.json': refersTo('d/b%20c.json'),
      'd/b c.json': refersTo('../s.json', JSON.parse(OLD)),
    }),
    finds('a # in the path', { 'c#/s.json': `{"$defs":{"a":${OLD}}}` }, '--to camel --schema c#/s.json#/$defs/a'),
    finds(
      'a pointer in a config',
      { 'c/r.json': '{"to":"camel","schema":"s.json#/$defs/a"}', 'c/s.json': `{"$defs":{"a":${OLD}}}` },
      '--config c/r.json',
    ),
    finds(
      'a schema in a config',
      { 'c/r.json': '{"to":"camel","schema":{"$ref":"s.json"}}', 'c/s.json': OLD },
      '--config c/r.json',
    ),
    fails('a missing file', {}, ['s.json: No such file']),
    fails('a pointer alone', {}, ['needs a file'], '--to camel --schema #/a'),
    fails('no schema', { 's.json': '[]' }, ['s.json: This is not a schema']),
    fails('YAML under another name', { 's.json': '# API\nopenapi: 3.0.0\n' }, ['YAML']),
    finds('a reference to YAML', { 's.json': refersTo('b.yaml'), 'b.yaml': 'required: [a_b]\n' }),
    finds('YAML by its $id', { 's.json': refersTo('urn:x:b'), 'b.yml': '$id: urn:x:b\nrequired: [a_b]\n' }),
    finds('YAML that starts as JSON does', { 's.yaml': '{required: [a_b]}' }, '--to camel --schema s.yaml'),
    finds(
      'a file whose $id is its path from a folder further up',
      {
        'api/events/s.json': refersTo('common/b.json', { $id: 'sold' }),
        'api/common/b.json': '{"$id":"common/b.json","required":["a_b"]}',
      },
      '--to camel --schema api/events/s.json',
    ),
    fails(
      'a file further up that has no such $id',
      { 'd/s.json': refersTo('b.json'), 'b.json': OLD },
      ['not here'],
      '--to camel --schema d/s.json',
    ),
    fails('broken YAML', { 's.json': refersTo('b.yaml'), 'b.yaml': 'a:\n  b: 1\n c: 2\n' }, [
      'b.yaml:3:1: This is not valid YAML',
    ]),
    fails('YAML that is not UTF-8', { 's.json': refersTo('b.yaml'), 'b.yaml': Buffer.from('title: é', 'latin1') }, [
      'b.yaml: These bytes are not UTF-8',
    ]),
    fails('a reference to a folder', { 's.json': refersTo('d'), 'd/a.json': OLD }, ['s.json:1:2:', 'not here']),
    fails('an error in another file', { ...linked, 'b.json': '{\n  "$ref": "#/gone"}' }, [
      'b.json:2:3:',
      '2 |   "$ref"',
    ]),
    fails(
      'an error in a config',
      { 'r.json': '{"schema":{"not":{"$ref":"#/gone"}}}' },
      ['r.json:', '#/not/$ref'],
      '--config r.json -c',
    ),
    fails('-o onto a referenced file', linked, ['overwrite the schema'], '--to camel --schema s.json -o b.json'),
    fails('a schema over the limit', { 's.json': Buffer.concat(Array(101).fill(gzipSync(' '.repeat(1 << 20)))) }, [
      '100 MiB',
    ]),
    {
      name: 'referenced files are not rewritten',
      args: '--to camel --schema s.json --write . b.json',
      files: { ...linked, 'b.json': '{"a_b":1,"required":["a_b"]}', 'data.json': '{"a_b":1}' },
      after: { 'data.json': '{"aB":1}' },
      stderr: ['skipped b.json: it is the schema'],
    },
  ]);

  test.each(['--to camel --schema s.json#/$defs/a', '--config inline.json'])(
    'suggest %s writes a config that has the schema',
    async (rules) => {
      scratch({
        's.json': `{"$defs":{"a":${OLD}}}`,
        'inline.json': `{"to":"camel","schema":${OLD}}`,
        'c/data.json': '{"a_b":1,"c_d":2}',
      });
      await cli(`suggest ${rules} -o c/rules.json c/data.json`);
      expect((await cli('--config c/rules.json c/data.json')).stdout).toBe('{"aB":1,"c_d":2}');
    },
  );
});

describe('--as-schema', () => {
  const pointing = (name) =>
    json({ required: [name], $ref: `b.json#/properties/${name}`, allOf: [{ $ref: 'b.json' }] });
  const defining = (name) => json({ properties: { [name]: {} } });
  const [before, after] = ['a_b', 'aB'].map((name) => ({ 'd/a.json': pointing(name), 'd/b.json': defining(name) }));
  const run = (name, args, more) => ({ name, args: `--to camel --as-schema ${args}`.trim(), ...more });
  const fails = (args, ...stderr) => run(`refuses ${args}`, args, { stdin: OLD, stdout: '', status: 2, stderr });
  const keepsBytes = (name, textWith) => run(name, '', { stdin: textWith('a_b'), stdout: textWith('aB'), stderr: [] });
  testCases([
    keepsBytes(
      'escapes stay',
      (n) =>
        `{"propertie\\u0073":{"${n}":{"title":"\\u00e9"},"\\u0063":{}},"not":{"$ref":"\\u0023\\/properties\\/${n}"}}`,
    ),
    keepsBytes(
      'lenient JSON stays',
      (n) => `/* "a_b", { */{"enum":[NaN,-Infinity,{"${n}":1e999},],"required"/**/:[ // ]\n"c","${n}",],}\n`,
    ),
    keepsBytes('a repeated key stays', (n) => `{"required":["other"],"required":["${n}"]}`),
    keepsBytes('__proto__ is a key like any other', (n) => `{"properties":{"__proto__":{"required":["${n}"]}}}`),
    keepsBytes('deep nesting', (n) => `${'{"not":'.repeat(300)}{"required":["${n}"]}${'}'.repeat(300)}`),
    run('a folder', '--write d', { files: before, after }),
    run('a second run', '--check d', { files: after, stdout: '' }),
    run('a folder whose target is converted', '--write d', { files: { ...before, 'd/b.json': defining('aB') }, after }),
    run('a folder whose source is converted', '--write d', { files: { ...before, 'd/a.json': pointing('aB') }, after }),
    run('a file that is left behind', 'd/a.json', {
      files: before,
      stdout: pointing('aB'),
      stderr: [/warning.*b\.json/],
    }),
    run('a file that a pointer only passes through', 'a.json', {
      files: { 'a.json': refersTo('b.json#/properties/a_b'), 'b.json': defining('a_b') },
      stdout: refersTo('b.json#/properties/a_b'),
      stderr: [/warning.*b\.json/],
    }),
    run('--out-dir', '--out-dir o d', {
      files: before,
      after: { 'o/a.json': pointing('aB'), 'o/b.json': defining('aB') },
      stderr: [],
    }),
    run('--check', '--check .', { files: { 'a.json': OLD, 'b.json': NEW }, status: 1, stdout: 'a.json\n' }),
    run('--diff', '--diff a.json', {
      files: { 'a.json': `${OLD}\n` },
      status: 1,
      stdout: `--- a/a.json\n+++ b/a.json\n@@ -1,1 +1,1 @@\n-${OLD}\n+${NEW}\n`,
    }),
    run('-o', '-o b.json a.json', { files: { 'a.json': OLD }, after: { 'b.json': NEW } }),
    run('a layout', '--indent 1 --sort-keys', {
      stdin: '{"type":1,"required":["a_b"]}',
      stdout: '{\n "required": [\n  "aB"\n ],\n "type": 1\n}\n',
    }),
    run('--write keeps the encoding', '--write a.json', {
      files: { 'a.json': utf16(OLD) },
      after: { 'a.json': utf16(NEW) },
    }),
    run('--keep is the way out', '--keep a_b', { stdin: MERGING, stdout: MERGING }),
    run('a config in the folder', '--config r.json --write . r.json', {
      files: { 'r.json': '{}', 'a.json': OLD },
      after: { 'a.json': NEW },
    }),
    run('an example in another file', '--write .', {
      files: {
        'api.json': json(api(JSON.parse(OLD), { examples: { one: { $ref: 'one.json' } } })),
        'one.json': '{"value":{"a_b":1}}',
      },
      after: {
        'api.json': json(api(JSON.parse(NEW), { examples: { one: { $ref: 'one.json' } } })),
        'one.json': '{"value":{"aB":1}}',
      },
    }),
    run('an error holds back every schema', '--write d', {
      files: {
        ...before,
        'd/c.json': refersTo('a.json', { not: JSON.parse(MERGING) }),
        'd/d.json': OLD,
        'd/e.json': '{',
      },
      status: 2,
      stderr: ['c.json:1:21:', /skipped .* more like it: a schema of this run has an error/, 'e.json:1:2:'],
    }),
    run('two files that each define a spelling', '--write .', {
      files: { 'a.json': refersTo('b.json', { properties: { a_b: {} } }), 'b.json': defining('aB') },
      status: 2,
      stderr: ['both become'],
    }),
    run('a stream gets nothing after an error', '-o c.json a.json b.json', {
      files: { 'a.json': OLD, 'b.json': MERGING },
      status: 2,
      stderr: [/b\.json:1:14: .* both become/],
    }),
    run('-o onto a referenced file', '-o d/b.json d/a.json', { files: before, status: 2, stderr: ['would overwrite'] }),
    run('--out-dir onto a referenced file', '--out-dir d b.json', {
      files: { 'b.json': refersTo('d/b.json'), 'd/b.json': OLD },
      status: 2,
      stderr: ['would overwrite'],
    }),
    run('--strict', '--strict', {
      stdin: `${OLD}// why`,
      stdout: '',
      status: 2,
      stderr: [':1:21: Strict JSON has no comments'],
    }),
    run('two values', '', { stdin: OLD + OLD, stdout: '', status: 2, stderr: ['more than one'] }),
    run('an array', '', { stdin: '[]', stdout: '', status: 2, stderr: ['not a schema'] }),
    run('many errors', '', {
      stdin: json({ required: [...'abcdefghijkl'].flatMap((letter) => [`${letter}_b`, `${letter}B`]) }),
      status: 2,
      stderr: ['--keep j_b', '2 more errors'],
    }),
    fails('--lines', '--lines'),
    fails('--rejects bad.json', '--rejects'),
    fails('--schema gone.json', 'Use two runs'),
    { name: 'refuses types', args: 'types --to camel --as-schema', stdin: OLD, status: 2, stderr: ['jsonkeys types'] },
    {
      name: 'a name that the map lacks',
      args: '--to encode --map m.json --as-schema',
      files: { 'm.json': '["c"]' },
      stdin: OLD,
      status: 2,
      stderr: ['<stdin>:1:14:', 'does not exist in the map'],
    },
  ]);

  test('an edit between the reading and the writing is not lost', async () => {
    scratch({ 'a.json': OLD });
    async function* stdin() {
      fs.writeFileSync('a.json', MERGING);
      yield Buffer.from('{}');
    }
    const run = await cli('--to camel --as-schema --check a.json -', { stdin: stdin() });
    expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching('a.json: This file changed while') });
  });
});
