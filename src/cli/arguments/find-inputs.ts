// From the operands to the inputs, each with its rules: stdin, the files that are named, and those that folders and
// globs stand for.
import { type BigIntStats, realpathSync } from 'node:fs';
import path from 'node:path';
import { CommandError, codeOf, errorIn } from '../../errors/command-error.js';
import { isSameFile, statOf } from '../../io/files/identity.js';
import type { IsIgnored } from '../../io/files/ignore.js';
import { isWindows, isYamlName, realPathOnceMade } from '../../io/files/paths.js';
import type { FoundFile } from '../../io/files/search.js';
import type { Config } from '../config/config-file.js';
import { CONFIG_NAME, configFinder } from '../config/find-config.js';
import type { RuleLoader } from '../config/rule-loader.js';
import { type Input, isInPlace, type Job, ruleFileAt } from '../job.js';
import type { Request } from './parse.js';
import { isCommandWord } from './table.js';

/**
 * The hooks start with these globs. pre-commit names files that nobody chose one by one, so those are treated as a
 * folder's are: otherwise a hook with `--as-schema` in its `args` would take every YAML file for a schema.
 */
export const HOOK_IGNORES = ['.*', 'node_modules/'];

interface Context extends Pick<Job, 'io' | 'reporter' | 'mode'> {
  readonly loader: RuleLoader;
  /** The config of all inputs. If it is undefined, each input gets the nearest one. */
  readonly config: Config | undefined;
}

type Candidate = Omit<Input, 'rules'> & Omit<FoundFile, 'realPath'>;

/** What one operand stands for, before a config has had its say. */
interface Group {
  readonly operand: string;
  readonly candidates: readonly Candidate[];
  /** Only a folder or a glob has this. */
  readonly search?: { readonly isFolder: boolean; readonly hasIgnoredFiles: boolean };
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

const noSuchFile = (operand: string): CommandError =>
  new CommandError(
    'No such file or folder',
    isCommandWord(operand) ? `A command goes first: jsonkeys ${operand} [options].` : 'Check the path.',
  );

const nothingFound = ({ isFolder }: { isFolder: boolean }): CommandError =>
  new CommandError(
    isFolder ? 'No JSON file is in this folder' : 'No JSON file matches',
    'Folders and globs find .json, .jsonc, .ndjson and .jsonl, but not hidden files or those of a tool.',
  );

class InputFinder {
  private readonly configOf = configFinder();
  private readonly isHook: boolean;
  /** The inputs that no config covers. */
  readonly uncovered: string[] = [];
  /** The YAML files that would be read as schemas if they were named. */
  readonly unnamedYaml: string[] = [];

  constructor(
    private readonly flags: Request['flags'],
    private readonly context: Context,
    private readonly isIgnored: IsIgnored | undefined,
  ) {
    this.isHook = HOOK_IGNORES.every((glob, index) => flags.ignore?.[index] === glob);
  }

  /** One bad file ends a stream. In the other modes it does not stop the rest. */
  fail(name: string, error: unknown): void {
    const { mode, reporter } = this.context;
    reporter.file(name, 'failed');
    if (mode === 'stream') throw errorIn(name, error);
    reporter.fail(errorIn(name, error));
  }

  async groupOf(operand: string): Promise<Group> {
    if (operand === '-' || operand === '/dev/stdin') {
      const { stats } = this.context.io.stdin;
      return { operand, candidates: [{ name: '<stdin>', kind: 'data', isStdin: true, stats }] };
    }
    // A name that exists is never a glob, whatever it looks like.
    const stats = statOfOperand(operand);
    if (!stats || stats.isDirectory()) return this.searched(operand, { isFolder: stats !== undefined });
    // A deleted file can still be read through /dev/fd, but it has no path.
    const realPath = stats.isFile() && stats.nlink > 0n ? realpathSync.native(operand) : undefined;
    const isIgnored = (file: string): boolean => this.isIgnored?.(file, { isFolder: false, root: file }) ?? false;
    const kind = this.isHook && isYamlName(operand) ? 'other' : 'data';
    const candidate: Candidate = { name: operand, kind, isStdin: false, stats, realPath };
    return { operand, candidates: isIgnored(operand) || (realPath && isIgnored(realPath)) ? [] : [candidate] };
  }

  private async searched(operand: string, { isFolder }: { isFolder: boolean }): Promise<Group> {
    if (!isFolder && !(await import('../../io/files/globs.js')).isGlob(operand)) throw noSuchFile(operand);
    const { config, mode } = this.context;
    const { outDir } = this.flags;
    const gitIgnores = !config && isFolder ? (await import('../../io/files/gitignore.js')).gitIgnores() : undefined;
    const { root, files, hasIgnoredFiles } = (await import('../../io/files/search.js')).search(operand, {
      isFolder,
      isIgnored: (file, context) => Boolean(this.isIgnored?.(file, context) || gitIgnores?.(file, context)),
      alsoFinds: (name) => isYamlName(name) || path.basename(name) === CONFIG_NAME,
      outDir: outDir && realPathOnceMade(outDir),
      findsEachFileOnce: isInPlace(mode),
      onError: (name, error) => this.fail(name, error),
    });
    const candidates = files.map((file) => ({
      root,
      isStdin: false,
      stats: file.kind === 'broken' ? undefined : statOf(file.name),
      ...file,
    }));
    return { operand, candidates, search: { isFolder, hasIgnoredFiles } };
  }

