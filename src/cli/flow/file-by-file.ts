// `--write`, `--check` and `--diff`: each file on its own, so that a bad one does not stop the others.

import { errorIn, PipeClosed } from '../../errors/command-error.js';
import { isOneOf } from '../../io/files/identity.js';
import { isToolFile } from '../../io/files/tool-files.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import type { Input, Job } from '../job.js';

/** Why a file that was named is left alone, if it is. */
function reasonToSkip({ output, settings }: Job, { name, stats, realPath = name }: Input): string | undefined {
  if (isOneOf(settings, stats)) return 'it is the map or the config of this run';
  if (output || !(isToolFile(name) || isToolFile(realPath))) return undefined;
  return `its keys belong to a tool. To rewrite it anyway, use -o ${name} ${name}`;
}

/** Gives what to print about a file that would change, or nothing. */
export type HandleFile = (job: Job, input: Input, walker: ByteWalker) => Promise<string>;

/** Returns whether a change was printed. */
export async function fileByFile(job: Job, walker: ByteWalker, handle: HandleFile): Promise<boolean> {
  const { host, reporter } = job;
  const seen = new Set<string>();
  let foundChange = false;
  for (const input of job.inputs) {
    try {
      const { realPath = input.name } = input;
      if (seen.has(realPath)) continue;
      const reason = reasonToSkip(job, input);
      if (reason) {
        reporter.note(`skipped ${input.name}: ${reason}`);
        continue;
      }
      seen.add(realPath);
      const report = await handle(job, input, walker);
      if (report.length === 0) continue;
      foundChange = true;
      reporter.progress?.clear();
      await host.stdout.write(Buffer.from(report));
    } catch (thrown) {
      const error = errorIn(input.name, thrown);
      if (error instanceof PipeClosed) break;
      reporter.fail(error);
    }
    await reporter.flush();
  }
  return foundChange;
}
