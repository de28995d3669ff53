// Every mode but a stream. Each file is handled on its own, so that a bad one does not stop the others.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { inFile, PipeClosed } from '../../errors/command-error.js';
import { followedBy } from '../../io/bytes/chunks.js';
import { writeOutput } from '../../io/files/replace.js';
import type { FileOutcome } from '../findings/counts.js';
import { openRejects, rewriteOne } from '../flow/all-inputs.js';
import type { Conversion, Converter } from '../flow/converter.js';
import { errorInInput } from '../flow/one-input.js';
import type { Rejects } from '../flow/rejects.js';
import type { Input, Job } from '../job.js';
import { inPlaceHandler } from './write-check-diff.js';

/** As under `--output`, a file in which every record fails is a bad file, and replaces nothing. */
async function writeToFolder(job: Job, input: Input, conversion: Conversion, rejects?: Rejects): Promise<FileOutcome> {
  const output = input.output as NonNullable<Input['output']>;
  const text = followedBy(rewriteOne(job, input, conversion.walker, rejects), () =>
    inFile(input.name, () => {
      rejects?.failIfEveryRecordWasRejected({ ofLastInput: true });
      conversion.judge();
    }),
  );
  await inFile(output.name, () => {
    mkdirSync(path.dirname(output.path), { recursive: true });
    return writeOutput(output, text);
  });
  return 'written';
}

export async function runFileByFile(job: Job, converter: Converter): Promise<void> {
  const { reporter } = job;
  const rejects = await openRejects(job);
  const handle: ReturnType<typeof inPlaceHandler> =
    job.mode === 'outDir' ? (input, conversion) => writeToFolder(job, input, conversion, rejects) : inPlaceHandler(job);
  let isPipeClosed = false;
  const hasStopped = (): boolean => isPipeClosed || Boolean(rejects?.isPastCount);

  async function outcomeOf(input: Input): Promise<FileOutcome> {
    try {
      return hasStopped() ? 'skipped' : await handle(input, converter.begin(input));
    } catch (thrown) {
      // Only the name or the patch of a file that would change goes to the pipe.
      isPipeClosed = thrown instanceof PipeClosed && job.mode !== 'outDir';
      if (isPipeClosed) return 'would-change';
      reporter.fail(errorInInput(input, thrown));
      return 'failed';
    }
  }

  try {
    for (const input of job.inputs) {
      reporter.file(input.name, await outcomeOf(input));
      await reporter.stderr.flush();
    }
  } finally {
    await rejects?.close();
  }
  if (hasStopped()) return;
  converter.warn();
  rejects?.finish();
}
