// `list`, `suggest` and `types` agree with a real run, on random data and rules.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDocument, anyRecordRules, anyRules, SEEDED } from '../support/arbitraries.js';
import { cli, scratch } from '../support/cli.js';
import { COMPILERS, typeErrors } from '../support/compilers.js';

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const seldom = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);

/** Joined, two of these keys pass the 63 characters of a column, and differ only in the part that is cut. */
const LONG = 'k'.repeat(40);

// The keys are few and often join to the same name, so that most records have rivals. An object may repeat a key.
const anyCloseKey = oneOf(`a a b b A a_b a_b aB b_a a_b_a b.a 2026-03-01 EUR labels ${LONG} ${LONG}_a`);
const anyCloseText = fc.letrec((tie) => ({
  object: fc
    .array(fc.tuple(anyCloseKey, tie('value')), { maxLength: 5 })
    .map((members) => `{${members.map(([key, value]) => `"${key}":${value}`)}}`),
  value: fc.oneof(
    { maxDepth: 3 },
    oneOf('1 "s" null {}'),
    oneOf('1 "s" true'),
    tie('object'),
    tie('object'),
    fc.array(tie('object'), { maxLength: 2 }).map((elements) => `[${elements}]`),
  ),
})).object;
const anyPatterns = seldom(oneOf('a b a.b .a a_b a.* *.a .*.b').map((pattern) => [pattern]));
const anyCloseRules = fc.record({
  to: sometimes(oneOf('snake snake camel column')),
  flatten: fc.constantFrom('_', '_', '__', undefined),
  duplicates: seldom(oneOf('error error first last')),
  rename: seldom(fc.constantFrom({ b: 'a' }, { '.a.b': 'a_b' })),
  prefix: seldom(fc.constant('a_')),
  keep: anyPatterns,
  drop: anyPatterns,
  depth: seldom(fc.constant(2)),
  unwrap: seldom(fc.constant('.')),
  unflatten: seldom(fc.constant('.')),
  move: seldom(fc.constant({ '.a.b': '.aB' })),
});

const anyRun = fc.oneof(
  {
    weight: 3,
    arbitrary: fc
      .tuple(fc.array(anyCloseText, { minLength: 1, maxLength: 3 }), anyCloseRules)
      .map(([records, rules]) => [rules.unwrap ? `[${records}]` : records.join('\n'), rules]),
  },
  fc.tuple(
    anyDocument({ lenient: true, repeats: true }).map(({ text }) => text),
    fc.oneof(anyRules, anyRecordRules),
  ),
);

const stopsAtCollision = ({ stderr }) => /both become|is repeated/.test(stderr);

/** A command that reads on past a collision may meet a key that the map lacks, or one that can't be reshaped. */
const hasLaterFault = (run, { status, stderr }) =>
  run.status === 2 && status === 2 && /in the map|--unflatten|--move/.test(stderr);

/** Checks a law for the runs that succeed or stop at a collision. `check` gets that run, and a way to start another. */
async function forAnyRun(check) {
  scratch();
  const property = fc.asyncProperty(anyRun, async ([stdin, rules]) => {
    fs.writeFileSync('given.json', JSON.stringify({ ...rules, compact: true }));
    const jsonkeys = (args, config = 'given.json') => cli(`${args} --config ${config}`, { stdin });
    const run = await jsonkeys('-q');
    if (run.status === 0 || stopsAtCollision(run)) await check(run, jsonkeys, rules);
  });
  await fc.assert(property, SEEDED);
}

test('list reports a collision exactly when the run stops at one', async () => {
  let stopCount = 0;
  await forAnyRun(async (run, jsonkeys) => {
    const list = await jsonkeys('list --json');
    if (hasLaterFault(run, list)) return;
    expect([list.status, list.stdout.includes('"note":"collision')]).toEqual([0, stopsAtCollision(run)]);
    if (stopsAtCollision(run)) stopCount++;
  });
  expect(stopCount).toBeGreaterThan(SEEDED.numRuns / 10);
});

test('the config from suggest converts its sample', async () => {
  let settledCount = 0;
  await forAnyRun(async (run, jsonkeys, { duplicates, to, anyCase, unflatten }) => {
    const advice = await jsonkeys('suggest -o advised.json');
    if (hasLaterFault(run, advice)) return;
    // A kept key is not split, so such advice changes the very paths that it was made for.
    if (unflatten && fs.readFileSync('advised.json', 'utf8').includes('such as')) return;
    const advised = await jsonkeys('-q', 'advised.json');
    // No rename helps with a refused repeat, a map of codes, or keys that `anyCase` takes for one, and `suggest` says so.
    if (advice.stderr.includes('no rename settles')) {
      expect([stopsAtCollision(advised), duplicates === 'error' || /code$/.test(to) || anyCase]).toEqual([true, true]);
      return;
    }
    expect([advice.status, advised.stderr]).toEqual([0, '']);
    if (stopsAtCollision(run)) settledCount++;
  });
  expect(settledCount).toBeGreaterThan(SEEDED.numRuns / 10);
});

test('the output of a run has the types that types declares', async () => {
  let count = 0;
  await forAnyRun(async (run, jsonkeys) => {
    const types = await jsonkeys('types');
    expect(types.status).toBe(run.status);
    if (run.status !== 0) return;
    // TypeScript refuses a repeated key, and takes "__proto__" in a literal for the prototype.
    const values = run.stdout.split(/[\r\n]+/).filter((line) => line && !line.includes('__proto__'));
    const data = values.map((line) => JSON.stringify(JSON.parse(line)));
    fs.writeFileSync(`${count++}.ts`, `${types.stdout}\nexport const data: Root[] = [${data}];\n`);
  });
  expect(count).toBeGreaterThan(SEEDED.numRuns / 2);
  expect(typeErrors(COMPILERS['TypeScript 7'])).toEqual([]);
});
