import { describe, expect, test } from 'vitest';
import { MAX_MEMBERS } from '../../src/schema/nodes.js';
import { prepareSelfContained } from '../../src/schema/prepare.js';

const camel = { to: 'camel' };
const named = { properties: { a_b: {} } };

/** The role of the last key of a dotted path, in which "[]" goes into an array. */
function roleAt(schema, path, pointer) {
  let member = { inside: prepareSelfContained(schema, pointer).topNode(camel) };
  for (const key of path.split('.'))
    member = key === '[]' ? { inside: member.inside.elements } : member.inside.member(key);
  return member.role;
}

describe('a name', () => {
  test.each([
    ['properties', named],
    ['required', { required: ['a_b'] }],
    ['the key of a dependency', { dependencies: { a_b: ['c'] } }],
    ['the list of a dependency', { dependentRequired: { c: ['a_b'] } }],
    ['a dependent schema', { dependentSchemas: { c: named } }],
    ['a discriminator', { discriminator: { propertyName: 'a_b' } }],
    ['the discriminator of Swagger 2', { discriminator: 'a_b' }],
    ['another spelling', { required: ['A-B'] }],
    ...['allOf', 'anyOf', 'oneOf', 'items', 'prefixItems'].map((keyword) => [keyword, { [keyword]: [true, named] }]),
    ...['not', 'if', 'then', 'else', 'items', 'additionalItems', 'unevaluatedItems', 'contains'].map((keyword) => [
      keyword,
      { [keyword]: named },
    ]),
    ['an escaped pointer', { $ref: '#/$defs/a~1b%20~0', $defs: { 'a/b ~': named } }],
    ['a pointer into an unknown keyword', { $ref: '#/shared/0', shared: [named] }],
    ['an anchor', { $ref: '#it', $defs: { a: { $anchor: 'it', ...named } } }],
    ['an anchor of draft 4', { $ref: '#it', definitions: { a: { id: '#it', ...named } } }],
    ['an $id', { $id: 'https://a.test/a', $ref: 'b', $defs: { b: { $id: 'https://a.test/b', ...named } } }],
    ['a URN', { $ref: 'urn:x:b#/$defs/c', $defs: { b: { $id: 'urn:x:b', $defs: { c: named } } } }],
    ['a pointer past a careless $id', { items: { $id: '/items', $ref: '#/$defs/a' }, $defs: { a: named } }],
    [
      'a $ref that hides its $id in draft 7',
      {
        $schema: 'http://json-schema.org/draft-07/schema#',
        items: { $id: 'other/', $ref: 'b' },
        definitions: { b: { $id: 'b', ...named }, c: { $id: 'other/b' } },
      },
    ],
  ])('is declared by way of %s', (_, schema) => {
    expect(roleAt(schema, 'a_b')).toBe('name');
    expect(roleAt(schema, 'other_key')).toBe('unknown');
  });

  test.each([
    ['$dynamicRef', { $dynamicAnchor: 'node' }, { $dynamicRef: '#node' }],
    ['$recursiveRef', { $recursiveAnchor: true }, { $recursiveRef: '#' }],
  ])('is declared by the schema that extends a %s', (_, anchor, reference) => {
    const tree = { $id: 'tree', ...anchor, properties: { child: reference } };
    expect(roleAt({ ...anchor, ...named, $ref: 'tree', $defs: { tree } }, 'child.child.a_b')).toBe('name');
  });

  test('is declared by the subtypes of a discriminator, but not by a sibling type', () => {
    const extending = (parent, name) => ({ allOf: [{ $ref: `#/definitions/${parent}` }], required: [name] });
    const definitions = {
      Pet: { discriminator: { propertyName: 'kind', mapping: { f: 'Fish', b: '#/definitions/Bird', x: '#/gone' } } },
      Cat: extending('Pet', 'cat_name'),
      Lion: extending('Cat', 'lion_name'),
      Dog: extending('Pet', 'dog_name'),
      Fish: { required: ['fish_name'] },
      Bird: { required: ['bird_name'] },
      Toy: { allOf: [{ discriminator: { defaultMapping: 'Bird', mapping: { f: 'Fish' } } }] },
      Ball: extending('Toy', 'ball_name'),
    };
    for (const name of ['ball_name', 'fish_name', 'bird_name'])
      expect(roleAt({ definitions }, name, '#/definitions/Toy')).toBe('name');
    for (const name of ['cat_name', 'lion_name', 'fish_name', 'bird_name'])
      expect(roleAt({ definitions }, name, '#/definitions/Pet')).toBe('name');
    expect(roleAt({ definitions }, 'dog_name', '#/definitions/Cat')).toBe('unknown');
  });
});

