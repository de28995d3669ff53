// The warning about patterns that matched nothing. Many are rightly for a key that is absent, so a rewrite speaks only
// of near misses.
import { fillStars } from '../../rules/edits.js';
import { parseMoves } from '../../rules/moves.js';
import { compileNaming } from '../../rules/naming.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { matchInAnyCase } from '../../rules/patterns/any-case.js';
import { escapeSegment, globMatches, isAnyKey } from '../../rules/patterns/syntax.js';
import {
  isLast,
  matchStep,
  type Pattern,
  patternsOf,
  patternTree,
  type Step,
  stepsMatching,
} from '../../rules/patterns/tree.js';
import type { NewKey } from '../../rules/plan.js';
import { keysOfPath } from '../../rules/unwrap.js';
import { counted, quote } from '../../strings/quote.js';
import { dottedLength, respelled, SeenKeys } from './near-spellings.js';
import { asFlag, isShort, MAX_KEYS, type Watcher, withSegments } from './watch.js';

interface Correction {
  /** The key that the data has, if the slip is in a spelling. */
  readonly key?: string;
  readonly patterns: readonly string[];
}

interface UnmatchedPattern extends Pattern {
  /** What to write instead, if the pattern looks like a slip. */
  readonly advice: string | undefined;
}

/** Signs of a regular expression that keys seldom have. "tags[]", "filter[created-at]" and "$ref" have none. */
const REGULAR_EXPRESSION_SIGNS = [
  /^\/[^/]+\/[gimsu]*$/, // /user/i
  /^\^|.\$$/, // ^user and _id$
  /\||\.\+|[-_]\.\*/, // id|name, x.+ and x-.*
  /\[\^?(?:[a-z]-[a-z]|\d-\d|[-_])+\]|\[([a-z])\1\]/i, // [A-Z], [-_] and [Uu]
];

function adviceOn(given: Pattern, correction: Correction | undefined): string | undefined {
  if (!correction)
    return REGULAR_EXPRESSION_SIGNS.some((sign) => sign.test(given.pattern))
      ? "A pattern is no regular expression, and has no character classes. Write * for any text, as in 'user*'. Repeat the flag for more keys, or pass --any-case for every spelling."
      : undefined;
  const { key, patterns } = correction;
  const hint = key === undefined ? 'Patterns start at the top of the input' : `The key ${quote(key)} is there`;
  return `${hint}. Did you mean ${patterns.map((pattern) => asFlag({ ...given, pattern })).join(' ')}?`;
}

/** Whether a pattern names a key that `unflatten` has split, or a place that `move` has emptied. */
function namesOldShape(path: readonly Step[], { unflatten, keep, move }: TextOptions): boolean {
  const keys = path.map(({ glob }) => glob.join('*'));
  const isSplit = (parts: readonly string[]): boolean => parts.length > 1 && !parts.includes('');
  if (unflatten !== undefined && !keep && keys.some((key) => isSplit(key.split(unflatten)))) return true;
  return parseMoves(move).some(({ from, to }) => {
    const [first = '', movedKey] = [keys[0], keys[from.parents.length]];
    // After ".ip=.source.ip" or ".*=.data.*", the pattern "ip" fits the new place too.
    const fitsNewPlace = [...to.parents, ...to.key].includes(first) || (from.parents.length === 0 && to.key.length > 1);
    const isBelowParents = from.parents.every((parent, at) => parent === keys[at]);
    return isBelowParents && movedKey !== undefined && globMatches(from.key, movedKey) && !fitsNewPlace;
  });
}

/** The watcher builds its own tree of the patterns, so it knows the plan's steps by these ids. */
const idOf = ({ node, glob }: Step): string => `${node.id} ${JSON.stringify(glob)}`;

/** Whether a key ends a pattern at a step that it matches. Some options ask for a certain spelling there. */
function endsAt(step: Step, key: string, converted: string): boolean {
  const { option } = step.node;
  if (option === 'only' || option === 'pick') return true;
  return (option === 'drop' ? [key, converted] : [key]).some((spelling) => matchStep(step, spelling));
}

