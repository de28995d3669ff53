// Runs the manual's recipe for Spark, in local mode and on loopback. It needs `micromamba`, with which it installs
// conda-forge's pyspark into `.spark/` on first use.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../support/available.js';
import { blocksIn } from '../support/manual.js';

const SPARK = path.join(ROOT, '.spark');
const BIN = path.join(ROOT, 'bin/jsonkeys.js');
const TIME_LIMIT_MS = 300_000;

if (!fs.existsSync(SPARK)) {
  const packages = ['--override-channels', '-c', 'conda-forge', 'pyspark', 'openjdk=17'];
  execFileSync('micromamba', ['create', '-qy', '-p', SPARK, ...packages], { stdio: 'inherit' });
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'jsonkeys-spark-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));
fs.symlinkSync(BIN, path.join(scratch, 'jsonkeys'));

const env = {
  ...process.env,
  PATH: [scratch, path.join(SPARK, 'bin'), path.dirname(process.execPath), process.env.PATH].join(path.delimiter),
  JAVA_HOME: path.join(SPARK, 'lib/jvm'),
  SPARK_LOCAL_IP: '127.0.0.1',
  PYSPARK_SUBMIT_ARGS:
    '--master local[2] --conf spark.driver.host=127.0.0.1 --conf spark.ui.enabled=false pyspark-shell',
};

function runRecipe(text) {
  const cwd = fs.mkdtempSync(path.join(scratch, 'job-'));
  fs.writeFileSync(path.join(cwd, 'events.ndjson'), text);
  const [recipe] = blocksIn('docs/recipes.md', 'python');
  const run = spawnSync('python', ['-c', recipe], { cwd, env, encoding: 'utf8', timeout: TIME_LIMIT_MS });
  return { ...run, output: path.join(cwd, 'converted') };
}

const records = Array.from(
  { length: 20_000 },
  (_, at) => `{"event_id": 1234567890123456${at}, "unit_price": 12.50, "full_name": "Zoë 😀 \\u00e9"}\n`,
);

const good = runRecipe(records.join(''));
assert.equal(good.status, 0, good.stderr);
const parts = fs.readdirSync(good.output).filter((name) => name.startsWith('part-'));
assert(parts.length > 1, 'the input was not split');
const together = Buffer.concat(parts.sort().map((name) => fs.readFileSync(path.join(good.output, name))));
const alone = execFileSync(process.execPath, [BIN, '--to', 'camel'], { input: records.join(''), maxBuffer: 1 << 26 });
assert(together.equals(alone), 'Spark and one process give different bytes');
console.log(`${parts.length} parts have the same bytes as one process gives`);

const bad = runRecipe(records.toSpliced(7000, 0, '{"event_id": \n').join(''));
assert.notEqual(bad.status, 0, 'a bad record did not fail the job');
assert.match(bad.stderr, /The record is cut short/);
assert(!fs.existsSync(path.join(bad.output, '_SUCCESS')), 'the failed job left a mark of success');
console.log('A bad record fails the job');
