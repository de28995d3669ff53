// What it costs the compiler to work out every schema of GitHub's API in camelCase, beside type-fest.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { printTable, times } from './report.js';

const ROOT = path.join(import.meta.dirname, '..');
const MODULES = path.join(ROOT, 'node_modules');
const COMPILERS = { 'TypeScript 5': 'typescript5', 'TypeScript 7': 'typescript' };
const CONVERTERS = { jsonkeys: 'CamelKeys', 'type-fest': 'CamelCasedPropertiesDeep' };
const FLAGS = '--strict --noEmit --skipLibCheck --target es2023 --module nodenext --extendedDiagnostics'.split(' ');

// Types are lazy, so it asks for every key down to four levels. The last line shows that they are converted.
const source = (library, converter) => `
import type { ${converter} as Camel } from '${library}';
import type { components } from '@octokit/openapi-types';
type Keys<T, Depth extends 1[] = []> = Depth['length'] extends 4 ? never
  : T extends readonly (infer Element)[] ? Keys<Element, Depth>
  : T extends object ? keyof T | { [Key in keyof T]: Keys<T[Key], [...Depth, 1]> }[keyof T] : never;
type Schemas = components['schemas'];
type KeysByName = { [Name in keyof Schemas]: Keys<Camel<Schemas[Name]>> };
export type All = KeysByName[keyof Schemas];
export const key: KeysByName['simple-user'] = 'avatarUrl';`;

export function benchTypes({ scratch }) {
  fs.mkdirSync(path.join(scratch, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(scratch, 'node_modules/jsonkeys'));
  for (const name of ['type-fest', '@octokit'])
    fs.symlinkSync(path.join(MODULES, name), path.join(scratch, 'node_modules', name));
  const rows = Object.entries(COMPILERS).map(([name, compiler]) => {
    const [ours, theirs] = Object.entries(CONVERTERS).map(([library, converter]) => {
      fs.writeFileSync(path.join(scratch, 'check.mts'), source(library, converter));
      const args = [path.join(MODULES, compiler, 'bin/tsc'), ...FLAGS, 'check.mts'];
      const { status, stdout } = spawnSync(process.execPath, args, { cwd: scratch, encoding: 'utf8' });
      assert.equal(status, 0, stdout);
      return Number(/Instantiations:\s+(\d+)/.exec(stdout)[1]);
    });
    return [name, ...[ours, theirs].map((count) => count.toLocaleString('en-US')), times(ours / theirs)];
  });
  printTable(
    'Instantiations for the schemas of @octokit/openapi-types',
    ['Compiler', 'CamelKeys', 'type-fest', 'Ratio'],
    rows,
  );
}
