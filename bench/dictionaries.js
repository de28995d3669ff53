// Data in which nearly every key is new, beside parse and walk.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { convertKey } from '../dist/index.js';
import { seeded } from './generate.js';
import { jsonkeys, node, observe, race } from './measure.js';
import { camel } from './peers/names.cjs';
import { megabytes, printTable, seconds, times } from './report.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const same = (key) => key;
const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at));

// Each of these makes its text with `field` for the spelling of names, and `id` for that of IDs.
function recordsWithIds(field, id) {
  const random = seeded(1);
  const newId = () => id(`cus_${repeat(6, () => LETTERS[random(LETTERS.length)]).join('')}`);
  return repeat(
    600_000,
    (at) =>
      `{"${field('event_id')}":${at},"${field('seen_by')}":{"${newId()}":{"${field('seen_at')}":${random(1e9)}}}}\n`,
  ).join('');
}

function objectOfUuids(field) {
  const random = seeded(2);
  const hex = (length) => repeat(length, () => random(16).toString(16)).join('');
  const member = () =>
    `"${[8, 4, 4, 4, 12].map(hex).join('-')}":{"${field('unit_price')}":${random(1e4)},"${field('in_stock')}":true}`;
  return `{${repeat(600_000, member)}}`;
}

function recordsWithTimes(field) {
  const random = seeded(3);
  const readings = (record) => repeat(20, (at) => `"${1_700_000_000 + 20 * record + at}":${random(1e4) / 10}`);
  return repeat(60_000, (at) => `{"${field('sensor_id')}":${at},"readings":{${readings(at)}}}\n`).join('');
}

const WORKLOADS = [
  { name: '600,000 records with a new ID each', file: 'ids.ndjson', text: recordsWithIds, keep: 'seen_by.*' },
  {
    name: 'The same, with the IDs renamed',
    file: 'ids.ndjson',
    text: recordsWithIds,
    id: (id) => convertKey(id, 'camel'),
  },
  { name: 'One object of 600,000 UUIDs', file: 'uuids.json', text: objectOfUuids },
  { name: '60,000 records with 20 new times each', file: 'times.ndjson', text: recordsWithTimes },
];

export function benchDictionaries({ scratch, rounds, sink }) {
  const output = path.join(scratch, 'output');
  const rows = WORKLOADS.map(({ name, file, text, keep, id = same }) => {
    const input = path.join(scratch, file);
    fs.writeFileSync(input, text(same, same));
    const flags = keep ? ['--keep', keep] : [];
    const commands = [jsonkeys('--to', 'camel', ...flags, input), node('peers/parse-and-walk.cjs', input)];
    const run = observe(commands[0], output);
    assert(run.status === 0 && fs.readFileSync(output, 'utf8') === text(camel, id), `wrong output on ${name}`);
    assert.equal(observe(commands[1], output).status, 0, `parse and walk fails on ${name}`);
    const [ours, peer] = race(commands, rounds, sink);
    const size = megabytes(fs.statSync(input).size / 1e6);
    fs.rmSync(input);
    return [name, flags.join(' '), size, seconds(ours), times(peer / ours), megabytes(run.megabytes)];
  });
  printTable('Keys that are data', ['Workload', 'Flags', 'Size', 'Time', 'Parse and walk', 'Peak memory'], rows);
}