/** With `namesAbsent`, the warning also names the patterns for which there is no near spelling. */
export function watchPatterns(rules: TextOptions, { namesAbsent = false } = {}): Watcher | undefined {
  const patterns = patternsOf(rules);
  if (patterns.length === 0) return undefined;
  const { convert } = compileNaming(rules);
  const [wrapper] = keysOfPath(rules.unwrap ?? '.');
  /** The steps that a key has matched, and those at which a key has also ended a pattern. */
  const [passed, ended] = [new Set<Step>(), new Set<Step>()];
  const keysByNode = new Map<number, SeenKeys>();
  let keyCount = 0;

  const keysAt = ({ node }: Step): SeenKeys => keysByNode.get(node.id) ?? new SeenKeys();

  /** A key is no slip if another pattern has it, if it needs no keeping, or if a run of these rules made it. */
  function isMeant(step: Step, { key, scope, outcome }: NewKey): boolean {
    const isOtherMatch = (other: Step): boolean =>
      other.node.option === step.node.option &&
      !isAnyKey(other.glob) &&
      (other.next.length > 0 || endsAt(other, key, outcome.converted));
    if (stepsMatching(scope.nodes, key, outcome.converted).some(isOtherMatch)) return true;
    // The warning about a missed drop tells of these.
    if (step.node.option === 'drop' && isLast(step) && matchInAnyCase(step.glob, key)) return true;
    if (step.name) return [step.glob, step.name].some((glob) => key === convert(fillStars(glob, glob)));
    return step.node.option === 'keep' && isLast(step) && outcome.name === key;
  }

  /** `user.email` beside the key "user.email" => `user\.email`. A missed drop has a warning of its own. */
  function withEscapedDots(pattern: string, path: readonly Step[], missed: number): Correction | undefined {
    for (const [at, step] of path.slice(0, Math.min(missed + 1, path.length - 1)).entries()) {
      const globs = path.slice(at).map(({ glob }) => glob);
      for (const { key } of keysAt(step).dotted(step.glob)) {
        const length = dottedLength(globs, key);
        if (length && at + length > missed)
          return { key, patterns: [withSegments(pattern, at, length, (parts) => parts.join('\\.'))] };
      }
    }
    return undefined;
  }

  /** `$.user.pin` => `.user.pin`, and `id,name` => `id` and `name` */
  function inOurSyntax(pattern: string, first: Step): Correction | undefined {
    const listed = pattern.startsWith('$.') ? [pattern.slice(1)] : pattern.split(/\s*,\s*/).filter(Boolean);
    if (listed[0] === pattern) return undefined;
    const startsWith = (other: string, key: string): boolean =>
      `${other.replace(/^\./, '')}.`.startsWith(`${escapeSegment(key)}.`) || globMatches(other.split('*'), key);
    const seen = keysAt(first).all.find(({ key }) => listed.some((other) => startsWith(other, key)));
    return seen && { key: seen.key, patterns: listed };
  }

  /** `contries.*` beside the key "countries" => `countries.*` */
  function withNearSpelling(pattern: string, step: Step, missed: number): Correction | undefined {
    for (const seen of keysAt(step).near(step.glob)) {
      const segment = respelled(step.glob, seen.key);
      if (segment && !isMeant(step, seen))
        return { key: seen.key, patterns: [withSegments(pattern, missed, 1, () => segment)] };
    }
    return undefined;
  }

  function unmatchedPatterns(): UnmatchedPattern[] {
    const [passedIds, endedIds] = [new Set([...passed].map(idOf)), new Set([...ended].map(idOf))];
    const { top, paths } = patternTree(rules, convert);
    const intoWrapper = wrapper === undefined ? undefined : new Set(stepsMatching(top, wrapper, convert(wrapper)));
    return paths.flatMap((path, index): UnmatchedPattern[] => {
      const given = patterns[index] as Pattern;
      const { pattern } = given;
      const first = path[0] as Step;
      if (intoWrapper && !first.node.floats && !intoWrapper.has(first)) {
        const fromTop = `.${rules.unwrap}.${pattern.replace(/^\./, '')}`.replace('..', '.');
        return [{ ...given, advice: adviceOn(given, { patterns: [fromTop] }) }];
      }
      // A last `*` need not match: its object may be empty, and nothing below `**` is looked at.
      const missed = path.findIndex((step, at) =>
        at < path.length - 1 ? !passedIds.has(idOf(step)) : !endedIds.has(idOf(step)) && !isAnyKey(step.glob),
      );
      if (missed < 0) return [];
      if (namesOldShape(path, rules))
        return [{ ...given, advice: 'Patterns see a record after --unflatten and --move, so write the new path.' }];
      const correction =
        (given.option === 'drop' ? undefined : withEscapedDots(pattern, path, missed)) ??
        inOurSyntax(pattern, first) ??
        withNearSpelling(pattern, path[missed] as Step, missed);
      return [{ ...given, advice: adviceOn(given, correction) }];
    });
  }

  return {
    see(seen) {
      const { key, scope, outcome } = seen;
      if (scope.nodes.length === 0) return;
      const converted = outcome.selected ? outcome.converted : convert(key);
      for (const step of stepsMatching(scope.nodes, key, converted)) {
        passed.add(step);
        if (endsAt(step, key, outcome.converted)) ended.add(step);
      }
      if (!isShort(seen) || ++keyCount > MAX_KEYS) return;
      for (const { id } of scope.nodes)
        if (!keysByNode.get(id)?.all.push(seen)) keysByNode.set(id, new SeenKeys([seen]));
    },
    warning() {
      const found = unmatchedPatterns().filter(({ advice }) => advice || namesAbsent);
      const example = found.find(({ advice }) => advice) ?? found[0];
      if (!example) return undefined;
      const shown = (namesAbsent ? found : [example]).map(asFlag).join(', ');
      const reason = `${counted(found.length, 'pattern')} matched nothing${found.length > 1 && !namesAbsent ? ', such as' : ':'} ${shown}`;
      const { advice = 'You can use any path in the list as a pattern.' } = example;
      return { code: 'UNMATCHED_PATTERN', reason, advice };
    },
  };
}
