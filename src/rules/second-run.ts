// A file that is rewritten in place meets the same rules again, and that second run must not change it further.
// Patterns can break this, because they don't follow a `rename`, a `replace`, or a style where they have a star:
//
//   --rename uuid=id --drop id     {"id":1,"uuid":2} => {"id":2} => {}
//   --to camel --pick '*_id'       {"user_id":1} => {"userId":1} => {}
//
// So each key goes through the rules twice, first as it is and then under its new name, and harm is refused.
import { type CoreError, invalidOption } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { hasRenameOrReplace, pairsOf } from './edits.js';
import type { Rules } from './options/fields.js';
import { type Glob, parsePattern, rewritePattern } from './patterns/syntax.js';
import { type Pattern, patternsOf } from './patterns/tree.js';
import { compile, type Plan } from './plan.js';
import { INERT, type Outcome, type Scope, Scopes } from './scopes.js';

interface ScopePair extends Scope {
  readonly firstRun: Scope;
  readonly secondRun: Scope;
}

/**
 * Made-up words that replace each star of a pattern, to give a key that matches it: "x-*" => "x-zqx". A star on its own
 * gets a key that every style changes. There are two sets, since one may fit some other pattern by chance.
 */
const FILLERS = [
  { partOfKey: 'zqx', wholeKey: 'zqx_Word' },
  { partOfKey: 'jvk_Term', wholeKey: 'jvk_Term' },
] as const;

/** A prefix, a suffix and `encode` are meant to act on every run, so they are left out of the comparison. */
function withoutRepeatingRules(rules: Rules): Rules {
  const codes = rules.to === 'encode' ? { to: undefined, map: undefined } : { keepUnknown: true };
  return { ...rules, ...codes, prefix: undefined, suffix: undefined };
}

function pairOf(firstRun: Scope, secondRun: Scope): Scope {
  if (firstRun.inert && secondRun.inert) return INERT;
  const pair: ScopePair = { ...firstRun, id: `${firstRun.id}|${secondRun.id}`, inert: false, firstRun, secondRun };
  return pair;
}

function harmOf(key: string, first: Outcome, second: Outcome): string | undefined {
  const subject = `The key ${quote(key)}${first.name === key ? '' : ` becomes ${quote(first.name)}, which`}`;
  if (second.dropped) return `${subject} would be dropped on a second run`;
  if (second.name !== first.name) return `${subject} would become ${quote(second.name)} on a second run`;
  return second.recases && !first.recases ? `${subject} would have its value changed on a second run` : undefined;
}

/** Follows a path through both runs side by side. */
class TwoRuns {
  readonly scopes: Scopes;
  readonly top: Scope;
  readonly hasRenameOrReplace: boolean;

  constructor(rules: Rules) {
    this.scopes = new Scopes(withoutRepeatingRules(rules));
    this.top = pairOf(this.scopes.top.scope, this.scopes.top.scope);
    this.hasRenameOrReplace = hasRenameOrReplace(rules);
  }

  /** Returns the scopes inside a key's value, and what harm the second run would do to the key. */
  follow(scope: Scope, key: string): { inside: Scope; harm?: string | undefined } {
    if (scope.inert) return { inside: INERT };
    const { scopes } = this;
    const first = scopes.decide((scope as ScopePair).firstRun, key);
    if (first.dropped) return { inside: INERT };
    // A map such as {"a": "b", "b": "c"} acts on every run by its nature. That is no fault of a pattern.
    const mapActsAgain = !this.hasRenameOrReplace && first.selected && scopes.naming.convert(first.name) !== first.name;
    if (mapActsAgain) return { inside: pairOf(first.scope, first.scope) };
    const second = scopes.decide((scope as ScopePair).secondRun, first.name);
    return { inside: pairOf(first.scope, second.scope), harm: harmOf(key, first, second) };
  }

