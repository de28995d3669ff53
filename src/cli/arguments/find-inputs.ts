// From the operands to the inputs: stdin, the files that are named, and those that folders and globs stand for.
import { type BigIntStats, realpathSync } from 'node:fs';
import { CommandError, codeOf, errorIn } from '../../errors/command-error.js';
import { statOf } from '../../io/files/identity.js';
import type { IsIgnored } from '../../io/files/ignore.js';
import { isWindows } from '../../io/files/paths.js';
import { type Input, type RuleFile, ruleFileAt } from '../job.js';
import type { ProcessIo } from '../process-io.js';
import type { Request } from './parse.js';
import { isCommandWord } from './table.js';

export interface FindOptions {
  readonly ruleFiles: readonly RuleFile[];
  /** The real path of `--out-dir`, which searches pass over. */
  readonly outDir: string | undefined;
  /** Whether a search gives only one of the names that links give to a file. */
  readonly findsEachFileOnce: boolean;
  /** Takes what is wrong with one operand. It may throw, to end the run. */
  readonly onError: (error: CommandError) => void;
  readonly note: (text: string) => void;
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
  return new CommandError(
    'No such file or folder',
    isCommandWord(operand) ? `A command goes first: jsonkeys ${operand} [options].` : 'Check the path.',
  );
}

async function inputsFoundBy(
  operand: string,
  { isFolder, isIgnored }: { isFolder: boolean; isIgnored: IsIgnored | undefined },
  { ruleFiles, outDir, findsEachFileOnce, onError, note }: FindOptions,
): Promise<Input[]> {
  if (!isFolder && !(await import('../../io/files/globs.js')).isGlob(operand)) throw noSuchFile(operand);
  const { search } = await import('../../io/files/search.js');
  const { root, files, notes, hasIgnoredFiles } = search(operand, {
    isFolder,
    isIgnored,
    outDir,
    findsEachFileOnce,
    onError: (name, error) => onError(errorIn(name, error)),
  });
  for (const text of notes) note(text);
  const inputs = files
    .map(({ name, realPath }) => ({ name, realPath, root, isStdin: false, stats: statOf(name) }))
    .filter(({ stats }) => !ruleFileAt(ruleFiles, stats));
  if (inputs.length > 0) return inputs;
  if (!hasIgnoredFiles) {
    throw new CommandError(
      isFolder ? 'No JSON file is in this folder' : 'No JSON file matches',
      'Folders and globs find .json, .jsonc, .ndjson and .jsonl, but not hidden files or those of a tool.',
    );
  }
  note(`--ignore leaves no file of ${operand}`);
  return [];
}

function inputsNamed(name: string, stats: BigIntStats, isIgnored: IsIgnored | undefined): Input[] {
  // A deleted file can still be read through /dev/fd, but it has no path.
  const realPath = stats.isFile() && stats.nlink > 0n ? realpathSync.native(name) : undefined;
  const isSkipped = [name, realPath ?? name].some((file) => isIgnored?.(file, { isFolder: false, root: file }));
  return isSkipped ? [] : [{ name, isStdin: false, stats, realPath }];
}

/** Gives the inputs in the order of their operands. */
export async function findInputs({ operands, flags }: Request, io: ProcessIo, options: FindOptions): Promise<Input[]> {
  const isIgnored = flags.ignore && (await import('../../io/files/ignore.js')).compileIgnore(flags.ignore);
  const groups: Input[][] = [];
  for (const operand of operands.length > 0 ? operands : ['-']) {
    if (operand === '-' || operand === '/dev/stdin') {
      groups.push([{ name: '<stdin>', isStdin: true, stats: io.stdin.stats }]);
      continue;
    }
    try {
      // A name that exists is never a glob, whatever it looks like.
      const stats = statOfOperand(operand);
      if (stats && !stats.isDirectory()) groups.push(inputsNamed(operand, stats, isIgnored));
      else groups.push(await inputsFoundBy(operand, { isFolder: stats !== undefined, isIgnored }, options));
    } catch (error) {
      options.onError(errorIn(operand, error));
    }
  }
  return groups.flat();
}
