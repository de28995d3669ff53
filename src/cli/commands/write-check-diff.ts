// `--write`, `--check` and `--diff`: what each does with one file.
import path from 'node:path';
import { CommandError } from '../../errors/command-error.js';
import { followedBy, tap } from '../../io/bytes/chunks.js';
import { Comparison, type Side } from '../../io/bytes/comparison.js';
import { UTF_8 } from '../../io/bytes/encodings.js';
import { storeAs } from '../../io/bytes/source.js';
import { namesBelow, withSlashes } from '../../io/files/paths.js';
import { replaceFile } from '../../io/files/replace.js';
import { printable } from '../../strings/quote.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { copyOf } from '../../text/bytes.js';
import { hasLayout, type ReadOptions } from '../../text/read-options.js';
import type { FileOutcome } from '../findings/counts.js';
import type { Conversion } from '../flow/converter.js';
import { type OpenInput, openInput, readOptionsFor, rewritten } from '../flow/one-input.js';
import type { Input, Job } from '../job.js';

const MAX_DIFF_BYTES = 32 * 1024 * 1024;

interface WouldChangeOptions {
  /** Stops at the first change, and so may miss an error behind it. */
  readonly stopsEarly?: boolean;
  /** Sees the text before and after the rewrite, as it passes. */
  readonly onText?: (side: Side, bytes: Uint8Array) => void;
}

async function wouldChange(
  source: OpenInput,
  walker: ByteWalker,
  readOptions: ReadOptions,
  { stopsEarly, onText }: WouldChangeOptions = {},
): Promise<boolean> {
  // The kernel knows whether it has edited anything, so the texts are compared only for a layout or a schema.
  const comparesTexts = hasLayout(readOptions) || source.convert !== undefined;
  const comparison = new Comparison();
  const see = (side: Side, bytes: Uint8Array): void => {
    onText?.(side, bytes);
    if (comparesTexts && !walker.hasEdits) comparison.add(side, bytes);
  };
  const text = onText || comparesTexts ? tap(source.text, (chunk) => see('before', chunk)) : source.text;
  for await (const piece of rewritten({ ...source, text }, walker, readOptions)) {
    see('after', piece);
    if (stopsEarly && (walker.hasEdits || comparison.differs)) return true;
  }
  return walker.hasEdits || !comparison.isEqual;
}

/** Reads a file twice, so that one which needs no change is not touched, and neither is its folder. */
async function write(job: Job, input: Input, { walker, judge }: Conversion): Promise<FileOutcome> {
  if (input.realPath === undefined)
    throw new CommandError('--write needs a regular file', 'Send the output to stdout or --output instead.');
  const { reporter } = job;
  const { progress } = reporter.stderr;
  const readOptions = readOptionsFor(job, input);
  const bytesReadBefore = progress?.bytesRead ?? 0;
  let count = reporter.counts.follow(walker, input.rules.options);
  try {
    if (!(await wouldChange(await openInput(job, input), walker, readOptions, { stopsEarly: true }))) {
      judge();
      return 'unchanged';
    }
    // The second reading must not count anything twice.
    if (progress) progress.bytesRead = bytesReadBefore;
    count = reporter.counts.follow(walker, input.rules.options);
    let notKept: string | undefined;
    await replaceFile(input.realPath, input.name, async () => {
      const source = await openInput(job, input, { willStoreBack: true });
      notKept = source.format.notKept;
      return storeAs(followedBy(rewritten(source, walker, readOptions), judge), source.format);
    });
    reporter.note(`rewrote ${input.name}${notKept ? `, ${notKept}` : ''}`);
    return 'written';
  } finally {
    count();
  }
}

/** Gives the line that names a file, if the file would change. */
async function check(job: Job, input: Input, walker: ByteWalker): Promise<string | undefined> {
  const changes = await wouldChange(await openInput(job, input), walker, readOptionsFor(job, input));
  return changes ? `${printable(input.name)}\n` : undefined;
}

/** Gives the patch for a file, if the file would change. The patch names the file itself, and not a link to it. */
async function diff(job: Job, input: Input, walker: ByteWalker, patchRoot: string): Promise<string | undefined> {
  const source = await openInput(job, input);
  const { compress, encoding, hasBom } = source.format;
  const isPlainUtf8 = !compress && encoding === UTF_8;
  const texts = { before: [] as Uint8Array[], after: [] as Uint8Array[] };
  const sizes = { before: 0, after: 0 };
  const changes = await wouldChange(source, walker, readOptionsFor(job, input), {
    onText(side, bytes) {
      sizes[side] += bytes.length;
      if (isPlainUtf8 && sizes[side] <= MAX_DIFF_BYTES) texts[side].push(copyOf(bytes));
    },
  });
  if (!changes) return undefined;
  if (!isPlainUtf8)
    return `${printable(input.name)} would change (no diff: it is ${compress ? 'compressed' : encoding.name})\n`;
  if (Math.max(sizes.before, sizes.after) > MAX_DIFF_BYTES) {
    throw new CommandError(
      `This file would change, but is larger than the limit of ${MAX_DIFF_BYTES / 2 ** 20} MiB for --diff`,
      'Use --check or --write, which have no limit.',
    );
  }

  const { unifiedDiff } = await import('../display/unified-diff.js');
  const joined = (pieces: Uint8Array[]): string => (hasBom ? '\ufeff' : '') + Buffer.concat(pieces).toString();
  const name = input.realPath === undefined ? input.name : withSlashes(path.relative(patchRoot, input.realPath));
  const patch = unifiedDiff(name, joined(texts.before), joined(texts.after));
  return job.io.stdout.isTerminal ? patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable) : patch;
}

/** git takes no path with `..`, so paths start at the nearest folder that holds the working folder and every input. */
function patchRootOf({ inputs, reporter }: Job): string {
  let root = process.cwd();
  for (const { realPath = root } of inputs)
    while (!namesBelow(root, realPath) && root !== path.dirname(root)) root = path.dirname(root);
  if (root !== process.cwd()) reporter.note(`the paths of the patch start at ${root}, so apply it there`);
  return root;
}

/** Gives the function that handles one file. */
export function inPlaceHandler(job: Job): (input: Input, conversion: Conversion) => Promise<FileOutcome> {
  const { mode, io, reporter } = job;
  if (mode === 'write') return (input, conversion) => write(job, input, conversion);
  const patchRoot = mode === 'diff' ? patchRootOf(job) : undefined;
  return async (input, { walker, judge }) => {
    const count = reporter.counts.follow(walker, input.rules.options);
    const shown = await (patchRoot ? diff(job, input, walker, patchRoot) : check(job, input, walker)).finally(count);
    judge();
    if (shown === undefined) return 'unchanged';
    await reporter.stderr.clear();
    await io.stdout.write(Buffer.from(shown));
    return 'would-change';
  };
}
