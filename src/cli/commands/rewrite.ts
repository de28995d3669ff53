// The main command. It compiles the rules, and chooses where the rewritten text goes.
import { rewriteWatchers } from '../../inspect/warnings/table.js';
import { watched } from '../../inspect/warnings/watch.js';
import { tap } from '../../io/bytes/chunks.js';
import { compile, type Plan } from '../../rules/plan.js';
import { compileRepeatable } from '../../rules/second-run.js';
import { counted, quote } from '../../strings/quote.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { WARNINGS } from '../display/warnings.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import type { Job } from '../job.js';
import { runFileByFile } from './file-by-file.js';
import { multilineDetectorFor } from './multiline-values.js';
import { writeToFolder } from './out-dir.js';

const isFileByFile = ({ isInPlace, flags }: Job): boolean => Boolean(isInPlace || flags.check || flags.diff);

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
async function rewrite(job: Job, walker: ByteWalker): Promise<boolean> {
  if (isFileByFile(job)) return runFileByFile(job, walker);
  if (job.flags.outDir) await writeToFolder(job, walker, job.flags.outDir);
  else await writeAsOneStream(job, walker);
  return false;
}

/** The schemas get their new names first, so the walker only lays them out. */
async function rewriteSchemas(job: Job, plan: Plan): Promise<boolean> {
  const { withSchemasConverted } = await import('./as-schema.js');
  const converted = await withSchemasConverted(job, plan, { isFileByFile: isFileByFile(job) });
  const isOneStream = !isFileByFile(job) && !job.flags.outDir;
  return isOneStream && job.reporter.hasFailed ? false : rewrite(converted, new ByteWalker(compile({})));
}

/** Returns whether `--check` or `--diff` found a change. */
export async function run(job: Job): Promise<boolean> {
  const { options, reporter } = job;
  // Files that are rewritten in place will meet the same rules again, so a second run must do them no harm.
  const plan = isFileByFile(job) ? compileRepeatable(options) : compile(options);
  if (options.asSchema) return rewriteSchemas(job, plan);

  const watchers = reporter.isQuiet ? [] : rewriteWatchers(options);
  const walker = new ByteWalker(watched(plan, watchers));
  // What came out before an error may lack members too.
  const foundChange = await rewrite(job, walker).finally(() => noteRemovedDuplicates(job, walker));
  reporter.printWarningsOf(watchers);
  return foundChange;
}
