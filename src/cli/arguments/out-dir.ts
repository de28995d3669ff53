// `--out-dir`: gives each input a file of its own. A run that could cost data is refused before anything is written.
import { type BigIntStats, mkdirSync } from 'node:fs';
import path from 'node:path';
import { errorIn, inFile } from '../../errors/command-error.js';
import { withoutCompression } from '../../io/bytes/compression.js';
import { type Destination, destinationOf } from '../../io/files/destination.js';
import { statOf } from '../../io/files/identity.js';
import { namesBelow, pathFrom, realPathOnceMade } from '../../io/files/paths.js';
import { type Input, type Job, ruleFileAt } from '../job.js';
import { comparablePath, isSameDestination, refuse, sideFilesOf } from './overwrites.js';

/** The path of an input's output inside the output folder: "in/day=1/a.json", found in "in" => "day=1/a.json". */
function outputNameOf(input: Input): string {
  const { name, root, isStdin, rules } = input;
  if (isStdin) refuse(input, "--out-dir can't name a file for stdin", 'Name the input files, or use --output.');
  const below = root === undefined ? path.basename(name) : namesBelow(root, name)?.join(path.sep);
  if (!below)
    refuse(
      input,
      'This file is outside the folder where its glob starts, so it has no path inside --out-dir',
      'Name its folder.',
    );
  if (rules.options.unwrap === undefined) return below;
  const plain = withoutCompression(below);
  return plain.replace(/\.jsonc?$/i, '.ndjson') + below.slice(plain.length);
}

const fileIdOf = (stats: BigIntStats | undefined): string | undefined =>
  stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;

/** Gives the job with an output for each input, and makes the folder. */
export async function withOutputsIn(folder: string, job: Job): Promise<Job> {
  const { inputs, ruleFiles, reporter } = job;
  if (statOf(folder)?.isDirectory() === false)
    refuse({ name: folder }, 'This is not a folder', 'Give --out-dir a folder.');
  const realFolder = realPathOnceMade(folder);
  const inputsById = new Map(inputs.map((input) => [fileIdOf(input.stats), input]));
  const inputsByOutput = new Map<string, Input>();

  function add(input: Input, output: Destination): void {
    const fileId = fileIdOf(output.stats);
    const overwritten = fileId && inputsById.get(fileId);
    if (overwritten)
      refuse(
        output,
        `--out-dir would overwrite the input ${overwritten.name}`,
        'Name another folder, or use --write to rewrite in place.',
      );
    const ruleFile = ruleFileAt(ruleFiles, output.stats);
    if (ruleFile) refuse(output, `--out-dir would overwrite the ${ruleFile.role} of this run`, 'Name another folder.');
    if (output.kind === 'descriptor' || !namesBelow(realFolder, output.path))
      refuse(output, 'A link leads from here out of --out-dir', 'Remove the link, or name another folder.');
    for (const [flag, file] of sideFilesOf(job))
      if (isSameDestination(file, output)) refuse(file, `${flag} and an output are the same file`);
    const earlier = inputsByOutput.get(comparablePath(output.path));
    if (!earlier) inputsByOutput.set(comparablePath(output.path), { ...input, output });
    else if ((earlier.realPath ?? earlier.name) !== (input.realPath ?? input.name))
      refuse(
        output,
        `Both ${earlier.name} and ${input.name} would be written here`,
        'Name a folder above both, so that their paths are kept.',
      );
  }

  /** An output that can't be written is one bad file, which does not stop the rest. */
  function destinationFor(input: Input, name: string): Destination | undefined {
    try {
      return destinationOf(name, { mayLackFolder: true });
    } catch (error) {
      reporter.fail(errorIn(name, error));
      reporter.file(input.name, 'failed');
      return undefined;
    }
  }

  for (const input of inputs) {
    const output = destinationFor(input, pathFrom(folder, outputNameOf(input)));
    if (output) add(input, output);
  }
  await inFile(folder, () => mkdirSync(folder, { recursive: true }));
  return { ...job, inputs: [...inputsByOutput.values()] };
}
