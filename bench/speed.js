// Whole processes on large files, beside the peers.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { isInstalled, jsonkeys, node, observe, race } from './measure.js';
import { camel } from './peers/names.cjs';
import { megabytes, printTable, seconds, times } from './report.js';
import { copiesFor, expectedText, repeated, unitOfOutput, valuesOf, writeParts } from './workloads.js';

const JQ_CAMEL =
  'walk(if type == "object" then with_entries(.key |= ((if contains("_") then ascii_downcase else . end) | split("_") | .[0] + (.[1:] | map((.[:1] | ascii_upcase) + .[1:]) | add // ""))) else . end)';
const PATTERNS = ['--keep', 'user.entities.**', '--drop', '*_str'];

/** What `PATTERNS` should give. */
function applyPatterns(value, keys = []) {
  if (Array.isArray(value)) return value.map((element) => applyPatterns(element, keys));
  if (typeof value !== 'object' || value === null) return value;
  const isKept = `.${keys.join('.')}.`.includes('.user.entities.');
  const members = Object.entries(value).filter(([key]) => !key.endsWith('_str'));
  return Object.fromEntries(
    members.map(([key, inner]) => [isKept ? key : camel(key), applyPatterns(inner, [...keys, key])]),
  );
}

/** Extends a schema so that it declares every key of a value, at its own path. */
function declare(value, schema = {}) {
  if (Array.isArray(value)) for (const element of value) schema.items = declare(element, schema.items);
  else if (typeof value === 'object' && value !== null) {
    schema.properties ??= {};
    for (const [key, inner] of Object.entries(value)) schema.properties[key] = declare(inner, schema.properties[key]);
  }
  return schema;
}

function contenders(unit, file, withSlowPeers) {
  const converted = expectedText(unit.text);
  const hasText = (expected) => (text) => assert(text === expected, 'the text is wrong');
  // Through JSON once more, as the peers write -0 as 0.
  const hasValue = (expected) => (text) =>
    assert(JSON.stringify(valuesOf(text, unit)) === JSON.stringify(expected), 'the value is wrong');
  const isConverted = hasValue(valuesOf(converted, unit));
  const ours = (flags, check) => ({
    name: ['jsonkeys', ...flags].join(' '),
    command: jsonkeys('--to', 'camel', ...flags, file.plain),
    check,
  });
  const peer = (name, script, check = isConverted) => ({ name, command: node(`peers/${script}`, file.named), check });

  const writeSchema = () => writeParts(`${file.plain}.schema`, [JSON.stringify(declare([JSON.parse(unit.text)]))]);

  const rejects = ['--rejects', `${file.plain}.rejects`];
  const checks = ['--max-rejects', '1%', '--error-on-warnings', '--report', `${file.plain}.report`];

  const variants = unit.isLines
    ? [
        ours(['--lines'], hasText(converted)),
        { ...ours(rejects, hasText(converted)), name: 'jsonkeys --rejects' },
        { ...ours([...rejects, ...checks], hasText(converted)), name: 'jsonkeys --rejects and the three checks' },
      ]
    : unit.text.includes('_str"')
      ? [
          ours(PATTERNS, hasValue(applyPatterns(JSON.parse(unit.text)))),
          ours(['--compact'], isConverted),
          ours(['--indent', '2'], isConverted),
          ours(
            ['--values', 'lower'],
            hasValue(JSON.parse(converted, (_, value) => (typeof value === 'string' ? value.toLowerCase() : value))),
          ),
          { ...ours(['--schema', writeSchema()], hasText(converted)), name: 'jsonkeys --schema' },
          { ...ours(['--unwrap', '.'], isConverted), givesLines: true },
        ]
      : [];
  const slowPeers = [peer('camelcase-keys', 'camelcase-keys.cjs'), peer('stream-json', 'stream-json.js')];
  for (const name of ['jq', 'jaq'].filter(isInstalled))
    slowPeers.push({ name, command: [name, '-c', JQ_CAMEL, file.named], check: isConverted });
  return [
    ours([], hasText(converted)),
    ...variants,
    peer('plain copy', 'copy.cjs', hasText(unit.text)),
    peer('parse and walk', 'parse-and-walk.cjs'),
    ...(withSlowPeers ? slowPeers : []),
  ];
}

/** Why a contender is not timed, if it is not. A wrong result from jsonkeys ends the benchmark. */
function verify({ name, check, givesLines }, status, output, unit, copies) {
  try {
    assert.equal(status, 0, 'fails');
    check(unitOfOutput(output, { isLines: unit.isLines || givesLines }, copies));
  } catch (error) {
    if (name.startsWith('jsonkeys')) throw new Error(`${name} on ${unit.name}: ${error.message}`);
    return status === 0 ? 'wrong output' : 'fails';
  }
}

export function benchSpeed({ units, size, rounds, scratch, sink, withSlowPeers }) {
  const output = path.join(scratch, 'output');
  return units.map((unit) => {
    const copies = copiesFor(unit, size);
    // The peers tell NDJSON by its name, which for jsonkeys would imply --lines.
    const file = {
      plain: path.join(scratch, 'input'),
      named: path.join(scratch, unit.isLines ? 'input.ndjson' : 'input.json'),
    };
    fs.linkSync(writeParts(file.plain, repeated(unit, copies)), file.named);

    const rows = contenders(unit, file, withSlowPeers).map((contender) => {
      const run = observe(contender.command, output);
      return { ...contender, ...run, problem: verify(contender, run.status, output, unit, copies) };
    });
    const timed = rows.filter(({ problem }) => !problem);
    for (const [index, time] of race(
      timed.map(({ command }) => command),
      rounds,
      sink,
    ).entries())
      timed[index].seconds = time;
    for (const name of Object.values(file)) fs.rmSync(name);

    printTable(
      `${unit.name}, ${size} MB`,
      ['Program', 'Time', 'Against jsonkeys', 'Peak memory'],
      rows.map((row) =>
        row.problem
          ? [row.name, row.problem, '', '']
          : [row.name, seconds(row.seconds), times(row.seconds / rows[0].seconds), megabytes(row.megabytes)],
      ),
    );
    return { name: unit.name, rows: timed };
  });
}
