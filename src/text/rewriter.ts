import type { ByteWalker, Rewriter } from './byte-walker.js';
import { DocumentRewriter } from './document-rewriter.js';
import type { ReadOptions } from './read-options.js';
import { type OnReject, RecordRewriter } from './record-rewriter.js';

export const startRewriter = (walker: ByteWalker, readOptions: ReadOptions, onReject?: OnReject): Rewriter =>
  readOptions.lines ? new RecordRewriter(walker, readOptions, onReject) : new DocumentRewriter(walker, readOptions);
