// `--rejects`: the file that takes the records that fail.
import { closeSync, writeSync } from 'node:fs';
import { CommandError, errorIn, inFile } from '../../errors/command-error.js';
import { asBuffer, type Chunks, oneChunk, readAll, type Sink } from '../../io/bytes/chunks.js';
import { descriptorSink } from '../../io/bytes/descriptors.js';
import { asciiIn, type Encoding, UTF_8 } from '../../io/bytes/encodings.js';
import { compressed, type StorageFormat } from '../../io/bytes/source.js';
import { type Destination, openDirectly } from '../../io/files/destination.js';
import { counted, shellWord } from '../../strings/quote.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import { copyOf, LINE_FEED, NO_BYTES } from '../../text/bytes.js';
import type { OnReject } from '../../text/record-rewriter.js';
import type { Input, Job } from '../job.js';
import { explainEncoding, openInput, readOptionsFor, rewritten } from './one-input.js';
import { watchForSpanningValue } from './spanning-value.js';

/**
 * Keeps the lines of the latest chunk as they were before decoding, so that a reject gets its original bytes. Nothing
 * is read ahead, so no earlier line can still fail.
 */
class UndecodedLines {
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

/** Read as lines, a document would go to the rejects, all but the odd line that parses. */
function refuseDocument({ name, isStdin, rules }: Input): never {
  const unwrap = `jsonkeys --unwrap ${shellWord(rules.options.unwrap ?? '.')}${isStdin ? '' : ` ${shellWord(name)}`}`;
  throw new CommandError(
    'This is a document of several lines, and --rejects needs one record a line',
    `Make lines of its array first: ${unwrap} | jsonkeys RULES --rejects FILE. If each document is a record, use --compact in place of --unwrap.`,
  ).withCode('INVALID_JSON');
}

export class Rejects {
  private hasGoodLines = false;
  private lastInput = { hasGoodLines: false, rejected: 0 };
  private readonly write: Sink;
  private readonly waiting: Uint8Array[] = [];
  /** The line end that the last reject lacks, if that reject was the end of its input. */
  private missingLineEnd: Uint8Array | undefined;
  /** After a failed write the file may end in half a batch, and nothing behind that could be read back. */
  private writeError: CommandError | undefined;

  private constructor(
    private readonly destination: Destination,
    private readonly descriptor: number,
    private readonly job: Job,
  ) {
    this.write = descriptorSink(descriptor, destination.name);
  }

  /** Empties the file. A compressed file of no bytes is not valid, so it starts as an empty stream. */
  static open(destination: Destination, job: Job): Promise<Rejects> {
    return inFile(destination.name, async () => {
      const empty = await storedBatch(NO_BYTES, destination);
      const rejects = new Rejects(destination, openDirectly(destination), job);
      // A write at a given position does not advance the descriptor, so the first batch replaces the empty stream.
      if (destination.kind === 'file') writeSync(rejects.descriptor, empty, 0, empty.length, 0);
      else await rejects.store(empty);
      return rejects;
    });
  }

  /** How many records have been rejected, of all inputs. */
  private get count(): number {
    return this.job.reporter.counts.records.rejected;
  }

  /** Whether the count of `--max-rejects` has been passed, which ends the whole run. */
  get isPastCount(): boolean {
    return this.count > (this.job.flags.maxRejects?.count ?? Infinity);
  }

  /** Gives the rewritten text of one input, without the records that fail. */
  async *rewritten(input: Input, walker: ByteWalker): Chunks {
    const undecoded = new UndecodedLines();
    const source = await openInput(this.job, input, {
      onUndecoded: (units, encoding) => undecoded.add(units, encoding),
    });
    const onReject = this.collectorFor(input.name, source.format, undecoded);
    const [goodBefore, rejectedBefore] = [walker.goodLineCount, this.count];
    // Of a value with two lines, neither can pass for a record.
    const lines = watchForSpanningValue(source.text, () => refuseDocument(input), { leastLines: 3 });
    // Rejects are stored before each read, which may block, and before each record that follows them is written.
    const text = this.flushedBetween(lines);
    yield* this.flushedBetween(rewritten({ ...source, text }, walker, readOptionsFor(this.job, input), onReject));
    this.lastInput = { hasGoodLines: walker.goodLineCount > goodBefore, rejected: this.count - rejectedBefore };
    this.hasGoodLines ||= this.lastInput.hasGoodLines;
  }

  /** Gives the function that takes the failed records of one input. */
  private collectorFor(inputName: string, format: StorageFormat, undecoded: UndecodedLines): OnReject {
    const lineEnd = asciiIn(format.encoding, LINE_FEED);
    return (error, record) => {
      this.job.reporter.reject(errorIn(inputName, explainEncoding(error, format)));
      const parts = format.encoding === UTF_8 ? record : undecoded.line(error.position?.line as number);
      if (this.missingLineEnd) this.waiting.push(this.missingLineEnd);
      for (const part of parts) this.waiting.push(copyOf(part));
      const ending = parts.findLast((part) => part.length > 0)?.subarray(-lineEnd.length);
      this.missingLineEnd = ending && Buffer.compare(ending, lineEnd) === 0 ? undefined : lineEnd;
      if (this.isPastCount) throw this.tooMany(`${this.job.flags.maxRejects?.count}`);
    };
  }

  /** Passes chunks on. The rejects that are waiting are stored before and after each chunk, and before the end. */
  private async *flushedBetween(chunks: Chunks): Chunks {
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

  private tooMany(limit: string, outOf = ''): CommandError {
    return new CommandError(
      `More records failed than --max-rejects ${limit} allows: ${this.summaryOf(this.count)}${outOf}`,
      'Find out why they fail, or raise the limit.',
    ).withCode('TOO_MANY_REJECTS');
  }

  /** Looks at the whole run, or at its last input. */
  failIfEveryRecordWasRejected({ ofLastInput = false } = {}): void {
    const { hasGoodLines, rejected } = ofLastInput
      ? this.lastInput
      : { hasGoodLines: this.hasGoodLines, rejected: this.count };
    if (hasGoodLines || rejected === 0) return;
    const advice = 'Check that the input has one JSON value a line.';
    throw new CommandError(`Every record failed: ${this.summaryOf(rejected)}`, advice).withCode('TOO_MANY_REJECTS');
  }

  /** Judges the share of the rejects, once all inputs have been read. */
  finish(): void {
    const { flags, reporter } = this.job;
    const { read } = reporter.counts.records;
    const limit = flags.maxRejects?.percent;
    if (limit !== undefined && (100 * this.count) / read > limit) throw this.tooMany(`${limit}%`, `, out of ${read}`);
    if (this.count > 0) reporter.note(this.summaryOf(this.count));
  }

  async close(): Promise<void> {
    try {
      if (this.waiting.length > 0) await this.flush();
    } finally {
      if (this.destination.kind !== 'descriptor') closeSync(this.descriptor);
    }
  }
}
