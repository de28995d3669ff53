// What must hold for every input, valid or not.
import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { transform } from '../../src/index.js';
import { compile } from '../../src/rules/plan.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { anyCuts, anyDocument, anyLayout, anyRecordRules, anyRules } from '../support/arbitraries.js';
import { commentsOf, lexemesOf, strictly, textOf, valuesOf } from '../support/lenient.js';
import { reference } from '../support/reference.js';
import { attempt, throughKernel, throughStage, tokensOf } from '../support/rewrite.js';
import { checkNothingLost } from './nothing-lost.js';
import { unwrapChecker } from './unwrap.js';

const SPLICES = [
  ...[
    '',
    '',
    ...'{}[]:,"\\/*-+.eE0 \n\r\t\0\x1e\x7f',
    '\\u12',
    '\\ud83d',
    'true',
    'nul',
    'NaN',
    '-Infinity',
    '1.5e+3',
    '"a":1,',
    '"user_id":',
    '\ufeff',
    '//',
    '/*',
    '*/',
  ].map((text) => Buffer.from(text)),
  ...['80', 'c0af', 'c3', 'e080af', 'eda080', 'ed9fbf', 'f0808080', 'f09f', 'f4908080', 'f48fbfbf', 'ff'].map((hex) =>
    Buffer.from(hex, 'hex'),
  ),
];
const MUTANTS = 9;

const anySplice = fc.record({
  at: fc.nat(),
  removed: fc.constantFrom(0, 0, 1, 1, 2, 9, Infinity),
  inserted: fc.constantFrom(...SPLICES),
});

function mutate(bytes, { at, removed, inserted }) {
  const start = at % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(Math.min(bytes.length, start + removed))]);
}

const summary = ({ value, error }) => value ?? { code: error.code, line: error.line, column: error.column };
const plain = new ByteWalker(compile({}));

function checkGrammar(input, cuts) {
  let isJson = isUtf8(input);
  const text = input.toString().replace(/^[\ufeff \t\r\n]*/, (start) => start.replaceAll('\ufeff', ''));
  try {
    JSON.parse(text);
  } catch {
    isJson = false;
  }
  const { value } = attempt(() => throughKernel(input, { strict: true }, cuts, plain));
  assert.equal(value, isJson ? text : undefined, 'under strict, the kernel and JSON.parse disagree');
}

function checkReference(text, rules, result, layout) {
  const expected = attempt(() => valuesOf(text).map((value) => textOf(reference(value, rules), layout)));
  assert.equal(result.error?.code, expected.error?.code, 'the kernel and the reference fail differently');
  if (!result.error)
    assert.deepEqual(
      valuesOf(result.value).map((value) => textOf(value)),
      expected.value,
    );
}

function checkWalkers(text, rules, result) {
  // Tokens can't be flattened, or held until a later member shows.
  if (rules.flatten || rules.duplicates === 'last') return;
  const tokens = tokensOf(strictly(text));
  const staged = attempt(() => throughStage(tokens, rules));
  assert.equal(result.error?.code, staged.error?.code, 'the kernel and the token stage fail differently');
  if (!result.error) assert.deepEqual(tokensOf(strictly(result.value)), staged.value);

  // An object can't show repeated keys, and moves integer keys to the front.
  const value = attempt(() => transform(`[${strictly(text)}]`, { strict: true })).error
    ? undefined
    : JSON.parse(`[${strictly(text)}]`);
  const keysOf = (all) => all.filter(({ name }) => name === 'keyValue').map((token) => token.value);
  if (value?.length !== 1 || String(keysOf(tokensOf(JSON.stringify(value)))) !== String(keysOf(tokens))) return;
  const walked = attempt(() => transform(value, rules));
  assert.deepEqual([walked.error?.code, walked.error?.path.slice(1)], [staged.error?.code, staged.error?.path]);
  if (!result.error) assert.deepEqual(walked.value, JSON.parse(`[${strictly(result.value)}]`));
}

function checkLayout(text, laidOut, layout) {
  const inOrder = (list) => (layout.sortKeys ? list.toSorted() : list);
  assert.deepEqual(inOrder(lexemesOf(laidOut)), inOrder(lexemesOf(text)), 'the layout changes tokens');
  assert.deepEqual(
    inOrder(commentsOf(laidOut)),
    layout.compact ? [] : inOrder(commentsOf(text)),
    'the layout changes comments',
  );
  const again = throughKernel(laidOut, layout, [Infinity], plain);
  assert.equal(again.replace(/\r\n?/g, '\n'), laidOut.replace(/\r\n?/g, '\n'), 'a second layout changes it');
}

