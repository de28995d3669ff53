import type { Many } from 'stream-chain/core';
import type { Token } from 'stream-json/core/parser.js';
import type { Inventory } from './inventory.js';

/** The parser makes all the tokens of a text at once, so it gets small ones. */
const SLICE = 16 * 1024;

/** Adds strict JSON, one value or several, to an inventory. Strings and numbers stream past, and are never held. */
export async function survey(json: AsyncIterable<Uint8Array>, inventory: Inventory): Promise<void> {
  const { getManyValues, isMany, none } = await import('stream-chain/core');
  const { jsonParser } = await import('stream-json/core/parser.js');
  const parse = jsonParser({
    jsonStreaming: true,
    maxDepth: Infinity,
    streamKeys: false,
    packStrings: false,
    packNumbers: false,
  });
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const add = (text: string | typeof none): void => {
    const tokens = parse(text as string);
    if (isMany(tokens)) for (const token of getManyValues(tokens as Many<Token>)) inventory.add(token);
  };
  for await (const chunk of json) {
    for (let at = 0; at < chunk.length; at += SLICE)
      add(decoder.decode(chunk.subarray(at, at + SLICE), { stream: true }));
  }
  add(none);
}
