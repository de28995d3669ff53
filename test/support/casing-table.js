import fs from 'node:fs';

function cellsIn(table) {
  const text = fs.readFileSync(new URL(`../../fixtures/${table}.tsv`, import.meta.url), 'utf8');
  const [header, ...lines] = text
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t'));
  return lines.flatMap(([key, ...names]) => names.map((name, at) => ({ key, style: header[at + 1], name })));
}

/** `{ key, style, name }` for each cell of the tables in fixtures/. Their expected values are model-labelled. */
export const CASINGS = ['casing', 'columns'].flatMap(cellsIn);
