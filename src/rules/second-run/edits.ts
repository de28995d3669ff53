// Patterns don't follow `rename` and `replace`, so on a second run they may meet other keys than on the first. This
// plan follows both runs side by side.
import { invalidOption } from '../../errors/core-error.js';
import { quote } from '../../strings/quote.js';
import { pairsOf } from '../edits.js';
import type { Rules } from '../options/fields.js';
import { patternsOf } from '../patterns/steps.js';
import { parsePattern } from '../patterns/syntax.js';
import type { Plan } from '../plan.js';
import { INERT, type Outcome, type Scope, Scopes } from '../scopes.js';

/** The scope of the first run, with that of the second. */
interface ScopePair extends Scope {
  readonly first: Scope;
  readonly second: Scope;
}

/** They stand for stars. There are two, so that one which fits some other pattern by chance refuses nothing. */
const SAMPLES = ['zqx_Word', 'jvk_Term'];

/** Prefixes, suffixes and codes change again on every run, whatever else is asked. */
function lastingPart(rules: Rules): Rules {
  const codes = rules.to === 'encode' ? { to: undefined, map: undefined } : { keepUnknown: true };
  return { ...rules, ...codes, prefix: undefined, suffix: undefined };
}

function pairOf(first: Scope, second: Scope): Scope {
  if (first.inert && second.inert) return INERT;
  const pair: ScopePair = { ...first, id: `${first.id}|${second.id}`, inert: false, first, second };
  return pair;
}

function harmTo(first: Outcome, second: Outcome): string | undefined {
  if (second.dropped) return 'be dropped';
  if (second.name !== first.name) return `become ${quote(second.name)}`;
  return second.recases && !first.recases ? 'have its value changed' : undefined;
}

/** The scopes inside a key's value, and what a second run would do to the key. */
function follow(scopes: Scopes, scope: Scope, key: string): { inner: Scope; harm?: string | undefined } {
  if (scope.inert) return { inner: INERT };
  const first = scopes.decide((scope as ScopePair).first, key);
  if (first.dropped) return { inner: INERT };
  const second = scopes.decide((scope as ScopePair).second, first.name);
  const harm = harmTo(first, second);
  const becomes = first.name === key ? '' : ` becomes ${quote(first.name)}, which`;
  return {
    inner: pairOf(first.scope, second.scope),
    harm: harm && `The key ${quote(key)}${becomes} would ${harm} on a second run`,
  };
}

function harmOnPath(scopes: Scopes, top: Scope, keys: readonly string[]): string | undefined {
  let scope = top;
  for (const key of keys) {
    const { inner, harm } = follow(scopes, scope, key);
    if (harm) return harm;
    scope = inner;
  }
  return undefined;
}

const refusal = (harm: string): Error =>
  invalidOption(
    harm,
    'Run this once, with --output or --out-dir. If a pattern has the old name, you can also add one with the new name.',
  );

/** Has a plan refuse what a second run would change. Made-up keys catch most of that before any input is read. */
export function refusingRepeatedEdits(plan: Plan, rules: Rules): Plan {
  const scopes = new Scopes(lastingPart(rules));
  const top = pairOf(scopes.top.scope, scopes.top.scope);
  const trials = [
    ...patternsOf(rules).map(({ option, pattern }) => ({
      rule: `--${option} ${quote(pattern)}`,
      path: parsePattern(option, pattern).filter((glob) => glob !== null),
    })),
    ...pairsOf(rules.replace).map(([text]) => ({ rule: `--replace ${quote(text)}`, path: [['', text, '']] })),
  ];
  for (const { rule, path } of trials) {
    const [harm, other] = SAMPLES.map((sample) =>
      harmOnPath(
        scopes,
        top,
        path.map((glob) => glob.join(sample)),
      ),
    );
    if (harm && other)
      throw refusal(harm === other ? harm : `Keys that ${rule} matches would change again on a second run`);
  }
  return {
    ...plan,
    top: { ...plan.top, scope: top },
    decide(scope, key) {
      const outcome = plan.decide(scope.inert ? scope : (scope as ScopePair).first, key);
      const { inner, harm } = follow(scopes, scope, key);
      if (harm) throw refusal(harm);
      return { ...outcome, scope: inner };
    },
  };
}
