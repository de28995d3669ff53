import { isUtf8 } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { prepareSchema, transform } from '../../src/index.js';
import { compile } from '../../src/rules/plan.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { startRewriter } from '../../src/text/rewriter.js';
import { corpus, ROOT, testSuite } from '../support/available.js';
import { cli } from '../support/cli.js';
import { attempt, throughKernel, throughStage, tokensOf } from '../support/rewrite.js';

const camel = { to: 'camel' };
const manyKeys = (count, member) => Array.from({ length: count }, (_, at) => member(at)).join(',');
const filesIn = (folder, start = '') =>
  (folder ? fs.readdirSync(folder).filter((name) => name.startsWith(start) && name.endsWith('.json')) : []).map(
    (name) => [name, fs.readFileSync(path.join(folder, name))],
  );

describe('when the key cache turns over', () => {
  const filler = `[${manyKeys(100_000, (at) => `{"key_${at}":1}`)}]`;

  test('a collision is still found', () => {
    expect(() => transform(`{"a_b":1,"x":${filler},"aB":2}`, camel)).toThrow('"a_b" and "aB"');
    expect(() => transform(`{"a_b":1,${manyKeys(100_000, (at) => `"key_${at}":1`)},"aB":2}`, camel)).toThrow(
      '"a_b" and "aB"',
    );
  });

  test('a repeat is still no collision, and the open scopes still hold', () => {
    const text = transform(`{"a_b":1,"m":{"n":{"x":${filler},"c_d":1}},"a_b":2}`, { ...camel, keep: ['m.n.c_d'] });
    expect(text).toMatch(/"c_d":1}},"aB":2}$/);
  });
});

describe('the kernel stays small', () => {
  const MEGABYTE = 2 ** 20;
  const text = 'x'.repeat(100_000);

  test.each([
    ['keys that all differ', camel, '', (turn) => `[${manyKeys(1000, (at) => `{"key_${turn}_${at}":1}`)}]`, ''],
    ['one object keyed by numbers', camel, '{', (turn) => `${manyKeys(1000, (at) => `"${turn}-${at}":1`)},`, '}'],
    [
      'a kept dictionary of names',
      { ...camel, keep: ['.*'], drop: ['*_pin'] },
      '{',
      (turn) => `${manyKeys(1000, (at) => `"key_${turn}_${at}":1`)},`,
      '}',
    ],
    [
      'records that are flattened',
      { flatten: '.' },
      '[',
      (turn) => `${manyKeys(1000, (at) => `{"a${turn}_${at}":{"b":1}}`)},`,
      ']',
    ],
    ...[
      [{ unflatten: '.' }, '[', ']'],
      [{ unflatten: '.', move: { '.rows.a.*': '.rows.*' }, unwrap: '.rows' }, '{"n":1,"rows":[', ']}'],
    ].map(([options, start, end]) => [
      `elements that are reshaped in ${start}`,
      options,
      start,
      (turn) => `${manyKeys(1000, (at) => `{"a.b${turn}_${at}":"${'x'.repeat(100)}"}`)},`,
      end,
    ]),
    ['one key repeated, of which the first stays', { duplicates: 'first' }, '{', () => `"a":"${text}",`, '}'],
    ['records of which the last keys stay', { duplicates: 'last' }, '[', () => `{"a":"${text}","a":1},`, ']'],
    [
      'a dictionary of a schema',
      { ...camel, schema: prepareSchema({ additionalProperties: {} }) },
      '{',
      (turn) => `${manyKeys(1000, (at) => `"key_${turn}_${at}":1`)},`,
      '}',
    ],
    ['one key repeated', camel, '{', () => '"a_b":1,'.repeat(1000), '}'],
    ['one long string', { values: 'upper', indent: 2 }, '["', () => text, '"]'],
    ['one long number', camel, '1', () => '0'.repeat(100_000), ''],
    ['one long comment', camel, '/*', () => text, '*/'],
    ['a dropped value', { ...camel, drop: ['a'] }, '{"a":{', (turn) => `"k_${turn}":"${text}",`, '}}'],
    ['a sorted array of records', { sortKeys: true }, '[', () => `{"b":"${text}","a":1},`, ']'],
    ['the same, cut inside each record', { sortKeys: true }, '[{"b":', () => `"${text}","a":1},{"b":`, '1}]'],
    ['names far longer than their keys', { prefix: text }, '[', () => '{"a":1},'.repeat(10), ']'],
    ['deep indentation', { indent: 10 }, '['.repeat(5000), () => '1,'.repeat(10), ']'.repeat(5000)],
  ])('on %s', (_, options, start, part, end) => {
    const walker = new ByteWalker(compile(options));
    const rewriter = startRewriter(walker, options);
    let pieces = 0;
    for (const chunk of [start, ...Array.from({ length: 300 }, (_, turn) => part(turn)), end]) {
      for (const _piece of rewriter.push(Buffer.from(chunk))) pieces++;
    }
    expect(pieces + [...rewriter.end()].length).toBeGreaterThan(0);
    expect(walker.memorySize).toBeLessThan(16 * MEGABYTE);
  });
});