  /** The harm on a made-up path that matches these globs, for each set of fillers. */
  harmsOnPath(globs: readonly Glob[]): (string | undefined)[] {
    return FILLERS.map(({ partOfKey, wholeKey }) => {
      let scope = this.top;
      for (const glob of globs) {
        const { inside, harm } = this.follow(scope, glob.join(glob.join('') === '' ? wholeKey : partOfKey));
        if (harm) return harm;
        scope = inside;
      }
      return undefined;
    });
  }

  refusal(harm: string): CoreError {
    return invalidOption(
      harm,
      this.hasRenameOrReplace
        ? 'Run this once, with --output or --out-dir. If a pattern has the old name, you can also add one with the new name.'
        : 'A --keep or --pick pattern with a star misses the new names. Spell it as they are spelled, or add one that is.',
    );
  }
}

/** Spells a pattern so that it matches before and after the style: "*_meta.**" => "*Meta.**" under camel. */
function inNewSpelling({ option, pattern }: Pattern, convert: (key: string) => string): string {
  const { partOfKey } = FILLERS[0];
  return rewritePattern(pattern, (glob, isLast) =>
    glob.length === 1 || (isLast && option === 'keep')
      ? glob
      : convert(glob.join(partOfKey)).split(RegExp(partOfKey, 'i')),
  );
}

/** Tries made-up keys for each rule, so that most harm is refused before the first file is touched. */
function refuseHarmfulRules(runs: TwoRuns, rules: Rules): void {
  function check(rule: string, globs: readonly Glob[], refusal?: () => CoreError): void {
    const [harm, other] = runs.harmsOnPath(globs);
    if (!harm || !other) return;
    throw (
      refusal?.() ??
      runs.refusal(harm === other ? harm : `Keys that ${rule} matches would change again on a second run`)
    );
  }

  for (const given of patternsOf(rules)) {
    const { option, pattern } = given;
    const rule = `--${option} ${quote(pattern)}`;
    const globs = parsePattern(option, pattern).filter((glob) => glob !== null);
    if (runs.hasRenameOrReplace) check(rule, globs);
    else if ((option === 'keep' || option === 'pick') && inNewSpelling(given, runs.scopes.naming.convert) !== pattern)
      check(rule, globs, () =>
        invalidOption(
          `The --${option} pattern ${quote(pattern)} would miss the new names on a second run`,
          `Write ${quote(inNewSpelling(given, runs.scopes.naming.convert))}, which matches before and after.`,
        ),
      );
  }
  for (const [text] of pairsOf(rules.replace)) check(`--replace ${quote(text)}`, [['', text, '']]);
}

/** A plan for files that will meet the same rules again. It refuses rules that would then drop or convert more. */
export function compileRepeatable(rules: Rules): Plan {
  const plan = compile(rules);
  const hasStars = [...(rules.keep ?? []), ...(rules.pick ?? [])].some((pattern) => pattern.includes('*'));
  // Under `anyCase` a pattern matches spellings that a map or a style may give different names.
  if (!hasStars && !rules.anyCase && !hasRenameOrReplace(rules)) return plan;

  const runs = new TwoRuns(rules);
  refuseHarmfulRules(runs, rules);
  const { elementsOf } = plan;
  return {
    ...plan,
    top: { ...plan.top, scope: pairOf(plan.top.scope, runs.top.secondRun ?? INERT) },
    decide(scope, key) {
      const outcome = plan.decide(scope.inert ? scope : (scope as ScopePair).firstRun, key);
      const { inside, harm } = runs.follow(scope, key);
      if (harm) throw runs.refusal(harm);
      return { ...outcome, scope: pairOf(outcome.scope, inside.secondRun ?? INERT) };
    },
    elementsOf:
      elementsOf &&
      ((scope) => {
        const { firstRun = INERT, secondRun = INERT } = scope as Partial<ScopePair>;
        return pairOf(elementsOf(firstRun), runs.scopes.elementsOf(secondRun));
      }),
  };
}
