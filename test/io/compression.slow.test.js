import fs from 'node:fs';
import os from 'node:os';
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Frame } from '../../src/io/bytes/zstd.js';
import { has, nodeWithZstd } from '../support/available.js';
import { BIN, cli, scratch, shell } from '../support/cli.js';

const records = (key, count) =>
  Array.from({ length: count }, (_, at) => `{"${key}":${(at * 2654435761) % 1e9}}\n`).join('');
const [SNAKE, CAMEL] = [records('user_id', 500_000), records('userId', 500_000)];

describe('gzip in blocks', () => {
  test('is one member, hardly larger than a single pass makes it', async () => {
    scratch();
    await cli('--to camel -o a.gz', { stdin: SNAKE });
    const stored = fs.readFileSync('a.gz');
    expect(gunzipSync(stored).toString() === CAMEL).toBe(true);
    expect(inflateRawSync(stored.subarray(10)).length).toBe(CAMEL.length);
    expect(stored.length).toBeLessThan(1.02 * gzipSync(CAMEL).length);
  });

  test('has the same bytes whatever the cuts and the cores', async () => {
    scratch({
      in: SNAKE,
      'cores.cjs': `require('node:os').availableParallelism = () => ${os.availableParallelism() === 1 ? 8 : 1};`,
    });
    await cli('--to camel -o a.gz', { stdin: SNAKE, chunkSize: 9973 });
    expect(shell(`node -r ./cores.cjs '${BIN}' --to camel in -o b.gz && cmp a.gz b.gz`).status).toBe(0);
  });

  test.each([0, 2 ** 20 - 1, 2 ** 20, 2 ** 20 + 1])('holds a text of %i bytes', async (length) => {
    scratch();
    await cli('--to camel -o a.gz', { stdin: ' '.repeat(length) });
    expect(gunzipSync(fs.readFileSync('a.gz')).length).toBe(length);
  });
});

test.skipIf(process.versions.zstd).each(['a.zst', 'a.json -o b.zst'])(
  'where Node has no zstd, %s asks for a pipe',
  async (args) => {
    scratch({ 'a.zst': Buffer.from('28b52ffd0000', 'hex'), 'a.json': '{}' });
    expect(await cli(`--to camel ${args}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/22\.15.*pipe/s),
    });
  },
);

describe.skipIf(!nodeWithZstd || !has.zstd())('zstd', () => {
  function run(script) {
    scratch({ snake: SNAKE, camel: CAMEL });
    return shell(
      `jsonkeys() { '${nodeWithZstd}' '${BIN}' --to camel "$@"; }; zstd -q snake -o a.ndjson.zst; ${script}`,
    );
  }

  test.each([
    ['is read', 'jsonkeys a.ndjson.zst | cmp - camel'],
    ['is written', 'jsonkeys snake -o b.zst && zstd -dc b.zst | cmp - camel'],
    ['is kept in place', 'jsonkeys -qw a.ndjson.zst && zstd -dc a.ndjson.zst | cmp - camel'],
    ['is kept in a folder', "jsonkeys '*.zst' --out-dir o && zstd -dc o/a.ndjson.zst | cmp - camel"],
    ['has all its frames read', 'cat a.ndjson.zst a.ndjson.zst | jsonkeys | cmp - <(cat camel camel)'],
    ['may skip frames', String.raw`(printf 'P*M\x18\2\0\0\0ab'; cat a.ndjson.zst) | jsonkeys | cmp - camel`],
    ['may skip any kind of frame', String.raw`(printf '_*M\x18\2\0\0\0ab'; cat a.ndjson.zst) | jsonkeys | cmp - camel`],
    ['is given whole before junk', '(cat a.ndjson.zst; echo) | (jsonkeys 2> err || grep -q follows err) | cmp - camel'],
    ['may have no rejects', 'jsonkeys snake --rejects r.zst > /dev/null && zstd -tq r.zst'],
    ['may be empty', 'jsonkeys -o b.zst < /dev/null && zstd -tq b.zst && jsonkeys < b.zst'],
    ['takes rejects', "printf '{\\n1\\n' | jsonkeys -q --rejects r.zst > /dev/null && test $(zstd -dc r.zst) = {"],
  ])('%s', (_, script) => {
    expect(run(script)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.each([
    ['cut short', 'head -c -1 a.ndjson.zst'],
    ['cut short', 'head -c 5 a.ndjson.zst'],
    ['cut short', '(cat a.ndjson.zst; head -c 9999 a.ndjson.zst)'],
    ['damaged', '(head -c -4 a.ndjson.zst; printf 1234)'],
    ['Other data follows', '(cat a.ndjson.zst; echo more)'],
    [
      'needs the dictionary',
      '(head -c 99999 snake > s; zstd -q --train -B500 --maxdict=2000 s -o d 2> /dev/null; echo 1 | zstd -D d)',
    ],
    ['window', 'zstd --long=30 < snake'],
  ])('says "%s" of %s', (reason, source) => {
    expect(run(`${source} > bad; jsonkeys bad -o out`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(reason),
    });
    expect(fs.existsSync('out')).toBe(false);
  });

  test.each(['', '--no-check', '--no-content-size'])('a frame ends at its last byte, however it is cut: %s', (flag) => {
    scratch({ in: SNAKE.slice(0, 200_000) + ' '.repeat(300_000) });
    shell(`zstd -q ${flag} in`);
    const frame = new Frame();
    const stored = fs.readFileSync('in.zst');
    const wholeAt = [...stored].findIndex((byte) => frame.take(Uint8Array.of(byte)) === 1 && frame.isWhole);
    expect(wholeAt).toBe(stored.length - 1);
  });
});
