// Streams and `transform` share a few kernels, and hold one only while they have input.
import { text as textOf } from 'node:stream/consumers';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const { Instance } = WebAssembly;
const POOL_SIZE = 8;
const camel = { to: 'camel' };
let createStream, createWebStream, transform;
/** How many more kernels the platform allows. */
let kernelsLeft;

class ScarceInstance extends Instance {
  constructor(...args) {
    if (kernelsLeft-- <= 0) throw new RangeError('WebAssembly.Instance(): Out of memory');
    super(...args);
  }
}

beforeEach(async () => {
  vi.resetModules();
  ({ createWebStream, transform } = await import('../../src/index.js'));
  ({ createStream } = await import('../../src/node.js'));
  kernelsLeft = POOL_SIZE;
  WebAssembly.Instance = ScarceInstance;
});
afterEach(() => {
  WebAssembly.Instance = Instance;
});

/** Both kinds of stream behind one face. */
const KINDS = {
  createStream(options) {
    const stream = createStream(options);
    const output = textOf(stream);
    return {
      output,
      write: (text) => new Promise((resolve) => stream.write(text, resolve)),
      end: (text) => stream.end(text) && output,
      abandon: () => stream.destroy() && output.catch(() => {}),
    };
  },
  createWebStream(options) {
    const stream = createWebStream(options);
    const writer = stream.writable.getWriter();
    const output = textOf(stream.readable);
    const write = (text) => writer.write(text).catch(() => {});
    return {
      output,
      write,
      end: (text) => Promise.allSettled([write(text), writer.close()]).then(() => output),
      abandon: () => Promise.allSettled([output, writer.abort(new Error('gone'))]),
    };
  },
};

describe.each(Object.entries(KINDS))('%s', (_, open) => {
  test('takes no kernel until its first chunk, and hands it on at its end', async () => {
    const streams = Array.from({ length: 200 }, (_, index) => open({ prefix: `p${index}` }));
    for (const [index, stream] of streams.entries()) expect(await stream.end('{"a":1}')).toBe(`{"p${index}a":1}`);
  });

  test('hands its kernel on after an error', async () => {
    for (let count = 0; count < 3 * POOL_SIZE; count++)
      await expect(open(camel).end('{"a_b":[}')).rejects.toMatchObject({ code: 'INVALID_JSON' });
  });

  test('hands its kernel on, clean, when it is abandoned', async () => {
    for (let count = 0; count < 3 * POOL_SIZE; count++) {
      const stream = open({ ...camel, sortKeys: true, values: 'lower' });
      await stream.write('\n{"a_b":{"c":"AΣ');
      await stream.abandon();
      expect(await open({ to: 'snake' }).end('{"aB":"X"}')).toBe('{"a_b":"X"}');
    }
  });

  test('can use the kernels that transform has left, and says what to do when none is left', async () => {
    for (let index = 0; index < 3 * POOL_SIZE; index++) transform('{}', { prefix: `p${index}` });
    const running = Array.from({ length: POOL_SIZE }, () => open(camel));
    for (const stream of running) await stream.write('{"a_b":');
    const refusal = { name: 'JsonKeysError', code: 'LIMIT_EXCEEDED', message: expect.stringMatching(/streams/) };
    await expect(open(camel).end('1')).rejects.toMatchObject(refusal);
    expect(() => transform('1', camel)).toThrow(expect.objectContaining(refusal));
    for (const stream of running) expect(await stream.end('1}')).toBe('{"aB":1}');
    expect(transform('1', camel)).toBe('1');
  });
});

test('an idle kernel is used where the platform allows fewer than the pool holds', () => {
  kernelsLeft = 1;
  for (const prefix of 'abc') expect(transform('{"x":1}', { prefix })).toBe(`{"${prefix}x":1}`);
});

test('a stream that is destroyed in the middle of a chunk leaves the kernel to its next user', async () => {
  kernelsLeft = 1;
  const stream = createStream(camel);
  const next = createStream(camel);
  const pushed = vi.spyOn(stream, 'push').mockImplementation(() => {
    stream.destroy();
    if (pushed.mock.calls.length === 1) next.write('{"c_d":');
    return true;
  });
  stream.write('{"a_b":1}\n'.repeat(100_000));
  expect(await textOf(next.end('2}'))).toBe('{"cD":2}');
});

test('a kernel that gets other rules keeps nothing of the last ones', () => {
  kernelsLeft = 1;
  const text = '{"a_b":{"c_d":"é"},"aB":[{"e_f":"x"}]}';
  const cases = [
    [{ to: 'camel', duplicates: 'first' }, '{"aB":{"cD":"é"}}'],
    [{ to: 'camel', duplicates: 'last' }, '{"aB":[{"eF":"x"}]}'],
    [{ values: 'upper' }, '{"a_b":{"c_d":"É"},"aB":[{"e_f":"X"}]}'],
    [{ values: 'lower', drop: ['aB'] }, '{"a_b":{"c_d":"é"}}'],
    [{ flatten: '.' }, '{"a_b.c_d":"é","aB":[{"e_f":"x"}]}\n'],
    [{ unwrap: '.aB', to: 'kebab' }, '{"e-f":"x"}\n'],
    [{}, text],
  ];
  for (const before of cases)
    for (const [options, expected] of [before, ...cases.flatMap((after) => [after, before])])
      expect(transform(text, options)).toBe(expected);
});

test('rules that remove the array to unwrap are refused when the stream is made', () => {
  for (const _ of [1, 2]) expect(() => createWebStream({ unwrap: '.a', drop: ['a'] })).toThrow('remove ".a"');
});
