import { invalidOption } from '../../errors/core-error.js';
import { quote } from '../../strings/quote.js';

export const PATTERN_OPTIONS = ['keep', 'only', 'drop', 'pick'] as const;
export type PatternOption = (typeof PATTERN_OPTIONS)[number] | 'rename' | 'unwrap' | 'move';

/** The literal texts of a segment, with a star between each two: `*_id` is `['', '_id']`. */
export type Glob = readonly string[];
/** `**`: any number of levels. */
export const ANY_LEVELS = null;
export type Segment = Glob | typeof ANY_LEVELS;

/** `*`: any one key. */
export const ANY_KEY: Glob = ['', ''];

export function splitAtStars(written: string): Glob {
  const texts = [''];
  for (const [token] of written.matchAll(/\\.|./gsu)) {
    if (token === '*') texts.push('');
    else texts[texts.length - 1] += token.replace(/^\\/, '');
  }
  return texts;
}

/** Splits a pattern as it is written: ".user.*_id" => ["user"], ["", "_id"]. */
const splitSegments = (pattern: string): Glob[] =>
  Array.from(`${pattern.replace(/^\./, '')}.`.matchAll(/((?:\\.|[^.\\])*)\./gs), ([, written = '']) =>
    splitAtStars(written),
  );

export const hasStrayBackslash = (written: string): boolean => /\\(?![.*[\\])/.test(written.replaceAll('\\\\', ''));

const isDoubleStar = (glob: Glob): boolean => glob.length === 3 && glob.join('') === '';

function checkPattern(option: PatternOption, pattern: string, globs: readonly Glob[]): void {
  const refuse = (reason: string, advice: string): never => {
    throw invalidOption(`The --${option} pattern ${quote(pattern)} ${reason}`, advice);
  };
  if (hasStrayBackslash(pattern)) {
    refuse('has a stray backslash', 'A backslash may stand before a dot, a star, a [ or another backslash.');
  }
  // People write `items[].id` as in jq and JSONPath. That would match nothing, and --pick would then remove everything.
  if (/\[\*?\]\./.test(pattern.replace(/\\./gs, '_'))) {
    refuse('steps into an array', 'Patterns see through arrays, so write a.b. For a [ in a key, write \\[.');
  }
  for (const glob of globs) {
    if (glob.length === 1 && glob[0] === '') {
      refuse(
        'has an empty segment',
        'Write a.b for b inside a, a.* for each key inside a, and \\. for a dot in a key.',
      );
    }
    if (isDoubleStar(glob)) {
      if (option === 'pick') refuse('has **', 'Name the member by its path from the top: it remains whole.');
    } else if (glob.slice(1, -1).includes('')) {
      refuse('has ** inside a segment', 'Write * for part of a key, and a.** for everything inside a.');
    }
  }
}

/** Returns the segments that a path must match from the top, of which the last is a glob: "a.**" => **, a, **, *. */
export function parsePattern(option: PatternOption, pattern: string): Segment[] {
  const globs = splitSegments(pattern);
  checkPattern(option, pattern, globs);
  const segments = globs.map((glob) => (isDoubleStar(glob) ? ANY_LEVELS : glob));
  if (option !== 'pick' && option !== 'unwrap' && !pattern.startsWith('.')) segments.unshift(ANY_LEVELS);
  if (segments.at(-1) === ANY_LEVELS) segments.push(ANY_KEY);
  return segments.filter((segment, index) => segment !== ANY_LEVELS || segments[index - 1] !== ANY_LEVELS);
}

export const escapeSegment = (key: string): string => key.replace(/[.*\\]|\[(?=\]$)/g, '\\$&');

/** Changes each glob of a pattern, and writes the result as a pattern again. */
export function rewritePattern(pattern: string, change: (glob: Glob, isLast: boolean) => Glob): string {
  const segments = splitSegments(pattern).map((glob, index, all) =>
    isDoubleStar(glob) ? glob : change(glob, index === all.length - 1),
  );
  return (pattern.startsWith('.') ? '.' : '') + segments.map((glob) => glob.map(escapeSegment).join('*')).join('.');
}

export const isAnyKey = (glob: Glob): boolean => glob.length === 2 && glob.join('') === '';

/**
 * Returns what each star matched, if the key matches: "x-*", "x-trace" => ["trace"].
 * Taking the first place where each text fits is always right, so nothing
 * is tried twice.
 */
export function matchGlob(glob: Glob, key: string): string[] | undefined {
  const first = glob[0] as string;
  if (glob.length === 1) return key === first ? [] : undefined;
  const last = glob.at(-1) as string;
  if (!key.startsWith(first) || !key.endsWith(last)) return undefined;
  const matched: string[] = [];
  let position = first.length;
  for (const text of glob.slice(1, -1)) {
    const found = key.indexOf(text, position);
    if (found < 0) return undefined;
    matched.push(key.slice(position, found));
    position = found + text.length;
  }
  const end = key.length - last.length;
  return position <= end ? [...matched, key.slice(position, end)] : undefined;
}

export const globMatches = (glob: Glob, key: string): boolean => matchGlob(glob, key) !== undefined;
