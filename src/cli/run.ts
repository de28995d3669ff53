import { errorIn, PipeClosed } from '../errors/command-error.js';
import { parseArguments } from './arguments/flags.js';
import { prepareJob } from './arguments/prepare-job.js';
import { SHORT_USAGE } from './display/help.js';
import { Reporter } from './display/reporter.js';
import { EXIT, type Host } from './host.js';

async function perform(args: readonly string[], host: Host, reporter: Reporter): Promise<number> {
  const request = await parseArguments(args);
  if (typeof request === 'string') {
    await host.stdout.write(Buffer.from(request));
    return EXIT.done;
  }
  const job = await prepareJob(request, host, reporter);
  if (!job) {
    reporter.print(`${SHORT_USAGE}\n`);
    return EXIT.failed;
  }
  const command = await request.command.load();
  return (await command.run(job)) ? EXIT.wouldChange : EXIT.done;
}

/** The whole command line: it returns the exit code, and never throws. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const reporter = new Reporter(host);
  let exitCode: number = EXIT.done;
  try {
    exitCode = await perform(args, host, reporter);
  } catch (thrown) {
    const error = errorIn(undefined, thrown);
    if (!(error instanceof PipeClosed)) reporter.fail(error);
  }
  await reporter.close();
  return reporter.hasFailed ? EXIT.failed : exitCode;
}
