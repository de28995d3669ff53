// The recipe for a warehouse, as the manual has it.
import fs from 'node:fs';
import path from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { corpus } from '../support/available.js';
import { scratch, shell } from '../support/cli.js';
import { blocksIn } from '../support/manual.js';

const [QUERY] = blocksIn('docs/recipes.md', 'sql');

async function load(text, query) {
  scratch({ 'events.json': text });
  const command = blocksIn('docs/recipes.md', 'bash').find((block) => block.includes('--flatten'));
  expect(shell(command)).toMatchObject({ status: 0, stderr: '' });
  const database = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
  const result = await (await database.connect()).runAndReadAll(query);
  database.closeSync();
  return result.getRowObjectsJson();
}

test('DuckDB selects headings and nested fields as columns, without quotes', async () => {
  const geo = { name: 'Biscoe', Größe: 7 };
  const events = [1, 2].map((id) => ({ ID: id, 'Body Mass (g)': 3750 * id, '% Change': id / 2, geo }));
  const query = QUERY.replace(/(?<=SELECT ).*(?= FROM)/, 'id, body_mass_g, pct_change, geo__grosse');
  expect(await load(JSON.stringify(events, null, 2), query)).toEqual([
    { id: '1', body_mass_g: '3750', pct_change: 0.5, geo__grosse: '7' },
    { id: '2', body_mass_g: '7500', pct_change: 1, geo__grosse: '7' },
  ]);
});

test.skipIf(!corpus)('the recipe takes real events to flat columns', async () => {
  const text = fs.readFileSync(path.join(corpus, 'github_events.json'), 'utf8');
  expect(await load(text, QUERY)).toEqual(
    JSON.parse(text).map(({ id, actor, repo }) => ({ id, actor__login: actor.login, repo__name: repo.name })),
  );
});
