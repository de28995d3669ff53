import { realpathSync } from 'node:fs';
import path from 'node:path';
import { UTF_8 } from '../io/encodings.js';
import { Failure } from '../io/failure.js';
import { printable } from '../rules/quote.js';
import { copyOf } from '../text/bytes.js';
import type { Pass } from '../text/pass.js';
import { wouldChange } from './changes.js';
import type { Input } from './inputs.js';
import type { Job } from './job.js';
import { openInput, readingOf } from './reading.js';
import { unifiedDiff } from './unified-diff.js';

const MAX_DIFF_BYTES = 32 * 1024 * 1024;

/** As git wants it: from the working folder, and of the file rather than of a link to it. */
const patchPath = ({ name, isStdin, stats }: Input): string =>
  isStdin || !stats?.isFile() ? name : path.relative('.', realpathSync.native(name)).replaceAll(path.sep, '/');

/** The diff of one input, or nothing if it would not change. */
export async function diff(job: Job, input: Input, pass: Pass): Promise<string> {
  const source = await openInput(job, input);
  const { isGzip, encoding, hasMark } = source.form;
  const isPlain = !isGzip && encoding === UTF_8;
  const texts = { before: [] as Uint8Array[], after: [] as Uint8Array[] };
  const sizes = { before: 0, after: 0 };
  const changes = await wouldChange(source, pass, readingOf(job, input), {
    onText(side, bytes) {
      sizes[side] += bytes.length;
      if (isPlain && sizes[side] <= MAX_DIFF_BYTES) texts[side].push(copyOf(bytes));
    },
  });
  if (!changes) return '';
  if (!isPlain)
    return `${printable(input.name)} would change (no diff: it is ${isGzip ? 'compressed' : encoding.name})\n`;
  if (Math.max(sizes.before, sizes.after) > MAX_DIFF_BYTES) {
    throw new Failure(
      'It would change, but is larger than the limit of 32 MiB for --diff',
      'Use --check or --write, which have no limit.',
    );
  }

  const whole = (pieces: Uint8Array[]): string => (hasMark ? '\ufeff' : '') + Buffer.concat(pieces).toString();
  const patch = unifiedDiff(patchPath(input), whole(texts.before), whole(texts.after));
  return job.host.stdout.isTerminal ? patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable) : patch;
}
