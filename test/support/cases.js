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
  if (typeof stdout === 'function') stdout(run.stdout);
  else if (stdout !== undefined) expect(run.stdout).toBe(stdout);
  if (stderr?.length === 0) expect(run.stderr).toBe('');
  for (const part of stderr ?? []) expect(run.stderr).toMatch(part);
  if (!script) expect(asBytes(filesHere())).toEqual(asBytes({ ...files, ...after }));
}

/** Makes a test of each case. A script needs the built command, so the fast run skips it. */
export function testCases(cases) {
  for (const testCase of cases) {
    test.skipIf(testCase.script && process.env.MODE === 'fast')(testCase.name, () => check(testCase, Infinity));
    if (testCase.stdin) test(`${testCase.name}, cut at every byte`, () => check(testCase, 1));
  }
}
