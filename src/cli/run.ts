import { errorIn, PipeClosed } from '../errors/command-error.js';
import { parseArguments } from './arguments/parse.js';
import { prepareJob } from './arguments/prepare-job.js';
import { rewrite } from './commands/rewrite.js';
import { Reporter } from './findings/reporter.js';
import { WARNINGS } from './findings/warnings.js';
import type { ProcessIo } from './process-io.js';

async function runOrThrow(args: readonly string[], io: ProcessIo, reporter: Reporter): Promise<void> {
  const request = await parseArguments(args);
  if (typeof request === 'string') return io.stdout.write(Buffer.from(request));
  reporter.isQuiet = request.flags.quiet ?? false;
  // This warning also explains the errors that may come of it.
  const job = await prepareJob(request, io, reporter).finally(() =>
    reporter.printWarning(WARNINGS.commandReadAsInput(request.hiddenCommand, request.operands)),
  );
  await reporter.report?.open();
  reporter.failIfWarned();
  const command = await request.command.load?.();
  await (command ? command.run(job) : rewrite(job));
  reporter.failIfWarned();
}

/** Runs the whole command line. It returns the exit code, and never throws. */
export async function run(args: readonly string[], io: ProcessIo): Promise<number> {
  const reporter = new Reporter(io);
  try {
    await runOrThrow(args, io, reporter);
  } catch (thrown) {
    const error = errorIn(undefined, thrown);
    if (!(error instanceof PipeClosed)) reporter.fail(error);
    // The report of an earlier run must not pass for this one's. But not all the inputs are known, so it may be one.
    const { report } = reporter;
    if (report?.isDisposable && !report.isOpen && error.file !== report.destination.name)
      await report.open().catch((cause) => reporter.fail(errorIn(undefined, cause)));
  }
  return reporter.close();
}
