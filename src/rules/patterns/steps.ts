import type { Rules } from '../options/fields.js';
import { ANY_LEVELS, type Glob, globMatches, PATTERN_OPTIONS, type PatternOption, parsePattern } from './syntax.js';

/** What is left of a pattern: the glob that the next key must match, and the step after that. */
export interface Step {
  readonly id: number;
  readonly option: PatternOption;
  readonly glob: Glob;
  /** For a glob with no star, its own converted name. */
  readonly converted: string | undefined;
  /** Whether it may match at any depth below, and so is passed on by every key. */
  readonly floats: boolean;
  readonly next: Step | undefined;
}

/** The first step of every pattern. Patterns that end alike share those steps. */
export function firstSteps(rules: Rules, convert: (key: string) => string): Step[] {
  const steps = new Map<string, Step>();

  function stepFor(option: PatternOption, glob: Glob, floats: boolean, next: Step | undefined): Step {
    const signature = JSON.stringify([option, glob, floats, next?.id]);
    const converted = glob.length === 1 ? convert(glob[0] as string) : undefined;
    const step = steps.get(signature) ?? { id: steps.size, option, glob, converted, floats, next };
    steps.set(signature, step);
    return step;
  }

  return PATTERN_OPTIONS.flatMap((option) =>
    (rules[option] ?? []).map((pattern) => {
      const segments = parsePattern(option, pattern);
      let step: Step | undefined;
      for (const [index, segment] of [...segments.entries()].reverse()) {
        if (segment !== ANY_LEVELS) step = stepFor(option, segment, segments[index - 1] === ANY_LEVELS, step);
      }
      return step as Step;
    }),
  );
}

/** A key matches by either spelling, so that one command still works on a file that it has rewritten. */
export const stepMatches = (step: Step, key: string, converted: string): boolean =>
  step.converted === converted || globMatches(step.glob, key) || globMatches(step.glob, converted);
