import { watchDataKeys } from '../../inspect/warnings/data-keys.js';
import { watchLeftKeys } from '../../inspect/warnings/left-keys.js';
import { watchMap } from '../../inspect/warnings/map-entries.js';
import { watchPatterns } from '../../inspect/warnings/patterns.js';
import { watchSchemas } from '../../inspect/warnings/schemas.js';
import { watched } from '../../inspect/warnings/watch.js';
import { compile } from '../../rules/plan.js';
import { compileRepeatable } from '../../rules/second-run/plan.js';
import { Pass } from '../../text/pass.js';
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

const WARNINGS = [watchDataKeys, watchLeftKeys, watchSchemas, watchPatterns, watchMap];

export async function run(job: Job): Promise<boolean> {
  const { flags, options, reporter } = job;
  const handle = await handlerFor(job);
  const watchers = reporter.isQuiet ? [] : WARNINGS.map((watch) => watch(options));
  const pass = new Pass(watched((handle ? compileRepeatable : compile)(options), watchers));
  let foundChange = false;
  if (handle) foundChange = await fileByFile(job, pass, handle);
  else if (flags.outDir) await writeToFolder(job, pass, flags.outDir);
  else await deliver(job, rewriteAll(job, pass));
  reporter.warn(watchers);
  return foundChange;
}
