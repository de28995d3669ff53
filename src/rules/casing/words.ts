import type { KeyParts } from './names.js';

export type Core = Pick<KeyParts, 'core' | 'kinds'>;

export interface Word {
  readonly start: number;
  readonly end: number;
}

/** The acronyms of a run, found by any spelling. */
export class Acronyms {
  readonly longestFirst: readonly string[];
  readonly #lowerCase: ReadonlySet<string>;

  constructor(listed: readonly string[]) {
    this.longestFirst = listed.toSorted((a, b) => b.length - a.length);
    this.#lowerCase = new Set(listed.map((acronym) => acronym.toLowerCase()));
  }

  /** Spells a word as listed, if it is an acronym, its plural, or an acronym with a number: "ids" => "IDs". */
  spell(word: string): string | undefined {
    if (this.#lowerCase.size === 0) return undefined;
    const lower = word.toLowerCase();
    for (const acronym of this.longestFirst) {
      const stem = acronym.toLowerCase();
      const ending = lower.slice(stem.length);
      if (lower.startsWith(stem) && /^s?\d*$/.test(ending)) return acronym + ending;
    }
    return undefined;
  }

  has(word: string): boolean {
    return this.#lowerCase.has(word.toLowerCase());
  }
}

const isSeparator = (kind: string | undefined): boolean =>
  kind === undefined || kind === '_' || kind === '-' || kind === ' ' || kind === '?';

function skipKind(kinds: string, kind: string, from: number): number {
  let index = from;
  while (kinds[index] === kind) index++;
  return index;
}

/** Whether the capital at `index` leads lower-case letters, other than a lone plural `s`. */
function leadsLowerCase({ core, kinds }: Core, index: number): boolean {
  const next = skipKind(kinds, 'm', index + 1);
  return kinds[next] === 'a' && (core[next] !== 's' || kinds[next + 1] === 'a' || kinds[next + 1] === 'm');
}

function endOfWord(parts: Core, start: number): number {
  const { kinds } = parts;
  let allCapitals = kinds[start] !== 'a';
  let index = start + 1;
  for (; !isSeparator(kinds[index]); index++) {
    if (kinds[index] === 'a') allCapitals = false;
    else if (kinds[index] === 'A' && (!allCapitals || leadsLowerCase(parts, index))) break;
  }
  return index;
}

/** Where the longest acronym at `start` ends, with its plural and number. Its first letter may be in either case. */
function endOfAcronym({ core, kinds }: Core, start: number, acronyms: Acronyms): number | undefined {
  for (const acronym of acronyms.longestFirst) {
    const initialFits = core.charAt(start).toLowerCase() === acronym.charAt(0).toLowerCase();
    if (!initialFits || !core.startsWith(acronym.slice(1), start + 1)) continue;
    const stemEnd = start + acronym.length;
    const end = skipKind(kinds, '0', core[stemEnd] === 's' ? stemEnd + 1 : stemEnd);
    if (isSeparator(kinds[end]) || kinds[end] === 'A') return end;
  }
  return undefined;
}

/** The acronyms in a row at `start`, as far as they end with a word: `APIURL` is two of them, `IDLE` is none. */
function acronymsAt(parts: Core, start: number, acronyms: Acronyms): Word[] {
  const { kinds } = parts;
  const found: Word[] = [];
  let from = start;
  for (let end = endOfAcronym(parts, from, acronyms); end; end = endOfAcronym(parts, from, acronyms)) {
    found.push({ start: from, end });
    if (isSeparator(kinds[end]) || kinds[end - 1] === 'a' || leadsLowerCase(parts, end)) return found;
    from = end;
  }
  return [];
}

/** "XMLHttp_request" => "XML", "Http", "request" */
export function splitWords(parts: Core, acronyms: Acronyms): Word[] {
  const words: Word[] = [];
  let start = 0;
  while (start < parts.kinds.length) {
    if (isSeparator(parts.kinds[start])) {
      start++;
      continue;
    }
    const count = words.length;
    if (acronyms.longestFirst.length > 0) for (const word of acronymsAt(parts, start, acronyms)) words.push(word);
    if (words.length === count) words.push({ start, end: endOfWord(parts, start) });
    start = (words.at(-1) as Word).end;
  }
  return words;
}

/** Makes a word of each run of digits that follows a letter: "line1" => "line", "1". A listed acronym stays whole. */
export function splitAtDigits({ core, kinds }: Core, { start, end }: Word, acronyms: Acronyms): Word[] {
  if (acronyms.has(core.slice(start, end))) return [{ start, end }];
  return Array.from(kinds.slice(start, end).matchAll(/^0*[^0]+|0[0m]*|[^0]+/g), ({ index, 0: piece }) => ({
    start: start + index,
    end: start + index + piece.length,
  }));
}
