// Rewrites all the inputs as one stream, and delivers it to stdout or to `--output`.
import { CommandError, errorIn } from '../../errors/command-error.js';
import { type Chunks, drain, followedBy } from '../../io/bytes/chunks.js';
import { writeBehind } from '../../io/bytes/write-behind.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { LINE_FEED } from '../../text/bytes.js';
import type { Input, Job } from '../job.js';
import { errorInInput, openInput, readOptionsFor, rewritten, writesDocument } from './one-input.js';
import type { Rejects } from './rejects.js';

export const openRejects = async (job: Job): Promise<Rejects | undefined> =>
  job.rejects && (await import('./rejects.js')).Rejects.open(job.rejects, job);

/** Gives the rewritten text of one input. With `rejects`, records that fail go there and the rest goes on. */
export async function* rewriteOne(job: Job, input: Input, walker: ByteWalker, rejects: Rejects | undefined): Chunks {
  const { counts } = job.reporter;
  const count = counts.follow(walker, input.rules.options);
  const linesRead = (): number => walker.goodLineCount + counts.records.rejected;
  const linesBefore = linesRead();
  try {
    const readOptions = readOptionsFor(job, input);
    const text = rejects?.rewritten(input, walker) ?? rewritten(await openInput(job, input), walker, readOptions);
    for await (const piece of text) {
      count();
      yield piece;
    }
    count();
    // The walker refuses an empty document by itself, but to it no lines are just no records.
    if (input.isStdin && readOptions.lines && writesDocument(job) && linesRead() === linesBefore)
      throw new CommandError('The input is empty', 'Check that whatever wrote it has finished.').withCode(
        'INVALID_JSON',
      );
  } catch (error) {
    count();
    throw errorInInput(input, error);
  }
}

/** Gives the rewritten inputs in order, with a line end between two if the first lacks one. */
export async function* rewriteAll(
  job: Job,
  walkerFor: (input: Input) => ByteWalker,
  onText: (text: Chunks, input: Input) => Chunks = (text) => text,
): Chunks {
  const rejects = await openRejects(job);
  try {
    let endsLine = true;
    for (const input of job.inputs) {
      let needsLineEnd = !endsLine;
      for await (const piece of onText(rewriteOne(job, input, walkerFor(input), rejects), input)) {
        if (needsLineEnd) yield Uint8Array.of(LINE_FEED);
        needsLineEnd = false;
        endsLine = piece.at(-1) === LINE_FEED;
        yield piece;
      }
    }
  } finally {
    await rejects?.close();
  }
  rejects?.failIfEveryRecordWasRejected();
  rejects?.finish();
}

/**
 * Writes text to `--output`, or else to stdout. `warn` is called after the text, and before an old file is replaced.
 */
export async function deliver(job: Job, text: Chunks, warn?: () => void): Promise<void> {
  const { inputs, output, rejects, io, reporter } = job;
  function judge(): void {
    warn?.();
    reporter.failIfWarned();
  }
  if (output) {
    const { writeOutput } = await import('../../io/files/replace.js');
    return writeOutput(output, followedBy(text, judge)).catch((thrown) => {
      // Too many rejects or a warning are no fault of the output.
      const error = errorIn(undefined, thrown);
      throw error.code === 'FILE_ERROR' ? errorIn(output.name, error) : error;
    });
  }
  const { descriptor, write } = io.stdout;
  // A record from a pipe must come out at once, and no record may fall behind later rejects that share its pipe.
  const mayHoldBack = !rejects && inputs.every(({ stats }) => stats?.isFile());
  const sharesTerminal = io.stdout.isTerminal && io.stderr.isTerminal;
  if (descriptor !== undefined && mayHoldBack) await writeBehind(text, descriptor, write);
  else
    await drain(text, (piece) => {
      reporter.stderr.isLineOpen = sharesTerminal && piece.at(-1) !== LINE_FEED;
      return write(piece);
    });
  judge();
}
