// Whole pipelines: gzip to gzip, into a pipe, and spread over the cores.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isInstalled, jsonkeys, node, observe, race } from './measure.js';
import { megabytes, printTable, seconds, times } from './report.js';
import { copiesFor, expectedText, repeated, writeParts } from './workloads.js';

const PIPED_MEGABYTES = 1000;

const quoted = (command) => command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
const bash = (script) => ['bash', '-o', 'pipefail', '-c', script];

function expectOutput(script, unit, copies) {
  const expected = createHash('sha1');
  for (const part of repeated({ ...unit, text: expectedText(unit.text) }, copies)) expected.update(part);
  const [program, ...args] = bash(`${script} | sha1sum`);
  assert.equal(String(execFileSync(program, args)).slice(0, 40), expected.digest('hex'), `wrong output of ${script}`);
}

function gzipToGzip(unit, { size, scratch, rounds, sink }) {
  const [input, ours, theirs] = ['input', 'ours.gz', 'theirs.gz'].map((name) => path.join(scratch, name));
  writeParts(input, repeated(unit, copiesFor(unit, size)));
  execFileSync('pigz', ['--force', input]);
  const command = jsonkeys('--to', 'camel', `${input}.gz`, '-o', ours);
  const peak = observe(command, sink).megabytes;
  expectOutput(quoted(['gzip', '-dc', ours]), unit, copiesFor(unit, size));
  const [time, base] = race(
    [command, bash(`${quoted(['pigz', '-dc', `${input}.gz`])} | pigz > ${quoted([theirs])}`)],
    rounds,
    sink,
  );
  return [unit.name, seconds(time), times(time / base), megabytes(peak)];
}

function intoPipe(unit, { scratch, rounds, sink }) {
  const copies = copiesFor(unit, PIPED_MEGABYTES);
  const input = writeParts(path.join(scratch, 'input'), repeated(unit, copies));
  const [ours, copy] = [jsonkeys('--to', 'camel', input), node('peers/copy.cjs', input)].map(quoted);
  expectOutput(ours, unit, copies);
  const scripts = ['cat', 'sha1sum'].flatMap((reader) => [`${ours} | ${reader}`, `${copy} | ${reader}`]);
  const [fast, fastBase, slow, slowBase] = race(scripts.map(bash), Math.min(rounds, 5), sink);
  fs.rmSync(input);
  return [unit.name, seconds(fast), times(fast / fastBase), seconds(slow), times(slow / slowBase)];
}

function inParallel(unit, { size, scratch, rounds, sink }) {
  const input = writeParts(path.join(scratch, 'input'), repeated(unit, copiesFor(unit, size)));
  const command = jsonkeys('--to', 'camel', '--lines');
  const spread = [
    'parallel',
    '--will-cite',
    '--pipepart',
    '-a',
    input,
    '--block',
    '-1',
    '--keep-order',
    quoted(command),
  ];
  expectOutput(quoted(spread), unit, copiesFor(unit, size));
  const [base, time] = race([[...command, input], spread], rounds, sink);
  return [unit.name, seconds(time), times(time / base)];
}

export function benchPipelines(settings) {
  const { units, size } = settings;
  const table = (title, header, measure, workloads = units) =>
    printTable(
      title,
      ['Workload', ...header],
      workloads.map((unit) => measure(unit, settings)),
    );
  if (isInstalled('pigz')) table(`gzip to gzip, ${size} MB`, ['Time', 'Against pigz', 'Peak memory'], gzipToGzip);
  else console.log('Skipped gzip to gzip, which needs pigz');
  table(
    '1 GB into a pipe',
    ['Read by cat', 'Against the plain copy', 'Read by sha1sum', 'Against the plain copy'],
    intoPipe,
  );
  if (isInstalled('parallel'))
    table(
      `GNU parallel, ${size} MB`,
      ['Time', 'Against one process'],
      inParallel,
      units.filter(({ isLines }) => isLines),
    );
}
