import type { Stats } from 'node:fs';
import { codeOf, Failure, failureIn } from '../io/failure.js';
import { isOneOf, statOf } from '../io/replace.js';
import { isToolFile } from '../io/tool-files.js';
import { INSPECTIONS, type Request } from './flags.js';
import type { Host } from './host.js';

export interface Input {
  /** Its path, or `<stdin>`. */
  readonly name: string;
  readonly isStdin: boolean;
  readonly stats: Stats | undefined;
}

/** Takes what is wrong with one operand. It may throw, to end the run. */
export type OnBadInput = (failure: Failure) => void;

function lookUp(operand: string): Stats | undefined {
  try {
    return statOf(operand);
  } catch (error) {
    // A long glob is no valid name.
    if (codeOf(error) === 'ENAMETOOLONG') return undefined;
    throw error;
  }
}

function notFound(operand: string, isGlob: boolean, isFolder: boolean): Failure {
  if (isGlob || isFolder) {
    const advice = 'Folders and globs find .json, .jsonc, .ndjson and .jsonl, but not hidden files or those of a tool.';
    return new Failure(isFolder ? 'No JSON file is in this folder' : 'No JSON file matches', advice, operand);
  }
  const advice = Object.hasOwn(INSPECTIONS, operand)
    ? `A command goes first: jsonkeys ${operand} [options].`
    : 'Check the path.';
  return new Failure('No such file or folder', advice, operand);
}

async function search(
  operand: string,
  isFolder: boolean,
  settings: readonly Stats[],
  onBad: OnBadInput,
): Promise<Input[]> {
  const { filesInFolder, filesMatching, isGlob } = await import('../io/search.js');
  const onError = (folder: string, error: unknown): void => onBad(failureIn(folder, error));
  const names = isFolder ? filesInFolder(operand, onError) : isGlob(operand) ? filesMatching(operand, onError) : [];
  const inputs = names
    .filter((name) => !isToolFile(name))
    .map((name) => ({ name, isStdin: false, stats: statOf(name) }))
    .filter(({ stats }) => !isOneOf(settings, stats));
  if (inputs.length === 0) throw notFound(operand, isGlob(operand), isFolder);
  return inputs;
}

/** The inputs that the operands stand for, in order. Searches pass over the config and the map, given as `settings`. */
export async function findInputs(
  { operands, flags }: Request,
  host: Host,
  settings: readonly Stats[],
  onBad: OnBadInput,
): Promise<Input[]> {
  const isIgnored = flags.ignore && (await import('../io/search.js')).ignoring(flags.ignore);
  const groups: Input[][] = [];
  for (const operand of operands.length > 0 ? operands : ['-']) {
    if (operand === '-' || operand === '/dev/stdin') {
      groups.push([{ name: '<stdin>', isStdin: true, stats: host.stdin.stats }]);
      continue;
    }
    try {
      // A name that exists is never a glob, whatever it looks like.
      const stats = lookUp(operand);
      const isFolder = stats?.isDirectory() ?? false;
      const inputs =
        stats && !isFolder
          ? [{ name: operand, isStdin: false, stats }]
          : await search(operand, isFolder, settings, onBad);
      groups.push(inputs.filter(({ name }) => !isIgnored?.(name, isFolder ? operand : '.')));
    } catch (error) {
      onBad(failureIn(operand, error));
    }
  }
  return groups.flat();
}
