// Turns a request into a job. Everything that can be checked before an input is read is checked here.
import { CommandError, inFile } from '../../errors/command-error.js';
import { STDOUT } from '../../io/bytes/descriptors.js';
import { namedEncoding } from '../../io/bytes/transcode.js';
import { type Destination, type DestinationOptions, destinationOf } from '../../io/files/destination.js';
import { isSameFile, statOf } from '../../io/files/identity.js';
import { realPathOnceMade } from '../../io/files/paths.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { asksForSomething, flagActingOn } from '../../rules/options/table.js';
import type { Reporter } from '../display/reporter.js';
import { type Input, type Job, ruleFileAt } from '../job.js';
import type { ProcessIo } from '../process-io.js';
import { findInputs } from './find-inputs.js';
import { loadOptions } from './load-options.js';
import type { Request } from './parse.js';
import { type Command, REWRITE } from './table.js';

async function destinationFor(name?: string, options?: DestinationOptions): Promise<Destination | undefined> {
  return name === undefined ? undefined : inFile(name, () => destinationOf(name, options));
}

const isPlainStdout = (output: Destination | undefined): boolean =>
  output?.kind === 'descriptor' && output.descriptor === STDOUT && !output.compression;

function realOutDir(folder: string): string {
  if (statOf(folder)?.isDirectory() === false)
    throw new CommandError('This is not a folder', 'Give --out-dir a folder.');
  return realPathOnceMade(folder);
}

function refuseReshapingInPlace(options: TextOptions): void {
  const flag = flagActingOn(options, 'structure');
  if (!flag) return;
  throw new CommandError(
    `${flag} changes the structure of a file, so it can't be used in place, or with --check or --diff`,
    'Write another file, with --output or --out-dir.',
  );
}

/** The rules that can't be used with `--as-schema` have been refused by now. These are the command line's own. */
function refuseWithAsSchema({ command, flags }: Request, { lines }: TextOptions): void {
  if (command !== REWRITE)
    throw new CommandError(
      `--as-schema can't be used with jsonkeys ${command.name}`,
      'To see what would change in a schema, run jsonkeys --as-schema --diff.',
    );
  if (lines || flags.rejects !== undefined)
    throw new CommandError(
      `${lines ? '--lines' : '--rejects'} can't be used with --as-schema`,
      'Leave it out: a schema is one document, and has no records.',
    );
}

function refuse(reason: string, { name }: Destination): never {
  throw new CommandError(reason, 'Name another file.', name);
}

function refuseUnsafeRejects({ inputs, output, io, ruleFiles }: Job, rejects: Destination): void {
  if (ruleFileAt(ruleFiles, rejects.stats) || inputs.some(({ stats }) => isSameFile(stats, rejects.stats)))
    refuse('--rejects would overwrite a file that this run reads', rejects);
  const hasSamePath = rejects.kind === 'file' && output?.kind === 'file' && rejects.path === output.path;
  if (hasSamePath || isSameFile(rejects.stats, (output ?? io.stdout).stats))
    refuse('--rejects and the output are the same file', rejects);
}

/** Replacing a file leaves its other hard links as they are, so those count as other files. */
const replaces = ({ stats, ...output }: Destination, input: Input): boolean =>
  output.kind === 'file' && isSameFile(input.stats, stats) && (stats?.nlink === 1n || input.realPath === output.path);

/** No file may be both read and overwritten, except the only input of a rewrite, which is replaced as a whole. */
function refuseUnsafeOutput({ inputs, output, rejects, io, ruleFiles }: Job, command: Command): void {
  const ruleFile = ruleFileAt(ruleFiles, output?.stats);
  if (output && ruleFile) refuse(`--output would overwrite the ${ruleFile.role} of this run`, output);
  if (output?.kind !== 'file' && inputs.some(({ stats }) => isSameFile(stats, (output ?? io.stdout).stats)))
    throw new CommandError('The output is redirected to one of the inputs', 'Use --write to rewrite a file in place.');

  if (!output || !inputs.some((input) => replaces(output, input))) return;
  if (rejects) refuse("With --rejects, --output can't be an input", output);
  if (command !== REWRITE || inputs.length > 1) refuse('--output would overwrite one of the inputs', output);
}

/** Progress is drawn on a terminal, unless the data goes there too. */
function startProgress({ flags, io, inputs, output, reporter }: Job): void {
  if (flags.quiet || !io.stderr.isTerminal || io.env.TERM === 'dumb') return;
  if (!flags.write && !flags.outDir && !output && io.stdout.isTerminal) return;
  const isSizeKnown = inputs.every(({ stats }) => stats?.isFile());
  reporter.showProgress(isSizeKnown ? inputs.reduce((sum, { stats }) => sum + Number(stats?.size), 0) : undefined);
}

/** Gives no job if the request has nothing to do, or if it would wait for input from a terminal. */
export async function prepareJob(request: Request, io: ProcessIo, reporter: Reporter): Promise<Job | undefined> {
  const { command, operands, flags } = request;
  const encoding = flags.encoding === undefined ? undefined : await namedEncoding(flags.encoding);
  const loaded = await loadOptions(request, encoding, reporter);
  const { options, ruleFiles } = loaded;
  if (options.asSchema) refuseWithAsSchema(request, options);
  const hasWork = command !== REWRITE || asksForSomething(options) || encoding || flags.rejects !== undefined;
  if (!hasWork || (operands.length === 0 && io.stdin.isTerminal)) return undefined;

  const { outDir } = flags;
  const namedOutput = await destinationFor(flags.output);
  const output = isPlainStdout(namedOutput) ? undefined : namedOutput;
  // The rejects may lie in the output folder, which is not made yet.
  const rejects = await destinationFor(flags.rejects, { mayLackFolder: outDir !== undefined });
  const hasPerFileFlag = Boolean(flags.write || flags.check || flags.diff);
  if (hasPerFileFlag) refuseReshapingInPlace(options);

  const inputs = await findInputs(request, io, {
    ruleFiles,
    outDir: outDir && (await inFile(outDir, () => realOutDir(outDir))),
    findsEachFileOnce: hasPerFileFlag,
    note: (text) => reporter.note(text),
    onError(error) {
      if (!hasPerFileFlag && !outDir) throw error;
      reporter.fail(error);
    },
  });
  if (flags.write && inputs.some(({ isStdin }) => isStdin))
    throw new CommandError("--write can't rewrite stdin", 'Name the files or a folder, or leave out --write.');

  const isInPlace = Boolean(flags.write) || inputs.some((input) => output && !input.isStdin && replaces(output, input));
  const job: Job = { ...loaded, io, reporter, flags, encoding, inputs, output, rejects, isInPlace };
  if (rejects) refuseUnsafeRejects(job, rejects);
  if (!hasPerFileFlag) refuseUnsafeOutput(job, command);
  if (isInPlace) refuseReshapingInPlace(options);
  startProgress(job);
  return job;
}
