// Chooses the `keep` patterns for what the judge found. They are few and general, so that they hold for later data too.
// But none may hold back a field name of the input, or undo a rule that the user gave.
import type { TextOptions } from '../../rules/options/fields.js';
import { escapeSegment } from '../../rules/patterns/syntax.js';
import { quote } from '../../strings/quote.js';
import {
  DYNAMO_TAGS,
  EXTENDED_JSON_WITH_FIELDS,
  hasFixedFields,
  isDollarTag,
  isExtendedJsonTag,
} from '../judge/format-tags.js';
import { countriesAmong } from '../judge/key-shapes.js';
import { describeVerdict, isDynamoValue } from '../judge/tree-judge.js';
import { isRecordKey } from '../judge/vocabulary.js';
import {
  FOLDED,
  isChanged,
  isRuleTarget,
  keysAt,
  keysOf,
  type Member,
  membersAbove,
  nodesFrom,
  type PathNode,
  pathOf,
  type SeenKey,
} from '../path-tree.js';
import { isDataAnywhere, isDataInside, mayKeepSingleKeys, restyledKeyTest } from '../restyled-data.js';
import { fromTop, type NodeMatch, ParentMatcher, type ParentPattern, patternText } from './parent-patterns.js';

/** One line of a config's `keep` or `drop`. A line with no patterns is only a comment. */
export interface Advice {
  readonly patterns: readonly string[];
  readonly reason: string;
}

interface Keep extends Advice {
  /** For a pattern that keeps all the keys of its objects. */
  readonly parents?: ParentPattern;
}

/** A dictionary that needs more segments than this gets its whole path. */
const MOST_SEGMENTS = 4;
/** Where a dictionary can't be kept whole, up to this many of its keys are kept one by one. */
const MOST_SINGLE_KEYS = 50;

const isSelected = ({ outcome }: SeenKey): boolean => outcome.selected && !outcome.dropped;

/** Yields the patterns for a dictionary, the most general first: `names`, `city.names`, `.city.names`. */
function* patternsFor(node: PathNode): Generator<ParentPattern> {
  const path = fromTop(node).segments;
  const siblings = [...(node.holder?.parent.members.values() ?? [])];
  // If each of several fields holds the same kind of dictionary, later fields will too: `fields.*.*`.
  const takesSiblings =
    siblings.length > 1 && siblings.every(({ value }) => value.verdict?.description === node.verdict?.description);
  for (const segments of takesSiblings ? [path.with(-1, FOLDED), path] : [path]) {
    for (let length = 1; length <= Math.min(path.length, MOST_SEGMENTS); length++)
      if (segments.at(-length) !== FOLDED) yield { segments: segments.slice(-length), startsAtTop: false };
  }
  yield fromTop(node);
}

export class KeepPlanner {
  /** Extra `drop` patterns in the input's spelling. A kept key has no new name that the given ones could match. */
  readonly drops: Advice[] = [];
  private readonly keeps: Keep[] = [];
  /** Under `--to column`, the node of the records. Its keys become columns, so none of them is kept. */
  private readonly columns: PathNode | undefined;
  /** The nodes whose keys may be kept. */
  private readonly nodes: readonly PathNode[];
  private readonly matcher: ParentMatcher;
  /** Whether the rules change keys in general, and not only those that they or a schema name. */
  private readonly changesAnyKey: boolean;
  /** The keys for which a keep would undo a rule, at any path. */
  private readonly ruleTargets: ReadonlySet<string>;
  private readonly hidesRuleTargets: boolean;
  /** What the chosen patterns keep. */
  private readonly keptNodes = new Set<PathNode>();
  private readonly keptAnywhere = new Set<string>();
  /** The dictionaries that a rule stops from being kept whole. */
  private readonly blockedNodes = new Set<PathNode>();

  constructor(
    top: PathNode,
    private readonly options: TextOptions,
  ) {
    const { to, prefix, suffix, schema } = options;
    const allNodes = [...nodesFrom(top)];
    this.columns =
      to === 'column' ? (allNodes.find(({ holder }) => holder?.outcome.unwraps === 'array') ?? top) : undefined;
    this.nodes = allNodes.filter((node) => node !== this.columns);
    this.matcher = new ParentMatcher(allNodes, options);
    this.changesAnyKey = schema === undefined && Boolean((to && to !== 'decode') || prefix || suffix);
    const targets = this.nodes.flatMap(keysAt).filter(isRuleTarget);
    this.ruleTargets = new Set(targets.map(({ key }) => key));
    this.hidesRuleTargets = this.nodes.some(hidesRuleTarget);

    const keepsSingleKeys = this.changesAnyKey && mayKeepSingleKeys(options);
    if (keepsSingleKeys) {
      this.keepDollarTags();
      this.keepDynamoTags();
    }
    for (const node of this.nodes) if (node.verdict && this.needsKeep(node)) this.keepDictionary(node);
    if (keepsSingleKeys) this.keepStrayDataKeys();
  }

  get patterns(): string[] {
    return this.keeps.flatMap(({ patterns }) => patterns);
  }

