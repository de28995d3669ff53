// The fuzzer's target for `duplicates` and `flatten`. Its inputs are small and have few different keys, so that names
// meet often and a million inputs take minutes. Each is compared with the reference, under one choice of layout and
// cuts.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compile } from '../../src/rules/plan.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { anyCuts, anyLayout, anyRecordRules } from '../support/arbitraries.js';
import { GAPS, GAPS_WITH_BREAKS, objectWriter } from '../support/crowded.js';
import { textOf, valuesOf } from '../support/lenient.js';
import { reference } from '../support/reference.js';
import { attempt, upToError } from '../support/rewrite.js';

const INPUTS_PER_CASE = 100;

/** A broken record lacks its last brace. It must fail as a whole, and must not disturb the next one. */
function checkInput(records, { rules, layout, lines, cuts }, walker) {
  const texts = records.map(({ text, isBroken }) => `${lines && isBroken ? text.slice(0, -1) : text}\n`);
  const expected = records.map(({ text, isBroken }) =>
    lines && isBroken ? { error: {} } : attempt(() => textOf(reference(valuesOf(text)[0], rules), layout)),
  );
  const rejects = [];
  const onReject = (_, parts) => rejects.push(Buffer.concat(parts).toString());
  const readOptions = { ...layout, flatten: rules.flatten, lines };
  const { output, error } = upToError(texts.join(''), readOptions, cuts, walker, onReject);
  try {
    if (lines)
      assert.deepEqual(
        rejects,
        texts.filter((_, at) => expected[at].error),
        'the rejects are wrong',
      );
    assert.equal(
      error?.code,
      lines ? undefined : expected[0].error?.code,
      'the kernel and the reference fail differently',
    );
    if (error) return;
    assert.deepEqual(
      valuesOf(output).map((value) => textOf(value)),
      expected.flatMap(({ value }) => value ?? []),
    );
    assert.equal(upToError(output, { lines }, [Infinity], plain).error, undefined, 'the output is not valid');
  } catch (failure) {
    throw new Error(
      `${JSON.stringify({ input: texts.join(''), output, rules, layout, lines, cuts })}\n${failure.message}`,
    );
  }
}

const plain = new ByteWalker(compile({}));

const anyCase = fc.record({
  rules: anyRecordRules,
  layout: fc.oneof(fc.constant({}), anyLayout),
  lines: fc.boolean(),
  cuts: fc.oneof(fc.constant([Infinity]), anyCuts),
  seed: fc.noBias(fc.nat()),
});

export function fuzz({ seed, count, onInput }) {
  const walker = new ByteWalker(compile({}), { sampleSize: 2 });
  const property = fc.property(anyCase, (testCase) => {
    walker.usePlan(compile(testCase.rules));
    const nextRecord = objectWriter(testCase.seed, testCase.lines ? GAPS : GAPS_WITH_BREAKS);
    for (let input = 0; input < INPUTS_PER_CASE; input++) {
      onInput();
      checkInput(testCase.lines ? [nextRecord(), nextRecord()] : [nextRecord()], testCase, walker);
    }
  });
  const { failed, errorInstance } = fc.check(property, {
    seed,
    numRuns: Math.ceil(count / INPUTS_PER_CASE),
    endOnFailure: true,
  });
  if (failed) throw errorInstance;
}
