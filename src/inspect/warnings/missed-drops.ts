// The warning about a member that a `--drop` was probably meant for, and that stays. People drop secrets, so every key
// is looked at, kept ones too, whether or not the pattern matched somewhere else.
import { compileNaming } from '../../rules/naming.js';
import type { Rules } from '../../rules/options/fields.js';
import { AnyCaseIndex } from '../../rules/patterns/any-case.js';
import { escapeSegment, type Glob, isAnyKey } from '../../rules/patterns/syntax.js';
import { isLast, type PatternNode, patternsOf, type Step, stepsMatching } from '../../rules/patterns/tree.js';
import type { NewKey } from '../../rules/plan.js';
import { counted, quote, shellWord } from '../../strings/quote.js';
import { type Watcher, withSegments } from './watch.js';

const indexes = new WeakMap<PatternNode, AnyCaseIndex<{ glob: Glob; step: Step }>>();

/** Without `--any-case`, capitals after a star are meant as a word: "*ID" => "*Id", which is not for "valid". */
const withCapitalsAsWords = (glob: Glob): Glob =>
  glob.map((text, at) => (at > 0 ? text.replace(/(?<=^[A-Z])[A-Z]+/, (rest) => rest.toLowerCase()) : text));

/** The last steps that would match a key under `--any-case`: `authToken` for "auth_token". */
function stepsInAnyCase(node: PatternNode, key: string): Step[] {
  let index = indexes.get(node);
  if (!index) {
    index = new AnyCaseIndex();
    for (const step of node.steps.values()) if (isLast(step)) index.add({ glob: withCapitalsAsWords(step.glob), step });
    indexes.set(node, index);
  }
  return index.find(key).map(({ step }) => step);
}

/** The steps that a path would get to inside one key, if its dots were levels: `pin` of `user.pin` for "user.pin". */
function stepsAcrossDots(nodes: readonly PatternNode[], key: string, convert: (key: string) => string): Step[] {
  const floating = nodes.filter(({ floats }) => floats);
  let begun: PatternNode[] = [];
  let continued: Step[] = [];
  for (const [at, part] of key.split('.').entries()) {
    const converted = convert(part);
    continued = stepsMatching(begun, part, converted);
    if (continued.some(isLast)) return continued.filter(isLast);
    const steps = [...continued, ...stepsMatching(at === 0 ? nodes : floating, part, converted)];
    begun = [...new Set([...begun.filter(({ floats }) => floats), ...steps.flatMap(({ next }) => next)])];
  }
  // The rest of such a path may lie in the key's value.
  return continued.filter(({ glob }) => !isAnyKey(glob));
}

/** The steps after this one, to the end of a pattern that has it. */
function stepsAfter(step: Step): Step[] {
  const [next] = isLast(step) ? [] : (step.next[0] as PatternNode).steps.values();
  return next ? [next, ...stepsAfter(next)] : [];
}

const asSegment = ({ node, glob }: Step): string => (node.floats ? '**.' : '') + glob.map(escapeSegment).join('*');

/** Whether some pattern spells this very key, which shows that the user knows of it. */
const isNamed = ({ key, scope, outcome }: NewKey): boolean =>
  stepsMatching(scope.nodes, key, outcome.converted).some(
    ({ node, glob }) => node.option !== 'only' && glob.length === 1 && glob[0] === key,
  );

export function watchMissedDrops(rules: Rules): Watcher | undefined {
  if (!rules.drop?.length) return undefined;
  const { convert } = compileNaming(rules);
  const hasPaths = rules.drop.some((pattern) => pattern.includes('.', 1));
  const misses = new Map<Step, { key: string; isDotted: boolean }>();
  return {
    see(seen) {
      const { key, scope, outcome } = seen;
      if (outcome.dropped || scope.isWrapper) return;
      const nodes = scope.nodes.filter(({ option }) => option === 'drop');
      const restyled = rules.anyCase ? [] : nodes.flatMap((node) => stepsInAnyCase(node, key));
      const dotted = hasPaths && key.includes('.') ? stepsAcrossDots(nodes, key, convert) : [];
      for (const step of [...restyled, ...dotted])
        if (!misses.has(step) && !isNamed(seen)) misses.set(step, { key, isDotted: dotted.includes(step) });
    },
    warning() {
      const [first] = misses;
      if (!first) return undefined;
      const [step, { key, isDotted }] = first;
      const rest = stepsAfter(step);
      const { pattern } = patternsOf(rules)[(rest.at(-1) ?? step).ends as number] ?? { pattern: '' };
      const other = isDotted
        ? [escapeSegment(key), ...rest.map(asSegment)].join('.')
        : withSegments(pattern, -1, 1, () => escapeSegment(key));
      const fault = `${rest.length > 0 ? 'does not look inside' : 'leaves'} ${quote(key)}`;
      const cause = isDotted ? 'is one key and no path' : 'is spelled in another style';
      const more = misses.size > 1 ? ` (${counted(misses.size, 'pattern')} in all)` : '';
      const forAll = isDotted ? '--unflatten . to split all such keys' : '--any-case to match every spelling';
      return {
        code: 'KEY_NOT_DROPPED',
        reason: `--drop ${shellWord(pattern)} ${fault}, which ${cause}${more}`,
        advice: `Add --drop ${shellWord(other)}, or pass ${forAll}.`,
      };
    },
  };
}
