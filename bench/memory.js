// Peak memory on the inputs that would show a leak, and time on an object that would show a square law.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { jsonkeys, observeSlowly, race } from './measure.js';
import { megabytes, printTable, seconds, times } from './report.js';
import { copiesFor, expectedText, repeated, writeParts } from './workloads.js';

const BATCH = 10_000;

const compact = (text) => text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1');

function* batches(count, item) {
  for (let first = 0; first < count; first += BATCH)
    yield Array.from({ length: BATCH }, (_, at) => item(first + at)).join('');
}

function* oneObject(count, key) {
  yield* batches(count, (at) => `${at === 0 ? '{' : ','}"${key(at)}":1`);
  yield '}';
}

/** Each takes a function that spells keys, and gives the parts of the text. */
function hardInputs(units) {
  const gigabyte = (unit) => (spell) => repeated({ ...unit, text: spell(unit.text) }, copiesFor(unit, 1000));
  const [document, records] = [units.find(({ isLines }) => !isLines), units.find(({ isLines }) => isLines)];
  const uuid = (at) => `${at.toString(16).padStart(8, '0')}-e29b-41d4-a716-446655440000`;
  return [
    document && { name: '1 GB document', parts: gigabyte(document) },
    records && { name: '1 GB of records, --lines', parts: gigabyte(records), flags: ['--lines'] },
    records && { name: '1 GB of records, gzipped', parts: gigabyte(records), store: gzipOnce() },
    document && {
      name: '1 GB array, --unwrap',
      parts: gigabyte(document),
      flags: ['--unwrap', '.'],
      output: () => Array(copiesFor(document, 1000)).fill(`${compact(expectedText(document.text))}\n`),
    },
    {
      name: '1 GB of nested records, --flatten',
      parts: () => Array(1000).fill('{"order_id":1,"ship_to":{"zip_code":"0150","geo":{"lat":59.9}}}\n'.repeat(15_625)),
      flags: ['--flatten', '.'],
      output: () => Array(1000).fill('{"orderId":1,"shipTo.zipCode":"0150","shipTo.geo.lat":59.9}\n'.repeat(15_625)),
    },
    {
      name: 'One string of 600 MB',
      parts: (spell) => [spell('{"long_text":'), '"', ...Array(600).fill('x'.repeat(1e6)), '"}'],
    },
    {
      name: '3 million records whose keys all differ',
      parts: (spell) => batches(3e6, (at) => `{"${spell === expectedText ? 'key' : 'key_'}${at}":1}\n`),
    },
    { name: 'One object of 3 million UUID keys', parts: () => oneObject(3e6, uuid) },
    {
      name: 'One kept object of 3 million names',
      parts: () => oneObject(3e6, (at) => `key_${at}`),
      flags: ['--keep', '.*'],
    },
  ].filter(Boolean);
}

/** A gzip member for each part. The parts are all one buffer. */
function gzipOnce() {
  let member;
  return (part) => {
    member ??= gzipSync(part);
    return member;
  };
}

export async function benchMemory({ units, scratch, rounds, sink }) {
  const file = path.join(scratch, 'input');
  const rows = [];
  for (const { name, parts, output = parts, flags = [], store = (part) => part } of hardInputs(units)) {
    writeParts(
      file,
      Array.from(
        parts((text) => text),
        store,
      ),
    );
    const run = await observeSlowly(jsonkeys('--to', 'camel', ...flags, file));
    const expected = createHash('sha1');
    for (const part of output(expectedText)) expected.update(part);
    assert.deepEqual([run.status, run.hash], [0, expected.digest('hex')], `wrong output on ${name}`);
    rows.push([name, megabytes(run.megabytes)]);
  }
  fs.rmSync(file);
  printTable('Peak memory behind a slow reader', ['Input', 'Peak memory'], rows);

  const counts = [200_000, 2_000_000];
  const commands = counts.map((count) =>
    jsonkeys(
      '--to',
      'camel',
      writeParts(
        path.join(scratch, `wide${count}`),
        oneObject(count, (at) => `key_${at}`),
      ),
    ),
  );
  const runs = [];
  for (const [index, command] of commands.entries()) {
    runs.push(await observeSlowly(command));
    const expected = createHash('sha1').update([...oneObject(counts[index], (at) => `key${at}`)].join(''));
    assert.equal(runs[index].hash, expected.digest('hex'), 'wrong output on one wide object');
  }
  const spans = race(commands, Math.min(rounds, 3), sink);
  printTable(
    'One object whose keys all differ',
    ['Keys', 'Time', 'Against the first', 'Peak memory'],
    counts.map((count, index) => [
      count.toLocaleString('en-US'),
      seconds(spans[index]),
      times(spans[index] / spans[0]),
      megabytes(runs[index].megabytes),
    ]),
  );
}
