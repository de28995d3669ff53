// All the inputs, rewritten, as one stream to stdout or to `--output`.

import { errorIn, inFile } from '../../errors/command-error.js';
import { type Chunks, drain } from '../../io/bytes/chunks.js';
import { drainBehind } from '../../io/bytes/write-behind.js';
import { writeOutput } from '../../io/files/replace.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { LINE_FEED } from '../../text/bytes.js';
import type { Input, Job } from '../job.js';
import { openInput, readOptionsFor, rewritten } from './one-input.js';
import { Rejects, UndecodedLines } from './rejects.js';

export async function* rewriteOne(job: Job, input: Input, walker: ByteWalker, rejects: Rejects | undefined): Chunks {
  try {
    const readOptions = readOptionsFor(job, input);
    if (!rejects) return yield* rewritten(await openInput(job, input), walker, readOptions);
    const undecoded = new UndecodedLines();
    const { form, text } = await openInput(job, input, {
      onUndecoded: (units, encoding) => undecoded.add(units, encoding),
    });
    // So that rejects neither pile up, nor fall behind the records after them.
    const source = { form, text: rejects.flushedBetween(text) };
    yield* rejects.flushedBetween(rewritten(source, walker, readOptions, rejects.from(input.name, form, undecoded)));
  } catch (error) {
    throw errorIn(input.name, error);
  }
}

export async function* rewriteAll(job: Job, walker: ByteWalker): Chunks {
  const rejects = job.rejects && new Rejects(job.rejects, job.reporter);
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
  if (walker.recordCount === 0) rejects?.refuseAllSince(0);
  rejects?.summarise();
}

export async function deliver({ inputs, output, rejects, host, reporter }: Job, text: Chunks): Promise<void> {
  if (output) return inFile(output.name, () => writeOutput(output, text));
  const { descriptor, write } = host.stdout;
  // A record must not fall behind the rejects that follow it, which may share the pipe.
  const mayHoldBack = !rejects && inputs.every(({ stats }) => stats?.isFile());
  if (descriptor !== undefined && mayHoldBack) return drainBehind(text, descriptor, write);
  const sharesTerminal = host.stdout.isTerminal && host.stderr.isTerminal;
  await drain(text, (piece) => {
    reporter.isLineOpen = sharesTerminal && piece.at(-1) !== LINE_FEED;
    return write(piece);
  });
}
