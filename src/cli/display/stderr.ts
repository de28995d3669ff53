import type { CommandError } from '../../errors/command-error.js';
import type { TextPosition } from '../../errors/core-error.js';
import { printable } from '../../strings/quote.js';
import type { ProcessIo } from '../process-io.js';
import { type Palette, paletteFor } from './colour.js';
import { Progress } from './progress.js';

const showable = (text: string): string => printable(text.replaceAll('\t', ' '));

/** The line of an error, and a caret under its position. */
async function excerpt({ line, before, after }: TextPosition, { dim, red }: Palette): Promise<string[]> {
  if (before + after === '') return [];
  const lead = showable(before);
  const width = /^[ -~]*$/.test(lead) ? lead.length : (await import('string-width')).default(lead);
  const gutter = (label: string): string => dim(`  ${label.padStart(String(line).length)} |`);
  return [`${gutter(String(line))} ${lead}${showable(after)}`, `${gutter('')} ${' '.repeat(width)}${red('^')}`];
}

/** The first line of an error: "a.json:1:14: message". */
export const headline = ({ file, position, message }: CommandError): string =>
  printable(
    `${file === undefined ? '' : `${file}${position ? `:${position.line}:${position.column}` : ''}: `}${message}`,
  );

/** Writes everything that goes to stderr, in order. A stderr that can't be written never stops the run. */
export class Stderr {
  progress: Progress | undefined;
  /** Whether data on the terminal has left a line open, so that a message must start a new one. */
  isLineOpen = false;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly io: ProcessIo) {}

  showProgress(totalBytes: number | undefined): void {
    this.progress = new Progress(totalBytes, (text) => this.send(() => text));
  }

  print(text: string): void {
    this.progress?.clear();
    this.send(() => text);
  }

  printError(error: CommandError): void {
    this.progress?.clear();
    this.send(async () => {
      const palette = await paletteFor(this.io.env, this.io.stderr);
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

  /** Takes the progress off the screen, and waits until all is written. */
  clear(): Promise<void> {
    this.progress?.clear();
    return this.flush();
  }

  private send(text: () => string | Promise<string>): void {
    const lineEnd = this.isLineOpen ? '\n' : '';
    this.isLineOpen = false;
    this.queue = this.queue
      .then(async () => this.io.stderr.write(Buffer.from(lineEnd + (await text()))))
      .catch(() => {});
  }
}
