import { errorIn, PipeClosed } from '../errors/command-error.js';
import { parseArguments } from './arguments/parse.js';
import { prepareJob } from './arguments/prepare-job.js';
import { Reporter } from './display/reporter.js';
import { WARNINGS } from './display/warnings.js';
import type { ProcessIo } from './process-io.js';

const EXIT = { done: 0, wouldChange: 1, failed: 2 } as const;

const SHORT_USAGE = `Usage: jsonkeys --to camel [input...]

Say what to do with --to, --map, --prefix, --drop, --indent or the like, and
give it files or a pipe. Run jsonkeys --help for all options.
`;

async function runOrThrow(args: readonly string[], io: ProcessIo, reporter: Reporter): Promise<number> {
  const request = await parseArguments(args);
  if (typeof request === 'string') {
    await io.stdout.write(Buffer.from(request));
    return EXIT.done;
  }
  reporter.isQuiet = request.flags.quiet ?? false;
  // This warning comes first, since it also explains the errors that may follow.
  reporter.printWarning(WARNINGS.commandReadAsInput(request.hiddenCommand, request.operands));
  const job = await prepareJob(request, io, reporter);
  if (!job) {
    reporter.print(SHORT_USAGE);
    return EXIT.failed;
  }
  const command = await request.command.load();
  return (await command.run(job)) ? EXIT.wouldChange : EXIT.done;
}

/** Runs the whole command line. It returns the exit code, and never throws. */
export async function run(args: readonly string[], io: ProcessIo): Promise<number> {
  const reporter = new Reporter(io);
  let exitCode: number = EXIT.done;
  try {
    exitCode = await runOrThrow(args, io, reporter);
  } catch (thrown) {
    const error = errorIn(undefined, thrown);
    if (!(error instanceof PipeClosed)) reporter.fail(error);
  }
  await reporter.close();
  return reporter.hasFailed ? EXIT.failed : exitCode;
}
