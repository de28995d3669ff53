// Patterns that matched nothing. Many are rightly for a key that is absent, so a rewrite speaks only of near misses.
import { filledIn } from '../../rules/edits.js';
import { compileNaming } from '../../rules/naming.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { firstSteps, type Pattern, patternsOf, type Step, stepMatches } from '../../rules/patterns/steps.js';
import { escapeSegment, globMatches, isAnyKey } from '../../rules/patterns/syntax.js';
import type { NewKey } from '../../rules/plan.js';
import { keysOfPath } from '../../rules/unwrap.js';
import { counted, quote, shellWord } from '../../strings/quote.js';
import { dottedLength, respelled } from './near-spellings.js';
import { isShort, MAX_KEYS, type Watcher } from './watch.js';

interface Miss extends Pattern {
  /** The key that is there, if that is the slip, and the patterns that were meant. */
  readonly near?: { readonly key?: string; readonly patterns: readonly string[] } | undefined;
}

function chainOf(first: Step): Step[] {
  const chain: Step[] = [];
  for (let step: Step | undefined = first; step; step = step.next) chain.push(step);
  return chain;
}

/** The pattern with other text for `count` of its segments, from the one of step number `at`. */
function rewritten(pattern: string, at: number, count: number, change: (segments: string[]) => string): string {
  const segments = pattern.match(/(?:\\.|[^.])+/gs) as string[];
  const start = segments.flatMap((segment, index) => (segment === '**' ? [] : [index]))[at] as number;
  return (
    (pattern.startsWith('.') ? '.' : '') +
    segments.toSpliced(start, count, change(segments.slice(start, start + count))).join('.')
  );
}

export function watchPatterns(rules: TextOptions, namesAbsent = false): Watcher | undefined {
  const patterns = patternsOf(rules);
  if (patterns.length === 0) return undefined;
  const { convert } = compileNaming(rules);
  const [wrapper] = keysOfPath(rules.unwrap ?? '.');
  const matched = new Set<number>();
  const others: NewKey[] = [];

  const matches = (step: Step, key: string, converted: string): boolean =>
    step.next || step.option === 'only' || step.option === 'pick'
      ? stepMatches(step, key, converted)
      : globMatches(step.glob, key) || (step.option === 'drop' && globMatches(step.glob, converted));

  /** A key that another pattern has, that needs no keeping, or that a run of these rules made, is no slip. */
  function isMeant(step: Step, { key, scope, outcome }: NewKey): boolean {
    if (
      scope.steps.some(
        (other) => other.option === step.option && !isAnyKey(other.glob) && matches(other, key, outcome.converted),
      )
    )
      return true;
    if (step.name) return key === step.converted || key === convert(filledIn(step.name, step.name));
    return step.option === 'keep' && !step.next && outcome.name === key;
  }

  function nearMiss(pattern: string, chain: readonly Step[], missed: number): Miss['near'] {
    const seenAt = (step: Step): NewKey[] => others.filter(({ scope }) => scope.steps.some(({ id }) => id === step.id));
    for (const [at, step] of chain.slice(0, missed + 1).entries()) {
      for (const { key } of seenAt(step)) {
        const length = dottedLength(
          chain.slice(at).map(({ glob }) => glob),
          key,
        );
        if (length && at + length > missed)
          return { key, patterns: [rewritten(pattern, at, length, (parts) => parts.join('\\.'))] };
      }
    }
    const step = chain[missed] as Step;
    const listed = pattern.split(/\s*,\s*/).filter(Boolean);
    const startsWith = (other: string, key: string): boolean =>
      `${other.replace(/^\./, '')}.`.startsWith(`${escapeSegment(key)}.`) || globMatches(other.split('*'), key);
    for (const { key } of seenAt(chain[0] as Step)) {
      if (pattern.startsWith('$.') && startsWith(pattern.slice(1), key)) return { key, patterns: [pattern.slice(1)] };
      if (listed.length > 1 && listed.some((other) => startsWith(other, key))) return { key, patterns: listed };
    }
    for (const seen of seenAt(step)) {
      const segment = respelled(step.glob, seen.key);
      if (segment && !isMeant(step, seen))
        return { key: seen.key, patterns: [rewritten(pattern, missed, 1, () => segment)] };
    }
    return undefined;
  }

  function misses(): Miss[] {
    return firstSteps(rules, convert).flatMap((first, index) => {
      const given = patterns[index] as Pattern;
      if (wrapper !== undefined && !first.floats && !stepMatches(first, wrapper, convert(wrapper)))
        return [
          { ...given, near: { patterns: [`.${rules.unwrap}.${given.pattern.replace(/^\./, '')}`.replace('..', '.')] } },
        ];
      const chain = chainOf(first);
      // An object may be empty, and nothing below `**` is looked at.
      const missed = chain.findIndex(({ id, glob, next }) => !matched.has(id) && (next || !isAnyKey(glob)));
      return missed < 0 ? [] : [{ ...given, near: nearMiss(given.pattern, chain, missed) }];
    });
  }

  return {
    see(seen) {
      const { key, scope } = seen;
      let converted: string | undefined;
      for (const step of scope.steps) {
        if (matched.has(step.id)) continue;
        converted ??= seen.outcome.selected ? seen.outcome.converted : convert(key);
        if (matches(step, key, converted)) matched.add(step.id);
      }
      if (converted !== undefined && others.length < MAX_KEYS && isShort(seen)) others.push(seen);
    },
    warning() {
      const found = misses().filter(({ near }) => near || namesAbsent);
      const example = found.find(({ near }) => near) ?? found[0];
      if (!example) return undefined;
      const flag = (pattern: string, { option, name }: Pattern): string =>
        `--${option} ${shellWord(name === undefined ? pattern : `${pattern}=${name}`)}`;
      const shown = (namesAbsent ? found : [example]).map((miss) => flag(miss.pattern, miss)).join(', ');
      const { near } = example;
      return {
        reason: `${counted(found.length, 'pattern')} matched nothing${found.length > 1 && !namesAbsent ? ', such as' : ':'} ${shown}`,
        advice: near
          ? `${near.key === undefined ? 'Patterns start at the top of the input' : `The key ${quote(near.key)} is there`}. Did you mean ${near.patterns.map((pattern) => flag(pattern, example)).join(' ')}?`
          : 'Each path in the list is a pattern that matches.',
      };
    },
  };
}
