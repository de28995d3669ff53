import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './available.js';
import { scratch } from './cli.js';

export const COMPILERS = { 'TypeScript 5': 'typescript5', 'TypeScript 7': 'typescript' };

/** Makes a scratch folder with these files and the built types of the package, and goes there. */
export function startProject(files) {
  scratch({ 'package.json': '{"type":"module"}', ...files });
  // The package is copied, since through a link the compiler could name any of its files.
  for (const name of ['package.json', 'dist/types'])
    fs.cpSync(path.join(ROOT, name), `node_modules/jsonkeys/${name}`, { recursive: true });
}

/** Type-checks the `.ts` files in the working folder. Returns the errors, each with the line that it is about. */
export function typeErrors(compiler, options = {}) {
  const compilerOptions = { strict: true, noEmit: true, target: 'es2023', module: 'nodenext', types: [], ...options };
  fs.writeFileSync('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  const run = spawnSync(process.execPath, [path.join(ROOT, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false'], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const errors = Array.from(
    run.stdout.matchAll(/^(\S+)\((\d+),\d+\): error .*(?:\n .*)*/gm),
    ([message, file, line]) => {
      const source = fs.readFileSync(file, 'utf8').split('\n')[line - 1];
      return `${message.slice(0, 900)}\n${source.slice(0, 900)}`;
    },
  );
  return run.status === 0 || errors.length > 0 ? errors : [run.stdout + run.stderr];
}
