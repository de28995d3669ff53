import { filledIn, pairsOf } from '../edits.js';
import type { Rules } from '../options/fields.js';
import {
  ANY_LEVELS,
  type Glob,
  globMatches,
  matchGlob,
  PATTERN_OPTIONS,
  type PatternOption,
  parsePattern,
  splitAtStars,
} from './syntax.js';

export interface Pattern {
  readonly option: PatternOption;
  readonly pattern: string;
  /** For `rename`. */
  readonly name?: string;
}

/** What is left of a pattern: the glob that the next key must match, and the step after that. */
export interface Step {
  /** The last steps of `rename` are numbered in the order of their rules. */
  readonly id: number;
  readonly option: PatternOption;
  readonly glob: Glob;
  /** For a glob with no star, its own converted name. */
  readonly converted: string | undefined;
  /** Whether it may match at any depth below, and so is passed on by every key. */
  readonly floats: boolean;
  readonly next: Step | undefined;
  /** For the last step of a `rename`. */
  readonly name: Glob | undefined;
}

export const patternsOf = (rules: Rules): Pattern[] => [
  ...PATTERN_OPTIONS.flatMap((option) => (rules[option] ?? []).map((pattern) => ({ option, pattern }))),
  ...pairsOf(rules.rename).map(([pattern, name]) => ({ option: 'rename' as const, pattern, name })),
];

/** The first step of every pattern. Patterns that end alike share those steps, unless they rename. */
export function firstSteps(rules: Rules, convert: (key: string) => string): Step[] {
  const steps = new Map<string, Step>();
  return patternsOf(rules).map(({ option, pattern, name: written }, rule) => {
    const segments = parsePattern(option, pattern);
    let next: Step | undefined;
    for (const [index, glob] of [...segments.entries()].reverse()) {
      if (glob === ANY_LEVELS) continue;
      const floats = segments[index - 1] === ANY_LEVELS;
      const name = next || written === undefined ? undefined : splitAtStars(written);
      const signature = JSON.stringify([option, glob, floats, next?.id, name && rule]);
      const converted = glob.length === 1 ? convert(glob[0] as string) : undefined;
      next = steps.get(signature) ?? { id: steps.size, option, glob, converted, floats, next, name };
      steps.set(signature, next);
    }
    return next as Step;
  });
}

/** A key matches by either spelling, so that one command still works on a file that it has rewritten. */
export const stepMatches = (step: Step, key: string, converted: string): boolean =>
  step.converted === converted || globMatches(step.glob, key) || globMatches(step.glob, converted);

/** A key after the first `rename` that ends at it. */
export function renamed(steps: readonly Step[], key: string): string {
  for (const { glob, name } of steps) {
    const matched = name && matchGlob(glob, key);
    if (matched) return filledIn(name, matched);
  }
  return key;
}
