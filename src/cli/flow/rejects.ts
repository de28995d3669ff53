// `--rejects`: the file that takes the records that fail.
import { closeSync, writeSync } from 'node:fs';
import { CommandError, errorIn, inFile } from '../../errors/command-error.js';
import { asBuffer, type Chunks, oneChunk, readAll, type Sink } from '../../io/bytes/chunks.js';
import { descriptorSink } from '../../io/bytes/descriptors.js';
import { asciiIn, type Encoding, UTF_8 } from '../../io/bytes/encodings.js';
import { compressed, type StorageFormat } from '../../io/bytes/source.js';
import { type Destination, openDirectly } from '../../io/files/destination.js';
import { counted } from '../../strings/quote.js';
import { copyOf, LINE_FEED, NO_BYTES } from '../../text/bytes.js';
import type { OnReject } from '../../text/record-rewriter.js';
import { headline, type Reporter } from '../display/reporter.js';
import { explainEncoding } from './one-input.js';

const REASONS_SHOWN = 5;

/**
 * Keeps the lines of the latest chunk as they were before decoding, so that a reject gets its original bytes. Nothing
 * is read ahead, so no earlier line can still fail.
 */
export class UndecodedLines {
  /** Each line is a list of its parts. The last line has not ended yet. */
  private lines: Uint8Array[][] = [[]];
  private firstLineNumber = 1;

  add(units: Uint8Array, encoding: Encoding): void {
    this.firstLineNumber += this.lines.length - 1;
    this.lines = this.lines.slice(-1);
    const bytes = asBuffer(copyOf(units));
    const lineEnd = asciiIn(encoding, LINE_FEED);
    let start = 0;
    for (let at = bytes.indexOf(lineEnd); at >= 0; at = bytes.indexOf(lineEnd, at + 1)) {
      if (at % lineEnd.length !== 0) continue;
      this.lines.at(-1)?.push(bytes.subarray(start, at + lineEnd.length));
      this.lines.push([]);
      start = at + lineEnd.length;
    }
    this.lines.at(-1)?.push(bytes.subarray(start));
  }

  line(number: number): Uint8Array[] {
    return this.lines[number - this.firstLineNumber] as Uint8Array[];
  }
}

/** A batch of records as it is stored. A compressed batch is a whole stream, so the file is valid after each one. */
const storedBatch = async (records: Uint8Array, { compression }: Destination): Promise<Uint8Array> =>
  compression ? readAll(compressed(oneChunk(records), compression)) : records;

export class Rejects {
  /** How many records have been rejected, of all inputs. */
  count = 0;
  private readonly write: Sink;
  private readonly waiting: Uint8Array[] = [];
  /** The line end that the last reject lacks, if that reject was the end of its input. */
  private missingLineEnd: Uint8Array | undefined;
  /** After a failed write the file may end in half a batch, and nothing behind that could be read back. */
  private writeError: CommandError | undefined;

  private constructor(
    private readonly destination: Destination,
    private readonly descriptor: number,
    private readonly reporter: Reporter,
  ) {
    this.write = descriptorSink(descriptor, destination.name);
  }

  /** Empties the file. A compressed file of no bytes is not valid, so it starts as an empty stream. */
  static open(destination: Destination, reporter: Reporter): Promise<Rejects> {
    return inFile(destination.name, async () => {
      const empty = await storedBatch(NO_BYTES, destination);
      const rejects = new Rejects(destination, openDirectly(destination), reporter);
      // A write at a given position does not advance the descriptor, so the first batch replaces the empty stream.
      if (destination.kind === 'file') writeSync(rejects.descriptor, empty, 0, empty.length, 0);
      else await rejects.store(empty);
      return rejects;
    });
  }

  /** Gives the function that takes the failed records of one input. */
  collectorFor(inputName: string, format: StorageFormat, undecoded: UndecodedLines): OnReject {
    const lineEnd = asciiIn(format.encoding, LINE_FEED);
    return (error, record) => {
      if (++this.count <= REASONS_SHOWN)
        this.reporter.note(headline(errorIn(inputName, explainEncoding(error, format))));
      const parts = format.encoding === UTF_8 ? record : undecoded.line(error.position?.line as number);
      if (this.missingLineEnd) this.waiting.push(this.missingLineEnd);
      for (const part of parts) this.waiting.push(copyOf(part));
      const ending = parts.findLast((part) => part.length > 0)?.subarray(-lineEnd.length);
      this.missingLineEnd = ending && Buffer.compare(ending, lineEnd) === 0 ? undefined : lineEnd;
    };
  }

  /** Passes chunks on. The rejects that are waiting are stored before and after each chunk, and before the end. */
  async *flushedBetween(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      if (this.waiting.length > 0) await this.flush();
      yield chunk;
      if (this.waiting.length > 0) await this.flush();
    }
    if (this.waiting.length > 0) await this.flush();
  }

  private async flush(): Promise<void> {
    await this.store(await storedBatch(Buffer.concat(this.waiting.splice(0)), this.destination));
  }

  private async store(batch: Uint8Array): Promise<void> {
    if (this.writeError) throw this.writeError;
    try {
      await this.write(batch);
    } catch (error) {
      // The error is made anew so that a closed pipe does not end the run quietly, since here it loses records.
      const { message, advice } = errorIn(undefined, error);
      this.writeError = new CommandError(message, advice, this.destination.name);
      throw this.writeError;
    }
  }

  private summaryOf(count: number): string {
    return `${counted(count, 'record')} went to ${this.destination.name}`;
  }

  /** Takes the numbers of records in one file, or in the whole run. */
  failIfEveryRecordWasRejected({ good, rejected }: { good: number; rejected: number }, file?: string): void {
    if (good > 0 || rejected === 0) return;
    const advice = 'Check that the input has one JSON value a line.';
    throw new CommandError(`Every record failed: ${this.summaryOf(rejected)}`, advice, file);
  }

  printSummary(): void {
    if (this.count > 0) this.reporter.note(this.summaryOf(this.count));
  }

  async close(): Promise<void> {
    try {
      if (this.waiting.length > 0) await this.flush();
    } finally {
      if (this.destination.kind !== 'descriptor') closeSync(this.descriptor);
    }
  }
}
