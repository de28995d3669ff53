import { printable } from '../rules/quote.js';
import type { Row } from '../tokens/key-list.js';
import type { Palette } from './colour.js';

const GAP = '  ';
/** A longer cell pushes its own row out, rather than all of them. */
const WIDEST_COLUMN = 72;
const COUNT_COLUMN = 1;

const cellsOf = ({ path, count, name, note, collides }: Row): string[] =>
  [path, String(count), name ?? '-', `${collides ? '! ' : ''}${note ?? ''}`].map(printable);

/** The rows of `list`, aligned for a terminal. */
export async function tableOf(rows: readonly Row[], { bold, red, yellow }: Palette): Promise<string> {
  const { default: stringWidth } = await import('string-width');
  const header = ['PATH', 'COUNT', 'NAME', 'NOTE'];
  const lines = [header, ...rows.map(cellsOf)].map((cells) =>
    cells.map((text) => ({ text, width: stringWidth(text) })),
  );
  const widths = header.map((_, column) =>
    lines.reduce((widest, cells) => {
      const width = cells[column]?.width ?? 0;
      return width > WIDEST_COLUMN ? widest : Math.max(widest, width);
    }, 0),
  );

  const formatted = lines.map((cells, line) => {
    const row = rows[line - 1];
    const padded = cells.map(({ text, width }, column) => {
      const padding = ' '.repeat(Math.max(0, (widths[column] as number) - width));
      if (column === header.length - 1) return row?.note && !row.collides ? yellow(text) : text;
      return column === COUNT_COLUMN ? padding + text : text + padding;
    });
    const text = padded.join(GAP).trimEnd();
    return `${!row ? bold(text) : row.collides ? bold(red(text)) : text}\n`;
  });
  return formatted.join('');
}
