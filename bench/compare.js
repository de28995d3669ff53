// Times programs whose output has been checked, and prints each as a ratio to the first.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { observe, race } from './measure.js';
import { megabytes, printTable, seconds, times } from './report.js';
import { unitOfOutput } from './workloads.js';

/** For one peer, and jsonkeys, whose whole output is `expected`. */
export function compare(title, [peerName, peer], [name, ours], expected, { scratch, sink, rounds }) {
  const output = path.join(scratch, 'output');
  observe(ours, output);
  assert(fs.readFileSync(output, 'utf8') === expected, `wrong output on ${title}`);
  const [base, time] = race([peer, ours], rounds, sink);
  printTable(
    title,
    ['Program', 'Time', 'Ratio'],
    [
      [peerName, seconds(base), ''],
      [name, seconds(time), times(time / base)],
    ],
  );
}

/** For programs on copies of one unit. The first is the plain run, and each `check` gets the output for one copy. */
export function compareWithPlainRun(title, contenders, { unit, copies }, { scratch, sink, rounds, size }) {
  const output = path.join(scratch, 'output');
  const rows = contenders.map(({ name, command, check }) => {
    const run = observe(command, output);
    assert.equal(run.status, 0, `${name} fails on ${unit.name}`);
    check(unitOfOutput(output, unit, copies));
    return { name, command, ...run };
  });
  const spans = race(
    rows.map(({ command }) => command),
    rounds,
    sink,
  );
  printTable(
    `${title}: ${unit.name}, ${size} MB`,
    ['Program', 'Time', 'Against the plain run', 'Peak memory'],
    rows.map((row, at) => [row.name, seconds(spans[at]), times(spans[at] / spans[0]), megabytes(row.megabytes)]),
  );
}
