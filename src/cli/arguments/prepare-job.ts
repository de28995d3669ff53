import { CommandError, inFile } from '../../errors/command-error.js';
import { STDOUT } from '../../io/bytes/descriptors.js';
import { namedEncoding } from '../../io/bytes/transcode.js';
import { type Destination, destinationOf } from '../../io/files/destination.js';
import { statOf } from '../../io/files/identity.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { asksForSomething } from '../../rules/options/table.js';
import { REWRITE } from '../commands/table.js';
import type { Reporter } from '../display/reporter.js';
import type { Host } from '../host.js';
import type { Job } from '../job.js';
import type { Request } from './flags.js';
import { findInputs } from './inputs.js';
import { realOutDir } from './outputs.js';
import { checkOverlap } from './overlap.js';
import { loadSettings } from './settings.js';

const destinationFor = async (name: string | undefined, mayLackFolder = false): Promise<Destination | undefined> =>
  name === undefined ? undefined : inFile(name, () => destinationOf(name, mayLackFolder));

function refuseUnwrapping({ unwrap }: TextOptions): void {
  if (unwrap === undefined) return;
  throw new CommandError(
    "--unwrap leaves the rest of a file out, so it can't be used in place, or with --check or --diff",
    'Write another file, with --output or --out-dir.',
  );
}

const isStdout = (output: Destination | undefined): boolean =>
  output?.kind === 'descriptor' && output.descriptor === STDOUT && !output.compression;

function startProgress({ flags, host, inputs, output, reporter }: Job): void {
  if (flags.quiet || !host.stderr.isTerminal || host.env.TERM === 'dumb') return;
  if (!flags.write && !flags.outDir && !output && host.stdout.isTerminal) return;
  const isKnown = inputs.every(({ stats }) => stats?.isFile());
  reporter.showProgress(isKnown ? inputs.reduce((sum, { stats }) => sum + Number(stats?.size), 0) : undefined);
}

/** Checks all that can be checked before any input is read. There is no job if there is nothing to do, or to read. */
export async function prepareJob(request: Request, host: Host, reporter: Reporter): Promise<Job | undefined> {
  const { command, operands, flags } = request;
  reporter.isQuiet = flags.quiet ?? false;
  const encoding = flags.encoding === undefined ? undefined : await namedEncoding(flags.encoding);
  const { options, mapFile } = await loadSettings(request, encoding);
  const hasWork = command !== REWRITE || asksForSomething(options) || encoding || flags.rejects !== undefined;
  if (!hasWork || (operands.length === 0 && host.stdin.isTerminal)) return undefined;

  const named = await destinationFor(flags.output);
  const [output, rejects] = [
    isStdout(named) ? undefined : named,
    await destinationFor(flags.rejects, Boolean(flags.outDir)),
  ];
  const settings = [flags.config, mapFile].flatMap((file) => (file && statOf(file)) || []);
  const isFileByFile = Boolean(flags.write || flags.check || flags.diff);
  if (isFileByFile) refuseUnwrapping(options);
  const { outDir } = flags;
  const inputs = await findInputs(request, host, {
    settings,
    outDir: outDir && (await inFile(outDir, () => realOutDir(outDir))),
    note: (text) => reporter.note(text),
    onBad(error) {
      if (!isFileByFile && !outDir) throw error;
      reporter.fail(error);
    },
  });
  if (flags.write && inputs.some(({ isStdin }) => isStdin))
    throw new CommandError("--write can't rewrite stdin", 'Name the files or a folder, or leave out --write.');

  const isInPlace = Boolean(flags.write);
  const job: Job = { host, reporter, flags, options, encoding, settings, mapFile, inputs, output, rejects, isInPlace };
  const replacesInput = !isFileByFile && checkOverlap(job, command === REWRITE) && !inputs[0]?.isStdin;
  if (replacesInput) refuseUnwrapping(options);
  startProgress(job);
  return replacesInput ? { ...job, isInPlace: true } : job;
}
