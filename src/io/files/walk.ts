// Follows a parsed glob through the file system. It reaches each real folder once, and says what it could not follow.
import { type Dirent, lstatSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { codeOf } from '../../errors/command-error.js';
import { statOf } from './identity.js';
import { namesBelow, pathFrom } from './paths.js';

/** A name, a pattern for one name, or a symbol for any number of folders. */
export type Part = string | Pick<RegExp, 'test'> | symbol;

export interface Entry {
  /** The path by which it was reached. */
  readonly name: string;
  readonly realPath: string;
}

export interface Visitor {
  readonly entersPackages: boolean;
  enters(folder: Entry): boolean;
  onFile(file: Entry): void;
  /** For an entry that leads nowhere. */
  onBroken(name: string, reason: string, isFolder: boolean): void;
  onError(name: string, error: unknown): void;
}

const PACKAGES = 'node_modules';
const VISIBLE = /^[^.]/;
const ABSENT = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG'];

export function walk(start: Entry, glob: readonly Part[], visitor: Visitor): void {
  const parts = typeof glob.at(-1) === 'symbol' ? [...glob, VISIBLE] : glob;
  const visited = new Set<string>();
  /** Links wait, so that what has a path of its own is found by that. */
  const links: (() => void)[] = [];

  function ifPresent<Result>(name: string, look: () => Result): Result | undefined {
    try {
      return look();
    } catch (error) {
      if (!ABSENT.includes(codeOf(error) ?? '')) visitor.onError(name, error);
      return undefined;
    }
  }

  function arrive(entry: Entry, kind: Pick<Dirent, 'isFile' | 'isDirectory'>, next: number): void {
    if (next === parts.length) {
      if (kind.isFile()) visitor.onFile(entry);
    } else if (kind.isDirectory() && visitor.enters(entry)) search(entry, next);
  }

  /** With `from`, a wildcard in that folder found it, and it may not lead back up or into a package. */
  function resolve(name: string, next: number, from?: Entry): void {
    const stats = ifPresent(name, () => statOf(name));
    if (!stats) {
      if (ifPresent(name, () => lstatSync(name))) visitor.onBroken(name, 'it is a link to nothing', false);
      return;
    }
    const realPath = realpathSync.native(name);
    if (from && namesBelow(realPath, from.realPath)) return;
    if (from && !visitor.entersPackages && path.relative(from.realPath, realPath).split(path.sep).includes(PACKAGES))
      return;
    arrive({ name, realPath }, stats, next);
  }

  function take(folder: Entry, child: Dirent, next: number): void {
    const name = pathFrom(folder.name, child.name);
    if (child.name === PACKAGES && !visitor.entersPackages) return;
    if (child.name.includes('\ufffd') && !ifPresent(name, () => lstatSync(name)))
      visitor.onBroken(name, 'its name is not UTF-8', child.isDirectory());
    else if (child.isSymbolicLink()) links.push(() => resolve(name, next, folder));
    else arrive({ name, realPath: pathFrom(folder.realPath, child.name) }, child, next);
  }

  const list = ({ name }: Entry): Dirent[] => ifPresent(name, () => readdirSync(name, { withFileTypes: true })) ?? [];

  function search(folder: Entry, at: number, listed?: readonly Dirent[]): void {
    const visit = `${at} ${folder.realPath}`;
    if (visited.has(visit)) return;
    visited.add(visit);
    const part = parts[at] as Part;
    if (typeof part === 'string') {
      resolve(pathFrom(folder.name, part), at + 1);
      return;
    }
    const children = listed ?? list(folder);
    const isDeep = typeof part === 'symbol';
    if (isDeep) search(folder, at + 1, children);
    for (const child of children) {
      if (isDeep ? VISIBLE.test(child.name) && !child.isFile() : part.test(child.name))
        take(folder, child, isDeep ? at : at + 1);
    }
  }

  search(start, 0);
  for (const follow of links) follow();
}
