import { tap } from '../../io/bytes/chunks.js';
import { Comparison, type Side } from '../../io/bytes/comparison.js';
import type { Source } from '../../io/bytes/source.js';
import { type ByteWalker, hasLayout, type ReadOptions } from '../../text/byte-walker.js';
import { rewritten } from './one-input.js';

export interface Watch {
  /** Stops at the first change, and so may miss an error behind it. */
  readonly stopsEarly?: boolean;
  readonly onText?: (side: Side, bytes: Uint8Array) => void;
}

/** Whether a rewrite would change the text. */
export async function wouldChange(
  source: Source,
  walker: ByteWalker,
  readOptions: ReadOptions,
  { stopsEarly, onText }: Watch = {},
): Promise<boolean> {
  // The kernel knows of its own edits, so only a layout has to be compared.
  const layout = new Comparison();
  const see = (side: Side, bytes: Uint8Array): void => {
    onText?.(side, bytes);
    if (hasLayout(readOptions) && !walker.hasEdits) layout.add(side, bytes);
  };
  const text = onText || hasLayout(readOptions) ? tap(source.text, (chunk) => see('before', chunk)) : source.text;
  for await (const piece of rewritten({ ...source, text }, walker, readOptions)) {
    see('after', piece);
    if (stopsEarly && (walker.hasEdits || layout.differs)) return true;
  }
  return walker.hasEdits || !layout.isEqual;
}
