// All the inputs, rewritten, as one stream to stdout or to `--output`.
import { type Chunks, drain } from '../io/chunks.js';
import { UTF_8 } from '../io/encodings.js';
import { failureIn, inFile } from '../io/failure.js';
import { writeOutput } from '../io/replace.js';
import { storeAs } from '../io/source.js';
import { LINE_FEED } from '../text/bytes.js';
import type { Pass } from '../text/pass.js';
import type { Input } from './inputs.js';
import type { Job } from './job.js';
import { openInput, readingOf, rewritten } from './reading.js';
import { Rejects, UndecodedLines } from './rejects.js';

async function* rewriteOne(job: Job, input: Input, pass: Pass, rejects: Rejects | undefined): Chunks {
  try {
    const undecoded = new UndecodedLines();
    const source = await openInput(job, input, {
      onUndecoded: rejects && ((units, encoding) => undecoded.add(units, encoding)),
    });
    yield* rewritten(source, pass, readingOf(job, input), rejects?.from(input.name, source.form, undecoded));
  } catch (error) {
    throw failureIn(input.name, error);
  }
}

export async function* rewriteAll(job: Job, pass: Pass): Chunks {
  const rejects = job.flags.rejects === undefined ? undefined : new Rejects(job.flags.rejects, job.reporter);
  try {
    let endsLine = true;
    for (const input of job.inputs) {
      let needsLineEnd = !endsLine;
      for await (const piece of rewriteOne(job, input, pass, rejects)) {
        if (needsLineEnd) yield Uint8Array.of(LINE_FEED);
        needsLineEnd = false;
        endsLine = piece.at(-1) === LINE_FEED;
        yield piece;
      }
    }
    rejects?.summarise(pass.hasRecords);
  } finally {
    rejects?.close();
  }
}

export async function deliver({ flags, host, reporter }: Job, text: Chunks): Promise<void> {
  const { output } = flags;
  if (output !== undefined) {
    const form = { isGzip: /\.gz$/i.test(output), encoding: UTF_8, hasMark: false };
    return inFile(output, () => writeOutput(output, storeAs(text, form)));
  }
  let endsLine = true;
  try {
    await drain(text, (piece) => {
      endsLine = piece.at(-1) === LINE_FEED;
      return host.stdout.write(piece);
    });
  } catch (error) {
    // The message should start a line of its own.
    if (!endsLine && host.stdout.isTerminal && host.stderr.isTerminal) reporter.print('\n');
    throw error;
  }
}
