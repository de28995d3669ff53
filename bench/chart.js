// Draws throughput as bars, a group for each workload.

const [WIDTH, LABELS, BARS, ROW] = [720, 130, 490, 18];

const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

export function chartOf(results, size) {
  const groups = results.map(({ name, rows }) => ({
    name,
    rows: rows.filter((row) => !row.name.startsWith('jsonkeys ')),
  }));
  const fastest = Math.min(...groups.flatMap(({ rows }) => rows.map(({ seconds }) => seconds)));
  const parts = [];
  let y = ROW;
  const label = (x, text, style = '') => parts.push(`<text x="${x}" y="${y}" ${style}>${escaped(text)}</text>`);

  label(10, `Megabytes a second on ${size} MB, as whole processes. Longer is faster.`);
  for (const { name, rows } of groups) {
    y += 1.6 * ROW;
    label(10, name, 'font-weight="bold"');
    for (const row of rows) {
      y += ROW;
      const length = Math.max(1, Math.round((BARS * fastest) / row.seconds));
      label(LABELS - 8, row.name, 'text-anchor="end"');
      parts.push(
        `<rect x="${LABELS}" y="${y - 11}" width="${length}" height="13" fill="${row.name === 'jsonkeys' ? '#0b63ce' : '#a5adb8'}"/>`,
      );
      label(LABELS + length + 6, String(Math.round(size / row.seconds)));
    }
  }
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${Math.round(y + ROW)}" font-family="sans-serif" font-size="12">`;
  return `${[svg, '<rect width="100%" height="100%" fill="#fff"/>', ...parts, '</svg>'].join('\n')}\n`;
}
