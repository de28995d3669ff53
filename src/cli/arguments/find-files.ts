// What the operands stand for: stdin, the files that are named, and those that folders and globs find.
import { type BigIntStats, realpathSync } from 'node:fs';
import path from 'node:path';
import { CommandError, codeOf } from '../../errors/command-error.js';
import { statOf } from '../../io/files/identity.js';
import type { IsIgnored } from '../../io/files/ignore.js';
import { isWindows, isYamlName, realPathOnceMade } from '../../io/files/paths.js';
import type { FoundFile } from '../../io/files/search.js';
import { STYLES } from '../../rules/casing/styles.js';
import { CONFIG_NAME } from '../config/find-config.js';
import type { Input, Job } from '../job.js';
import { isCommandWord } from './table.js';

/** A file that may become an input, once a config has had its say. */
export type Candidate = Omit<Input, 'rules'> & Omit<FoundFile, 'realPath'>;

export interface Found {
  readonly operand: string;
  readonly kind: 'named' | 'folder' | 'glob';
  readonly candidates: readonly Candidate[];
  /** Whether `--ignore` or `.gitignore` has left out some files. */
  readonly hasIgnoredFiles: boolean;
}

export interface FindOptions extends Pick<Job, 'io' | 'flags'> {
  readonly isIgnored: IsIgnored | undefined;
  /** Whether a search through a folder passes over what git ignores. */
  readonly followsGit: boolean;
  /** Whether a search gives only one of the names that links give to a file. */
  readonly findsEachFileOnce: boolean;
  /** Takes what is wrong with one entry of a search. It may throw, to end the run. */
  readonly onError: (name: string, error: unknown) => void;
}

function statOfOperand(operand: string): BigIntStats | undefined {
  try {
    return statOf(operand);
  } catch (error) {
    // A long glob is no valid file name, and on Windows no glob is.
    if (codeOf(error) === 'ENAMETOOLONG' || (isWindows && /[*?]/.test(operand))) return undefined;
    throw error;
  }
}

function noSuchFile(operand: string): CommandError {
  const asStyle = STYLES.some((style) => style === operand)
    ? `For the style, write --to ${operand}.`
    : 'Check the path.';
  return new CommandError(
    'No such file or folder',
    isCommandWord(operand) ? `A command goes first: jsonkeys ${operand} [options].` : asStyle,
  );
}

function named(name: string, stats: BigIntStats, { isIgnored }: FindOptions): Found {
  // A deleted file can still be read through /dev/fd, but it has no path.
  const realPath = stats.isFile() && stats.nlink > 0n ? realpathSync.native(name) : undefined;
  const hasIgnoredFiles = [name, realPath ?? name].some((file) => isIgnored?.(file, { isFolder: false, root: file }));
  const candidates: Candidate[] = hasIgnoredFiles ? [] : [{ name, kind: 'data', isStdin: false, stats, realPath }];
  return { operand: name, kind: 'named', candidates, hasIgnoredFiles };
}

async function searched(operand: string, kind: 'folder' | 'glob', options: FindOptions): Promise<Found> {
  const { flags, isIgnored, followsGit, findsEachFileOnce, onError } = options;
  const isFolder = kind === 'folder';
  const gitIgnores = followsGit && isFolder ? (await import('../../io/files/gitignore.js')).gitIgnores() : undefined;
  const { root, files, hasIgnoredFiles } = (await import('../../io/files/search.js')).search(operand, {
    isFolder,
    isIgnored: (file, context) => Boolean(isIgnored?.(file, context) || gitIgnores?.(file, context)),
    alsoFinds: (name) => isYamlName(name) || path.basename(name) === CONFIG_NAME,
    outDir: flags.outDir && realPathOnceMade(flags.outDir),
    findsEachFileOnce,
    onError,
  });
  const statsOf = ({ kind, name }: FoundFile): BigIntStats | undefined =>
    kind === 'broken' ? undefined : statOf(name);
  const candidates = files.map((file) => ({ root, isStdin: false, stats: statsOf(file), ...file }));
  return { operand, kind, candidates, hasIgnoredFiles };
}

export async function findFiles(operand: string, options: FindOptions): Promise<Found> {
  if (operand === '-' || operand === '/dev/stdin') {
    const stdin: Candidate = { name: '<stdin>', kind: 'data', isStdin: true, stats: options.io.stdin.stats };
    return { operand, kind: 'named', candidates: [stdin], hasIgnoredFiles: false };
  }
  // A name that exists is never a glob, whatever it looks like.
  const stats = statOfOperand(operand);
  if (stats) return stats.isDirectory() ? searched(operand, 'folder', options) : named(operand, stats, options);
  if (!(await import('../../io/files/globs.js')).isGlob(operand)) throw noSuchFile(operand);
  return searched(operand, 'glob', options);
}
