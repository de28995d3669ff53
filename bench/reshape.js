// `--unflatten` and `--move` on NDJSON, beside a plain run and Miller.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { compareWithPlainRun } from './compare.js';
import { isInstalled, jsonkeys } from './measure.js';
import { copiesFor, expectedText, repeated, valuesOf, writeParts } from './workloads.js';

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

function benchJob({ title, input, output, flags, verb }, unit, settings) {
  const { size, scratch } = settings;
  const text = linesOf(input);
  const copies = copiesFor({ text }, size);
  const file = writeParts(path.join(scratch, 'records.ndjson'), repeated({ ...unit, text }, copies));
  const contenders = [
    ['jsonkeys --to camel', jsonkeys('--to', 'camel', file), withPlainKeysInCamel(text)],
    [`The same with ${flags.join(' ')}`, jsonkeys('--to', 'camel', ...flags, file), expectedText(linesOf(output))],
    ...(isInstalled('mlr')
      ? [['Miller, which renames nothing', ['mlr', '--jsonl', ...verb, file], linesOf(output)]]
      : []),
  ].map(([name, command, expected]) => ({
    name,
    command,
    check: (result) => assert.deepEqual(valuesOf(result, unit), valuesOf(expected, unit)),
  }));
  compareWithPlainRun(title, contenders, { unit, copies }, settings);
  fs.rmSync(file);
}

export function benchReshape(settings) {
  for (const unit of settings.units.filter(({ isLines }) => isLines))
    for (const job of jobsFor(valuesOf(unit.text, unit))) benchJob(job, unit, settings);
}
