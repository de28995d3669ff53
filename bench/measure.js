import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// Node reads extra certificates at every start, which would add the same delay to each program and hide the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const LONG_ENOUGH_SECONDS = 8;

const here = (file) => path.join(import.meta.dirname, file);
export const node = (script, ...args) => [process.execPath, here(script), ...args];
export const jsonkeys = (...args) => node('../bin/jsonkeys.js', ...args);
export const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

function withMemoryReport([program, ...args]) {
  if (program === process.execPath) return [program, '--require', here('peak-memory.cjs'), ...args];
  return isInstalled('time') ? ['time', '-f', '%M', program, ...args] : [program, ...args];
}

const megabytesIn = (report) => (/^\d+\s*$/.test(report) ? (Number(report) * 1024) / 1e6 : undefined);

function runTo(output, [program, ...args]) {
  const descriptor = fs.openSync(output, 'w');
  const start = performance.now();
  const run = spawnSync(program, args, { env, stdio: ['ignore', descriptor, 'pipe', 'pipe'], encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(descriptor);
  return { ...run, seconds };
}

/** One run whose output is kept, to be checked. `megabytes` is its peak memory. */
export function observe(command, output) {
  const { status, stderr, output: streams } = runTo(output, withMemoryReport(command));
  return { status, megabytes: megabytesIn(streams[3] || stderr.split('\n').at(-2)) };
}

/** The same behind a pipe that is read slowly. */
export async function observeSlowly(command) {
  const [program, ...args] = withMemoryReport(command);
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit', 'pipe'] });
  const [report, exit] = [child.stdio[3].toArray(), once(child, 'exit')];
  const hash = createHash('sha1');
  let chunks = 0;
  for await (const chunk of child.stdout) {
    hash.update(chunk);
    if (chunks++ % 8 === 0) await sleep(2);
  }
  return { status: (await exit)[0], megabytes: megabytesIn((await report).join('')), hash: hash.digest('hex') };
}

/** The median seconds of each command. They take turns, so that a busy moment hits them all; a slow one runs less often. */
export function race(commands, rounds, output) {
  const times = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) {
      if (times[index].reduce((sum, seconds) => sum + seconds, 0) > LONG_ENOUGH_SECONDS) continue;
      times[index].push(runTo(output, command).seconds);
    }
  }
  return times.map(median);
}