  /** Patterns don't follow a rename, so a second run needs a pattern for the new name of a dictionary too. */
  keepsWithNewNames(newNameOf: (member: Member) => string | undefined): Advice[] {
    return this.keeps.map(({ patterns, reason, parents }) => {
      if (!parents || parents.segments.length === 0) return { patterns, reason };
      const renamed = this.matcher
        .matches(parents)
        .filter(({ paths }) => paths === 'all')
        .map(({ node }) => {
          const members = membersAbove(node).slice(-parents.segments.length);
          const segments = parents.segments.map((key, at) => key && (newNameOf(members[at] as Member) ?? key));
          return [patternText({ ...parents, segments }, FOLDED), { ...parents, segments }] as const;
        });
      const harmless = [...new Map(renamed)].filter(([, pattern]) => this.dropsNeededFor(pattern)?.length === 0);
      return { patterns: [...new Set([...patterns, ...harmless.map(([text]) => text)])], reason };
    });
  }

  /** A dictionary needs a keep if the rules would change a key that later data puts there. */
  private needsKeep(node: PathNode): boolean {
    if (node.keptObjectCount === node.objectCount || this.keptNodes.has(node)) return false;
    // Under `flatten`, each key of a dictionary that is not kept would become a name of its own in the record.
    if (this.options.flatten !== undefined && node.holder) return true;
    return this.changesAnyKey && (node.members.size > 0 ? keysAt(node).some(isSelected) : !this.options.only);
  }

  /** Takes the first pattern that undoes no rule. If there is none, it keeps what keys it can, and says why. */
  private keepDictionary(node: PathNode): void {
    const reason = describeVerdict(node) as string;
    const candidates = [...patternsFor(node)].filter(
      (pattern) => pattern.startsAtTop || !this.matcher.matches(pattern).some(holdsFields),
    );
    for (const parents of candidates) {
      const droppedKeys = this.dropsNeededFor(parents);
      if (!droppedKeys) continue;
      const covered = this.matcher.matches(parents).filter(({ paths }) => paths === 'all');
      for (const match of covered) this.keptNodes.add(match.node);
      const count = covered.filter((match) => match.node.objectCount > 0).length;
      const patterns = [patternText(parents, FOLDED)];
      this.keeps.push({ patterns, parents, reason: count > 1 ? `${reason}; at ${count} paths` : reason });
      if (droppedKeys.length > 0) {
        const spellings = droppedKeys.map((key) => patternText(parents, key));
        this.drops.push({ patterns: spellings, reason: 'a drop matches a kept key only as the input spells it' });
      }
      return;
    }
    const [parents = fromTop(node)] = candidates;
    const target = keysAt(node).find(isRuleTarget);
    const rule = `a rule that ${target?.outcome.dropped ? 'drops' : 'renames'} ${target ? quote(target.key) : 'a key'}`;
    const changed = keysAt(node).filter((seen) => isSelected(seen) && isChanged(seen));
    this.blockedNodes.add(node);
    this.keeps.push({
      patterns:
        changed.length > MOST_SINGLE_KEYS || !mayKeepSingleKeys(this.options)
          ? []
          : this.keepSingleKeys(parents, changed),
      reason: `${reason}; ${quote(patternText(parents, FOLDED))} is left out, since it would undo ${rule}`,
    });
  }

  /** The keys that need a drop of their own once a pattern keeps them, or undefined if the keep must undo a rule. */
  private dropsNeededFor(parents: ParentPattern): string[] | undefined {
    if (this.ruleTargets.size === 0 && !this.hidesRuleTargets) return [];
    const nodes = this.matcher.matches(parents).map(({ node }) => node);
    const keys = nodes.flatMap(keysAt);
    if (nodes.some(hidesRuleTarget) || keys.some(({ outcome }) => outcome.isEdited)) return undefined;
    const dropped = new Set(keys.filter(isRuleTarget).map(({ key }) => key));
    // No pattern can name the empty key, and a new drop must remove no member that stays now.
    const dropsTooMuch = keys.some(({ key, outcome }) => dropped.has(key) && !outcome.dropped);
    const mayDropUnseenKeys = nodes.some((node) => {
      const sample = node.members.get(FOLDED)?.sample;
      return sample?.isComplete === false && [...dropped].some((key) => !sample.keys.has(key));
    });
    return dropped.has('') || dropsTooMuch || mayDropUnseenKeys ? undefined : [...dropped];
  }

  /** Returns a pattern for each of the keys that can be kept below these parents without undoing a rule. */
  private keepSingleKeys(parents: ParentPattern, wanted: readonly SeenKey[]): string[] {
    const matches = this.matcher.matches(parents);
    if (matches.some(({ node }) => hidesRuleTarget(node))) return [];
    const targets = matches.flatMap(({ node }) => keysAt(node).filter(isRuleTarget));
    const unusable = new Set(['', ...targets.map(({ key }) => key)]);
    const keys = [...new Set(wanted.map(({ key }) => key))].filter((key) => !unusable.has(key));
    return keys.map((key) => patternText(parents, key));
  }

  private canKeepAnywhere(key: string): boolean {
    return key !== '' && !this.ruleTargets.has(key) && !this.hidesRuleTargets;
  }

