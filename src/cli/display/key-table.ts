// Lays out the rows of `jsonkeys list` as a table.
import type { Row } from '../../inspect/key-list.js';
import { printable } from '../../strings/quote.js';
import type { Palette } from './colour.js';
import { alignerFor } from './columns.js';

const HEADER = ['PATH', 'COUNT', 'NAME', 'NOTE'];
const COUNT_COLUMN = 1;

const cellsOf = ({ path, count, name, note, collides }: Row): string[] =>
  [path, String(count), name ?? '-', `${collides ? '! ' : ''}${note ?? ''}`].map(printable);

/** The rows are read twice, first to measure the columns, so that they need not be held. */
export async function tableOf(rows: () => Iterable<Row>, { bold, red, yellow }: Palette): Promise<Iterable<string>> {
  function* allCells(): Generator<string[]> {
    for (const row of rows()) yield cellsOf(row);
  }
  const aligned = await alignerFor(HEADER, allCells(), COUNT_COLUMN);
  const withYellowNote = (cells: string[]): string[] => cells.with(-1, yellow(cells.at(-1) as string));

  function* lines(): Generator<string> {
    yield `${bold(aligned(HEADER))}\n`;
    for (const row of rows())
      yield `${row.collides ? bold(red(aligned(cellsOf(row)))) : aligned(withYellowNote(cellsOf(row)))}\n`;
  }
  return lines();
}
