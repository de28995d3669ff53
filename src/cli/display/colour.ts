import type { ProcessIo, Stream } from '../process-io.js';

export type Palette = Record<'red' | 'yellow' | 'bold' | 'dim', (text: string) => string>;

const plain = (text: string): string => text;
export const PLAIN: Palette = { red: plain, yellow: plain, bold: plain, dim: plain };

function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }: ProcessIo['env'], stream: Stream): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return TERM !== 'dumb' && stream.isTerminal;
}

/** Whether to use colour is decided here, since chalk ignores `NO_COLOR` and looks at stdout alone. */
export async function paletteFor(env: ProcessIo['env'], stream: Stream): Promise<Palette> {
  if (!wantsColour(env, stream)) return PLAIN;
  const { Chalk } = await import('chalk');
  return new Chalk({ level: 1 });
}
