import { closeSync } from 'node:fs';
import { CommandError, errorIn } from '../../errors/command-error.js';
import { asBuffer, type Chunks, drain, only, type Sink } from '../../io/bytes/chunks.js';
import { descriptorSink } from '../../io/bytes/descriptors.js';
import { asciiIn, type Encoding, UTF_8 } from '../../io/bytes/encodings.js';
import { compressed, type Form } from '../../io/bytes/source.js';
import { type Destination, openDirectly } from '../../io/files/destination.js';
import { counted } from '../../strings/quote.js';
import { copyOf, LINE_FEED } from '../../text/bytes.js';
import type { OnReject } from '../../text/record-rewriter.js';
import { headline, type Reporter } from '../display/reporter.js';
import { explainEncoding } from './one-input.js';

const REASONS_SHOWN = 5;
/** Compressed rejects are written in parts of this size, each a whole stream. */
const COMPRESSED_PART = 1 << 20;

/** The lines of the latest chunk as they were before decoding. Nothing is read ahead, so no earlier one can fail. */
export class UndecodedLines {
  /** Each in parts. The last is still open. */
  private lines: Uint8Array[][] = [[]];
  private firstNumber = 1;

  add(units: Uint8Array, encoding: Encoding): void {
    this.firstNumber += this.lines.length - 1;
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
    return this.lines[number - this.firstNumber] as Uint8Array[];
  }
}

/** The file of records that failed. */
export class Rejects {
  private readonly descriptor: number;
  private readonly write: Sink;
  private waiting: Uint8Array[] = [];
  private waitingLength = 0;
  count = 0;
  /** What the last record lacks, if it was the end of an input. */
  private missingLineEnd: Uint8Array | undefined;

  constructor(
    private readonly destination: Destination,
    private readonly reporter: Reporter,
  ) {
    try {
      this.descriptor = openDirectly(destination);
    } catch (error) {
      throw errorIn(destination.name, error);
    }
    this.write = descriptorSink(this.descriptor, destination.name);
  }

  /** The function that takes the failed records of one input. */
  from(input: string, form: Form, undecoded: UndecodedLines): OnReject {
    const lineEnd = asciiIn(form.encoding, LINE_FEED);
    return (fault, record) => {
      if (++this.count <= REASONS_SHOWN) this.reporter.note(headline(errorIn(input, explainEncoding(fault, form))));
      const parts = form.encoding === UTF_8 ? record : undecoded.line(fault.position?.line as number);
      for (const part of this.missingLineEnd ? [this.missingLineEnd, ...parts] : parts) {
        this.waiting.push(copyOf(part));
        this.waitingLength += part.length;
      }
      const ending = parts.findLast((part) => part.length > 0)?.subarray(-lineEnd.length);
      this.missingLineEnd = ending && Buffer.compare(ending, lineEnd) === 0 ? undefined : lineEnd;
    };
  }

  /** Passes chunks on, and writes the records that are waiting before and after each. */
  async *flushedBetween(chunks: Chunks): Chunks {
    const least = this.destination.compression ? COMPRESSED_PART : 1;
    for await (const chunk of chunks) {
      if (this.waitingLength >= least) await this.flush();
      yield chunk;
      if (this.waitingLength >= least) await this.flush();
    }
  }

  private async flush(): Promise<void> {
    const records = Buffer.concat(this.waiting);
    this.waiting = [];
    this.waitingLength = 0;
    try {
      await drain(compressed(only(records), this.destination.compression), this.write);
    } catch (error) {
      // A closed pipe here is no quiet end, since the records are lost.
      const { message, advice } = errorIn(undefined, error);
      throw new CommandError(message, advice, this.destination.name);
    }
  }

  /** For input that had no good record, and that started at this count. */
  refuseAllSince(start: number, file?: string): void {
    if (this.count === start) return;
    const summary = `${counted(this.count - start, 'record')} went to ${this.destination.name}`;
    throw new CommandError(`Every record failed: ${summary}`, 'Check that the input has one JSON value a line.', file);
  }

  /** Once every input has been read. */
  summarise(): void {
    if (this.count > 0) this.reporter.note(`${counted(this.count, 'record')} went to ${this.destination.name}`);
  }

  async close(): Promise<void> {
    try {
      await this.flush();
    } finally {
      if (this.destination.kind !== 'descriptor') closeSync(this.descriptor);
    }
  }
}
