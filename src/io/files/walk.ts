// Follows a parsed glob through the file system, and reports what it could not follow.
import { type Dirent, lstatSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { codeOf } from '../../errors/command-error.js';
import { statOf } from './identity.js';
import { namesBelow, pathFrom } from './paths.js';

/** One step of a glob: a plain name, a pattern for one name, or a symbol for `**`, which is any number of folders. */
export type GlobPart = string | Pick<RegExp, 'test'> | symbol;

/** A file or a folder that the walk has reached. */
export interface Entry {
  /** The path by which it was reached. */
  readonly name: string;
  readonly realPath: string;
  /** The real paths of the folders in which a wildcard found a link on the way here. */
  readonly linkFolders?: readonly string[] | undefined;
}

export interface Visitor {
  readonly entersNodeModules: boolean;
  /** Whether a folder that links give several names is searched under the first name alone. */
  readonly entersEachFolderOnce: boolean;
  enters(folder: Entry): boolean;
  onFile(file: Entry): void;
  /** Takes an entry that can't be opened by its name, such as a link to nothing. */
  onBroken(name: string, details: { reason: string; isFolder: boolean }): void;
  onError(name: string, error: unknown): void;
}

const NODE_MODULES = 'node_modules';
const NOT_HIDDEN = /^[^.]/;
/** The errors that only mean that nothing has this path. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG'];

/** Throughout, `next` is the index of the part of the glob that comes after an entry. */
export function walk(start: Entry, glob: readonly GlobPart[], visitor: Visitor): void {
  const parts = typeof glob.at(-1) === 'symbol' ? [...glob, NOT_HIDDEN] : glob;
  const visited = new Set<string>();
  /** Links are followed last, so that a file with a path of its own is found by that path first. */
  const waitingLinks: (() => void)[] = [];

  function ifPresent<Result>(name: string, look: () => Result): Result | undefined {
    try {
      return look();
    } catch (error) {
      if (!ABSENT.includes(codeOf(error) ?? '')) visitor.onError(name, error);
      return undefined;
    }
  }

  function visit(entry: Entry, kind: Pick<Dirent, 'isFile' | 'isDirectory'>, next: number): void {
    if (next === parts.length) {
      if (kind.isFile()) visitor.onFile(entry);
    } else if (kind.isDirectory() && visitor.enters(entry)) searchFolder(entry, next);
  }

  /** A link that a wildcard found may not lead back up the way that the walk came, or into node_modules. */
  function mayFollow({ realPath, linkFolders = [] }: Entry): boolean {
    if (linkFolders.some((folder) => namesBelow(realPath, folder))) return false;
    const steps = path.relative(linkFolders.at(-1) as string, realPath).split(path.sep);
    return visitor.entersNodeModules || !steps.includes(NODE_MODULES);
  }

  /** Visits a name that may be a link, or may not exist. */
  function visitName(
    folder: Entry,
    childName: string,
    next: number,
    { isWildcardLink }: { isWildcardLink: boolean },
  ): void {
    const name = pathFrom(folder.name, childName);
    const stats = ifPresent(name, () => statOf(name));
    if (!stats) {
      if (ifPresent(name, () => lstatSync(name)))
        visitor.onBroken(name, { reason: 'it is a link to nothing', isFolder: false });
      return;
    }
    const linkFolders = isWildcardLink ? [...(folder.linkFolders ?? []), folder.realPath] : folder.linkFolders;
    const entry = { name, realPath: realpathSync.native(name), linkFolders };
    if (!isWildcardLink || mayFollow(entry)) visit(entry, stats, next);
  }

  /** Visits a child that a wildcard has matched. */
  function visitChild(folder: Entry, child: Dirent, next: number): void {
    const name = pathFrom(folder.name, child.name);
    if (child.name === NODE_MODULES && !visitor.entersNodeModules) return;
    if (child.name.includes('\ufffd') && !ifPresent(name, () => lstatSync(name)))
      visitor.onBroken(name, { reason: 'its name is not UTF-8', isFolder: child.isDirectory() });
    else if (child.isSymbolicLink())
      waitingLinks.push(() => visitName(folder, child.name, next, { isWildcardLink: true }));
    else visit({ name, realPath: pathFrom(folder.realPath, child.name), linkFolders: folder.linkFolders }, child, next);
  }

  const childrenOf = ({ name }: Entry): Dirent[] =>
    ifPresent(name, () => readdirSync(name, { withFileTypes: true })) ?? [];

  function searchFolder(folder: Entry, next: number, knownChildren?: readonly Dirent[]): void {
    const visitKey = `${next} ${visitor.entersEachFolderOnce ? folder.realPath : folder.name}`;
    if (visited.has(visitKey)) return;
    visited.add(visitKey);
    const part = parts[next] as GlobPart;
    if (typeof part === 'string') {
      visitName(folder, part, next + 1, { isWildcardLink: false });
      return;
    }
    const children = knownChildren ?? childrenOf(folder);
    if (typeof part === 'symbol') {
      // `**` stands for no folder, or for one folder and then `**` again.
      searchFolder(folder, next + 1, children);
      for (const child of children) if (NOT_HIDDEN.test(child.name) && !child.isFile()) visitChild(folder, child, next);
    } else for (const child of children) if (part.test(child.name)) visitChild(folder, child, next + 1);
  }

  searchFolder(start, 0);
  for (const follow of waitingLinks) follow();
}
