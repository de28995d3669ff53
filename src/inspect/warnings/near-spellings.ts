// What a pattern that matched nothing may have been meant to say.
import { escapeSegment, type Glob, globMatches } from '../../rules/patterns/syntax.js';

/** Among shorter words, one wrong letter makes another word. */
const SHORTEST_FOR_A_TYPO = 5;

const loosely = (text: string): string => text.toLowerCase().replace(/(?<=.)[-_ ](?=.)/g, '');

/** One letter more, less or wrong, or two that changed places. Another digit makes another key. */
function isTypo(typed: string, key: string): boolean {
  const shorter = Math.min(typed.length, key.length);
  let [start, end] = [0, 0];
  while (start < shorter && typed[start] === key[start]) start++;
  while (end < shorter - start && typed.at(-1 - end) === key.at(-1 - end)) end++;
  const [wrong, right] = [typed, key].map((text) => text.slice(start, text.length - end)) as [string, string];
  if (/\d/.test(wrong + right)) return false;
  if (wrong.length === 2 && [...wrong].reverse().join('') === right) return shorter >= SHORTEST_FOR_A_TYPO - 1;
  return wrong.length <= 1 && right.length <= 1 && Math.max(typed.length, key.length) >= SHORTEST_FOR_A_TYPO;
}

/** How to write a segment so that it matches a key that it nearly does. */
export function respelled(glob: Glob, key: string): string | undefined {
  const [typed = ''] = glob;
  if (glob.length > 1) {
    const inCase = [glob.map((text) => text.toLowerCase()), glob.map((text) => text.toUpperCase())].find((other) =>
      globMatches(other, key),
    );
    return inCase?.map(escapeSegment).join('*');
  }
  const isNear =
    (typed.length > 1 && loosely(typed) === loosely(key)) ||
    typed.replace(/\[(\d*|\*)\]$/, '') === key ||
    isTypo(typed, key);
  return isNear ? escapeSegment(key) : undefined;
}

/** How many segments, from the first, are really one key with dots in it. */
export function dottedLength(globs: readonly Glob[], key: string): number | undefined {
  let [joined = []] = globs;
  for (const [index, [first, ...rest]] of globs.slice(1).entries()) {
    joined = [...joined.slice(0, -1), `${joined.at(-1)}.${first}`, ...rest];
    if (globMatches(joined, key)) return index + 2;
  }
  return undefined;
}
