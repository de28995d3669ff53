// Refuses a run that would write over a file that it reads, or write two things to one file.
import { existsSync } from 'node:fs';
import { CommandError } from '../../errors/command-error.js';
import { STDOUT } from '../../io/bytes/descriptors.js';
import type { Destination } from '../../io/files/destination.js';
import { isSameFile, statOf } from '../../io/files/identity.js';
import { writesDocument } from '../flow/one-input.js';
import { EXTENDED_MAP, type Input, type Job, ruleFileAt } from '../job.js';
import type { Request } from './parse.js';
import { REWRITE } from './table.js';

export function refuse({ name }: Pick<Destination, 'name'>, reason: string, advice = 'Name another file.'): never {
  throw new CommandError(reason, advice, name).withCode('INVALID_OPTION');
}

/** Outside Linux, file systems often ignore case, so "A.json" and "a.json" count as one path. */
export const comparablePath = (file: string): string =>
  process.platform === 'linux' ? file : file.normalize().toLowerCase();

export const isSameDestination = (a: Destination, b: Destination | undefined): boolean =>
  isSameFile(a.stats, b?.stats) ||
  (a.kind === 'file' && b?.kind === 'file' && comparablePath(a.path) === comparablePath(b.path));

/** Replacing a file leaves its other hard links as they are, so those count as other files. */
export const replaces = ({ stats, ...output }: Destination, input: Input): boolean =>
  output.kind === 'file' && isSameFile(input.stats, stats) && (stats?.nlink === 1n || input.realPath === output.path);

/** The files that a run writes beside its output, each with its flag. */
export function sideFilesOf({ rejects, reporter }: Job): [flag: string, file: Destination][] {
  const files = { '--report': reporter.report?.destination, '--rejects': rejects };
  return Object.entries(files).filter((entry): entry is [string, Destination] => entry[1] !== undefined);
}

function refuseUnsafeSideFiles(job: Job): void {
  const { inputs, output, rejects, io, ruleFiles, mode, reporter } = job;
  for (const [flag, file] of sideFilesOf(job)) {
    if (ruleFileAt(ruleFiles, file.stats) || inputs.some(({ stats }) => isSameFile(stats, file.stats)))
      refuse(file, `${flag} would overwrite a file that this run reads`);
    const usesStdout = !output && mode !== 'write' && mode !== 'outDir';
    // Rejects may share a pipe with the records. A report may not, since its lines would pass for records.
    const isStdout = file !== rejects && file.kind === 'descriptor' && file.descriptor === STDOUT;
    if (isSameDestination(file, output) || (usesStdout && (isStdout || isSameFile(file.stats, io.stdout.stats))))
      refuse(file, `${flag} and the output are the same file`);
  }
  const report = reporter.report?.destination;
  if (report && isSameDestination(report, rejects)) refuse(report, '--report and --rejects are the same file');
}

/** No file may be both read and overwritten, except the only input of a rewrite, which is replaced as a whole. */
export function refuseOverwrites(job: Job, { command, operands }: Request): void {
  const { inputs, output, rejects, io, ruleFiles, mode } = job;
  refuseUnsafeSideFiles(job);
  const ruleFile = ruleFileAt(ruleFiles, output?.stats);
  // After a refused schema, the output is not written anyway.
  if (output && ruleFile && ruleFile.role !== EXTENDED_MAP && !job.reporter.hasFailed)
    refuse(output, `--output would overwrite the ${ruleFile.role} of this run`);
  const redirected = inputs.find(({ stats }) => isSameFile(stats, (output ?? io.stdout).stats));
  if (redirected && output?.kind !== 'file' && (mode === 'stream' || mode === 'outDir'))
    refuse(redirected, 'The output is redirected to one of the inputs', 'Use --write to rewrite a file in place.');
  const stdin = inputs.find(({ isStdin }) => isStdin);
  if (stdin && mode === 'write' && !output)
    refuse(stdin, "--write can't rewrite stdin", 'Name the files or a folder, or leave out --write.');

  const isOperand = (file: Destination): boolean =>
    operands.some((name) => existsSync(name) && isSameFile(statOf(name), file.stats));
  if (output && inputs.length === 0 && (writesDocument(job) || isOperand(output)))
    refuse(output, 'Every input is skipped, so this file would be empty', 'Check what is ignored.');

  if (!output || !inputs.some((input) => replaces(output, input))) return;
  if (rejects) refuse(output, "With --rejects, --output can't be an input");
  if (command !== REWRITE || inputs.length > 1) refuse(output, '--output would overwrite one of the inputs');
}