  private keepAnywhere(key: string): string {
    this.keptAnywhere.add(key);
    return this.anywhere(escapeSegment(key));
  }

  /** The pattern for a last segment at any depth, except among the columns. */
  private anywhere(segment: string): string {
    if (!this.columns) return segment;
    return this.columns.holder ? `${pathOf(this.columns)}.*.**.${segment}` : `*.${segment}`;
  }

  /** One pattern keeps every key that starts with `$`, since later data may have other tags than the input. */
  private keepDollarTags(): void {
    const keys = this.nodes.flatMap(keysAt).filter(({ key }) => key.startsWith('$'));
    const tags = keys.filter((seen) => isSelected(seen) && isDollarTag(seen.key));
    const example = tags.find(isChanged) ?? tags[0];
    if (!example) return;
    const reason = `tags of a format, such as ${quote(example.key)}`;
    const target = keys.find(({ key }) => this.ruleTargets.has(key));
    if (target || this.hidesRuleTargets) {
      const others = [...new Set(tags.map(({ key }) => key))].filter((key) => this.canKeepAnywhere(key));
      this.keeps.push({
        patterns: others.map((key) => this.keepAnywhere(key)),
        reason: `${reason}; "$*" is left out, since it would undo a rule for ${target ? quote(target.key) : 'some key'}`,
      });
      return;
    }
    for (const { key } of keys) this.keptAnywhere.add(key);
    const later = tags.some(({ key }) => isExtendedJsonTag(key)) ? EXTENDED_JSON_WITH_FIELDS : [];
    const withFields = [...new Set([...later, ...tags.map(({ key }) => key).filter(hasFixedFields)])]
      .map((tag) => ({ segments: [tag], startsAtTop: false }))
      .filter((parents) => this.dropsNeededFor(parents)?.length === 0);
    for (const { node, paths } of withFields.flatMap((parents) => this.matcher.matches(parents)))
      if (paths === 'all') this.keptNodes.add(node);
    this.keeps.push({
      patterns: [this.anywhere('$*'), ...withFields.map((parents) => patternText(parents, FOLDED))],
      reason,
    });
  }

  /** Every tag is kept everywhere, even as the name of an attribute, since later data may have it at any path. */
  private keepDynamoTags(): void {
    const example = this.nodes.filter(isDynamoValue).flatMap(keysAt).find(isSelected);
    if (!example) return;
    const tags = [...DYNAMO_TAGS.keys()];
    const target = tags.find((tag) => !this.canKeepAnywhere(tag));
    const gap = target ? `; ${quote(target)} is left out, since it would undo a rule` : '';
    this.keeps.push({
      patterns: tags.filter((tag) => this.canKeepAnywhere(tag)).map((tag) => this.keepAnywhere(tag)),
      reason: `tags of DynamoDB, such as ${quote(example.key)}${gap}`,
    });
  }

  /** Keeps the data keys that stand among names, as "en-US" does in `{"name": "x", "en-US": "Hi"}`. */
  private keepStrayDataKeys(): void {
    const isRestyled = restyledKeyTest(this.options);
    const nodes = this.nodes.filter((node) => !this.keptNodes.has(node) && !this.blockedNodes.has(node));
    const keys = nodes.flatMap(keysAt);
    const countries = countriesAmong(keys.map(({ key }) => key));
    // A key that another one is renamed to would collide with it if it were kept: "x_id" under `--prefix x_`.
    const names = new Set(keys.filter(isChanged).map(({ outcome }) => outcome.name));
    for (const node of nodes) {
      const parents = node.holder && node.objectsInArrays < node.objectCount ? keysOf(node.holder) : [];
      const isData = (key: string): boolean =>
        isDataAnywhere(key) || countries.has(key) || parents.some((parent) => isDataInside(parent.key, key));
      const strays = keysAt(node).filter(
        (seen) => isRestyled(seen) && !this.keptAnywhere.has(seen.key) && !names.has(seen.key) && isData(seen.key),
      );
      if (!strays[0]) continue;
      const patterns = strays.flatMap((seen) =>
        isDataAnywhere(seen.key) && this.canKeepAnywhere(seen.key)
          ? [this.keepAnywhere(seen.key)]
          : this.keepSingleKeys(fromTop(node), [seen]),
      );
      const reason = patterns.length > 0 ? 'data among names' : 'no keep, since it would undo a rule, for data';
      this.keeps.push({ patterns, reason: `${reason}, such as ${quote(strays[0].key)}` });
    }
  }
}

const hidesRuleTarget = ({ members }: PathNode): boolean => members.get(FOLDED)?.sample?.hidesRuleTarget ?? false;

/** Whether a matched node is a record: the rules change one of its keys, or later data is likely to have such a key. */
function holdsFields({ node, paths }: NodeMatch): boolean {
  if (node.verdict || paths === 'unknown') return false;
  const fields = [...node.members.values()].filter(({ label, outcome }) => label !== FOLDED && !outcome.dropped);
  return fields.some((field) => node.objectsInArrays > 0 || isChanged(field) || isRecordKey(field.key));
}
