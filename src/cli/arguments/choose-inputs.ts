// Chooses the inputs among the files that the operands stand for, and gives each the rules of its config.
import path from 'node:path';
import { CommandError, errorIn } from '../../errors/command-error.js';
import { isSameFile } from '../../io/files/identity.js';
import { isYamlName } from '../../io/files/paths.js';
import type { Config } from '../config/config-file.js';
import { CONFIG_NAME, configFinder } from '../config/find-config.js';
import type { RuleLoader } from '../config/rule-loader.js';
import { type Input, isInPlace, type Job, protectedRuleFile } from '../job.js';
import { type Candidate, type FindOptions, type Found, findFiles } from './find-files.js';

/**
 * The hooks start with these globs. pre-commit names files that nobody chose one by one, so its YAML files are treated
 * as a folder's are: otherwise a hook with `--as-schema` in its `args` would take each of them for a schema.
 */
export const HOOK_IGNORES = ['.*', 'node_modules/'];

interface Context extends Pick<Job, 'io' | 'flags' | 'reporter' | 'mode'> {
  readonly loader: RuleLoader;
  /** The config of all inputs. If it is undefined, each input gets the nearest one. */
  readonly config: Config | undefined;
}

const nothingFound = ({ kind }: Found): CommandError =>
  new CommandError(
    kind === 'folder' ? 'No JSON file is in this folder' : 'No JSON file matches',
    'Folders and globs find .json, .jsonc, .ndjson and .jsonl, but not hidden files or those of a tool.',
  );

export class InputChooser {
  private readonly nearestConfig = configFinder();
  private readonly isHook: boolean;
  /** The files that no config covers. */
  private readonly uncovered: string[] = [];
  /** The YAML files that would be read as schemas if they were named. */
  private readonly unnamedYaml: string[] = [];

  constructor(private readonly context: Context) {
    this.isHook = HOOK_IGNORES.every((glob, index) => context.flags.ignore?.[index] === glob);
  }

  /** Gives the inputs in the order of their operands. */
  async choose(operands: readonly string[]): Promise<Input[]> {
    const { io, flags, mode, config, loader, reporter } = this.context;
    const options: FindOptions = {
      io,
      flags,
      isIgnored: flags.ignore && (await import('../../io/files/ignore.js')).compileIgnore(flags.ignore),
      followsGit: !config,
      findsEachFileOnce: isInPlace(mode),
      onError: (name, error) => this.fail(name, error),
    };
    const groups: Found[] = [];
    for (const operand of operands.length > 0 ? operands : ['-'])
      await findFiles(operand, options).then(
        (found) => groups.push(found),
        (error) => this.fail(operand, error),
      );

    // All configs are read first, since one may name a file in another's folder as its map or schema. A hook gets only
    // the files of a commit, so it looks for the other configs of the repository.
    const others = this.isHook && !config ? (await findFiles('.', options)).candidates : [];
    for (const file of others) if (path.basename(file.name) === CONFIG_NAME) await this.configFor(file);
    for (const { candidates } of groups) for (const candidate of candidates) await this.configFor(candidate);

    const inputs: Input[][] = [];
    try {
      for (const group of groups) inputs.push(await this.inputsAmong(group));
    } finally {
      if (loader.hasWork) reporter.skip(this.uncovered, `no ${CONFIG_NAME} covers it`);
      const waysToTakeIt = `Name it, use a glob such as '**/*.yaml', or set "asSchema" in a ${CONFIG_NAME}`;
      reporter.skip(this.unnamedYaml, `it is YAML. ${waysToTakeIt}`);
    }
    return inputs.flat();
  }

  /** One bad file ends a stream. In the other modes it does not stop the rest. */
  private fail(name: string, thrown: unknown): void {
    const { mode, reporter } = this.context;
    const error = errorIn(name, thrown);
    if (error.file === name) reporter.file(name, 'failed');
    if (mode === 'stream') throw error;
    reporter.fail(error);
  }

  /** Stdin and other pipes have no folder, and get the config of the working folder. */
  private async configFor({ name, realPath }: Candidate): Promise<Config | undefined> {
    const { config, loader } = this.context;
    const file = config ? undefined : this.nearestConfig(realPath === undefined ? '.' : path.dirname(name));
    return file === undefined ? config : loader.config(file);
  }

  /** Gives the input that a candidate is, as a list of one or none. */
  private async asInput(candidate: Candidate, config: Config | undefined): Promise<Input[]> {
    const { loader, reporter } = this.context;
    const { name, kind, stats, isStdin, root } = candidate;
    const isUnnamedYaml = isYamlName(name) && (kind === 'other' || this.isHook);
    if (!config && kind === 'data' && !isUnnamedYaml) this.uncovered.push(name);
    if (!config || (kind === 'other' && !isUnnamedYaml)) return [];

    const rules = await loader.rulesFor(config, isStdin ? undefined : candidate);
    const { asSchema } = rules.options;
    // A config that an earlier release could read finds no more files than it did there.
    const findsYaml = asSchema && (!this.context.config || config.overrides.length > 0);
    if (isUnnamedYaml && !findsYaml) {
      if (asSchema) this.unnamedYaml.push(name);
      return [];
    }
    // A search passes over the run's own files: those of its rules, and the report of the last run.
    const isOldReport = reporter.report?.isDisposable && isSameFile(stats, reporter.report.destination.stats);
    const isOwnFile = isOldReport || protectedRuleFile(loader.ruleFiles, { stats, rules });
    return root !== undefined && isOwnFile ? [] : [{ rules, ...candidate }];
  }

  private async inputsAmong(found: Found): Promise<Input[]> {
    const { reporter } = this.context;
    const { operand } = found;
    const inputs: Input[] = [];
    const compressed: string[] = [];
    const uncoveredBefore = this.uncovered.length;
    let { hasIgnoredFiles } = found;
    for (const candidate of found.candidates) {
      const { name, kind, reason, isStdin } = candidate;
      const config = await this.configFor(candidate);
      if (!isStdin && config?.ignores?.(candidate)) hasIgnoredFiles = true;
      else if (kind === 'compressed') compressed.push(name);
      else if (kind === 'broken') reporter.skip([name], reason as string);
      else inputs.push(...(await this.asInput(candidate, config)));
    }
    if (compressed.length > 0) {
      const { noteOnCompressed } = await import('../../io/files/search.js');
      reporter.note(noteOnCompressed(compressed, operand, { isFolder: found.kind === 'folder' }));
      for (const name of compressed) reporter.file(name, 'skipped');
    }
    if (inputs.length > 0 || this.uncovered.length > uncoveredBefore) return inputs;
    if (found.kind === 'named') {
      if (hasIgnoredFiles) reporter.file(operand, 'skipped');
    } else if (hasIgnoredFiles) reporter.note(`every file of ${operand} is ignored`);
    else this.fail(operand, nothingFound(found));
    return [];
  }
}
