// Opens one input, and turns it into rewritten text.
import { CommandError, errorIn } from '../../errors/command-error.js';
import { CoreError } from '../../errors/core-error.js';
import { type Chunks, oneChunk, tap } from '../../io/bytes/chunks.js';
import { withoutCompression } from '../../io/bytes/compression.js';
import { openChunks } from '../../io/bytes/descriptors.js';
import { UTF_8 } from '../../io/bytes/encodings.js';
import { openSource, type Source, type SourceOptions, type StorageFormat } from '../../io/bytes/source.js';
import { isYamlName } from '../../io/files/paths.js';
import type { ByteWalker } from '../../text/byte-walker.js';
import type { ReadOptions } from '../../text/read-options.js';
import type { OnReject } from '../../text/record-rewriter.js';
import { startRewriter } from '../../text/rewriter.js';
import type { Input, Job } from '../job.js';

/** Whether a file's name promises one value a line, as "a.ndjson" and "a.jsonl.gz" do. */
export const isNdjsonName = (file: string): boolean => /\.(ndjson|jsonl)$/i.test(withoutCompression(file));

export type OpenInput = Source & { readonly convert?: Input['convert']; readonly isYaml?: Input['isYaml'] };

export async function openInput(
  { io, reporter, encoding }: Job,
  input: Input,
  options?: SourceOptions,
): Promise<OpenInput> {
  const { heldBytes, convert, isYaml } = input;
  const stored = heldBytes ? oneChunk(heldBytes) : input.isStdin ? io.stdin.read() : await openChunks(input.name);
  const { progress } = reporter.stderr;
  const source = await openSource(progress ? tap(stored, (chunk) => progress.advance(chunk.length)) : stored, {
    encoding,
    ...options,
  });
  return { convert, isYaml, ...source };
}

/** Whether the output's name promises a JSON document, which an empty file is not. */
export const writesDocument = ({ output }: Job): boolean => /\.jsonc?$/i.test(withoutCompression(output?.name ?? ''));

/** An empty stdin is a stream of no records, unless a document is to be read from it or written. */
export function readOptionsFor(job: Job, { name, isStdin, rules: { options } }: Input): ReadOptions {
  const lines = options.lines || job.rejects !== undefined || isNdjsonName(name);
  return { needsValue: !isStdin || options.unwrap !== undefined || writesDocument(job), ...options, lines };
}

/** YAML fails as JSON at the start of a line, where it has "---" or a key without quotes. */
function looksLikeYaml({ position }: CommandError, name: string): boolean {
  const start = position?.line === 1 ? position.before + position.after : '';
  return isYamlName(name) || /^(---|%YAML|[\w$-]+:( |$))/.test(start);
}

/** Names the input in an error, and says if the input is YAML. */
export function errorInInput({ name, rules }: Input, thrown: unknown): CommandError {
  const error = errorIn(name, thrown);
  if (error.code !== 'INVALID_JSON' || rules.options.asSchema || !looksLikeYaml(error, name)) return error;
  const advice = 'Convert it first, as with: yq -o json FILE. If it is a schema, pass --as-schema.';
  return new CommandError('This is YAML, and data must be JSON', advice, name, error.position).withCode(error.code);
}

/** The kernel can only say that its bytes were not UTF-8. This names the encoding that the file was read in. */
export function explainEncoding(error: unknown, { encoding, hasBom }: StorageFormat): unknown {
  if (!(error instanceof CoreError) || error.code !== 'INVALID_ENCODING') return error;
  const advice =
    encoding === UTF_8 && !hasBom
      ? 'If this is a legacy code page, name it, as in --encoding windows-1252.'
      : encoding.bom.length > 0
        ? 'The file is damaged or cut short, or joins parts in different encodings.'
        : 'Check the name given to --encoding.';
  return new CommandError(`These bytes are not ${encoding.name}`, advice, undefined, error.position).withCode(
    error.code,
  );
}

/** Runs the text of a source through the walker. Every rewrite, check and inspection gets its text from here. */
export async function* rewritten(
  { text, format, failIfDataFollows, convert, isYaml }: OpenInput,
  walker: ByteWalker,
  readOptions: ReadOptions,
  onReject?: OnReject,
): Chunks {
  const rewriter = startRewriter(walker, readOptions, onReject);
  const converted = convert?.(text) ?? text;
  try {
    if (isYaml) yield* converted;
    else {
      for await (const chunk of converted) for (const piece of rewriter.push(chunk)) yield piece;
      for (const piece of rewriter.end()) yield piece;
    }
  } catch (error) {
    throw explainEncoding(error, format);
  }
  failIfDataFollows();
}
