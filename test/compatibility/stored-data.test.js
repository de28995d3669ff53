// What a release has written must open in every later one. Commit 9dcbf49 wrote or read the files of format 1.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/available.js';
import { cli } from '../support/cli.js';

const stored = (name) => path.join(ROOT, 'fixtures/format-1', name);

test.each([
  ['--to decode --map list-map.json encoded.ndjson', 'data.ndjson'],
  ['--to encode --map list-map.json data.ndjson', 'encoded.ndjson'],
  ['--to decode --map object-map.json camel.ndjson', 'data.ndjson'],
  ['--config config.json data.ndjson', 'configured.ndjson'],
])('format 1: %s gives %s', async (command, result) => {
  const run = await cli(command.split(' ').map((word) => (word.includes('.') ? stored(word) : word)));
  expect(run).toMatchObject({ status: 0, stdout: fs.readFileSync(stored(result), 'utf8') });
});
