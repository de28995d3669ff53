import { invalidOption } from '../../errors/core-error.js';
import { quote } from '../../strings/quote.js';
import type { Rules } from '../options/fields.js';
import { type Glob, type PatternOption, parsePattern, rewritePattern } from '../patterns/syntax.js';
import { compile, type Plan } from '../plan.js';
import { type Outcome, type Scope, Scopes } from '../scopes.js';

// A star can't follow a rename: `*_id` matches `user_id` on the first run and misses `userId` on the second.

/** Stands for a star while a pattern is converted. */
const SAMPLE_WORD = 'zqx';

const sampleKey = (glob: Glob): string => glob.join(SAMPLE_WORD);

/** The option that would drop or convert more if it met this key again under its new name. */
function optionThatLapses(scopes: Scopes, scope: Scope, key: string, first: Outcome): PatternOption | undefined {
  if (first.dropped || first.converted === key) return undefined;
  const second = scopes.match(scope, first.converted);
  if (second.dropped) return scope.picking ? 'pick' : undefined;
  const loses = (option: PatternOption): boolean =>
    first.scope.steps.some((step) => step.option === option && !second.scope.steps.includes(step));
  if (second.scope.picking && (!first.scope.picking || loses('pick'))) return 'pick';
  const convertsMore = first.scope.levels === 0 || loses('keep');
  return second.scope.levels > 0 && convertsMore && scope.steps.some((step) => step.option === 'keep')
    ? 'keep'
    : undefined;
}

/** Follows a path made to match the pattern. */
function lapsesOnSample(scopes: Scopes, option: PatternOption, pattern: string): boolean {
  let { scope } = scopes.top;
  for (const glob of parsePattern(option, pattern)) {
    if (!glob) continue;
    const outcome = scopes.match(scope, sampleKey(glob));
    if (glob.length > 1 && optionThatLapses(scopes, scope, sampleKey(glob), outcome) === option) return true;
    scope = outcome.scope;
  }
  return false;
}

function repeatableSpelling(scopes: Scopes, option: PatternOption, pattern: string): string {
  const star = new RegExp(SAMPLE_WORD, 'i');
  return rewritePattern(pattern, (glob, isLast) =>
    glob.length === 1 || (isLast && option === 'keep') ? glob : scopes.naming.convert(sampleKey(glob)).split(star),
  );
}

/** A plan that refuses the patterns that would do more on a second run. */
export function refusingLapsedStars(rules: Rules): Plan {
  const scopes = new Scopes(rules);
  for (const option of ['keep', 'pick'] as const) {
    const pattern = rules[option]?.find((candidate) => lapsesOnSample(scopes, option, candidate));
    if (pattern === undefined) continue;
    throw invalidOption(
      `The --${option} pattern ${quote(pattern)} would miss the new names on a second run`,
      `Write ${quote(repeatableSpelling(scopes, option, pattern))}, which matches before and after.`,
    );
  }

  // The samples catch most such patterns before any input is read; real keys catch the rest.
  return {
    ...compile(rules, scopes),
    decide(scope, key) {
      const outcome = scopes.decide(scope, key);
      const option = optionThatLapses(scopes, scope, key, outcome);
      if (!option) return outcome;
      throw invalidOption(
        `A --${option} pattern matches ${quote(key)}, but would miss ${quote(outcome.converted)} on a second run`,
        'Spell the pattern as the new name, or add a pattern that does.',
      );
    },
  };
}
