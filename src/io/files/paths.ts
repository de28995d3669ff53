import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';

export const isWindows = process.platform === 'win32';

export const isYamlName = (file: string): boolean => /\.ya?ml$/i.test(file);

export const withSlashes = (file: string): string => (isWindows ? file.replaceAll('\\', '/') : file);

/** Joins two paths, but leaves `..` to the system: after a link, `..` leads to the parent of the link's target. */
export function pathFrom(folder: string, name: string): string {
  if (folder === '.' || path.isAbsolute(name)) return name;
  return folder.endsWith('/') || folder.endsWith(path.sep) ? folder + name : folder + path.sep + name;
}

/** Gives the names from a folder down to a path, if that is inside it: "a", "a/b/c" => ["b", "c"]. */
export function namesBelow(folder: string, file: string): string[] | undefined {
  const relative = path.relative(folder, file);
  const names = relative === '' ? [] : relative.split(path.sep);
  return names[0] === '..' || path.isAbsolute(relative) ? undefined : names;
}

/** Gives the real path of a folder, or the one that it will have once it is made. */
export function realPathOnceMade(folder: string): string {
  const parent = path.dirname(folder);
  if (existsSync(folder) || parent === folder) return realpathSync.native(folder);
  return path.join(realPathOnceMade(parent), path.basename(folder));
}

/** Gives the parent of an absolute folder, unless that folder is the top of a git repository or of the file system. */
export function parentInRepository(folder: string): string | undefined {
  const parent = path.dirname(folder);
  return parent === folder || existsSync(path.join(folder, '.git')) ? undefined : parent;
}