test('too many paths under flatten end in advice, before they can exhaust the heap', () => {
  const text = `{${manyKeys(101, (at) => `"${at}${'k'.repeat(1e6)}":{"":1}`)}}`;
  expect(() => transform(text, { flatten: '_' })).toThrow(/too many paths.*`keep`/);
});

test('sorting is right where inner text is too large to move at each level', () => {
  const core = `"${'x'.repeat(500_000)}"`;
  const sorted = transform(`${'{"c":1,"b":[0,'.repeat(3000)}${core}${'],"a":{}}'.repeat(3000)}`, {
    sortKeys: true,
    compact: true,
  });
  expect(sorted === `${'{"a":{},"b":[0,'.repeat(3000)}${core}${'],"c":1}'.repeat(3000)}\n`).toBe(true);
});

test('UTF-8 is judged as Node judges it, at every place in a vector', () => {
  const walker = new ByteWalker(compile({}));
  const edges = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  let turn = 0;
  for (let lead = 0x80; lead <= 0xff; lead++) {
    for (const tail of edges.flatMap((second) => [
      [second],
      [second, 0x80],
      [second, 0xbf, 0x80],
      [second, 0x80, 0x7f],
    ])) {
      const input = Buffer.from([0x22, ...Buffer.alloc(turn++ % 67, 'a'), lead, ...tail, 0x22]);
      expect(attempt(() => throughKernel(input, {}, [Infinity], walker)).error?.code).toBe(
        isUtf8(input) ? undefined : 'INVALID_ENCODING',
      );
    }
  }
});

test('a line past the limit is refused, and one at the limit is not', async () => {
  const megabyte = Buffer.alloc(2 ** 20, ' ');
  const line = [Buffer.from('1\n'), ...Array(256).fill(megabyte)];
  expect(await cli('-c --lines', { stdin: [...line, Buffer.from('\n')] })).toMatchObject({
    status: 0,
    stdout: '1\n\n',
  });
  expect(await cli('-c --lines', { stdin: [...line, Buffer.from('2')] })).toMatchObject({
    status: 2,
    stdout: '1\n',
    stderr: expect.stringMatching(/:2:1: .*256 MiB/),
  });
});

describe.skipIf(!testSuite)('JSONTestSuite, under --strict', () => {
  const strict = (stdin, chunkSize) => cli('--strict', { stdin, chunkSize });

  test.each([Infinity, 1])('accepts, refuses or survives each file, in chunks of %d', async (size) => {
    expect(filesIn(testSuite).length).toBeGreaterThan(300);
    for (const [name, bytes] of filesIn(testSuite, 'y_'))
      expect(await strict(bytes, size), name).toMatchObject({ status: 0, stdout: bytes.toString() });
    for (const [name, bytes] of filesIn(testSuite, 'n_'))
      expect(await strict(bytes, size), name).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/<stdin>:\d+:\d+/),
      });
    for (const [name, bytes] of filesIn(testSuite, 'i_'))
      expect((await strict(bytes, size)).stderr, name).toMatch(/^$|<stdin>:\d+:\d+/);
  });
});

test.skipIf(!corpus)('the result on real files agrees with stream-json', () => {
  for (const [name, bytes] of filesIn(corpus)) {
    const rules = { to: 'pascal', drop: ['*_str'] };
    const expected = JSON.stringify(throughStage(tokensOf(bytes.toString()), rules));
    expect(JSON.stringify(tokensOf(throughKernel(bytes, rules, [4099]))) === expected, name).toBe(true);
  }
});

describe('the fuzzer', () => {
  const fuzz = (...args) =>
    spawnSync(process.execPath, [path.join(ROOT, 'test/fuzz/run.js'), ...args], { encoding: 'utf8' });

  test.each([
    ['checks', '4000'],
    ['records', '10000'],
  ])('finds no fault in a quick slice of %s', (target, count) => {
    const stdout = expect.stringContaining(`${count} inputs`);
    expect(fuzz('--target', target, '--count', count)).toMatchObject({ status: 0, stdout });
  });

  test('finds a planted write outside a buffer', () => {
    expect(fuzz('--count', '1000', '--sabotage')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('RuntimeError: unreachable'),
    });
  });
});
