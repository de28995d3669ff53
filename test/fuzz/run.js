// Runs a target, checks.js, records.js or reshape.js, on a kernel with guards around its buffers, and with limits so
// small that little inputs reach them.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { kernelDefinition } from '../../scripts/compile-kernel.js';

const HANG_MS = 30_000;

const { values } = parseArgs({
  options: {
    target: { type: 'string', default: 'checks' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '100000' },
    // Plants an overrun, to show that the guards catch one.
    sabotage: { type: 'boolean' },
  },
});

const EDITS = [
  ['driver.ts', /(GROWTH_BUDGET: usize =).*/, '$1 24;'],
  ['layout.ts', /(GROWTH_BUDGET: usize =).*/, '$1 24;'],
  ['sorter.ts', /(BYTES_FOR_A_SPAN: usize =).*/, '$1 8;'],
  ['cache-misses.ts', /(SMALLEST_BUDGET: usize =).*/, '$1 256;'],
  ['cache.ts', /(BLOCK_SIZE: usize =).*/, '$1 128;'],
  ['cache.ts', /(FEWEST_BUCKETS: u32 =).*/, '$1 2;'],
  ['buffer.ts', /this\.capacity \* 2/, '0'],
  ['nodes.ts', /(NODES_IN_A_BLOCK: u32 =).*/, '$1 2;'],
  ['kernel/index.ts', /let status = drive\(\);/, '$& checkGuards();'],
  ['delivery.ts', /store<u8>\(stop, replacedByte\);/, '$& checkGuards();'],
  ...(values.sabotage ? [['bytes.ts', /(SLACK: usize =).*/, '$1 0;']] : []),
];

function instrument(source, name) {
  if (!name.includes('kernel')) return source;
  let edited = source.replace(
    /heap\.(alloc|realloc|free)/g,
    (_, verb) => `guarded${verb[0].toUpperCase()}${verb.slice(1)}`,
  );
  for (const [, pattern, replacement] of EDITS.filter(([file]) => name.endsWith(`/${file}`))) {
    assert.match(edited, pattern, `${name} has changed, and the fuzzer must follow`);
    edited = edited.replace(pattern, replacement);
  }
  const guards = path.relative(path.dirname(name), 'test/fuzz/guarded-heap');
  return `import { checkGuards, guardedAlloc, guardedFree, guardedRealloc } from '${guards}'; ${edited}`;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'jsonkeys-fuzz-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));
const outfile = path.join(scratch, 'worker.mjs');
await build({
  stdin: {
    contents: `import { workerData } from 'node:worker_threads';
      import { fuzz } from './${values.target}.js';
      // Most inputs end in an error, and recording its stack would take a third of the time.
      Error.stackTraceLimit = 0;
      fuzz({ ...workerData, onInput: () => Atomics.add(workerData.tried, 0, 1) });`,
    resolveDir: import.meta.dirname,
  },
  define: await kernelDefinition({ debug: true, edit: instrument }),
  bundle: true,
  format: 'esm',
  platform: 'node',
  outfile,
});

const tried = new Int32Array(new SharedArrayBuffer(4));
const worker = new Worker(outfile, { workerData: { seed: Number(values.seed), count: Number(values.count), tried } });

function fail(reason) {
  console.error(`Seed ${values.seed}: ${reason}`);
  process.exit(1);
}

let triedBefore = -1;
setInterval(() => {
  if (tried[0] === triedBefore) fail(`input ${tried[0]} hangs`);
  triedBefore = tried[0];
}, HANG_MS).unref();
worker.on('error', (error) => fail(error.message));
worker.on('exit', () => console.log(`Seed ${values.seed}: ${tried[0]} inputs, no fault`));
