// Beside a schema the judge is off, since the schema says which objects are dictionaries.
import { expect, test } from 'vitest';
import { cli, scratch } from '../support/cli.js';

const SCHEMA = JSON.stringify({
  properties: {
    opening_hour: { additionalProperties: { properties: { closes_at: {} } } },
    labels: { properties: { cost_center: {}, 2026: {} } },
  },
});
const INPUT = '{"opening_hour":{"week_day":{"closes_at":"18"}},"labels":{"cost_center":"a","2026":"b"}}';

async function output(command) {
  scratch({ 's.json': SCHEMA });
  return (await cli(`${command} --to camel --schema s.json`, { stdin: INPUT })).stdout;
}

test('list folds the entries of a dictionary, and no declared name', async () => {
  const rows = (await output('list --json')).trim().split('\n').map(JSON.parse);
  expect(rows.map(({ path }) => path)).toEqual([
    '.opening_hour',
    '.opening_hour.*',
    '.opening_hour.*.closes_at',
    '.labels',
    '.labels.cost_center',
    '.labels.2026',
  ]);
});

test('types does the same', async () => {
  const text = await output('types');
  for (const part of ['openingHour: Record<string, ', 'costCenter: string', '"2026": string'])
    expect(text).toContain(part);
});

// The schema's dictionaries are not flattened, so they need no keep for that either.
test.each(['suggest', 'suggest --flatten _'])('%s guesses no keep', async (command) => {
  expect(Object.keys(JSON.parse(await output(command)))).not.toContain('keep');
});
