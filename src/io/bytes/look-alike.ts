import { isAscii } from 'node:buffer';
import { CommandError } from '../../errors/command-error.js';
import type { Chunks } from './chunks.js';
import type { Encoding } from './encodings.js';

/**
 * Passes on text that is said to be in a code page, and fails at its end if it was UTF-8 beyond ASCII. That hardly
 * happens by chance, but does whenever one `--encoding` is given for a folder of mixed files.
 */
export async function* refusingUtf8(chunks: Chunks, { name }: Encoding): Chunks {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const decodes = (chunk?: Uint8Array): boolean => {
    try {
      decoder.decode(chunk, { stream: chunk !== undefined });
      return true;
    } catch {
      return false;
    }
  };
  let isUtf8 = true;
  let isPlain = true;
  for await (const chunk of chunks) {
    isUtf8 &&= decodes(chunk);
    isPlain &&= isAscii(chunk);
    yield chunk;
  }
  if (isUtf8 && !isPlain && decodes()) {
    throw new CommandError(
      `This reads as UTF-8, and writing it as ${name} could garble it`,
      'Leave out --encoding for this file.',
    );
  }
}
