// All the patterns of a run as one tree, so that a key is looked up among them, not tried against each in turn.
// `--drop user.pin --drop user.token` is a node with the step `user`, which leads to a node with `pin` and `token`.
import { fillStars, pairsOf } from '../edits.js';
import type { Rules } from '../options/fields.js';
import { AnyCaseIndex, matchInAnyCase } from './any-case.js';
import { GlobIndex } from './glob-index.js';
import {
  ANY_LEVELS,
  type Glob,
  matchGlob,
  PATTERN_OPTIONS,
  type PatternOption,
  parsePattern,
  splitAtStars,
} from './syntax.js';

export interface Pattern {
  readonly option: PatternOption;
  readonly pattern: string;
  /** The new name, if the option is `rename`. */
  readonly name?: string;
}

/** The segments that can come next, in the patterns of one option that have matched so far. */
export interface PatternNode {
  /** Nodes that match alike have the same id. */
  id: number;
  readonly option: PatternOption;
  /** Whether the node stands after `**`, and so stays in force at every depth below. */
  readonly floats: boolean;
  /** The steps, by the JSON of their globs. */
  readonly steps: Map<string, Step>;
  readonly index: GlobIndex<Step>;
  /** Under `anyCase`: the steps again, to be found in any spelling. */
  readonly anyCase: AnyCaseIndex<Step> | undefined;
}

/** One segment of one or more patterns. */
export interface Step {
  readonly node: PatternNode;
  readonly glob: Glob;
  readonly next: PatternNode[];
  /** The number of the first pattern that ends with this step, if one does. */
  ends?: number;
  /** The new name of that pattern, if it is a `rename`. */
  name?: Glob | undefined;
}

export interface PatternTree {
  /** The nodes that are in force at the top of a document. */
  readonly top: readonly PatternNode[];
  /** For each of `patternsOf(rules)`, its steps in order. */
  readonly paths: readonly (readonly Step[])[];
}

export const patternsOf = (rules: Rules): Pattern[] => [
  ...PATTERN_OPTIONS.flatMap((option) => (rules[option] ?? []).map((pattern) => ({ option, pattern }))),
  ...pairsOf(rules.rename).map(([pattern, name]) => ({ option: 'rename' as const, pattern, name })),
];

/** `convert` is the style or the map. A segment with no star matches every key that it converts to the same name. */
export function patternTree(rules: Rules, convert: (key: string) => string): PatternTree {
  const top: PatternNode[] = [];
  const nodes: PatternNode[] = [];

  function addStep(choices: PatternNode[], option: PatternOption, floats: boolean, glob: Glob): Step {
    let node = choices.find((choice) => choice.option === option && choice.floats === floats);
    if (!node) {
      const anyCase = rules.anyCase ? new AnyCaseIndex<Step>() : undefined;
      node = { id: 0, option, floats, steps: new Map(), index: new GlobIndex(), anyCase };
      choices.push(node);
      nodes.push(node);
    }
    const text = JSON.stringify(glob);
    let step = node.steps.get(text);
    if (!step) {
      step = { node, glob, next: [] };
      node.steps.set(text, step);
      node.index.add(glob, step, convert);
      node.anyCase?.add(step);
    }
    return step;
  }

  const paths = patternsOf(rules).map(({ option, pattern, name }, number) => {
    const segments = parsePattern(option, pattern);
    const path: Step[] = [];
    for (const [index, glob] of segments.entries())
      if (glob) path.push(addStep(path.at(-1)?.next ?? top, option, segments[index - 1] === ANY_LEVELS, glob));
    const last = path.at(-1) as Step;
    last.ends ??= number;
    if (name) last.name ??= splitAtStars(name);
    return path;
  });
  numberNodes(nodes);
  return { top, paths };
}

/** Gives equal nodes one id, as for the ends of `a.*` and `b.*`. A node is listed before the nodes that follow it. */
function numberNodes(nodes: readonly PatternNode[]): void {
  const ids = new Map<string, number>();
  for (const node of nodes.toReversed()) {
    const steps = [...node.steps].map(([text, step]) => [
      text,
      step.name ? step.ends : isLast(step),
      step.next.map(({ id }) => id),
    ]);
    const signature = JSON.stringify([node.option, node.floats, steps]);
    node.id = ids.get(signature) ?? ids.size;
    ids.set(signature, node.id);
  }
}

export const isLast = (step: Step): boolean => step.ends !== undefined;

/** The steps that a key matches in either spelling, so that one command still works on a file that it has rewritten. */
export const stepsMatching = (nodes: readonly PatternNode[], key: string, converted: string): Step[] =>
  nodes.flatMap(({ index, anyCase }) => {
    const found = index.find(key, converted);
    return anyCase ? found.concat(anyCase.find(key), key === converted ? [] : anyCase.find(converted)) : found;
  });

/** What each star of a step matched, if the step matches this one spelling of a key. */
export const matchStep = ({ node, glob }: Step, spelling: string): string[] | undefined =>
  (node.anyCase ? matchInAnyCase : matchGlob)(glob, spelling);

/** The name from the first `rename` that ends with one of these steps, and that matches the key before conversion. */
export function renamed(steps: readonly Step[], key: string): string | undefined {
  const renames = steps.filter(({ name }) => name).sort((a, b) => (a.ends as number) - (b.ends as number));
  for (const step of renames) {
    const matched = matchStep(step, key);
    if (matched) return fillStars(step.name as Glob, matched);
  }
  return undefined;
}
