// The main command. It compiles the rules, and chooses where the rewritten text goes.
import { rewriteWatchers } from '../../inspect/warnings/table.js';
import { watched } from '../../inspect/warnings/watch.js';
import { tap } from '../../io/bytes/chunks.js';
import { compile } from '../../rules/plan.js';
import { compileRepeatable } from '../../rules/second-run/plan.js';
import { counted, quote } from '../../strings/quote.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { WARNINGS } from '../display/warnings.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import type { Job } from '../job.js';
import { runFileByFile } from './file-by-file.js';
import { multilineDetectorFor } from './multiline-values.js';
import { writeToFolder } from './out-dir.js';

async function writeAsOneStream(job: Job, walker: ByteWalker): Promise<void> {
  const text = rewriteAll(job, walker);
  const detector = multilineDetectorFor(job);
  await deliver(job, detector ? tap(text, (chunk) => detector.see(chunk)) : text);
  if (job.output && detector?.hasFound) job.reporter.printWarning(WARNINGS.multilineValues(job.output.name));
}

function noteRemovedDuplicates({ flags, options, reporter }: Job, { removedCount, firstDuplicate }: ByteWalker): void {
  if (!firstDuplicate) return;
  const { earlier, later, name } = firstDuplicate;
  const example =
    earlier === later
      ? `a repeated ${quote(later)}`
      : `${quote(options.duplicates === 'first' ? later : earlier)}, which shared the name ${quote(name)}`;
  const verb = flags.check || flags.diff ? 'would remove' : 'removed';
  reporter.note(`--duplicates ${options.duplicates} ${verb} ${counted(removedCount, 'member')}, such as ${example}`);
}

/** Returns whether `--check` or `--diff` found a change. */
export async function run(job: Job): Promise<boolean> {
  const { flags, options, reporter } = job;
  const isFileByFile = job.isInPlace || flags.check || flags.diff;
  const watchers = reporter.isQuiet ? [] : rewriteWatchers(options);
  // Files that are rewritten in place will meet the same rules again, so a second run must do them no harm.
  const plan = isFileByFile ? compileRepeatable(options) : compile(options);
  const walker = new ByteWalker(watched(plan, watchers));

  let foundChange = false;
  try {
    if (isFileByFile) foundChange = await runFileByFile(job, walker);
    else if (flags.outDir) await writeToFolder(job, walker, flags.outDir);
    else await writeAsOneStream(job, walker);
  } finally {
    // What came out before an error may lack members too.
    noteRemovedDuplicates(job, walker);
  }

  reporter.warn(watchers);
  return foundChange;
}
