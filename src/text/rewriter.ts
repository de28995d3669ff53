import { DocumentRewriter } from './document-rewriter.js';
import type { Pass, Pieces, Reading } from './pass.js';
import { type OnReject, RecordRewriter } from './record-rewriter.js';

/** The core under the command line, `transform` and the streams. It takes UTF-8, and keeps no hold of a chunk. */
export interface Rewriter {
  push(chunk: Uint8Array): Pieces;
  end(): Pieces;
}

export const startRewriter = (pass: Pass, reading: Reading, onReject?: OnReject): Rewriter =>
  reading.lines ? new RecordRewriter(pass, reading, onReject) : new DocumentRewriter(pass, reading);
