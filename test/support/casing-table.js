import fs from 'node:fs';

const [header, ...lines] = fs
  .readFileSync(new URL('../../fixtures/casing.tsv', import.meta.url), 'utf8')
  .split('\n')
  .slice(0, -1)
  .map((line) => line.split('\t'));

/** `{ key, style, name }` for each cell of fixtures/casing.tsv. Its expected values are model-labelled. */
export const CASINGS = lines.flatMap(([key, ...names]) =>
  names.map((name, at) => ({ key, style: header[at + 1], name })),
);
