import { tap } from '../../io/bytes/chunks.js';
import { Comparison, type Side } from '../../io/bytes/comparison.js';
import type { Source } from '../../io/bytes/source.js';
import { hasLayout, type Pass, type Reading } from '../../text/pass.js';
import { rewritten } from './one-input.js';

export interface Watch {
  /** Stops at the first change, and so may miss an error behind it. */
  readonly stopsEarly?: boolean;
  readonly onText?: (side: Side, bytes: Uint8Array) => void;
}

/** Whether a rewrite would change the text. */
export async function wouldChange(
  source: Source,
  pass: Pass,
  reading: Reading,
  { stopsEarly, onText }: Watch = {},
): Promise<boolean> {
  // The kernel knows of its own edits, so only a layout has to be compared.
  const layout = new Comparison();
  const see = (side: Side, bytes: Uint8Array): void => {
    onText?.(side, bytes);
    if (hasLayout(reading) && !pass.hasEdits) layout.add(side, bytes);
  };
  const text = onText || hasLayout(reading) ? tap(source.text, (chunk) => see('before', chunk)) : source.text;
  for await (const piece of rewritten({ ...source, text }, pass, reading)) {
    see('after', piece);
    if (stopsEarly && (pass.hasEdits || layout.differs)) return true;
  }
  return pass.hasEdits || !layout.isEqual;
}
