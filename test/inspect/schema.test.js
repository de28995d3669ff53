// Beside a schema the judge is off, since the schema says which objects are dictionaries.
import { expect, test } from 'vitest';
import { declarationsOf } from '../../src/inspect/declarations.js';
import { readPathTree } from '../../src/inspect/inventory.js';
import { rowsOf } from '../../src/inspect/key-list.js';
import { suggestionFor } from '../../src/inspect/suggest/suggestion.js';
import { KEYS_VIEW, TYPES_VIEW } from '../../src/inspect/views.js';
import { prepareSelfContained } from '../../src/schema/prepare.js';

const schema = prepareSelfContained({
  properties: {
    opening_hour: { additionalProperties: { properties: { closes_at: {} } } },
    labels: { properties: { cost_center: {}, 2026: {} } },
  },
});
const INPUT = '{"opening_hour":{"week_day":{"closes_at":"18"}},"labels":{"cost_center":"a","2026":"b"}}';
const options = { to: 'camel', schema };
const read = (view) => readPathTree([Buffer.from(INPUT)], options, view);

test('list folds the entries of a dictionary, and no declared name', async () => {
  expect([...rowsOf(await read(KEYS_VIEW), options)].map(({ path }) => path)).toEqual([
    '.opening_hour',
    '.opening_hour.*',
    '.opening_hour.*.closes_at',
    '.labels',
    '.labels.cost_center',
    '.labels.2026',
  ]);
});

test('types does the same', async () => {
  const text = declarationsOf(await read(TYPES_VIEW), 'Root', options);
  for (const part of ['openingHour: Record<string, ', 'costCenter: string', '"2026": string'])
    expect(text).toContain(part);
});

test("suggest guesses no keep, also under flatten, which leaves the schema's dictionaries by itself", async () => {
  const keepsFor = async (given) =>
    suggestionFor(await read(KEYS_VIEW), given).keeps.flatMap(({ patterns }) => patterns);
  expect(await keepsFor(options)).toEqual([]);
  expect(await keepsFor({ ...options, flatten: '_' })).toEqual([]);
});
