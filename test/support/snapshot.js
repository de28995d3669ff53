import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from './available.js';
import { temporaryFolder } from './cli.js';

export function git(cwd, ...args) {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd,
    encoding: 'utf8',
  }).trim();
}

/** A folder outside the checkout, until the file's tests have ended. */
export function sharedFolder() {
  const folder = temporaryFolder();
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

/** A git repository of the project as it stands now, committed or not. */
export function snapshot() {
  const folder = sharedFolder();
  fs.cpSync(ROOT, folder, {
    recursive: true,
    filter: (file) => !['.git', 'node_modules'].includes(path.basename(file)),
  });
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message', 'Snapshot');
  return { folder, revision: git(folder, 'rev-parse', 'HEAD') };
}
