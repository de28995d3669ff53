// Lays out the rows of `jsonkeys list` as a table.
import type { Row } from '../../inspect/key-list.js';
import { printable } from '../../strings/quote.js';
import type { Palette } from '../display/colour.js';

const GAP = '  ';
/** A wider cell does not widen its column: it only shifts the rest of its own row. */
const WIDEST_COLUMN = 72;
const HEADER = ['PATH', 'COUNT', 'NAME', 'NOTE'];
const COUNT_COLUMN = 1;

const cellsOf = ({ path, count, name, note, collides }: Row): string[] =>
  [path, String(count), name ?? '-', `${collides ? '! ' : ''}${note ?? ''}`].map(printable);

/** The rows are read twice, first to measure the columns, so that they need not be held. */
export async function tableOf(rows: () => Iterable<Row>, { bold, red, yellow }: Palette): Promise<Iterable<string>> {
  const { default: stringWidth } = await import('string-width');
  const widthOf = (text: string): number =>
    text.length > 4 * WIDEST_COLUMN || !/[^ -~]/.test(text) ? text.length : stringWidth(text);
  const widths = HEADER.map(widthOf);
  for (const row of rows()) {
    for (const [column, width] of cellsOf(row).map(widthOf).entries())
      if (width <= WIDEST_COLUMN) widths[column] = Math.max(widths[column] as number, width);
  }

  function aligned(cells: readonly string[], paintNote = (note: string): string => note): string {
    const padded = cells.map((text, column) => {
      if (column === HEADER.length - 1) return text && paintNote(text);
      const padding = ' '.repeat(Math.max(0, (widths[column] as number) - widthOf(text)));
      return column === COUNT_COLUMN ? padding + text : text + padding;
    });
    return padded.join(GAP).trimEnd();
  }

  function* lines(): Generator<string> {
    yield `${bold(aligned(HEADER))}\n`;
    for (const row of rows())
      yield `${row.collides ? bold(red(aligned(cellsOf(row)))) : aligned(cellsOf(row), yellow)}\n`;
  }
  return lines();
}
