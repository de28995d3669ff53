import type { BigIntStats } from 'node:fs';
import type { Chunks, Sink } from '../io/bytes/chunks.js';

export interface Stream {
  readonly isTerminal: boolean;
  /** The stats of the file behind the stream, if there is one. */
  readonly stats?: BigIntStats | undefined;
}

export interface OutputStream extends Stream {
  readonly write: Sink;
  /**
   * The descriptor that `write` writes to. It is given only if `io/bytes/write-behind.ts` may write there from Node's
   * thread pool.
   */
  readonly descriptor?: number | undefined;
}

/** All that the command line takes from its process, so that tests can stand in for it. */
export interface ProcessIo {
  readonly stdin: Stream & { read(): Chunks };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
}
