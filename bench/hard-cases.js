// Inputs on which a flag could cost far more than its job. Each is set beside an easier run, and both are checked.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { jsonkeys, observe, race } from './measure.js';
import { megabytes, printTable, seconds, times } from './report.js';

const list = (count, item) => Array.from({ length: count }, (_, at) => item(at)).join(',');
const uuid = (at) => `${at.toString(16).padStart(8, '0')}-e29b-41d4-a716-446655440000`;
const [FLAT, LAST] = ['--flatten _', '--flatten _ --duplicates last'];
const LONG_KEY = 'k'.repeat(100);

// Each of these gives a run: its flags, its input, and its output, which it lacks if it is to be refused.
const users = (flags, output) => ({
  flags,
  input: `{"users":{${list(400_000, (at) => `"${1e6 + at}":{"a":1}`)}}}`,
  output,
});
const repeats = (count) => ({
  flags: LAST,
  input: `{${list(count, () => '"a":{"b":1},"a_b":{"c":1}')}}`,
  output: '{"a_b":1,"a_b_c":1}\n',
});
const nested = (flags, depth, key = LONG_KEY) => ({
  flags,
  input: `${`{"${key}":`.repeat(depth)}1${'}'.repeat(depth)}`,
  output: key === LONG_KEY ? `{"${Array(depth).fill(key).join('_')}":1}\n` : undefined,
});
function uuids(flags) {
  const input = `{${list(1e6, (at) => `"${uuid(at)}":1`)}}`;
  return { flags, input, output: input };
}
const wide = (count) => ({
  flags: '--unflatten . --move .a.*=.*',
  input: `{${list(count, (at) => `"a.k${at}":1`)}}`,
  output: `{"a":{},${list(count, (at) => `"k${at}":1`)}}\n`,
});
const rows = (count) => ({
  flags: '--unflatten . --unwrap .rows',
  input: `{"rows":[${list(count, () => '{"a.b":1,"a.c":2}')}]}`,
  output: '{"a":{"b":1,"c":2}}\n'.repeat(count),
});

const CASES = [
  [
    '400,000 objects in one',
    'under --keep',
    () => users(FLAT, `{${list(400_000, (at) => `"users_${1e6 + at}_a":1`)}}\n`),
    () => users(`${FLAT} --keep users.*`, `${users().input}\n`),
  ],
  ['Two keys repeated 50,000 times', '5,000 times', () => repeats(50_000), () => repeats(5000)],
  ['9,000 nested keys of 100 characters', 'without --duplicates', () => nested(LAST, 9000), () => nested(FLAT, 9000)],
  [
    '9,000 nested keys of 1,000 characters, refused',
    'of 100 characters',
    () => nested(FLAT, 9000, 'k'.repeat(1000)),
    () => nested(FLAT, 9000),
  ],
  ['A million UUID keys', 'without --drop', () => uuids('--to camel --drop *_str'), () => uuids('--to camel')],
  ['One object of 500,000 dotted keys', '50,000 keys', () => wide(500_000), () => wide(50_000)],
  ['5 million elements', '500,000 elements', () => rows(5e6), () => rows(5e5)],
];

export function benchHardCases({ scratch, rounds, sink }) {
  const result = path.join(scratch, 'output');
  const table = CASES.map(([name, beside, ...makers]) => {
    const [hard, easy] = makers.map((make, at) => {
      const { flags, input, output } = make();
      const file = path.join(scratch, `hard${at}.json`);
      fs.writeFileSync(file, input);
      const command = jsonkeys(...flags.split(' '), file);
      const run = observe(command, result);
      assert.equal(run.status, output === undefined ? 2 : 0, `wrong exit code on ${name}`);
      assert(output === undefined || fs.readFileSync(result, 'utf8') === output, `wrong output on ${name}`);
      return { flags, command, ...run };
    });
    const [ours, other] = race([hard.command, easy.command], rounds, sink);
    return [name, hard.flags, seconds(ours), megabytes(hard.megabytes), beside, times(ours / other)];
  });
  printTable('Hard cases', ['Input', 'Flags', 'Time', 'Peak memory', 'Beside', 'Times as long'], table);
}
