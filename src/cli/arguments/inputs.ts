import { type BigIntStats, realpathSync } from 'node:fs';
import { CommandError, codeOf, errorIn } from '../../errors/command-error.js';
import { isOneOf, statOf } from '../../io/files/identity.js';
import type { IsIgnored } from '../../io/files/ignore.js';
import { isWindows } from '../../io/files/paths.js';
import { commandNamed } from '../commands/table.js';
import type { Host } from '../host.js';
import type { Input } from '../job.js';
import type { Request } from './flags.js';

export interface Finding {
  /** The config and the map, which searches pass over. */
  readonly settings: readonly BigIntStats[];
  /** The real path of `--out-dir`, which they pass over too. */
  readonly outDir: string | undefined;
  /** Takes what is wrong with one operand. It may throw, to end the run. */
  readonly onBad: (error: CommandError) => void;
  readonly note: (text: string) => void;
}

function lookUp(operand: string): BigIntStats | undefined {
  try {
    return statOf(operand);
  } catch (error) {
    // A long glob is no valid name, and on Windows no glob is.
    if (codeOf(error) === 'ENAMETOOLONG' || (isWindows && /[*?]/.test(operand))) return undefined;
    throw error;
  }
}

function noSuchFile(operand: string): CommandError {
  return new CommandError(
    'No such file or folder',
    commandNamed(operand) ? `A command goes first: jsonkeys ${operand} [options].` : 'Check the path.',
  );
}

async function searched(
  operand: string,
  isFolder: boolean,
  isIgnored: IsIgnored | undefined,
  { settings, outDir, onBad, note }: Finding,
): Promise<Input[]> {
  if (!isFolder && !(await import('../../io/files/globs.js')).isGlob(operand)) throw noSuchFile(operand);
  const { search } = await import('../../io/files/search.js');
  const onError = (name: string, error: unknown): void => onBad(errorIn(name, error));
  const { root, files, notes, hasIgnored } = search(operand, { isFolder, isIgnored, outDir, onError });
  for (const text of notes) note(text);
  const inputs = files
    .map((file) => ({ ...file, root, isStdin: false, stats: statOf(file.name) }))
    .filter(({ stats }) => !isOneOf(settings, stats));
  if (inputs.length > 0) return inputs;
  if (!hasIgnored) {
    throw new CommandError(
      isFolder ? 'No JSON file is in this folder' : 'No JSON file matches',
      'Folders and globs find .json, .jsonc, .ndjson and .jsonl, but not hidden files or those of a tool.',
    );
  }
  note(`--ignore leaves no file of ${operand}`);
  return [];
}

function named(name: string, stats: BigIntStats, isIgnored: IsIgnored | undefined): Input[] {
  const realPath = stats.isFile() && stats.nlink > 0 ? realpathSync.native(name) : undefined;
  const isSkipped = [name, realPath ?? name].some((file) => isIgnored?.(file, false, file));
  return isSkipped ? [] : [{ name, isStdin: false, stats, realPath }];
}

/** The inputs that the operands stand for, in order. */
export async function findInputs({ operands, flags }: Request, host: Host, finding: Finding): Promise<Input[]> {
  const isIgnored = flags.ignore && (await import('../../io/files/ignore.js')).ignoring(flags.ignore);
  const groups: Input[][] = [];
  for (const operand of operands.length > 0 ? operands : ['-']) {
    if (operand === '-' || operand === '/dev/stdin') {
      groups.push([{ name: '<stdin>', isStdin: true, stats: host.stdin.stats }]);
      continue;
    }
    try {
      // A name that exists is never a glob, whatever it looks like.
      const stats = lookUp(operand);
      if (stats && !stats.isDirectory()) groups.push(named(operand, stats, isIgnored));
      else groups.push(await searched(operand, stats !== undefined, isIgnored, finding));
    } catch (error) {
      finding.onBad(errorIn(operand, error));
    }
  }
  return groups.flat();
}
