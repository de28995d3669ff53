// Schemas in YAML. The expected values are model-labelled, and the package `yaml` is the judge of the properties.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { yamlText } from '../../src/schema/syntax/yaml.js';
import { convertedTexts } from './converted.js';

async function convertedYaml(text, to) {
  const { errors, texts } = await convertedTexts({ 's.yaml': yamlText(text) }, to);
  if (errors[0]) throw errors[0];
  return texts[0];
}

/** In each text, NAME is "a_b" before and "aB" after. No other byte changes. */
describe('only the names change', () =>
  test.each(
    Object.entries({
      'quotes and comments': `# a_b\nrequired: [NAME, 'NAME', "NAME"] # a_b\nproperties:\n  ? NAME\n  : {default: 007}\n`,
      'line ends of Windows': 'required:\r\n- NAME\r\n- >-\r\n  NAME\r\nproperties:\r\n  NAME:\r\n',
      'markers and tags': '%YAML 1.1\n---\nrequired: [!!str NAME, &a NAME]\ndefault: !!binary aGk=\n...\n---\n',
      'a folded pointer': 'properties: {NAME: {}}\nnot:\n  $ref: >- # why\n    #/properties/NAME\n\ntitle: a_b\n',
      'a pointer over two lines': 'properties: {NAME: {}}\nnot:\n  $ref: "#/prop\\\n    erties/NAME"\n',
      'a segment that is there twice': '$defs: {a_b: {properties: {NAME: {}}}}\n$ref: "#/$defs/a_b/properties/NAME"\n',
      'an alias of a map': 'properties: &p {NAME: {}}\nnot: {properties: *p}\n',
      'an alias of a name': 'required: [&n NAME]\nproperties:\n  *n : {}\n',
      'an anchor that is set again': 'enum: &n [a_b]\nrequired: &n [NAME]\nnot: {required: *n}\n',
      'an anchor that an extension stores': 'x-parts:\n  - &p {NAME: {}}\nproperties: *p\n',
      'merge keys': 'x-a: &a {required: [NAME]}\nx-b: &b {required: [a_b], not: {required: [NAME]}}\n<<: [*a, *b]\n',
      'a merged key that is overridden': 'x-a: &a {NAME: {}}\nproperties:\n  <<: *a\n  NAME: {required: [NAME]}\n',
      'a key that only looks like a merge':
        'properties:\n  "<<": {required: [NAME]}\n  __proto__: {required: [NAME]}\n',
      'characters outside the BMP': 'title: 😀😀\nrequired: [NAME]\n',
    }),
  )('%s', async (_, text) => {
    const keepsSigns = (name) => (name === 'a_b' ? 'aB' : name);
    expect(await convertedYaml(text.replaceAll('NAME', 'a_b'), keepsSigns)).toBe(text.replaceAll('NAME', 'aB'));
  }));

test.each([
  'true',
  'No',
  'y',
  'on',
  'null',
  '~',
  '1_000',
  '0o7',
  '1e3',
  '1:30',
  '2026-01-01',
  '<<',
  '=',
  '@a',
  'a: b',
  '',
])('the new name %j is quoted', async (name) =>
  expect(await convertedYaml('properties:\n  a: {}\n', () => name)).toBe(`properties:\n  "${name}": {}\n`),
);

test('a comma needs quotes only inside brackets, wherever an alias brings it', async () => {
  const text = (block, flow) => `properties:\n  ${block}: {}\nrequired: [&n ${flow}]\nnot:\n  required:\n  - *n\n`;
  expect(await convertedYaml(text('a', 'a'), () => 'a,b')).toBe(text('a,b', '"a,b"'));
});

test('a key that is a number is the text that was written', async () =>
  expect(await convertedYaml('properties: {1.10: {}}', (name) => `v${name}`)).toBe('properties: {v1.10: {}}'));

test('any new name reads back, in every style and both versions', async () => {
  const unit = fc.constantFrom(...'ay1_.-:#,[{\'"\\/~%&*!|>? \t\né\u0085\u2028');
  const name = fc.oneof(fc.string({ unit, maxLength: 4 }), fc.constantFrom('off', '.inf', '0x1F', '---'));
  const style = fc.record({
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_FOLDED', 'BLOCK_LITERAL'),
    defaultKeyType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE'),
    collectionStyle: fc.constantFrom('block', 'flow'),
  });
  const schemaWith = (n) => ({ required: [n, 'z'], properties: { [n]: {} }, example: { [n]: 'old name' } });
  const law = async (newName, options) => {
    const text = await convertedYaml(stringify(schemaWith('old name'), options), (key) =>
      key === 'z' ? key : newName,
    );
    for (const version of ['1.1', '1.2']) expect(parse(text, { version })).toEqual(schemaWith(newName));
  };
  await fc.assert(fc.asyncProperty(name, style, law), { seed: 32, numRuns: 500 });
});

describe('is refused', () => {
  const bomb = Array.from({ length: 30 }, (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]\n`);
  const mergeBomb = bomb.map((line) => line.replace(/\[.*\]/, '{<<: $&}'));
  test.each([
    ['an alias that must stay', 'required: &n [a_b]\nenum: *n\n', /only some of the places/],
    ['an anchor that must stay', 'enum: &n [a_b]\nrequired: *n\n', /only some of the places/],
    ['an alias in an extension', 'required: &n [a_b]\nx-a: *n\n', /only some of the places/],
    ['a merged name that meets another', 'x-a: &a {aB: {}}\nproperties: {<<: *a, a_b: {}}\n', /both become/],
    ['aliases that double', `a0: &a0 [1]\n${bomb.join('')}`, /aliases expand/],
    ['merges that double', `a0: &a0 {a: 1}\n${mergeBomb.join('')}`, /aliases expand/],
    ['a long text that is repeated', `a: &a ${'x'.repeat(100_000)}\nb: [${'*a, '.repeat(1000)}]\n`, /aliases expand/],
    ['an alias inside its anchor', 'not: &a {not: *a}\n', /aliases expand/],
    ['an alias without an anchor', 'title: *a\n', /No anchor "a"/],
    ['a merge of a text', '<<: a\n', /Only maps/],
    ['a repeated key', 'type: a\ntype: b\n', /"type" is repeated/],
    ['a key that is a map', 'paths:\n  {id}: 1\n', /key is a map/],
    ['two documents', 'type: a\n---\ntype: b\n', /more than one/],
    ['bad indentation', 'a:\n  b: 1\n c: 2\n', /not valid YAML/],
  ])('%s', (_, text, message) => expect(convertedYaml(text)).rejects.toThrow(message));
});
