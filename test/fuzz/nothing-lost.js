// The law that no record is lost, which holds also when there is an error.
import assert from 'node:assert/strict';
import { attempt, throughKernel, upToError } from '../support/rewrite.js';

const LINE_FEED = 0x0a;

function linesOf(input) {
  const lines = [];
  for (let start = 0; start < input.length; start += lines.at(-1).length)
    lines.push(input.subarray(start, input.indexOf(LINE_FEED, start) + 1 || input.length));
  return lines;
}

/** Each line is in the output or in the rejects, once and in order, and is treated as it would be alone. */
function checkRecords(input, readOptions, cuts, walker) {
  const alone = linesOf(input).map((line) => ({
    line,
    ...attempt(() => throughKernel(line, readOptions, [Infinity], walker)),
  }));
  const outputOf = (lines) => lines.map(({ value = '' }) => value).join('');
  for (const { line, value } of alone) {
    if (line.at(-1) === LINE_FEED && value !== undefined) assert.match(value, /^[^\n]*\n$/, 'a line is not one line');
  }

  const rejects = [];
  const onReject = (_, parts) => rejects.push(Buffer.concat(parts));
  assert.deepEqual(
    upToError(input, readOptions, cuts, walker, onReject),
    { output: outputOf(alone) },
    'a record is lost',
  );
  assert.deepEqual(
    rejects,
    alone.filter(({ error }) => error).map(({ line }) => line),
    'the rejects are wrong',
  );

  const firstBad = alone.findIndex(({ error }) => error);
  const { output, error } = upToError(input, readOptions, cuts, walker);
  assert.equal(error?.line ?? 0, firstBad + 1, 'the error is on the wrong line');
  assert.equal(output, outputOf(firstBad < 0 ? alone : alone.slice(0, firstBad)), 'a record before the error is lost');
}

/** The values that ended on a line before the error have come out. */
function checkDocuments(input, readOptions, cuts, walker) {
  const { output, error } = upToError(input, readOptions, cuts, walker);
  if (!error) return;
  const before = Buffer.concat(linesOf(input).slice(0, error.line - 1));
  const { value = '' } = attempt(() => throughKernel(before, readOptions, [Infinity], walker));
  assert(output.startsWith(value), 'a value before the error is lost');
}

export function checkNothingLost(input, readOptions, cuts, walker) {
  checkRecords(input, { ...readOptions, lines: true }, cuts, walker);
  checkDocuments(input, { ...readOptions, lines: false }, cuts, walker);
}
