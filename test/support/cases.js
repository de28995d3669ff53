// The command line's behaviour as data, with model-labelled expected values. A case has a name, args, and any of
//   stdin, files   what it starts with         stdout   the exact text, or a function that asserts on it
//   status         the exit code, default 0    stderr   texts or patterns that it holds; [] means that it is empty
//   after          the files that differ afterwards, with null for one that must not exist
// In place of args it may have a bash script that calls jsonkeys; then only what it prints is checked.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { cli, scratch, shell } from './cli.js';

const asBytes = (contents) =>
  Object.fromEntries(
    Object.entries(contents).flatMap(([name, content]) =>
      content === null ? [] : [[name, Buffer.from(content).toString('latin1')]],
    ),
  );

function filesHere() {
  const names = fs.readdirSync('.', { recursive: true }).filter((name) => fs.statSync(name).isFile());
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(name)]));
}

async function check({ args, script, stdin, files = {}, stdout, status = 0, stderr, after = {} }, chunkSize) {
  scratch(files);
  const run = script ? shell(script) : await cli(args, { stdin, chunkSize });
  expect(run.status, run.stderr).toBe(status);
  if (status === 2) expect(stderr ?? [], `The case must check its message: ${run.stderr}`).not.toEqual([]);
  if (typeof stdout === 'function') stdout(run.stdout);
  else if (stdout !== undefined) expect(run.stdout).toBe(stdout);
  if (stderr?.length === 0) expect(run.stderr).toBe('');
  for (const part of stderr ?? []) expect(run.stderr).toMatch(part);
  if (!script) expect(asBytes(filesHere())).toEqual(asBytes({ ...files, ...after }));
}

const LONGEST_QUICK_INPUT = 10_000;

/**
 * Makes a test of each case. The fast run skips scripts, which need the built command, and does not cut long inputs.
 */
export function testCases(cases) {
  const skipsIf = (isSlow) => test.skipIf(isSlow && process.env.MODE === 'fast');
  for (const testCase of cases) {
    const { name, script, stdin } = testCase;
    skipsIf(script)(name, () => check(testCase, Infinity));
    if (stdin) skipsIf(stdin.length > LONGEST_QUICK_INPUT)(`${name}, cut at every byte`, () => check(testCase, 1));
  }
}

const object = (keys) => `{${keys.map((key, index) => `${JSON.stringify(key)}:${index}`)}}`;

/** Makes a case from pairs of a key and its new name. */
export const renames = (name, args, pairs) => ({
  name,
  args,
  stdin: object(pairs.map(([key]) => key)),
  stdout: object(pairs.map(([, key]) => key)),
});
