// The recipe for a nightly load, as the manual has it.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { has } from '../support/available.js';
import { envWithCommand, scratch } from '../support/cli.js';
import { blocksIn } from '../support/manual.js';
import { serve } from '../support/server.js';

const SCRIPT = blocksIn('docs/recipes.md', 'bash').find((block) => block.includes('--max-rejects'));
const LOAD = blocksIn('docs/recipes.md', 'sql').find((block) => block.includes('CREATE'));
const SCHEMA = { properties: { orderId: {}, shipTo: { properties: { zipCode: {} } } } };

const orders = (count, more) =>
  Array.from(
    { length: count },
    (_, orderId) => `${JSON.stringify({ orderId, shipTo: { zipCode: 'N1' }, ...more })}\n`,
  ).join('');
const broken = (count) => '{"orderId":\n'.repeat(count);

/** Runs the script for one export, and gives its exit code and the codes in its report. */
async function night(body) {
  const address = await serve((_, response) => response.end(body));
  const env = { ...envWithCommand(), no_proxy: '127.0.0.1' };
  const run = promisify(execFile)('bash', ['-c', SCRIPT.replace('https://example.com', address)], { env });
  const { code: status = 0 } = await run.catch((error) => error);
  const events = fs
    .readFileSync('report.ndjson', 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(events.at(-1)).toMatchObject({ type: 'summary', exitCode: status });
  return { status, codes: [...new Set(events.flatMap(({ code }) => code ?? []))] };
}

async function loaded() {
  const database = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
  const query = `${LOAD} SELECT count(*) AS n, max(order_id) AS last, min(ship_to__zip_code) AS zip FROM orders`;
  const result = await (await database.connect()).runAndReadAll(query);
  database.closeSync();
  return result.getRowObjectsJson()[0];
}

test.skipIf(!has.curl()).each([
  ['a new key', gzipSync(orders(500, { giftNote: 'x' })), ['UNDECLARED_KEY', 'WARNING_AS_ERROR']],
  ['too many broken records', gzipSync(orders(490) + broken(10)), ['INVALID_JSON', 'TOO_MANY_REJECTS']],
  ['a cut download', gzipSync(orders(500)).subarray(0, 900), ['FILE_ERROR']],
])('a night with %s fails, and leaves the last good one', async (_, body, codes) => {
  scratch({ 'order.schema.json': JSON.stringify(SCHEMA) });
  expect(await night(gzipSync(orders(199) + broken(1)))).toEqual({ status: 0, codes: ['INVALID_JSON'] });
  const firstNight = await loaded();
  expect(firstNight).toEqual({ n: '199', last: '198', zip: 'N1' });
  expect(await night(body)).toEqual({ status: 2, codes });
  expect(await loaded()).toEqual(firstNight);
});
