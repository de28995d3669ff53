import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorIn, inFile } from '../../errors/command-error.js';
import type { Chunks } from '../../io/bytes/chunks.js';
import { writeOutput } from '../../io/files/replace.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { planOutputs } from '../arguments/outputs.js';
import { rewriteOne } from '../flow/all-inputs.js';
import { Rejects } from '../flow/rejects.js';
import type { Input, Job } from '../job.js';

/** As under `--output`, a file in which every record fails is a bad file, and replaces nothing. */
async function* textOf(job: Job, input: Input, walker: ByteWalker, rejects: Rejects | undefined): Chunks {
  const [good, bad] = [walker.recordCount, rejects?.count ?? 0];
  yield* rewriteOne(job, input, walker, rejects);
  if (walker.recordCount === good) rejects?.refuseAllSince(bad, input.name);
}

/** Each input to a file of its own. A bad one does not stop the others. */
export async function writeToFolder(job: Job, walker: ByteWalker, folder: string): Promise<void> {
  const { reporter } = job;
  const conversions = planOutputs(job, folder);
  await inFile(folder, () => mkdirSync(folder, { recursive: true }));
  const rejects = job.rejects && new Rejects(job.rejects, reporter);
  try {
    for (const { input, output } of conversions) {
      try {
        mkdirSync(dirname(output.path), { recursive: true });
        await writeOutput(output, textOf(job, input, walker, rejects));
      } catch (error) {
        reporter.fail(errorIn(output.name, error));
      }
      await reporter.flush();
    }
  } finally {
    await rejects?.close();
  }
  rejects?.summarise();
}
