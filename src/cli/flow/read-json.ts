// Reads the JSON files that a run holds whole: a config, a map or a schema.
import { isUtf8 } from 'node:buffer';
import { invalidOption } from '../../errors/core-error.js';
import { type Chunks, oneChunk, readAll } from '../../io/bytes/chunks.js';
import { openChunks } from '../../io/bytes/descriptors.js';
import { type Encoding, UTF_8 } from '../../io/bytes/encodings.js';
import { openSource, type Source } from '../../io/bytes/source.js';
import type { Plan } from '../../rules/plan.js';
import { type Context, INERT, untouched } from '../../rules/scopes.js';
import { quote } from '../../strings/quote.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { rewritten } from './one-input.js';

/** `--encoding` is for the data, so a file of rules that is valid UTF-8 is read as UTF-8. */
export async function openRuleFile(chunks: Chunks, encoding: Encoding | undefined): Promise<Source> {
  const stored = await readAll(chunks);
  const isValidUtf8 = encoding && isUtf8(await readAll((await openSource(oneChunk(stored), {})).text));
  return openSource(oneChunk(stored), { encoding: isValidUtf8 ? UTF_8 : encoding });
}

/** Gives the one value of a source as compact JSON without comments. The plan sees its keys, and may refuse them. */
export async function plainJsonOf(source: Source, plan: Plan, { strict = false } = {}): Promise<string> {
  const walker = new ByteWalker(plan, { forParser: true });
  const text = await readAll(rewritten(source, walker, { strict, compact: true, needsValue: true }));
  const [value = '', ...others] = text
    .toString()
    .trimEnd()
    .split(/[\r\n]+/);
  if (others.length > 0) throw invalidOption('This file holds more than one JSON value', 'Join them into one.');
  return value;
}

const EVERYWHERE: Context = { scope: { ...INERT, id: 'everywhere', inert: false }, recases: false };

/** This plan changes nothing, but refuses a repeated key, of which `JSON.parse` would silently keep the last. */
const UNIQUE_KEYS: Plan = {
  top: EVERYWHERE,
  decide: (_, key) => untouched(key, EVERYWHERE),
  onSameName(_, key) {
    throw invalidOption(`The key ${quote(key)} is repeated`, 'List each key once.');
  },
};

/** Reads a file that may have comments and any encoding, and gives its one value as compact, strict JSON. */
export const readJson = async (file: string, encoding: Encoding | undefined): Promise<string> =>
  plainJsonOf(await openRuleFile(await openChunks(file), encoding), UNIQUE_KEYS);
