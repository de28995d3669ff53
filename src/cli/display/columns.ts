// Aligns the cells of a table, also under wide characters.

const GAP = '  ';
/** A wider cell does not widen its column: it only shifts the rest of its own row. */
const WIDEST_COLUMN = 72;

type Cells = readonly string[];

/** Measures the rows, and gives a function that makes a line of one. The column `countColumn` is set to the right. */
export async function alignerFor(
  header: Cells,
  rows: Iterable<Cells>,
  countColumn?: number,
): Promise<(cells: Cells) => string> {
  const { default: stringWidth } = await import('string-width');
  const widthOf = (text: string): number =>
    text.length > 4 * WIDEST_COLUMN || !/[^ -~]/.test(text) ? text.length : stringWidth(text);
  const widths = header.map(widthOf);
  for (const cells of rows) {
    for (const [column, width] of cells.map(widthOf).entries())
      if (width <= WIDEST_COLUMN) widths[column] = Math.max(widths[column] as number, width);
  }
  return (cells) => {
    const padded = cells.map((text, column) => {
      if (column === header.length - 1) return text;
      const padding = ' '.repeat(Math.max(0, (widths[column] as number) - widthOf(text)));
      return column === countColumn ? padding + text : text + padding;
    });
    return padded.join(GAP).trimEnd();
  };
}
