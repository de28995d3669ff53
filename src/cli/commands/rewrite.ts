// The main command. It sends the rewritten text where the mode says, and tells the reporter what became of each input.
import type { Chunks } from '../../io/bytes/chunks.js';
import { counted, quote } from '../../strings/quote.js';
import { WARNINGS } from '../findings/warnings.js';
import { deliver, rewriteAll } from '../flow/all-inputs.js';
import { Converter } from '../flow/converter.js';
import { isNdjsonName, readOptionsFor } from '../flow/one-input.js';
import type { Input, Job } from '../job.js';

async function writeAsOneStream(job: Job, converter: Converter): Promise<void> {
  const { inputs, output, reporter } = job;
  // What goes to stdout or a device stays there after an error. A file is replaced only by a whole run.
  const staysAtOnce = output?.kind !== 'file';
  let spansLines = false;
  let [begun, ended] = [0, 0];

  async function* follow(text: Chunks, input: Input): Chunks {
    const { lines, compact, unwrap } = readOptionsFor(job, input);
    const maySpanLines = output && isNdjsonName(output.name) && !lines && !compact && unwrap === undefined;
    begun++;
    const watchedText = maySpanLines
      ? (await import('../flow/spanning-value.js')).watchForSpanningValue(text, () => (spansLines = true))
      : text;
    for await (const piece of watchedText) {
      yield piece;
      if (staysAtOnce) reporter.counts.settle('written');
    }
    if (staysAtOnce) reporter.file(inputs[ended++]?.name as string, 'written');
  }

  let isWhole = false;
  try {
    await deliver(
      job,
      rewriteAll(job, (input) => converter.begin(input).walker, follow),
      () => {
        if (output && spansLines) reporter.printWarning(WARNINGS.multilineValues(output.name));
        converter.warn();
      },
    );
    isWhole = true;
  } finally {
    for (const [index, { name }] of inputs.entries())
      if (index >= ended) reporter.file(name, isWhole ? 'written' : index < begun ? 'failed' : 'skipped');
  }
}

function noteRemovedDuplicates({ reporter }: Job): void {
  for (const [outcome, { count, example }] of Object.entries(reporter.counts.removed)) {
    if (!example) continue;
    const { earlier, later, name, survivor } = example;
    const member =
      earlier === later
        ? `a repeated ${quote(later)}`
        : `${quote(survivor === 'first' ? later : earlier)}, which shared the name ${quote(name)}`;
    const verb = outcome === 'written' ? 'removed' : 'would remove';
    reporter.note(`--duplicates ${survivor} ${verb} ${counted(count, 'member')}, such as ${member}`);
  }
}

export async function rewrite(job: Job): Promise<void> {
  const converter = new Converter(job);
  try {
    if (job.mode !== 'stream') await (await import('./file-by-file.js')).runFileByFile(job, converter);
    // A stream without its refused schemas would look whole, and replace a good output.
    else if (!job.reporter.hasFailed) await writeAsOneStream(job, converter);
    const notice = job.flags.quiet ? undefined : job.checklist?.notice();
    if (notice) job.reporter.note(notice);
  } finally {
    // What came out before an error may lack members too.
    noteRemovedDuplicates(job);
  }
}
