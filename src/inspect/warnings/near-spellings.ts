// What a segment of a pattern that matched nothing may have been meant to say.
import { append } from '../../lists.js';
import { escapeSegment, type Glob, globMatches } from '../../rules/patterns/syntax.js';
import type { NewKey } from '../../rules/plan.js';

/** Among shorter words, one wrong letter makes another word. */
const SHORTEST_FOR_A_TYPO = 5;

/** Leaves out what the styles differ in: "Auth-Token" => "authtoken". */
const withoutStyle = (text: string): string => text.toLowerCase().replace(/(?<=.)[-_ ](?=.)/g, '');

/** "items[0]" => "items" */
const withoutIndex = (text: string): string => text.replace(/\[(\d*|\*)\]$/, '');

/** Whether one letter is extra, missing or wrong, or two have changed places. Another digit makes another key. */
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

const inEitherCase = (glob: Glob): Glob[] => [
  glob.map((text) => text.toLowerCase()),
  glob.map((text) => text.toUpperCase()),
];

/** Spells a segment so that it matches a key that it nearly does: "*_ID", "user_id" => "*_id". */
export function respelled(glob: Glob, key: string): string | undefined {
  const [typed = ''] = glob;
  if (glob.length > 1)
    return inEitherCase(glob)
      .find((other) => globMatches(other, key))
      ?.map(escapeSegment)
      .join('*');
  const isNear =
    (typed.length > 1 && withoutStyle(typed) === withoutStyle(key)) ||
    withoutIndex(typed) === key ||
    isTypo(typed, key);
  return isNear ? escapeSegment(key) : undefined;
}

/** Counts the segments, from the first, that are really one key with dots in it: user.email, "user.email" => 2. */
export function dottedLength(globs: readonly Glob[], key: string): number | undefined {
  let [joined = []] = globs;
  for (const [index, [first, ...rest]] of globs.slice(1).entries()) {
    joined = [...joined.slice(0, -1), `${joined.at(-1)}.${first}`, ...rest];
    if (globMatches(joined, key)) return index + 2;
  }
  return undefined;
}

/** Two near spellings share one of these: "Pin" => "Pin", "pin", "in", "Pn", "Pi". */
const variantsOf = (text: string): string[] => [
  withoutIndex(text),
  withoutStyle(text),
  ...Array.from(text.matchAll(/\D/g), ({ index }) => text.slice(0, index) + text.slice(index + 1)),
];

/** The keys that were seen at one position, indexed so that thousands of patterns need not each try them all. */
export class SeenKeys {
  private byVariant: Map<string, NewKey[]> | undefined;
  private dottedByStart: Map<string, NewKey[]> | undefined;

  constructor(readonly all: NewKey[] = []) {}

  /** The keys that `respelled` may accept for a glob. */
  near(glob: Glob): NewKey[] {
    if (glob.length > 1) {
      const others = inEitherCase(glob).filter((other) => other.join() !== glob.join());
      return this.all.filter(({ key }) => others.some((other) => globMatches(other, key)));
    }
    this.byVariant ??= this.indexBy(variantsOf);
    return variantsOf(glob[0] as string).flatMap((variant) => this.byVariant?.get(variant) ?? []);
  }

  /** The keys with a dot that may start as a glob does. */
  dotted(glob: Glob): NewKey[] {
    this.dottedByStart ??= this.indexBy((key) => (key.includes('.') ? ['*', `${key.split('.')[0]}.`] : []));
    return this.dottedByStart.get(glob.length > 1 ? '*' : `${glob[0]?.split('.')[0]}.`) ?? [];
  }

  private indexBy(labelsOf: (key: string) => string[]): Map<string, NewKey[]> {
    const index = new Map<string, NewKey[]>();
    for (const seen of this.all) for (const label of labelsOf(seen.key)) append(index, label, seen);
    return index;
  }
}
