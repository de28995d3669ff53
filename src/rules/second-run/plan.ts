import { pairsOf } from '../edits.js';
import type { Rules } from '../options/fields.js';
import { compile, type Plan } from '../plan.js';
import { refusingRepeatedEdits } from './edits.js';
import { refusingLapsedStars } from './stars.js';

/** A plan for files that will meet the same rules again. It refuses rules that would then drop or convert more. */
export function compileRepeatable(rules: Rules): Plan {
  const hasStars = [...(rules.keep ?? []), ...(rules.pick ?? [])].some((pattern) => pattern.includes('*'));
  const hasEdits = pairsOf(rules.rename).length + pairsOf(rules.replace).length > 0;
  if (hasEdits) return refusingRepeatedEdits(compile(rules), rules);
  return hasStars ? refusingLapsedStars(rules) : compile(rules);
}
