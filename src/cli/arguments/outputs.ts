// `--out-dir`: the file that each input goes to. All that could cost data is refused before anything is written.
import type { BigIntStats } from 'node:fs';
import path from 'node:path';
import { CommandError, errorIn } from '../../errors/command-error.js';
import { withoutCompression } from '../../io/bytes/compression.js';
import { type Destination, destinationOf } from '../../io/files/destination.js';
import { statOf } from '../../io/files/identity.js';
import { namesBelow, pathFrom, realPathToBe } from '../../io/files/paths.js';
import type { Input, Job } from '../job.js';

export interface Conversion {
  readonly input: Input;
  readonly output: Destination & { readonly path: string };
}

export function realOutDir(folder: string): string {
  if (statOf(folder)?.isDirectory() === false)
    throw new CommandError('This is not a folder', 'Give --out-dir a folder.');
  return realPathToBe(folder);
}

function nameBelow({ name, root, isStdin }: Input, unwraps: boolean): string {
  if (isStdin)
    throw new CommandError("--out-dir can't name a file for stdin", 'Name the input files, or use --output.');
  const below = root === undefined ? path.basename(name) : namesBelow(root, name)?.join(path.sep);
  if (!below)
    throw new CommandError(
      'It is outside the fixed part of its glob, so it has no place in --out-dir',
      'Name its folder.',
      name,
    );
  const plain = withoutCompression(below);
  return unwraps ? plain.replace(/\.jsonc?$/i, '.ndjson') + below.slice(plain.length) : below;
}

const identityOf = (stats: BigIntStats | undefined): string | undefined =>
  stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;

/** Where file systems ignore case, two such names may be one file. */
const folded = (file: string): string => (process.platform === 'linux' ? file : file.normalize().toLowerCase());

export function planOutputs({ inputs, options, rejects, settings, reporter }: Job, folder: string): Conversion[] {
  const realFolder = realPathToBe(folder);
  const sources = new Map(inputs.map((input) => [identityOf(input.stats), input]));
  const reserved = new Set(settings.map(identityOf));
  const conversions = new Map<string, Conversion>();

  function plan(input: Input, output: Destination): void {
    function refuse(reason: string, advice = 'Name another folder.'): never {
      throw new CommandError(reason, advice, output.name);
    }
    const identity = identityOf(output.stats);
    const source = identity && sources.get(identity);
    if (source)
      refuse(
        `--out-dir would overwrite the input ${source.name}`,
        'Name another folder, or use --write to rewrite in place.',
      );
    if (identity && reserved.has(identity)) refuse('--out-dir would overwrite the map or the config');
    if (output.kind === 'descriptor' || !namesBelow(realFolder, output.path))
      refuse('A link leads from here out of --out-dir', 'Remove the link, or name another folder.');
    if (rejects?.kind === 'file' && folded(rejects.path) === folded(output.path))
      refuse('--rejects and an output are the same file', 'Name another file.');
    const rival = conversions.get(folded(output.path))?.input;
    if (!rival) conversions.set(folded(output.path), { input, output });
    else if ((rival.realPath ?? rival.name) !== (input.realPath ?? input.name))
      refuse(
        `Both ${rival.name} and ${input.name} would be written here`,
        'Name a folder above both, so that their paths are kept.',
      );
  }

  /** An output that can't be written is one bad file, which does not stop the rest. */
  function destinationFor(name: string): Destination | undefined {
    try {
      return destinationOf(name, true);
    } catch (error) {
      reporter.fail(errorIn(name, error));
      return undefined;
    }
  }

  for (const input of inputs) {
    const output = destinationFor(pathFrom(folder, nameBelow(input, options.unwrap !== undefined)));
    if (output) plan(input, output);
  }
  return [...conversions.values()];
}
