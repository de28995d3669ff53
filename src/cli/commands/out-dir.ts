// `--out-dir`: each input goes to a file of its own. A run that could cost data is refused before anything is written.
import { type BigIntStats, mkdirSync } from 'node:fs';
import path from 'node:path';
import { CommandError, errorIn, inFile } from '../../errors/command-error.js';
import type { Chunks } from '../../io/bytes/chunks.js';
import { withoutCompression } from '../../io/bytes/compression.js';
import { type Destination, destinationOf } from '../../io/files/destination.js';
import { namesBelow, pathFrom, realPathOnceMade } from '../../io/files/paths.js';
import { writeOutput } from '../../io/files/replace.js';
import type { TextOptions } from '../../rules/options/fields.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { rewriteOne } from '../flow/all-inputs.js';
import { Rejects } from '../flow/rejects.js';
import { type Input, type Job, ruleFileAt } from '../job.js';

interface PlannedOutput {
  readonly input: Input;
  readonly output: Destination & { readonly path: string };
}

/** The path of an input's output inside the output folder: "in/day=1/a.json", found in "in" => "day=1/a.json". */
function outputNameOf({ name, root, isStdin }: Input, { unwrap }: TextOptions): string {
  if (isStdin)
    throw new CommandError("--out-dir can't name a file for stdin", 'Name the input files, or use --output.');
  const below = root === undefined ? path.basename(name) : namesBelow(root, name)?.join(path.sep);
  if (!below)
    throw new CommandError(
      'This file is outside the folder where its glob starts, so it has no path inside --out-dir',
      'Name its folder.',
      name,
    );
  const plain = withoutCompression(below);
  return unwrap === undefined ? below : plain.replace(/\.jsonc?$/i, '.ndjson') + below.slice(plain.length);
}

const fileIdOf = (stats: BigIntStats | undefined): string | undefined =>
  stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;

/** Outside Linux, file systems often ignore case, so "A.json" and "a.json" count as one path. */
const comparablePath = (file: string): string => (process.platform === 'linux' ? file : file.normalize().toLowerCase());

function planOutputs({ inputs, options, rejects, ruleFiles, reporter }: Job, folder: string): PlannedOutput[] {
  const realFolder = realPathOnceMade(folder);
  const inputsById = new Map(inputs.map((input) => [fileIdOf(input.stats), input]));
  const outputsByPath = new Map<string, PlannedOutput>();

  function add(input: Input, output: Destination): void {
    function refuse(reason: string, advice = 'Name another folder.'): never {
      throw new CommandError(reason, advice, output.name);
    }
    const fileId = fileIdOf(output.stats);
    const overwritten = fileId && inputsById.get(fileId);
    if (overwritten)
      refuse(
        `--out-dir would overwrite the input ${overwritten.name}`,
        'Name another folder, or use --write to rewrite in place.',
      );
    const ruleFile = ruleFileAt(ruleFiles, output.stats);
    if (ruleFile) refuse(`--out-dir would overwrite the ${ruleFile.role} of this run`);
    if (output.kind === 'descriptor' || !namesBelow(realFolder, output.path))
      refuse('A link leads from here out of --out-dir', 'Remove the link, or name another folder.');
    if (rejects?.kind === 'file' && comparablePath(rejects.path) === comparablePath(output.path))
      refuse('--rejects and an output are the same file', 'Name another file.');
    const earlier = outputsByPath.get(comparablePath(output.path))?.input;
    if (!earlier) outputsByPath.set(comparablePath(output.path), { input, output });
    else if ((earlier.realPath ?? earlier.name) !== (input.realPath ?? input.name))
      refuse(
        `Both ${earlier.name} and ${input.name} would be written here`,
        'Name a folder above both, so that their paths are kept.',
      );
  }

  /** An output that can't be written is one bad file, which does not stop the rest. */
  function destinationFor(name: string): Destination | undefined {
    try {
      return destinationOf(name, { mayLackFolder: true });
    } catch (error) {
      reporter.fail(errorIn(name, error));
      return undefined;
    }
  }

  for (const input of inputs) {
    const output = destinationFor(pathFrom(folder, outputNameOf(input, options)));
    if (output) add(input, output);
  }
  return [...outputsByPath.values()];
}

/** As under `--output`, a file in which every record fails is a bad file, and replaces nothing. */
async function* textOf(job: Job, input: Input, walker: ByteWalker, rejects: Rejects | undefined): Chunks {
  const [goodBefore, rejectedBefore] = [walker.goodLineCount, rejects?.count ?? 0];
  yield* rewriteOne(job, input, walker, rejects);
  rejects?.failIfEveryRecordWasRejected(
    { good: walker.goodLineCount - goodBefore, rejected: rejects.count - rejectedBefore },
    input.name,
  );
}

/** A bad input does not stop the others. */
export async function writeToFolder(job: Job, walker: ByteWalker, folder: string): Promise<void> {
  const { reporter } = job;
  const outputs = planOutputs(job, folder);
  await inFile(folder, () => mkdirSync(folder, { recursive: true }));
  const rejects = job.rejects && (await Rejects.open(job.rejects, reporter));
  try {
    for (const { input, output } of outputs) {
      try {
        mkdirSync(path.dirname(output.path), { recursive: true });
        await writeOutput(output, textOf(job, input, walker, rejects));
      } catch (error) {
        reporter.fail(errorIn(output.name, error));
      }
      await reporter.flush();
    }
  } finally {
    await rejects?.close();
  }
  rejects?.printSummary();
}