function checkInput(input, { rules, layout, lines, strict, cuts }, walker, checkUnwrap) {
  const { flatten } = rules;
  checkGrammar(input, cuts);
  for (const readOptions of [
    { strict, flatten },
    { strict, flatten, ...layout },
  ])
    checkNothingLost(input, readOptions, cuts, walker);
  const [result, laidOut] = [
    { lines, flatten },
    { lines, flatten, ...layout },
  ].map((readOptions) => {
    const whole = attempt(() => throughKernel(input, readOptions, [Infinity], walker));
    assert.deepEqual(
      summary(attempt(() => throughKernel(input, readOptions, cuts, walker))),
      summary(whole),
      'the cuts matter',
    );
    return whole;
  });
  const valid = attempt(() => throughKernel(input, { lines }, [Infinity], plain));
  checkUnwrap?.(input, valid.value, { lines, sortKeys: layout.sortKeys, cuts });
  if (valid.error) return assert(result.error, 'rules let bad text through');
  checkReference(valid.value, rules, result);
  checkReference(valid.value, rules, laidOut, layout);
  checkWalkers(valid.value, rules, result);
  if (result.error) return;
  throughKernel(result.value, { lines }, [Infinity], plain);
  // Flattened text has been laid out already, and has lost its comments unless the layout keeps them.
  checkLayout(flatten ? laidOut.value : result.value, laidOut.value, { lines, ...layout });
  if (flatten && !layout.compact && !rules.duplicates && !rules.drop && !rules.pick)
    assert.deepEqual(commentsOf(laidOut.value).sort(), commentsOf(valid.value).sort(), 'flattening changes comments');
}

const anyCase = fc
  .record({ lenient: fc.boolean(), repeats: fc.boolean(), oneLine: fc.constantFrom(false, false, true) })
  .chain((form) =>
    fc.record({
      texts: fc.array(
        anyDocument(form).map(({ text }) => text),
        { minLength: 1, maxLength: form.oneLine ? 3 : 1 },
      ),
      lines: fc.constant(form.oneLine),
      separator: fc.constantFrom('', '', '', '\x1e'),
      path: fc.constantFrom(undefined, undefined, undefined, [], ['user'], ['user_meta', 'a'], ['user', 'rates']),
      strict: fc.constantFrom(false, false, false, true),
      rules: fc.oneof(anyRules, anyRecordRules),
      sampleSize: fc.constantFrom(0, 0, 2, 5000),
      layout: anyLayout,
      cuts: anyCuts,
      mutations: fc.array(fc.array(anySplice, { minLength: 1, maxLength: 2 }), {
        minLength: MUTANTS,
        maxLength: MUTANTS,
      }),
    }),
  );

const wrapped = (text, path) =>
  path.reduceRight((inner, key) => {
    const object = `{"b":${text}, "${key}" :${inner},"a_b":"X","aB":[1]}`;
    return key === 'rates' ? `[[], ${object}, 7,[{}, ${object}],]` : object;
  }, `[${text},"Y",${text}, 1]`);

/** Tries about `count` inputs: each generated one, and some mutants of it. */
export function fuzz({ seed, count, onInput }) {
  const property = fc.property(anyCase, (testCase) => {
    const { texts, path, separator, rules, sampleSize } = testCase;
    const original = Buffer.from(texts.map((text) => separator + (path ? wrapped(text, path) : text)).join('\n'));
    const checkUnwrap = path && unwrapChecker(path, rules);
    const walker = new ByteWalker(compile(rules), { sampleSize });
    for (const splices of [[], ...testCase.mutations]) {
      const input = splices.reduce(mutate, original);
      onInput();
      try {
        checkInput(input, testCase, walker, checkUnwrap);
      } catch (error) {
        const { texts, mutations, ...settings } = testCase;
        throw new Error(`${JSON.stringify({ input: input.toString(), ...settings })}\n${error}`);
      }
    }
  });
  const { failed, errorInstance } = fc.check(property, { seed, numRuns: Math.ceil(count / (MUTANTS + 1)) });
  if (failed) throw errorInstance;
}
