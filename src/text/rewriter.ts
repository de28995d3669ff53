import { DocumentRewriter } from './document-rewriter.js';
import type { Pass, Reading, Rewriter } from './pass.js';
import { type OnReject, RecordRewriter } from './record-rewriter.js';

export const startRewriter = (pass: Pass, reading: Reading, onReject?: OnReject): Rewriter =>
  reading.lines ? new RecordRewriter(pass, reading, onReject) : new DocumentRewriter(pass, reading);
