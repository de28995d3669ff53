// Turns a request into a job. Everything that can be checked before an output is opened is checked here.
import { inFile } from '../../errors/command-error.js';
import { invalidOption } from '../../errors/core-error.js';
import { STDOUT } from '../../io/bytes/descriptors.js';
import type { Encoding } from '../../io/bytes/encodings.js';
import { type Destination, type DestinationOptions, destinationOf } from '../../io/files/destination.js';
import { statOf } from '../../io/files/identity.js';
import { asksForSomething, flagActingOn } from '../../rules/options/table.js';
import { CONFIG_NAME } from '../config/find-config.js';
import { NO_CONFIG, RuleLoader } from '../config/rule-loader.js';
import type { Reporter } from '../findings/reporter.js';
import { WARNINGS } from '../findings/warnings.js';
import { EXTENDED_MAP, type Flags, type Input, isInPlace, type Job, type Mode, type RuleSet } from '../job.js';
import type { ProcessIo } from '../process-io.js';
import { InputChooser } from './choose-inputs.js';
import { refuseOverwrites, replaces } from './overwrites.js';
import type { Request } from './parse.js';
import { REWRITE } from './table.js';

const nothingToDo = (reason: string): Error =>
  invalidOption(
    `${reason}. Usage: jsonkeys --to camel [input...]`,
    `Give rules such as --to, --map, --drop or --indent, or put them in a ${CONFIG_NAME}. Run jsonkeys --help for all options.`,
  );

async function destinationFor(name?: string, options?: DestinationOptions): Promise<Destination | undefined> {
  return name === undefined ? undefined : inFile(name, () => destinationOf(name, options));
}

const isPlainStdout = (output: Destination | undefined): boolean =>
  output?.kind === 'descriptor' && output.descriptor === STDOUT && !output.compression;

/** Under both `--check` and `--diff`, the patch is printed. */
const modeOf = ({ diff, check, write, outDir }: Flags): Mode =>
  diff ? 'diff' : check ? 'check' : write ? 'write' : outDir === undefined ? 'stream' : 'outDir';

/** Refuses rules that are right in themselves, but not for this kind of run. */
function checkRules({ options }: RuleSet, { command, flags }: Request, mode: Mode): void {
  const reshaping = flagActingOn(options, 'structure');
  if (reshaping && isInPlace(mode))
    throw invalidOption(
      `${reshaping} changes the structure of a file, so it can't be used in place, or with --check or --diff`,
      'Write another file, with --output or --out-dir.',
    );
  if (!options.asSchema) return;
  if (command !== REWRITE && command.name !== 'list')
    throw invalidOption(
      `--as-schema can't be used with jsonkeys ${command.name}`,
      'To see what would change in a schema, run jsonkeys list --as-schema.',
    );
  if (options.lines || flags.rejects !== undefined)
    throw invalidOption(
      `${options.lines ? '--lines' : '--rejects'} can't be used with --as-schema`,
      'Leave it out: a schema is one document, and has no records.',
    );
}

function refuseMixedRules({ command, flags }: Request, [first, ...others]: readonly Input[]): void {
  const other = others.find(({ rules }) => rules !== first?.rules);
  // `list` reads each set of inputs as a stream of its own, and each would start the file of rejects anew.
  if (!other || command === REWRITE || (command.takesMixedRules && flags.rejects === undefined)) return;
  throw invalidOption(
    `The config gives ${first?.name} and ${other.name} different rules`,
    `Run jsonkeys ${command.name} once for the files of each override.`,
  );
}

/** Progress is drawn on a terminal, unless the data goes there too. */
function startProgress({ flags, io, inputs, mode, output, reporter }: Job): void {
  if (flags.quiet || !io.stderr.isTerminal || io.env.TERM === 'dumb') return;
  if (mode !== 'write' && mode !== 'outDir' && !output && io.stdout.isTerminal) return;
  const size = inputs.reduce((sum, { stats }) => sum + Number(stats?.size), 0);
  reporter.stderr.showProgress(inputs.every(({ stats }) => stats?.isFile()) ? size : undefined);
}

