// `--duplicates` and `--flatten` on NDJSON, beside a plain run and Miller.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { compareWithPlainRun } from './compare.js';
import { isInstalled, jsonkeys } from './measure.js';
import { copiesFor, expectedText, repeated, valuesOf, writeParts } from './workloads.js';

const isFilled = (value) => typeof value === 'object' && value !== null && Object.keys(value).length > 0;

/** With `opensArrays`, an index is a key like any other, as in Miller, which counts from 1. */
function flattened(value, { opensArrays }) {
  const membersOf = (inner, start) =>
    Object.entries(inner).flatMap(([key, member]) => {
      const name = start + (Array.isArray(inner) ? Number(key) + 1 : key);
      const isOpened = isFilled(member) && (opensArrays || !Array.isArray(member));
      return isOpened ? membersOf(member, `${name}.`) : [[name, flattened(member, { opensArrays })]];
    });
  if (Array.isArray(value)) return value.map((element) => flattened(element, { opensArrays }));
  return isFilled(value) ? Object.fromEntries(membersOf(value, '')) : value;
}

/** Starts each record with a member that its last one repeats. */
const withRepeats = (text) => text.replace(/^\{(.*)\}$/gm, '{"twice":1,$1,"twice":2}');

function contenders(unit, file, fileWithRepeats) {
  const converted = expectedText(unit.text);
  const hasText = (expected) => (text) => assert(text === expected, 'the text is wrong');
  const ours = (flags, check, input = file) => ({
    name: ['jsonkeys', ...flags, ...(input === file ? [] : ['(a repeat in each record)'])].join(' '),
    command: jsonkeys('--to', 'camel', ...flags, input),
    check,
  });
  const isFlat = (text) => assert.deepEqual(valuesOf(text, unit), flattened(valuesOf(converted, unit), {}));
  const namesIn = (records) => records.map((record) => Object.keys(record));
  const miller = {
    name: 'Miller, which flattens arrays too and renames nothing',
    command: ['mlr', '--ijsonl', '--ojsonl', 'flatten', file],
    check: (text) =>
      assert.deepEqual(
        namesIn(valuesOf(text, unit)),
        namesIn(flattened(valuesOf(unit.text, unit), { opensArrays: true })),
      ),
  };
  return [
    ours([], hasText(converted)),
    ...['error', 'first', 'last'].map((action) => ours(['--duplicates', action], hasText(converted))),
    ours(['--duplicates', 'first'], hasText(withRepeats(converted).replaceAll(',"twice":2', '')), fileWithRepeats),
    ours(['--duplicates', 'last'], hasText(withRepeats(converted).replaceAll('"twice":1,', '')), fileWithRepeats),
    ours(['--flatten', '.'], isFlat),
    ...(isInstalled('mlr') ? [miller] : []),
  ];
}

export function benchRecords(settings) {
  const { units, size, scratch } = settings;
  for (const unit of units.filter(({ isLines }) => isLines)) {
    const copies = copiesFor(unit, size);
    const files = [unit.text, withRepeats(unit.text)].map((text, at) =>
      writeParts(path.join(scratch, `records${at}`), repeated({ ...unit, text }, copies)),
    );
    compareWithPlainRun('Repeated keys and flat names', contenders(unit, ...files), { unit, copies }, settings);
    for (const file of files) fs.rmSync(file);
  }
}
