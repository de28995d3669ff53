import { Readable, Writable } from 'node:stream';
import { text as textOf } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import vm from 'node:vm';
import { chain } from 'stream-chain';
import { parser } from 'stream-json/parser.js';
import { streamArray } from 'stream-json/streamers/stream-array.js';
import { describe, expect, test, vi } from 'vitest';
import * as library from '../../src/index.js';
import { createStream } from '../../src/node.js';
import { renameKeys } from '../../src/stream-json.js';
import { attempt, cut, throughStage, tokensOf } from '../support/rewrite.js';

const { convertKey, convertKeys, createWebStream, JsonKeysError, transform, valueAt } = library;
const camel = { to: 'camel' };
const errorOf = (work) => attempt(work).error;

test('the exports are the ones that we keep', () => {
  expect(Object.keys(library).sort()).toEqual([
    'JsonKeysError',
    'convertKey',
    'convertKeys',
    'createWebStream',
    'prepareSchema',
    'transform',
    'valueAt',
  ]);
});

describe('transform on a value', () => {
  test('copies, and leaves the input', () => {
    const input = Object.freeze({ user_id: 1, tags: Object.freeze([Object.freeze({ tag_name: 'a' })]) });
    expect(transform(input, camel)).toEqual({ userId: 1, tags: [{ tagName: 'a' }] });
    expect(transform(input, {}).tags[0]).not.toBe(input.tags[0]);
  });

  test('passes on what is not plain', () => {
    class Point {
      x_y = 1;
    }
    for (const value of [
      new Date(),
      new Map(),
      new Set(),
      /a/,
      new Uint8Array(1),
      () => {},
      new Point(),
      1n,
      undefined,
    ]) {
      expect(transform({ a_b: value }, camel).aB).toBe(value);
    }
  });

  test('walks objects with no prototype, and from another realm', () => {
    const bare = transform(Object.assign(Object.create(null), { a_b: 1 }), camel);
    expect([Object.getPrototypeOf(bare), bare.aB]).toEqual([null, 1]);
    expect(transform(vm.runInNewContext('({ a_b: [{ c_d: 1 }] })'), camel)).toEqual({ aB: [{ cD: 1 }] });
  });

  test('keeps symbol keys and holes', () => {
    const symbol = Symbol('a_b');
    expect(transform({ [symbol]: 1, list: Array(2) }, camel)).toStrictEqual({ [symbol]: 1, list: Array(2) });
  });

  test('takes __proto__ as an ordinary key', () => {
    const swapped = transform(JSON.parse('{"__proto__":{"x":1},"a":{"y":2}}'), {
      map: JSON.parse('{"a":"__proto__","__proto__":"a"}'),
    });
    expect(JSON.stringify(swapped)).toBe('{"a":{"x":1},"__proto__":{"y":2}}');
    expect(Object.getPrototypeOf(swapped)).toBe(Object.prototype);
  });

  test('keeps cycles and shared references, where the same rules apply', () => {
    const shared = { a_b: 1 };
    const input = { one: shared, two: shared, raw: shared };
    input.self = input;
    const copy = transform(input, { ...camel, keep: ['raw.*'] });
    expect([copy.self === copy, copy.one === copy.two, copy.raw]).toEqual([true, true, { a_b: 1 }]);
  });

  test('changes the strings of a shared array only where its key is selected', () => {
    const tags = ['a'];
    expect(transform({ x: tags, y: tags }, { values: 'upper', keep: ['y'] })).toEqual({ x: ['A'], y: ['a'] });
  });

  test('lets the last value win an allowed collision', () => {
    expect(transform({ a_b: 1, aB: 2 }, { ...camel, allowCollisions: true })).toEqual({ aB: 2 });
  });

  test('has the same limit of nesting as text and tokens', () => {
    const walkers = [
      (text) => transform(JSON.parse(text), camel),
      (text) => transform(text, camel),
      (text) => throughStage(tokensOf(text), camel),
    ];
    for (const [depth, code] of [[10_000], [10_001, 'LIMIT_EXCEEDED']]) {
      for (const walk of walkers) expect(errorOf(() => walk('['.repeat(depth) + ']'.repeat(depth)))?.code).toBe(code);
    }
  });

  test('never compiles the kernel', async () => {
    vi.resetModules();
    const fresh = await import('../../src/index.js');
    vi.stubGlobal('WebAssembly', undefined);
    try {
      expect(fresh.transform({ a_b: 1 }, camel)).toEqual({ aB: 1 });
      expect(() => fresh.transform('{}', camel)).toThrow(expect.objectContaining({ code: 'UNSUPPORTED' }));
    } finally {
      vi.unstubAllGlobals();
    }
  });
});