/** Finds the inputs, and gives each its rules. */
async function inputsWithRules(
  request: Request,
  { io, reporter, encoding }: { io: ProcessIo; reporter: Reporter; encoding: Encoding | undefined },
): Promise<RuleSet & Pick<Job, 'inputs' | 'ruleFiles'>> {
  const { command, operands, flags, options } = request;
  const mode = modeOf(flags);
  const loader = new RuleLoader(options, encoding);
  if (flags.extend !== undefined) loader.ruleFiles.push({ role: EXTENDED_MAP, stats: statOf(flags.extend) });
  const flagsGiveWork = command !== REWRITE || asksForSomething(options) || encoding || flags.rejects !== undefined;
  // Only a call that would have nothing to do looks for a config, so a stray file changes no script.
  const config =
    flags.config === undefined ? (flagsGiveWork ? NO_CONFIG : undefined) : await loader.config(flags.config);
  // The rules of a run that has only one set are checked before any search, and even if it finds nothing.
  const onlyRules = config?.overrides.length === 0 ? await loader.rulesFor(config) : undefined;
  if (onlyRules) checkRules(onlyRules, request, mode);
  if (config && !flagsGiveWork && !loader.hasWork) throw nothingToDo('The config asks for no change');
  if (operands.length === 0 && io.stdin.isTerminal) throw nothingToDo('No file is named, and no pipe gives input');

  const inputs = await new InputChooser({ io, flags, reporter, mode, loader, config }).choose(operands);
  const rules = inputs[0]?.rules ?? onlyRules ?? (await new RuleLoader({}, encoding).rulesFor(NO_CONFIG));
  // An input that could not be found may be the one that has a config.
  if (!flagsGiveWork && !loader.hasWork && !reporter.hasFailed) {
    // A flag that needs another one has a better message.
    await loader.rulesFor(NO_CONFIG);
    throw nothingToDo('No rule says what to do');
  }
  reporter.failsOnWarnings ||= [rules, ...inputs.map((input) => input.rules)].some(
    (set) => set.options.errorOnWarnings,
  );
  reporter.printWarning(WARNINGS.configDropsReplaced([...loader.replacedDrops]));
  return { ...rules, inputs, ruleFiles: loader.ruleFiles };
}

export async function prepareJob(request: Request, io: ProcessIo, reporter: Reporter): Promise<Job> {
  const { command, flags } = request;
  reporter.failsOnWarnings = Boolean(request.options.errorOnWarnings);
  // The report and the rejects may lie in the output folder, which is not made yet.
  const inOutDir = { mayLackFolder: flags.outDir !== undefined };
  const report = await destinationFor(flags.report, inOutDir);
  if (report) {
    const { ReportFile } = await import('../findings/report-file.js');
    reporter.report = await inFile(report.name, () => new ReportFile(report, reporter.counts));
  }
  if (flags.maxRejects && flags.rejects === undefined)
    throw invalidOption(
      '--max-rejects needs --rejects',
      'Name a file for the records that fail: --rejects bad.ndjson.',
    );
  const encoding =
    flags.encoding === undefined
      ? undefined
      : await (await import('../../io/bytes/transcode.js')).namedEncoding(flags.encoding);
  const namedOutput = await destinationFor(flags.output);
  const output = isPlainStdout(namedOutput) ? undefined : namedOutput;
  const rejects = await destinationFor(flags.rejects, inOutDir);

  const found = await inputsWithRules(request, { io, reporter, encoding });
  const { inputs } = found;
  const mode = inputs.some((input) => output && !input.isStdin && replaces(output, input)) ? 'write' : modeOf(flags);
  let job: Job = { ...found, io, reporter, flags, mode, encoding, output, rejects };
  refuseOverwrites(job, request);
  for (const rules of new Set(inputs.map((input) => input.rules))) checkRules(rules, request, mode);
  refuseMixedRules(request, inputs);

  if (isInPlace(mode)) job = await (await import('./protected-files.js')).withoutProtectedFiles(job);
  if (job.inputs.some(({ rules }) => rules.options.asSchema)) {
    job = await (await import('../schemas/as-schema.js')).withSchemasConverted(job, { isRewrite: command === REWRITE });
    // References have led to more files that must not be overwritten.
    refuseOverwrites({ ...job, inputs }, request);
  }
  if (flags.outDir !== undefined) job = await (await import('./out-dir.js')).withOutputsIn(flags.outDir, job);
  startProgress(job);
  return job;
}
