// Folders, globs and `--ignore`. The libraries are loaded only by a run that has one of them.
import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { codeOf } from './failure.js';

const DATA_FILE = /\.(jsonc?|ndjson|jsonl)$/i;

type OnError = (folder: string, error: unknown) => void;

function find(pattern: string, cwd: string, onError: OnError): string[] {
  // The library passes over a folder that it can't read without a word.
  const readdirSync = ((folder: string, options: { withFileTypes: true }) => {
    try {
      return fs.readdirSync(folder, options);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') onError(path.relative('.', folder), error);
      return [];
    }
  }) as typeof fs.readdirSync;
  const ignore = pattern.includes('node_modules') ? [] : [`${/^(\.\.\/)*/.exec(pattern)?.[0]}**/node_modules/**`];
  const absolute = path.isAbsolute(pattern);
  const found = globSync(pattern, { cwd, ignore, absolute, expandDirectories: false, fs: { readdirSync } });
  return found.filter((file) => ignore.length === 0 || !file.split('/').includes('node_modules')).sort();
}

export const filesInFolder = (folder: string, onError: OnError): string[] =>
  find('**', folder, onError)
    .filter((file) => DATA_FILE.test(file))
    .map((file) => path.join(folder, file));

export const isGlob = (text: string): boolean => isDynamicPattern(text);

/** A glob that spells out an extension, as `*.geojson` and `*.{json,har}` do, finds that one. */
export const filesMatching = (glob: string, onError: OnError): string[] =>
  find(glob, '.', onError).filter((file) => DATA_FILE.test(file) || /\.[^./*]+$/.test(glob));

/** As in `.gitignore`, a glob with no slash matches at any depth, and one that matches a folder takes all in it. */
export function ignoring(globs: readonly string[]): (file: string, folder: string) => boolean {
  const patterns = globs.flatMap((glob) => {
    const bare = (path.isAbsolute(glob) ? path.relative('.', glob) : glob).replace(/\/$/, '');
    const pattern = bare.includes('/') ? bare : `**/${bare}`;
    return [pattern, `${pattern}/**`];
  });
  const matches = picomatch(patterns, { dot: true });
  return (file, folder) =>
    ['.', folder].some((base) => {
      const relative = path.relative(base, file).replaceAll(path.sep, '/');
      return matches(relative) || matches(relative.replace(/^(\.\.\/)+/, ''));
    });
}
