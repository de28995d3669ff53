import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './available.js';

export const COMPILERS = { 'TypeScript 5': 'typescript5', 'TypeScript 7': 'typescript' };

/** Type-checks the `.ts` files in the working folder. Gives the errors, each with the line that it is about. */
export function typeErrors(compiler, options = {}) {
  const compilerOptions = { strict: true, noEmit: true, target: 'es2023', module: 'nodenext', types: [], ...options };
  fs.writeFileSync('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  const run = spawnSync(process.execPath, [path.join(ROOT, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false'], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const errors = Array.from(run.stdout.matchAll(/^(\S+)\((\d+),\d+\): error .*/gm), ([message, file, line]) => {
    const source = fs.readFileSync(file, 'utf8').split('\n')[line - 1];
    return `${message.slice(0, 300)}\n${source.slice(0, 900)}`;
  });
  return run.status === 0 || errors.length > 0 ? errors : [run.stdout + run.stderr];
}
