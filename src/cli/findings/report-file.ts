// `--report`: one event a line, written as the run goes. The fields and their values stay compatible.
import { closeSync, openSync, readSync } from 'node:fs';
import { CommandError, errorIn, inFile } from '../../errors/command-error.js';
import type { Sink } from '../../io/bytes/chunks.js';
import { descriptorSink } from '../../io/bytes/descriptors.js';
import { type Destination, openDirectly } from '../../io/files/destination.js';
import { beforeExit } from '../../io/signals.js';
import { literal } from '../../strings/quote.js';
import type { Counts } from './counts.js';

interface ReportEvent {
  readonly type: 'reject' | 'error' | 'warning' | 'file' | 'summary';
  readonly [field: string]: unknown;
}

/** No summary is longer than this. */
const TAIL_SIZE = 512;

function endsInSummary(file: string, size: number): boolean {
  const tail = Buffer.alloc(Math.min(size, TAIL_SIZE));
  const descriptor = openSync(file, 'r');
  readSync(descriptor, tail, 0, tail.length, size - tail.length);
  closeSync(descriptor);
  return /(^|\n)\{"type":"summary","exitCode":\d+,"records":.*\n$/.test(tail.toString());
}

export class ReportFile {
  /** Whether opening the file can't cost any data, since it holds nothing or an earlier report. */
  readonly isDisposable: boolean;
  /** The file is opened only once it is known to be no input. Until then the lines wait here. */
  private readonly waiting: string[] = [];
  private write: Sink | undefined;
  private release: (() => void) | undefined;
  /** A write that has to wait for its reader. Later lines queue up behind it. */
  private slowWrite: Promise<void> | undefined;
  private writeError: unknown;

  constructor(
    readonly destination: Destination,
    private readonly counts: Counts,
  ) {
    if (destination.compression)
      throw new CommandError("--report can't be compressed", 'Name a file such as run.ndjson.', destination.name);
    const size = Number(destination.stats?.size ?? 0);
    this.isDisposable = destination.kind !== 'file' || size === 0 || endsInSummary(destination.path, size);
  }

  async open(): Promise<void> {
    const { destination } = this;
    const cancelSummary = beforeExit((exitCode) => this.addSummary(exitCode));
    const descriptor = await inFile(destination.name, () => openDirectly(destination));
    this.release = () => {
      cancelSummary();
      if (destination.kind !== 'descriptor') closeSync(descriptor);
    };
    this.write = descriptorSink(descriptor, destination.name);
    for (const line of this.waiting.splice(0)) this.addLine(line);
  }

  get isOpen(): boolean {
    return this.write !== undefined;
  }

  add(event: ReportEvent): void {
    this.addLine(`${literal(event)}\n`);
  }

  /** Fails if a line could not be written. */
  async close(exitCode: number): Promise<void> {
    this.addSummary(exitCode);
    await this.slowWrite;
    this.write = undefined;
    this.release?.();
    if (this.writeError) throw errorIn(this.destination.name, this.writeError);
  }

  private addSummary(exitCode: number): void {
    const { records, files, removed } = this.counts;
    this.add({ type: 'summary', exitCode, records, files, removedDuplicates: removed.written.count });
  }

  private addLine(line: string): void {
    const { write } = this;
    if (!write) return void this.waiting.push(line);
    const noteError = (error: unknown): void => {
      this.writeError ??= error;
    };
    const send = (): void | Promise<void> => (this.writeError ? undefined : write(Buffer.from(line)));
    try {
      this.slowWrite = (this.slowWrite?.then(send) ?? send())?.catch(noteError);
    } catch (error) {
      noteError(error);
    }
  }
}
