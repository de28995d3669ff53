import type { CommandError } from '../../errors/command-error.js';
import type { TextPosition } from '../../errors/core-error.js';
import type { Watcher } from '../../inspect/warnings/watch.js';
import { printable } from '../../strings/quote.js';
import type { Host } from '../host.js';
import { type Palette, paletteFor } from './colour.js';
import { Progress } from './progress.js';

const showable = (text: string): string => printable(text.replaceAll('\t', ' '));

async function excerpt({ line, before, after }: TextPosition, { dim, red }: Palette): Promise<string[]> {
  if (before + after === '') return [];
  const lead = showable(before);
  const width = /^[ -~]*$/.test(lead) ? lead.length : (await import('string-width')).default(lead);
  const gutter = (label: string): string => dim(`  ${label.padStart(String(line).length)} |`);
  return [`${gutter(String(line))} ${lead}${showable(after)}`, `${gutter('')} ${' '.repeat(width)}${red('^')}`];
}

export const headline = ({ file, position, message }: CommandError): string =>
  printable(
    `${file === undefined ? '' : `${file}${position ? `:${position.line}:${position.column}` : ''}: `}${message}`,
  );

/** Everything that goes to stderr, in order. A stderr that can't be written never stops the run. */
export class Reporter {
  progress: Progress | undefined;
  isQuiet = false;
  hasFailed = false;
  /** Data on the terminal has left a line open, and a message should start one of its own. */
  isLineOpen = false;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: Host) {}

  showProgress(total: number | undefined): void {
    this.progress = new Progress((text) => this.send(() => text));
    this.progress.total = total;
  }

  /** Text as it is. */
  print(text: string): void {
    this.progress?.clear();
    this.send(() => text);
  }

  /** A summary or a notice, which `--quiet` leaves out. */
  note(text: string): void {
    if (!this.isQuiet) this.print(`jsonkeys: ${printable(text)}\n`);
  }

  /** Once the input has been read. */
  warn(watchers: readonly (Watcher | undefined)[]): void {
    for (const watcher of this.isQuiet ? [] : watchers) {
      const warning = watcher?.warning();
      if (warning) this.print(`jsonkeys: warning: ${printable(warning.reason)}\n${printable(warning.advice)}\n`);
    }
  }

  fail(error: CommandError): void {
    this.hasFailed = true;
    this.progress?.clear();
    this.send(async () => {
      const palette = await paletteFor(this.host.env, this.host.stderr);
      const lines = [
        `${palette.red('jsonkeys:')} ${palette.bold(headline(error))}`,
        ...(error.position ? await excerpt(error.position, palette) : []),
        ...(error.advice ? [printable(error.advice)] : []),
      ];
      return `${lines.join('\n')}\n`;
    });
  }

  async flush(): Promise<void> {
    await this.queue;
  }

  async close(): Promise<void> {
    this.progress?.clear();
    await this.flush();
  }

  private send(text: () => string | Promise<string>): void {
    const lineEnd = this.isLineOpen ? '\n' : '';
    this.isLineOpen = false;
    this.queue = this.queue
      .then(async () => this.host.stderr.write(Buffer.from(lineEnd + (await text()))))
      .catch(() => {});
  }
}
