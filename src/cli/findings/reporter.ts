import { CommandError, errorIn } from '../../errors/command-error.js';
import type { Warning, Watcher } from '../../inspect/warnings/watch.js';
import { counted, printable } from '../../strings/quote.js';
import { headline, Stderr } from '../display/stderr.js';
import type { ProcessIo } from '../process-io.js';
import { Counts, type FileOutcome } from './counts.js';
import type { ReportFile } from './report-file.js';

const EXIT = { done: 0, wouldChange: 1, failed: 2 } as const;
const REJECTS_SHOWN = 5;

/** All that a run finds comes here. The reporter prints it, writes it to `--report`, and makes the exit code of it. */
export class Reporter {
  readonly stderr: Stderr;
  readonly counts = new Counts();
  report: ReportFile | undefined;
  isQuiet = false;
  /** Whether `--error-on-warnings` holds for some input, and so for the warnings about the run as a whole. */
  failsOnWarnings = false;
  hasFailed = false;
  /** The warnings that are errors, and have not stopped an output yet. */
  private fatalWarnings = 0;

  constructor(io: ProcessIo) {
    this.stderr = new Stderr(io);
  }

  get wantsWarnings(): boolean {
    return !this.isQuiet || this.failsOnWarnings || this.report !== undefined;
  }

  get hasFatalWarnings(): boolean {
    return this.fatalWarnings > 0;
  }

  /** Prints a summary or a notice, which `--quiet` leaves out. */
  note(text: string): void {
    if (!this.isQuiet) this.stderr.print(`jsonkeys: ${printable(text)}\n`);
  }

  printWarning(warning: Warning | undefined, { isError = this.failsOnWarnings } = {}): void {
    if (!warning) return;
    const { code, reason, advice } = warning;
    if (isError) this.fatalWarnings++;
    if (isError || !this.isQuiet) this.stderr.print(`jsonkeys: warning: ${printable(reason)}\n${printable(advice)}\n`);
    this.report?.add({ type: 'warning', code, message: reason });
  }

  /** Prints what the watchers have found, once the input has been read. */
  printWarningsOf(watchers: readonly (Watcher | undefined)[], options?: { isError: boolean }): void {
    if (this.wantsWarnings) for (const watcher of watchers) this.printWarning(watcher?.warning(), options);
  }

  /** Throws if a warning that is an error has come since the last call. It is called before an output is kept. */
  failIfWarned(): void {
    const count = this.fatalWarnings;
    this.fatalWarnings = 0;
    if (count === 0) return;
    const advice = 'Follow the advice above, or run without --error-on-warnings.';
    throw new CommandError(`--error-on-warnings fails on ${counted(count, 'warning')}`, advice).withCode(
      'WARNING_AS_ERROR',
    );
  }

  /** Prints an error, and makes the run end with exit code 2. */
  fail(error: CommandError): void {
    const { code, message, file, position } = error;
    this.hasFailed = true;
    this.stderr.printError(error);
    this.report?.add({ type: 'error', code, message, file, line: position?.line, column: position?.column });
  }

  reject(error: CommandError): void {
    const { code, message, file, position } = error;
    this.counts.records.read++;
    if (++this.counts.records.rejected <= REJECTS_SHOWN) this.note(headline(error));
    this.report?.add({ type: 'reject', file, line: position?.line, code, message });
  }

  /** Says what became of an input, and so of the records that have been counted since the last one. */
  file(file: string, outcome: FileOutcome): void {
    this.counts.settle(outcome);
    this.counts.files[outcome]++;
    this.report?.add({ type: 'file', file, outcome });
  }

  /** Leaves files alone for one reason, which is worded to fit one file. */
  skip(files: readonly string[], reason: string): void {
    const [first, ...others] = files;
    const more = others.length > 0 ? ` and ${others.length} more like it` : '';
    if (first !== undefined) this.note(`skipped ${first}${more}: ${reason}`);
    for (const file of files) this.file(file, 'skipped');
  }

  private get exitCode(): number {
    return this.hasFailed ? EXIT.failed : this.counts.files['would-change'] > 0 ? EXIT.wouldChange : EXIT.done;
  }

  /** Ends the report with its summary, and gives the exit code. */
  async close(): Promise<number> {
    await this.report?.close(this.exitCode).catch((error) => this.fail(errorIn(undefined, error)));
    await this.stderr.clear();
    return this.exitCode;
  }
}
