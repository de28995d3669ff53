import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { writeBehind } from '../../src/io/bytes/write-behind.js';
import { scratch } from '../support/cli.js';

/** A little more than one buffer of lines, whose length does not divide the buffer's. */
const CHUNK = Buffer.from('{"a":1234}\n'.repeat(100_000));

/** Opens a file. `direct` gets the lengths that were written on this thread. */
function openOutput() {
  scratch();
  const descriptor = fs.openSync('out', 'w');
  onTestFinished(() => fs.closeSync(descriptor));
  const direct = [];
  return { descriptor, direct, sink: (bytes) => void direct.push(fs.writeSync(descriptor, bytes)) };
}

test('a write in the background ends at a line end', async () => {
  const { descriptor, sink } = openOutput();
  let firstWrite;
  async function* chunks() {
    yield CHUNK;
    while (fs.statSync('out').size < 2 ** 20 - 11) await sleep(1);
    await sleep(20);
    firstWrite = fs.readFileSync('out', 'utf8');
  }
  await writeBehind(chunks(), descriptor, sink);
  expect(firstWrite.slice(-11)).toBe('{"a":1234}\n');
  expect(fs.readFileSync('out').equals(CHUNK)).toBe(true);
});

// The clock is read at the start, and then before and after each wait for a write.
test.each([
  ['a slow reader is written to directly', { fill: 1, wait: 2 }, true],
  ['a reader that keeps up is not', { fill: 1, wait: 1 }, false],
])('%s', async (_, { fill, wait }, isDirect) => {
  const { descriptor, sink, direct } = openOutput();
  let [time, readings] = [0, 0];
  const now = () => (time += readings++ % 2 === 1 ? fill : wait);
  const chunks = Array(20).fill(CHUNK);
  await writeBehind(chunks, descriptor, sink, now);
  expect(direct.includes(CHUNK.length)).toBe(isDirect);
  expect(fs.readFileSync('out').equals(Buffer.concat(chunks))).toBe(true);
});
