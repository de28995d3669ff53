// Rewrites all the inputs as one stream, and delivers it to stdout or to `--output`.
import { errorIn, inFile } from '../../errors/command-error.js';
import { type Chunks, drain } from '../../io/bytes/chunks.js';
import { writeBehind } from '../../io/bytes/write-behind.js';
import { writeOutput } from '../../io/files/replace.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { LINE_FEED } from '../../text/bytes.js';
import type { Input, Job } from '../job.js';
import { openInput, readOptionsFor, rewritten } from './one-input.js';
import { Rejects, UndecodedLines } from './rejects.js';

/** Gives the rewritten text of one input. With `rejects`, records that fail go there and the rest goes on. */
export async function* rewriteOne(job: Job, input: Input, walker: ByteWalker, rejects: Rejects | undefined): Chunks {
  try {
    const readOptions = readOptionsFor(job, input);
    if (!rejects) return yield* rewritten(await openInput(job, input), walker, readOptions);
    const undecoded = new UndecodedLines();
    const source = await openInput(job, input, {
      onUndecoded: (units, encoding) => undecoded.add(units, encoding),
    });
    // Rejects are stored before each read, which may block, and before each record that follows them is written.
    const text = rejects.flushedBetween(source.text);
    const onReject = rejects.collectorFor(input.name, source.format, undecoded);
    yield* rejects.flushedBetween(rewritten({ ...source, text }, walker, readOptions, onReject));
  } catch (error) {
    throw errorIn(input.name, error);
  }
}

/** Gives the rewritten inputs in order, with a line end between two if the first lacks one. */
export async function* rewriteAll(job: Job, walker: ByteWalker): Chunks {
  const rejects = job.rejects && (await Rejects.open(job.rejects, job.reporter));
  try {
    let endsLine = true;
    for (const input of job.inputs) {
      let needsLineEnd = !endsLine;
      for await (const piece of rewriteOne(job, input, walker, rejects)) {
        if (needsLineEnd) yield Uint8Array.of(LINE_FEED);
        needsLineEnd = false;
        endsLine = piece.at(-1) === LINE_FEED;
        yield piece;
      }
    }
  } finally {
    await rejects?.close();
  }
  rejects?.failIfEveryRecordWasRejected({ good: walker.goodLineCount, rejected: rejects.count });
  rejects?.printSummary();
}

/** Writes text to `--output`, or else to stdout. */
export async function deliver({ inputs, output, rejects, io, reporter }: Job, text: Chunks): Promise<void> {
  if (output) return inFile(output.name, () => writeOutput(output, text));
  const { descriptor, write } = io.stdout;
  // A record from a pipe must come out at once, and no record may fall behind later rejects that share its pipe.
  const mayHoldBack = !rejects && inputs.every(({ stats }) => stats?.isFile());
  if (descriptor !== undefined && mayHoldBack) return writeBehind(text, descriptor, write);
  const sharesTerminal = io.stdout.isTerminal && io.stderr.isTerminal;
  await drain(text, (piece) => {
    reporter.isLineOpen = sharesTerminal && piece.at(-1) !== LINE_FEED;
    return write(piece);
  });
}
