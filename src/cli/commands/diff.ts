import path from 'node:path';
import { CommandError } from '../../errors/command-error.js';
import { UTF_8 } from '../../io/bytes/encodings.js';
import { namesBelow, withSlashes } from '../../io/files/paths.js';
import { printable } from '../../strings/quote.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { copyOf } from '../../text/bytes.js';
import { unifiedDiff } from '../display/unified-diff.js';
import type { HandleFile } from '../flow/file-by-file.js';
import { openInput, readOptionsFor } from '../flow/one-input.js';
import { wouldChange } from '../flow/would-change.js';
import type { Input, Job } from '../job.js';

const MAX_DIFF_BYTES = 32 * 1024 * 1024;

/** git takes no path with `..`, so paths start at the nearest folder that holds the working folder and every input. */
function patchRoot(inputs: readonly Input[]): string {
  let root = process.cwd();
  for (const { realPath = root } of inputs)
    while (!namesBelow(root, realPath) && root !== path.dirname(root)) root = path.dirname(root);
  return root;
}

/** The diff of one input, or nothing if it would not change. It names the file, rather than a link to it. */
async function diff(job: Job, input: Input, walker: ByteWalker, root: string): Promise<string> {
  const source = await openInput(job, input);
  const { compress, encoding, hasMark } = source.form;
  const isPlain = !compress && encoding === UTF_8;
  const texts = { before: [] as Uint8Array[], after: [] as Uint8Array[] };
  const sizes = { before: 0, after: 0 };
  const changes = await wouldChange(source, walker, readOptionsFor(job, input), {
    onText(side, bytes) {
      sizes[side] += bytes.length;
      if (isPlain && sizes[side] <= MAX_DIFF_BYTES) texts[side].push(copyOf(bytes));
    },
  });
  if (!changes) return '';
  if (!isPlain)
    return `${printable(input.name)} would change (no diff: it is ${compress ? 'compressed' : encoding.name})\n`;
  if (Math.max(sizes.before, sizes.after) > MAX_DIFF_BYTES) {
    throw new CommandError(
      'It would change, but is larger than the limit of 32 MiB for --diff',
      'Use --check or --write, which have no limit.',
    );
  }

  const whole = (pieces: Uint8Array[]): string => (hasMark ? '\ufeff' : '') + Buffer.concat(pieces).toString();
  const name = input.realPath === undefined ? input.name : withSlashes(path.relative(root, input.realPath));
  const patch = unifiedDiff(name, whole(texts.before), whole(texts.after));
  return job.host.stdout.isTerminal ? patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable) : patch;
}

export function differFor({ inputs, reporter }: Job): HandleFile {
  const root = patchRoot(inputs);
  if (root !== process.cwd()) reporter.note(`the paths of the patch start at ${root}, so apply it there`);
  return (job, input, walker) => diff(job, input, walker, root);
}
