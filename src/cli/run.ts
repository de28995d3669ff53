import { CommandError, errorIn, inFile, PipeClosed } from '../errors/command-error.js';
import { STDOUT } from '../io/bytes/descriptors.js';
import { namedEncoding } from '../io/bytes/transcode.js';
import { type Destination, destinationOf } from '../io/files/destination.js';
import { statOf } from '../io/files/identity.js';
import type { TextOptions } from '../rules/options/table.js';
import { compile } from '../rules/plan.js';
import { Pass } from '../text/pass.js';
import { type Flags, parseArguments, type Request, SHORT_USAGE } from './arguments/flags.js';
import { findInputs, type Input } from './arguments/inputs.js';
import { checkOverlap } from './arguments/overlap.js';
import { loadSettings } from './arguments/settings.js';
import { Reporter } from './display/reporter.js';
import { deliver, rewriteAll } from './flow/all-inputs.js';
import { processFiles } from './flow/file-by-file.js';
import { EXIT, type Host } from './host.js';
import type { Job } from './job.js';

/** The others only say how, or to which keys. */
const ACTIONS = [
  'to',
  'map',
  'prefix',
  'suffix',
  'drop',
  'pick',
  'values',
  'strict',
  'lines',
  'indent',
  'compact',
  'sortKeys',
] as const;

const asksForSomething = (options: TextOptions, { rejects, encoding }: Flags): boolean =>
  [...ACTIONS.map((name) => options[name]), rejects, encoding].some((value) => value !== undefined && value !== false);

const totalSize = (inputs: readonly Input[]): number | undefined =>
  inputs.every(({ stats }) => stats?.isFile())
    ? inputs.reduce((sum, { stats }) => sum + Number(stats?.size), 0)
    : undefined;

const destinationFor = async (name: string | undefined): Promise<Destination | undefined> =>
  name === undefined ? undefined : inFile(name, () => destinationOf(name));

async function perform(request: Request, host: Host, reporter: Reporter): Promise<number> {
  const { inspection, operands, flags } = request;
  const encoding = flags.encoding === undefined ? undefined : await namedEncoding(flags.encoding);
  const { options, files } = await loadSettings(request, encoding);
  if (!(inspection || asksForSomething(options, flags)) || (operands.length === 0 && host.stdin.isTerminal)) {
    reporter.print(`${SHORT_USAGE}\n`);
    return EXIT.failed;
  }

  const isPerFile = Boolean(flags.write || flags.check || flags.diff);
  const settings = files.flatMap((file) => statOf(file) ?? []);
  const named = await destinationFor(flags.output);
  const output = named?.kind === 'descriptor' && named.descriptor === STDOUT && !named.compression ? undefined : named;
  const rejects = await destinationFor(flags.rejects);
  reporter.isQuiet = flags.quiet ?? false;
  const inputs = await findInputs(request, host, {
    settings,
    note: (text) => reporter.note(text),
    onBad(failure) {
      if (!isPerFile) throw failure;
      reporter.fail(failure);
    },
  });
  if (flags.write && inputs.some(({ isStdin }) => isStdin)) {
    throw new CommandError("--write can't rewrite stdin", 'Name the files or a folder, or leave out --write.');
  }

  const fillsTerminal = (): boolean => !flags.write && !output && host.stdout.isTerminal;
  if (!flags.quiet && host.stderr.isTerminal && host.env.TERM !== 'dumb' && !fillsTerminal())
    reporter.showProgress(totalSize(inputs));

  const job: Job = { host, reporter, flags, options, encoding, settings, inputs, output, rejects };
  if (isPerFile || (checkOverlap(job, !inspection) && !inputs[0]?.isStdin)) return processFiles(job);
  const text = inspection
    ? (await import('./flow/take-inventory.js')).inspect(job, inspection)
    : rewriteAll(job, new Pass(compile(options)));
  await deliver(job, text);
  return EXIT.done;
}

/** The whole command line: it returns the exit code, and never throws. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const reporter = new Reporter(host);
  let exitCode: number = EXIT.done;
  try {
    const request = parseArguments(args);
    if (typeof request === 'string') await host.stdout.write(Buffer.from(request));
    else exitCode = await perform(request, host, reporter);
  } catch (error) {
    const failure = errorIn(undefined, error);
    if (!(failure instanceof PipeClosed)) reporter.fail(failure);
  }
  await reporter.close();
  return reporter.hasFailed ? EXIT.failed : exitCode;
}