  /** Stdin and other pipes have no folder, and get the config of the working folder. */
  async configFor({ name, realPath }: Candidate): Promise<Config | undefined> {
    const { config, loader } = this.context;
    const file = config ? undefined : this.configOf(realPath === undefined ? '.' : path.dirname(name));
    return file === undefined ? config : loader.config(file);
  }

  /** A hook gets only the files of a commit, but any config of the repository may name one of them as its map. */
  async loadOtherConfigs(): Promise<void> {
    if (!this.isHook || this.context.config) return;
    const { candidates } = await this.searched('.', { isFolder: true });
    for (const file of candidates) if (path.basename(file.name) === CONFIG_NAME) await this.configFor(file);
  }

  /** Gives the input that a candidate is, if it is one. */
  private async inputOf(candidate: Candidate, config: Config | undefined): Promise<Input | undefined> {
    const { loader, reporter } = this.context;
    const { name, kind, stats, isStdin, root } = candidate;
    if (kind === 'other' && !isYamlName(name)) return undefined;
    if (!config) return void (kind === 'data' && this.uncovered.push(name));
    const rules = await loader.rulesFor(config, isStdin ? undefined : candidate);
    const { asSchema } = rules.options;
    // A config that an earlier release could read finds no more files than it did there.
    const findsYaml = asSchema && (!this.context.config || config.overrides.length > 0);
    if (kind === 'other' && !findsYaml) return void (asSchema && this.unnamedYaml.push(name));

    // A search passes over the run's own files: those of its rules, and the report of the last run.
    const role = ruleFileAt(loader.ruleFiles, stats)?.role;
    const isOldReport = reporter.report?.isDisposable && isSameFile(stats, reporter.report.destination.stats);
    const isOwnFile = isOldReport || (role !== undefined && !(role === 'schema' && asSchema));
    return root !== undefined && isOwnFile ? undefined : { rules, ...candidate };
  }

  async inputsOf({ operand, candidates, search }: Group): Promise<Input[]> {
    const { reporter } = this.context;
    const inputs: Input[] = [];
    const compressed: string[] = [];
    const uncoveredBefore = this.uncovered.length;
    let hasIgnoredFiles = search?.hasIgnoredFiles;
    for (const candidate of candidates) {
      const { name, kind, reason, isStdin } = candidate;
      const config = await this.configFor(candidate);
      if (!isStdin && config?.ignores?.(candidate)) hasIgnoredFiles = true;
      else if (kind === 'compressed') compressed.push(name);
      else if (kind === 'broken') reporter.skip([name], reason as string);
      else inputs.push(...[await this.inputOf(candidate, config)].filter((input) => input !== undefined));
    }
    if (!search) return inputs;
    if (compressed.length > 0)
      reporter.note((await import('../../io/files/search.js')).noteOnCompressed(compressed, operand, search));
    for (const name of compressed) reporter.file(name, 'skipped');
    if (inputs.length > 0 || this.uncovered.length > uncoveredBefore) return inputs;
    if (hasIgnoredFiles) reporter.note(`every file of ${operand} is ignored`);
    else this.fail(operand, nothingFound(search));
    return [];
  }
}

/** Gives the inputs in the order of their operands. */
export async function findInputs({ operands, flags }: Request, context: Context): Promise<Input[]> {
  const isIgnored = flags.ignore && (await import('../../io/files/ignore.js')).compileIgnore(flags.ignore);
  const finder = new InputFinder(flags, context, isIgnored);
  const groups: Group[] = [];
  for (const operand of operands.length > 0 ? operands : ['-']) {
    try {
      groups.push(await finder.groupOf(operand));
    } catch (error) {
      finder.fail(operand, error);
    }
  }
  // All configs are read first, since one may name a file of another's folder as its map or schema.
  await finder.loadOtherConfigs();
  for (const { candidates } of groups) for (const candidate of candidates) await finder.configFor(candidate);

  const inputs: Input[][] = [];
  try {
    for (const group of groups) inputs.push(await finder.inputsOf(group));
  } finally {
    const { reporter, loader } = context;
    if (loader.hasWork) reporter.skip(finder.uncovered, `no ${CONFIG_NAME} covers it`);
    reporter.skip(
      finder.unnamedYaml,
      `it is YAML. Name it, use a glob such as '**/*.yaml', or set "asSchema" in a ${CONFIG_NAME}`,
    );
  }
  return inputs.flat();
}
