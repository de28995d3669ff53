import { rewriteWatchers } from '../../inspect/warnings/table.js';
import { watched } from '../../inspect/warnings/watch.js';
import { compile } from '../../rules/plan.js';
import { compileRepeatable } from '../../rules/second-run/plan.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import { fileByFile, type HandleFile } from '../flow/file-by-file.js';
import type { Job } from '../job.js';
import { check } from './check.js';
import { writeToFolder } from './out-dir.js';
import { write } from './write.js';

async function handlerFor(job: Job): Promise<HandleFile | undefined> {
  if (job.flags.diff) return (await import('./diff.js')).differFor(job);
  return job.flags.check ? check : job.isInPlace ? write : undefined;
}

export async function run(job: Job): Promise<boolean> {
  const { flags, options, reporter } = job;
  const handle = await handlerFor(job);
  const watchers = reporter.isQuiet ? [] : rewriteWatchers(options);
  const walker = new ByteWalker(watched((handle ? compileRepeatable : compile)(options), watchers));
  let foundChange = false;
  if (handle) foundChange = await fileByFile(job, walker, handle);
  else if (flags.outDir) await writeToFolder(job, walker, flags.outDir);
  else await deliver(job, rewriteAll(job, walker));
  reporter.warn(watchers);
  return foundChange;
}
