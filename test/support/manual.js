import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './available.js';

const docs = fs.readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));

export const PAGES = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)];

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

/** The code blocks of a page that are in one language. */
export const blocksIn = (page, language) =>
  Array.from(readPage(page).matchAll(/^```(\w*)\n(.*?)^```$/gms))
    .filter(([, marked]) => marked === language)
    .map(([, , code]) => code);
