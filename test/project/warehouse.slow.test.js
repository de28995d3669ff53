// The recipe for a warehouse, as the manual has it.
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { scratch, shell } from '../support/cli.js';
import { blocksIn } from '../support/manual.js';

test('DuckDB loads the output of --to column --unwrap, and selects its columns', async () => {
  const features = [1, 2].map((id) => ({ ID: id, 'Body Mass (g)': 3750 * id, '% Change': id / 2, geo: { Größe: 7 } }));
  scratch({ 'big.json': JSON.stringify({ type: 'FeatureCollection', features }, null, 2) });
  const command = blocksIn('docs/recipes.md', 'bash').find((block) => block.includes('--unwrap .features'));
  expect(shell(command)).toMatchObject({ status: 0, stderr: '' });

  const database = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
  const connection = await database.connect();
  const result = await connection.runAndReadAll(blocksIn('docs/recipes.md', 'sql')[0]);
  expect(result.getRowObjectsJson()).toEqual([
    { id: '1', body_mass_g: '3750', pct_change: 0.5 },
    { id: '2', body_mass_g: '7500', pct_change: 1 },
  ]);
  database.closeSync();
});
