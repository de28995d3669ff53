// `--unflatten` and `--move` on NDJSON, beside a plain run and Miller.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { isInstalled, jsonkeys, observe, race } from './measure.js';
import { megabytes, printTable, seconds, times } from './report.js';
import { copiesFor, expectedText, repeated, unitOfOutput, valuesOf, writeParts } from './workloads.js';

const isFilledObject = (value) => value?.constructor === Object && Object.keys(value).length > 0;
const linesOf = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');

/** Joins the keys of nested objects, and leaves arrays as they are. */
const dottedMembers = (object, start = '') =>
  Object.entries(object).flatMap(([key, value]) =>
    isFilledObject(value) ? dottedMembers(value, `${start}${key}.`) : [[start + key, value]],
  );

/** A style leaves a key with a dot as it is. */
const withPlainKeysInCamel = (text) =>
  text.replace(/"(?:[^"\\]|\\.)*":?/g, (string) => (string.includes('.') ? string : expectedText(string)));

/** Every record gets the two members that are moved, so that any data will do. */
const beforeMoves = (record) => ({ k8s: { pod: 'api-1' }, ip: '10.0.0.7', ...record });
const afterMoves = (record) => ({ k8s: {}, ...record, pod: 'api-1', peer: { ip: '10.0.0.7' } });

function jobsFor(records) {
  return [
    {
      title: 'Unflattening',
      input: records.map((record) => Object.fromEntries(dottedMembers(record))),
      output: records,
      flags: ['--unflatten', '.'],
      verb: ['unflatten'],
    },
    {
      title: 'Two moves',
      input: records.map(beforeMoves),
      output: records.map(afterMoves),
      flags: ['--move', '.k8s.pod=.pod', '--move', '.ip=.peer.ip'],
      verb: ['put', '$pod = $k8s["pod"]; unset $k8s["pod"]; $peer = {"ip": $ip}; unset $ip'],
    },
  ];
}

function benchJob({ title, input, output, flags, verb }, unit, { size, rounds, scratch, sink }) {
  const text = linesOf(input);
  const copies = copiesFor({ text }, size);
  const file = writeParts(path.join(scratch, 'records.ndjson'), repeated({ ...unit, text }, copies));
  const rows = [
    ['jsonkeys --to camel', jsonkeys('--to', 'camel', file), withPlainKeysInCamel(text)],
    [`The same with ${flags.join(' ')}`, jsonkeys('--to', 'camel', ...flags, file), expectedText(linesOf(output))],
    ...(isInstalled('mlr')
      ? [['Miller, which renames nothing', ['mlr', '--jsonl', ...verb, file], linesOf(output)]]
      : []),
  ].map(([name, command, expected]) => {
    const result = path.join(scratch, 'output');
    const run = observe(command, result);
    assert.equal(run.status, 0, `${name} fails on ${unit.name}`);
    assert.deepEqual(valuesOf(unitOfOutput(result, unit, copies), unit), valuesOf(expected, unit));
    return { name, command, ...run };
  });
  const spans = race(
    rows.map(({ command }) => command),
    rounds,
    sink,
  );
  fs.rmSync(file);
  printTable(
    `${title}: ${unit.name}, ${size} MB`,
    ['Program', 'Time', 'Against the plain run', 'Peak memory'],
    rows.map((row, at) => [row.name, seconds(spans[at]), times(spans[at] / spans[0]), megabytes(row.megabytes)]),
  );
}

export function benchReshape(settings) {
  for (const unit of settings.units.filter(({ isLines }) => isLines))
    for (const job of jobsFor(valuesOf(unit.text, unit))) benchJob(job, unit, settings);
}