describe('transform on text', () => {
  test('gives a string for a string, and bytes for bytes', () => {
    expect(transform('{"user_id": 1.0}', camel)).toBe('{"userId": 1.0}');
    expect(transform(Buffer.from('{"a_b":1}'), camel)).toEqual(new TextEncoder().encode('{"aB":1}'));
  });

  test('refuses a lone surrogate rather than replace it', () => {
    expect(errorOf(() => transform('["\ud83d"]', camel))).toMatchObject({
      code: 'INVALID_ENCODING',
      line: 1,
      column: 3,
    });
  });

  test('starts clean after a failure', () => {
    const options = { ...camel, values: 'lower', drop: ['x'], sortKeys: true, compact: true };
    for (const broken of ['{"a_b":"AΣ', '{"a_b":1,"x":[', '{"a_b":1 /*']) {
      expect(() => transform(broken, options)).toThrow(JsonKeysError);
      expect(transform('{"aB":"Σ"}', options)).toBe('{"aB":"σ"}\n');
    }
  });
});

test('errors have a code and a place, and name options as fields', () => {
  expect(errorOf(() => transform('{\n"a_b":1,"aB":2}', camel))).toMatchObject({
    code: 'COLLISION',
    line: 2,
    column: 9,
  });
  const error = errorOf(() => transform({ list: [{ '--a_b': 1, '--aB': 2 }] }, camel));
  expect(error).toBeInstanceOf(JsonKeysError);
  expect(error.path).toEqual(['list', 0, '--aB']);
  expect(error.message).toMatch(/"--a_b" and "--aB".*`allowCollisions`/);
  const misuses = [
    () => transform({}),
    () => transform({}, { too: 'camel' }),
    () => transform({}, { map: [1] }),
    () => convertKey('a', 'decode'),
    () => convertKey(1, 'camel'),
    () => createStream({ depth: 0 }),
    () => createWebStream({ to: 'decode' }),
    () => renameKeys({ keep: [''] }),
  ];
  for (const misuse of misuses)
    expect(misuse).toThrow(expect.objectContaining({ name: 'JsonKeysError', code: 'INVALID_OPTION' }));
});

test('valueAt follows keys, indexes and escapes', () => {
  const value = { db: { port: 5432, 'a.b': [{ c: 1 }] }, none: null };
  expect(['db.port', 'db.a\\.b.0.c', 'none.x', 'db.constructor'].map((path) => valueAt(value, path))).toEqual([
    5432,
    1,
    undefined,
    undefined,
  ]);
});

describe.each([
  ['createStream', (chunks, options) => Readable.from(chunks).pipe(createStream(options))],
  ['createWebStream', (chunks, options) => Readable.toWeb(Readable.from(chunks)).pipeThrough(createWebStream(options))],
])('%s', (_, through) => {
  test('takes bytes or strings, cut anywhere', async () => {
    const text = '{"a_b": "é😀"}\n';
    for (const chunks of [cut(Buffer.from(text), [1]), text.split('')])
      expect(await textOf(through(chunks, camel))).toBe('{"aB": "é😀"}\n');
  });

  test.each(['{"a_b":1,"aB":2}', '[1,'])('hands the error in %s to its consumer', async (text) => {
    await expect(textOf(through([text], camel))).rejects.toBeInstanceOf(JsonKeysError);
  });

  test('gives a slow reader every record before an error', async () => {
    const good = '{"a":1}\n'.repeat(50);
    let received = '';
    async function readSlowly() {
      for await (const chunk of through([good, good, `${good}{"a`, `":2}\n${good}{\n`], { lines: true })) {
        received += Buffer.from(chunk);
        for (let turn = 0; turn < 20; turn++) await nextTurn();
      }
    }
    await expect(readSlowly()).rejects.toMatchObject({ line: 202 });
    expect(received).toBe(`${good.repeat(3)}{"a":2}\n${good}`);
  });

  test('shares no state with others that run at once', async () => {
    const outputs = Array.from({ length: 200 }, (_, at) =>
      textOf(through(cut(Buffer.from(`{"a":${at}}`), [1]), { prefix: `p${at % 2}` })),
    );
    expect(await Promise.all(outputs)).toEqual(outputs.map((_, at) => `{"p${at % 2}a":${at}}`));
  });

  test('stops reading while its consumer does', async () => {
    let given = 0;
    function* records() {
      for (; given < 1000; given++) yield '{"a_b":1}\n'.repeat(2000);
    }
    const output = through(records(), camel);
    for (let turn = 0; turn < 200; turn++) await nextTurn();
    expect(given).toBeLessThan(100);
    expect((await textOf(output)).length).toBe(1000 * 2000 * 9);
  });
});

