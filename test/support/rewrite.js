// The three walkers, each as one call.
import { getManyValues, none, toMany } from 'stream-chain/core';
import { jsonParser } from 'stream-json/core/parser.js';
import { publicError } from '../../src/errors/core-error.js';
import { compile } from '../../src/rules/plan.js';
import { renameKeys } from '../../src/stream-json.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { startRewriter } from '../../src/text/rewriter.js';

/** Chunks of these sizes, over and over. */
export function* cut(bytes, sizes) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const size = sizes[turn % sizes.length];
    yield bytes.subarray(at, at + size);
    at += size;
  }
}

/** `{ value }`, or `{ error }` for one of our errors. Any other error is a bug, and is thrown. */
export function attempt(work) {
  try {
    return { value: work() };
  } catch (thrown) {
    const error = publicError(thrown);
    if (error.name !== 'JsonKeysError') throw error;
    return { error };
  }
}

/** All that comes out, and the error that ends it if there is one. */
export function upToError(
  input,
  options,
  sizes = [Infinity],
  walker = new ByteWalker(compile(options)),
  onReject = undefined,
) {
  const rewriter = startRewriter(walker, options, onReject);
  const pieces = [];
  const { error } = attempt(() => {
    for (const chunk of cut(Buffer.from(input), sizes))
      for (const piece of rewriter.push(chunk)) pieces.push(Buffer.from(piece));
    for (const piece of rewriter.end()) pieces.push(Buffer.from(piece));
  });
  return { output: Buffer.concat(pieces).toString(), ...(error && { error }) };
}

export function throughKernel(...run) {
  const { output, error } = upToError(...run);
  if (error) throw error;
  return output;
}

export function tokensOf(text, options = { streamValues: false }) {
  const parse = jsonParser({ jsonStreaming: true, maxDepth: Infinity, ...options });
  return [text, none].flatMap((piece) => getManyValues(toMany(parse(piece))));
}

export function throughStage(tokens, rules) {
  const stage = renameKeys(rules);
  return tokens.flatMap((token) => getManyValues(toMany(stage(token))));
}
