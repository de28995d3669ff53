// `--write`, `--check` and `--diff`: each file on its own, so that a bad one does not stop the others.

import { CommandError, errorIn, PipeClosed } from '../../errors/command-error.js';
import { storeAs } from '../../io/bytes/source.js';
import { isOneOf } from '../../io/files/identity.js';
import { replaceFile } from '../../io/files/replace.js';
import { isToolFile } from '../../io/files/tool-files.js';
import { compileRepeatable } from '../../rules/second-run.js';
import { printable } from '../../strings/quote.js';
import { Pass } from '../../text/pass.js';
import type { Input } from '../arguments/inputs.js';
import { EXIT } from '../host.js';
import type { Job } from '../job.js';
import { openInput, readingOf, rewritten } from './one-input.js';
import { wouldChange } from './would-change.js';

async function check(job: Job, input: Input, pass: Pass): Promise<string> {
  const changes = await wouldChange(await openInput(job, input), pass, readingOf(job, input));
  return changes ? `${printable(input.name)}\n` : '';
}

/** Reads a file twice, so that one which needs no change is not touched, and neither is its folder. */
async function write(job: Job, input: Input, pass: Pass): Promise<string> {
  if (input.realPath === undefined)
    throw new CommandError('--write needs a regular file', 'Send the output to stdout or --output instead.');
  const reading = readingOf(job, input);
  const { progress } = job.reporter;
  const doneBefore = progress?.done ?? 0;
  if (!(await wouldChange(await openInput(job, input), pass, reading, { stopsEarly: true }))) return '';

  if (progress) progress.done = doneBefore;
  await replaceFile(input.realPath, input.name, async () => {
    const source = await openInput(job, input, { mustEncodeBack: true });
    return storeAs(rewritten(source, pass, reading), source.form);
  });
  job.reporter.note(`rewrote ${input.name}`);
  return '';
}

/** Why a file that was named is left alone, if it is. */
function reasonToSkip({ output, settings }: Job, { name, stats, realPath = name }: Input): string | undefined {
  if (isOneOf(settings, stats)) return 'it is the map or the config of this run';
  if (output || !(isToolFile(name) || isToolFile(realPath))) return undefined;
  return `its keys belong to a tool. To rewrite it anyway, use -o ${name} ${name}`;
}

export async function processFiles(job: Job): Promise<number> {
  const { flags, host, reporter } = job;
  const pass = new Pass(compileRepeatable(job.options));
  const handle = flags.diff ? (await import('../commands/diff.js')).differFor(job) : flags.check ? check : write;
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
      const report = await handle(job, input, pass);
      if (report.length === 0) continue;
      foundChange = true;
      reporter.progress?.clear();
      await host.stdout.write(Buffer.from(report));
    } catch (error) {
      const failure = errorIn(input.name, error);
      if (failure instanceof PipeClosed) break;
      reporter.fail(failure);
    }
    await reporter.flush();
  }
  return foundChange ? EXIT.wouldChange : EXIT.done;
}
