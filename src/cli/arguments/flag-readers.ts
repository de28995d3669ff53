// Turns the text of a flag into its value, where the value is not that text itself.
import { invalidOption } from '../../errors/core-error.js';
import { quote } from '../../strings/quote.js';
import type { RejectLimit } from '../job.js';

/** Turns a flag's text into its value, given the value so far. */
export type FlagReader = (text: string, previous: unknown) => unknown;

const extend = (previous: unknown, items: unknown[]): unknown[] => [...((previous as unknown[]) ?? []), ...items];

export const wholeNumber: FlagReader = (text) => (/^\d+$/.test(text) ? Number(text) : text);
export const repeatable: FlagReader = (text, previous) => extend(previous, [text]);
export const commaSeparated: FlagReader = (text, previous) => extend(previous, text.trim().split(/\s*,\s*/));

/** "10" => { count: 10 }, and "0.5%" => { percent: 0.5 }. */
export const rejectLimit: FlagReader = (text): RejectLimit => {
  if (/^\d+$/.test(text)) return { count: Number(text) };
  if (/^\d*\.?\d+%$/.test(text) && Number.parseFloat(text) <= 100) return { percent: Number.parseFloat(text) };
  throw invalidOption(`--max-rejects can't be ${quote(text)}`, 'Give a count such as 10, or a share such as 0.5%.');
};

/** Splits a text at its first `=` that is not escaped: "a=b" => ["a", "b"]. `withoutEscapes` gets each side. */
const pair =
  (flag: string, example: string, withoutEscapes: (side: string) => string): FlagReader =>
  (text, previous) => {
    const [from] = /^(?:\\.|[^\\=])*=/s.exec(text) ?? [];
    if (!from) throw invalidOption(`${flag} ${quote(text)} has no =`, `Write both sides, as in ${flag} '${example}'.`);
    return extend(previous, [[withoutEscapes(from).slice(0, -1), withoutEscapes(text.slice(from.length))]]);
  };

const patternSide = (side: string): string => side.replace(/\\./gs, (escaped) => (escaped === '\\=' ? '=' : escaped));

export const renamePair = pair('--rename', 'x-*=*', patternSide);
export const movePair = pair('--move', '.ip=.source.ip', patternSide);

// The text is plain, so a backslash is special only in a run that ends at a `=`.
export const replacePair = pair('--replace', '.=_', (side) => side.replace(/\\(\\(?=\\*=)|=)/g, '$1'));
