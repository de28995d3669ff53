// The main command. It compiles the rules, and chooses where the rewritten text goes.
import { rewriteWatchers } from '../../inspect/warnings/table.js';
import { watched } from '../../inspect/warnings/watch.js';
import { compile } from '../../rules/plan.js';
import { compileRepeatable } from '../../rules/second-run/plan.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { WARNINGS } from '../display/warnings.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import type { Job } from '../job.js';
import { runFileByFile } from './file-by-file.js';
import { MultilineWatch } from './multiline-values.js';
import { writeToFolder } from './out-dir.js';

/** Returns whether `--check` or `--diff` found a change. */
export async function run(job: Job): Promise<boolean> {
  const { flags, options, inputs, output, reporter } = job;
  const isFileByFile = job.isInPlace || flags.check || flags.diff;
  const watchers = reporter.isQuiet ? [] : rewriteWatchers(options);
  // Files that are rewritten in place will meet the same rules again, so a second run must do them no harm.
  const plan = isFileByFile ? compileRepeatable(options) : compile(options);
  const walker = new ByteWalker(watched(plan, watchers));
  const multiline = new MultilineWatch(job);

  let foundChange = false;
  if (isFileByFile) foundChange = await runFileByFile(job, walker);
  else if (flags.outDir) await writeToFolder(job, walker, flags.outDir, multiline);
  else await deliver(job, multiline.watched(rewriteAll(job, walker), inputs, output?.name));

  reporter.warn(watchers);
  reporter.printWarning(WARNINGS.multilineValues(multiline.files));
  return foundChange;
}
