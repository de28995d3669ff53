// The fuzzer's target for `unflatten` and `move`. The stage is compared with a plain version of it, and a run with rules
// is compared with a pipeline of two.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compile } from '../../src/rules/plan.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { anyCuts, anyLayout, anyRecordRules, anyRules } from '../support/arbitraries.js';
import { GAPS, GAPS_WITH_BREAKS, objectWriter } from '../support/crowded.js';
import { textOf, valuesOf } from '../support/lenient.js';
import { reshaped, withoutRepeats } from '../support/reshaped.js';
import { attempt, upToError } from '../support/rewrite.js';

const INPUTS_PER_CASE = 20;
const KEYS = [
  'a',
  'a',
  'b',
  'b',
  '\\u0061',
  'id',
  'a_b',
  'aB',
  'a.b',
  'a.id',
  'b\\u002ea',
  'a.b.a',
  'a..b',
  'user.id',
  '',
];

const anyPath = (lastKeys) =>
  fc
    .tuple(fc.array(fc.constantFrom('a', 'a', 'b', 'user'), { maxLength: 2 }), fc.constantFrom(...lastKeys))
    .map(([parents, key]) => `.${[...parents, key].join('.')}`);
const NAMES = ['a', 'b', 'id', 'new'];
const anyMove = fc.oneof(
  fc.tuple(anyPath(NAMES), anyPath(NAMES)),
  fc.tuple(anyPath(['*', 'a*']), anyPath(['*', 'a_*', 'new'])),
);

const anyCase = fc.record({
  stage: fc
    .record({
      unflatten: fc.constantFrom(undefined, '.', '.', '_'),
      move: fc.array(anyMove, { maxLength: 2 }),
      duplicates: fc.constantFrom(undefined, 'error', 'first', 'last'),
      lines: fc.boolean(),
    })
    .filter(({ unflatten, move }) => unflatten || move.length > 0),
  rules: fc.oneof(fc.constant({}), anyRules, anyRecordRules),
  output: fc.oneof(anyLayout, fc.record({ unwrap: fc.constantFrom('.', '.a', '.a', '.a.b', '.b.a') })),
  cuts: fc.oneof(fc.constant([Infinity]), anyCuts),
  seed: fc.noBias(fc.nat()),
});

const walker = new ByteWalker(compile({}));

function run(text, options, cuts = [Infinity]) {
  const { error } = attempt(() => walker.usePlan(compile(options)));
  return error ? { error } : upToError(text, options, cuts, walker);
}

function checkInput(text, { stage, rules, output, cuts }) {
  const alone = run(text, stage, cuts);
  const [value] = valuesOf(text);
  const isSettled = ['first', 'last'].includes(stage.duplicates);
  const hasRepeats = Boolean(attempt(() => withoutRepeats(value)).error);
  if (isSettled || !hasRepeats) {
    const expected = attempt(() => `${textOf(reshaped(value, stage))}\n`);
    assert.equal(alone.error?.code, expected.error?.code, 'the stage and its plain version fail differently');
    if (!alone.error) assert.equal(`${valuesOf(alone.output).map((one) => textOf(one))}\n`, expected.value);
  }
  if (alone.error) return;

  // Only these reach into the stage, so both runs of the pipeline get them.
  const shared = { duplicates: stage.duplicates, lines: stage.lines, allowCollisions: undefined, keep: undefined };
  const whole = run(text, { ...rules, ...output, ...stage, ...shared }, cuts);
  const piped = run(alone.output, { ...rules, ...output, ...shared });
  // Elements go out before it is known that their array is a duplicate. Then the run stops, or gives them all.
  if (output.unwrap && isSettled && run(text, { ...stage, duplicates: 'error' }).error) return;
  // Where a key on the way to the elements is repeated, each of its arrays must lead to some.
  if (hasRepeats && whole.error?.code === 'NO_ARRAY') return;
  assert.equal(Boolean(whole.error), Boolean(piped.error), 'the run and the pipeline fail differently');
  if (!whole.error) assert.equal(whole.output, piped.output);
}

export function fuzz({ seed, count, onInput = () => {} }) {
  const property = fc.property(anyCase, (testCase) => {
    const next = objectWriter(testCase.seed, testCase.stage.lines ? GAPS : GAPS_WITH_BREAKS, KEYS);
    const [first, second] = [() => next().text, () => `[${next().text},1,${next().text}]`];
    const shapes = [
      first,
      first,
      second,
      () => `{"b":${first()},"a":${second()}}`,
      () => `{"a":[{"b":${second()}},{}]}`,
    ];
    for (let input = 0; input < INPUTS_PER_CASE; input++) {
      onInput();
      const text = `${testCase.stage.lines ? '' : '\n'}${shapes[input % shapes.length]()}\n`;
      try {
        checkInput(text, testCase);
      } catch (failure) {
        throw new Error(`${JSON.stringify({ text, ...testCase })}\n${failure.message}`);
      }
    }
  });
  const numRuns = Math.ceil(count / INPUTS_PER_CASE);
  const { failed, errorInstance } = fc.check(property, { seed, numRuns, endOnFailure: true });
  if (failed) throw errorInstance;
}
