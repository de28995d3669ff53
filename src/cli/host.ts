import type { BigIntStats } from 'node:fs';
import type { Chunks, Sink } from '../io/bytes/chunks.js';

export interface Stream {
  readonly isTerminal: boolean;
  /** The stats of the file behind the stream, if there is one. */
  readonly stats?: BigIntStats | undefined;
}

export interface OutputStream extends Stream {
  readonly write: Sink;
  /** The descriptor that `write` writes to. It is given only if a background thread may write there too. */
  readonly descriptor?: number | undefined;
}

/** All that the command line takes from its process, so that tests can stand in for it. */
export interface Host {
  readonly stdin: Stream & { read(): Chunks };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
}