test('createStream holds back inside one large chunk', async () => {
  const stream = createStream(camel);
  let [total, mostBuffered] = [0, 0];
  const slowly = new Writable({
    write(chunk, _, done) {
      total += chunk.length;
      mostBuffered = Math.max(mostBuffered, stream.readableLength);
      setImmediate(done);
    },
  });
  await pipeline([Buffer.from('{"a_b":1}\n'.repeat(1e6))], stream, slowly);
  expect([total, mostBuffered < 1e6]).toEqual([9e6, true]);
});

test('renameKeys is a stage of a stream-json chain', async () => {
  const items = (text) =>
    chain([Readable.from([text]), parser(), renameKeys({ ...camel, drop: ['_*'] }), streamArray()]).toArray();
  expect(await items('[{"a_b":1,"_c":[2]}]')).toEqual([{ key: 0, value: { aB: 1 } }]);
  await expect(items('[{},{"a_b":1,"aB":2}]')).rejects.toMatchObject({ code: 'COLLISION', path: [1, 'aB'] });
});

test('text and streams unwrap, and values and tokens refuse to', async () => {
  const [text, options] = ['{"rows":[{"a_b":1},2]}', { to: 'camel', unwrap: '.rows' }];
  expect(transform(text, options)).toBe('{"aB":1}\n2\n');
  expect((await createStream(options).end(text).toArray()).join('')).toBe('{"aB":1}\n2\n');
  expect(await new Response(new Response(text).body.pipeThrough(createWebStream(options))).text()).toBe(
    '{"aB":1}\n2\n',
  );
  expect(() => transform('{}', options)).toThrow(expect.objectContaining({ code: 'NO_ARRAY', line: 1, column: 2 }));
  expect(() => transform({ rows: [] }, options)).toThrow('`unwrap` works on text only');
  expect(() => renameKeys(options)).toThrow('`unwrap` works on text only');
});

describe('convertKeys', () => {
  class Account {
    #pin = 1;
    first_name = 'Ann';
    home_address = new (class {
      zip_code = '0150';
    })();
    pin() {
      return this.#pin;
    }
  }
  const hiding = { password_hash: 'x', toJSON: () => ({}) };

  test.each(['OK', '{"a_b":1}', '', 1, null, undefined, Buffer.from('89504e47', 'hex'), new ArrayBuffer(1)])(
    'gives back %o',
    (value) => {
      expect(convertKeys(value, { to: 'camel', values: 'lower' })).toBe(value);
    },
  );

  test('checks its rules, whatever the value', () => {
    for (const rules of [{ to: 'camle' }, { instances: 1 }, { unwrap: '.' }, null])
      expect(errorOf(() => convertKeys('OK', rules)).code).toBe('INVALID_OPTION');
  });

  test('converts instances into plain objects, if asked', () => {
    const account = new Account();
    expect(convertKeys(account, camel)).toBe(account);
    expect(convertKeys([account], { to: 'camel', instances: true })).toStrictEqual([
      { firstName: 'Ann', homeAddress: { zipCode: '0150' } },
    ]);
  });

  test('passes on built-ins and anything with toJSON, even then', () => {
    const ownClass = Object.create(hiding);
    const builtIns = [
      new Date(),
      new Map(),
      /a/,
      new Error(),
      new Blob(),
      new FormData(),
      new Headers(),
      new URLSearchParams(),
      new Readable(),
      new Uint8Array(),
    ];
    for (const value of [...builtIns, hiding, ownClass])
      expect(convertKeys([value], { to: 'snake', instances: true })[0]).toBe(value);
  });

  test.each([convertKeys, transform])('toJSON still hides its fields', (convert) => {
    expect(JSON.stringify(convert({ theUser: hiding, toJSON: 1 }, { to: 'snake' }))).toBe(
      '{"the_user":{},"to_json":1}',
    );
  });

  test.each([convertKeys, transform])('an object whose prototype is empty is plain', (convert) => {
    const query = Object.assign(Object.create(Object.create(null)), { page_size: '5' });
    expect(convert(query, camel)).toStrictEqual({ pageSize: '5' });
  });
});

test('valueAt finds no method of a string or an array, but the getter of an instance', () => {
  const value = {
    user: 'ann',
    list: [1],
    own: new (class {
      get size() {
        return 2;
      }
    })(),
  };
  const found = ['user.sub', 'user.length', 'list.map', 'list.length', 'own.size'].map((path) => valueAt(value, path));
  expect(found).toEqual([undefined, undefined, undefined, 1, 2]);
});