test.each([
  [{ additionalProperties: named }, 'x_y', 'entry'],
  [{ additionalProperties: named }, 'x_y.a_b', 'name'],
  [{ additionalProperties: true }, 'x_y', 'entry'],
  [{ additionalProperties: true, ...named }, 'x_y', 'unknown'],
  [{ additionalProperties: false }, 'x_y', 'unknown'],
  [{ propertyNames: { maxLength: 3 } }, 'x_y', 'entry'],
  [{ patternProperties: { '^x\\_': named } }, 'x_y.a_b', 'name'],
  [{ patternProperties: { '^x_': named } }, 'y_x', 'unknown'],
  [{ patternProperties: { '^x_': {} }, additionalProperties: named }, 'x_y.a_b', 'unknown'],
  [{ properties: { x_y: {} }, additionalProperties: named }, 'xY.a_b', 'unknown'],
  [{ required: ['x_y'], additionalProperties: named }, 'xY.a_b', 'name'],
  [{ allOf: [{ properties: { x: {} } }], unevaluatedProperties: named }, 'x.a_b', 'unknown'],
  [{ anyOf: [{ properties: { x: {} } }], unevaluatedProperties: named }, 'x.a_b', 'name'],
  [{ $defs: { a: named }, const: { a_b: 1 } }, 'a_b', 'unknown'],
  [{ $ref: 'http://json-schema.org/draft-07/schema#' }, 'properties.a_b', 'entry'],
  [{ oneOf: [{ items: named }, { additionalProperties: {} }] }, 'a_b', 'entry'],
  [{ oneOf: [{ items: named }, { additionalProperties: {} }] }, '[].a_b', 'name'],
  [{ oneOf: [{ items: named }, { type: 'object' }] }, 'a_b', 'unknown'],
  [{ oneOf: [{ type: 'array' }, named] }, '[].a_b', 'unknown'],
  [{ ...named, items: { additionalProperties: {} } }, '[].a_b', 'entry'],
  [{ items: { type: 'object', items: named } }, '[].[].a_b', 'name'],
  [{ items: { type: 'object', items: named } }, '[].a_b', 'unknown'],
  [{ type: 'object', ...named }, '[].[].a_b', 'name'],
  [{ type: 'array', items: named, additionalProperties: false }, 'a_b', 'name'],
  [{ type: 'array', items: { type: 'object' }, ...named }, '[].a_b', 'name'],
  [named, 'constructor', 'unknown'],
  [true, 'a_b', 'unknown'],
])('under %j the key at %s is: %s', (schema, path, role) => expect(roleAt(schema, path)).toBe(role));

describe('nodes', () => {
  test('are shared by ever new keys', () => {
    const dictionary = prepareSelfContained({ additionalProperties: named }).topNode(camel);
    expect(dictionary.member('a')).toBe(dictionary.member('b'));
    expect(dictionary.treatsOtherKeysAlike).toBe(true);
    const [all, some] = ['.*', '^x'].map((key) =>
      prepareSelfContained({ patternProperties: { [key]: named } }).topNode(camel),
    );
    expect(all.member('a')).toBe(all.member('b'));
    expect(all.treatsOtherKeysAlike).toBe(true);
    expect(some.treatsOtherKeysAlike).toBe(false);
    const mixed = prepareSelfContained({ ...named, patternProperties: { '^x': named } }).topNode(camel);
    expect(mixed.treatsOtherKeysAlike).toBe(false);
    expect(mixed.member('x1')).toBe(mixed.member('x2'));
  });

  test('are forgotten when there are too many, and keep their ids', () => {
    const letters = [...'abcdefghijklmno'];
    const top = prepareSelfContained({
      patternProperties: Object.fromEntries(letters.map((l) => [l, { required: [l] }])),
    }).topNode(camel);
    const first = top.member('a').inside;
    for (let bits = 0; bits <= MAX_MEMBERS; bits++) top.member(letters.filter((_, i) => bits & (1 << i)).join(''));
    expect(top.member('a').inside).not.toBe(first);
    expect(top.member('a').inside.id).toBe(first.id);
  });

  test('come from an object that contains itself, and from deep nesting', () => {
    const tree = { properties: { a_b: {} } };
    tree.properties.child = tree;
    expect(roleAt(tree, 'child.child.a_b')).toBe('name');
    let deep = named;
    for (let level = 0; level < 20_000; level++) deep = { items: deep };
    expect(roleAt(deep, `${'[].'.repeat(20_000)}a_b`)).toBe('name');
  });
});

describe('errors', () => {
  const api = { openapi: '3.1.0', components: { schemas: { order: named, broken: { $ref: '#/gone' } } } };

  test.each([
    [{ items: { $ref: '#/$defs/gone' } }, '', /"#\/\$defs\/gone" points at nothing \(at \["items"\]\["\$ref"\]\)/],
    [{ $ref: 'https://a.test/b.json' }, '', /a\.test\/b\.json.*Nothing is read or fetched/],
    [{ patternProperties: { '(?P<a>b)': {} } }, '', /not a regular expression/],
    [[], '', /not a schema/],
    [api, '', /needs a pointer.*"#\/components\/schemas\/order"/],
    [api, '#/components/schemas', /does not lead to a schema/],
    [named, '#/gone', /does not lead to a schema/],
  ])('%j at "%s" is refused', (schema, pointer, message) => {
    expect(() => prepareSelfContained(schema, pointer)).toThrow(message);
    expect(() => prepareSelfContained(schema, pointer)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
  });

  test('a broken reference that the data cannot reach is no error', () => {
    expect(roleAt(api, 'a_b', '/components/schemas/order')).toBe('name');
    expect(roleAt({ ...named, $defs: { unused: { $ref: 'gone.json' } } }, 'a_b')).toBe('name');
  });
});
