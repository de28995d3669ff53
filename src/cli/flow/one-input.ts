// From an input to its rewritten text.

import { CommandError } from '../../errors/command-error.js';
import { CoreError } from '../../errors/core-error.js';
import { type Chunks, tap } from '../../io/bytes/chunks.js';
import { withoutCompression } from '../../io/bytes/compression.js';
import { readFile } from '../../io/bytes/descriptors.js';
import { UTF_8 } from '../../io/bytes/encodings.js';
import { type Form, openSource, type Source, type SourceOptions } from '../../io/bytes/source.js';
import type { ByteWalker, ReadOptions } from '../../text/byte-walker.js';
import type { OnReject } from '../../text/record-rewriter.js';
import { startRewriter } from '../../text/rewriter.js';
import type { Input, Job } from '../job.js';

const LINES_FILE = /\.(ndjson|jsonl)$/i;

export async function openInput(
  { host, reporter, encoding }: Job,
  input: Input,
  options?: SourceOptions,
): Promise<Source> {
  const stored = input.isStdin ? host.stdin.read() : await readFile(input.name);
  const { progress } = reporter;
  return openSource(progress ? tap(stored, (chunk) => progress.advance(chunk.length)) : stored, {
    encoding,
    ...options,
  });
}

export function readOptionsFor({ options, flags }: Job, { name, isStdin }: Input): ReadOptions {
  const lines = options.lines || flags.rejects !== undefined || LINES_FILE.test(withoutCompression(name));
  return { ...options, lines, needsValue: !isStdin };
}

/** The kernel knows only that it got no UTF-8. Here it is known what the bytes were. */
export function explainEncoding(error: unknown, { encoding, hasMark }: Form): unknown {
  if (!(error instanceof CoreError) || error.code !== 'INVALID_ENCODING') return error;
  const advice =
    encoding === UTF_8 && !hasMark
      ? 'If this is a legacy code page, name it: --encoding windows-1252, for one.'
      : encoding.mark.length > 0
        ? 'The file is damaged or cut short, or joins parts in different encodings.'
        : 'Check the name given to --encoding.';
  return new CommandError(`These bytes are not ${encoding.name}`, advice, undefined, error.position);
}

export async function* rewritten(
  { text, form }: Source,
  walker: ByteWalker,
  readOptions: ReadOptions,
  onReject?: OnReject,
): Chunks {
  const rewriter = startRewriter(walker, readOptions, onReject);
  try {
    for await (const chunk of text) for (const piece of rewriter.push(chunk)) yield piece;
    for (const piece of rewriter.end()) yield piece;
  } catch (error) {
    throw explainEncoding(error, form);
  }
}
