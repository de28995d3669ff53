import { compile } from '../../rules/plan.js';
import { compileRepeatable } from '../../rules/second-run/plan.js';
import { Pass } from '../../text/pass.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import { fileByFile, type HandleFile } from '../flow/file-by-file.js';
import type { Job } from '../job.js';
import { check } from './check.js';
import { write } from './write.js';

async function handlerFor(job: Job): Promise<HandleFile | undefined> {
  if (job.flags.diff) return (await import('./diff.js')).differFor(job);
  return job.flags.check ? check : job.isInPlace ? write : undefined;
}

export async function run(job: Job): Promise<boolean> {
  const handle = await handlerFor(job);
  if (handle) return fileByFile(job, new Pass(compileRepeatable(job.options)), handle);
  await deliver(job, rewriteAll(job, new Pass(compile(job.options))));
  return false;
}
