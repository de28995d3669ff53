// The part of a pattern before its last segment, such as `users.*` in `users.*.name`, and the nodes that it matches.
import { remembered } from '../../lists.js';
import { compileNaming } from '../../rules/naming.js';
import type { Rules } from '../../rules/options/fields.js';
import { escapeSegment } from '../../rules/patterns/syntax.js';
import { FOLDED, keysOf, type Label, type Member, membersAbove, type PathNode } from '../path-tree.js';

export interface ParentPattern {
  /** Each segment is a key, or `FOLDED` for a star. A pattern that does not start at the top has at least one key. */
  readonly segments: readonly Label[];
  readonly startsAtTop: boolean;
}

export interface NodeMatch {
  readonly node: PathNode;
  /**
   * A node below a dictionary stands for many paths. The pattern matches `all` of them, or only `some`. It is `unknown`
   * whether the pattern matches any, if the dictionary has more keys than its sample holds.
   */
  readonly paths: 'all' | 'some' | 'unknown';
}

/** The whole pattern, given its last segment: `users.*` and "name" => "users.*.name". */
export const patternText = ({ segments, startsAtTop }: ParentPattern, last: Label): string =>
  (startsAtTop ? '.' : '') +
  [...segments, last].map((segment) => (segment === FOLDED ? '*' : escapeSegment(segment))).join('.');

/** The pattern for a node's whole path. */
export const fromTop = (node: PathNode): ParentPattern => ({
  segments: membersAbove(node).map(({ label, key }) => (label === FOLDED ? FOLDED : key)),
  startsAtTop: true,
});

const weakest = (a: NodeMatch['paths'], b: NodeMatch['paths']): NodeMatch['paths'] =>
  a === 'unknown' || b === 'all' ? a : b;

export class ParentMatcher {
  private readonly convert: (key: string) => string;
  /** A pattern matches a parent in every spelling that the style makes one, so this goes by the converted key. */
  private readonly membersByName = new Map<string, Set<Member>>();
  /** The folded members that have more keys than their samples hold. */
  private readonly sampledInPart: Member[] = [];
  private readonly matchesByText = new Map<string, NodeMatch[]>();

  constructor(
    private readonly nodes: readonly PathNode[],
    rules: Rules,
  ) {
    this.convert = compileNaming(rules).convert;
    for (const member of nodes.flatMap(({ members }) => [...members.values()])) {
      if (member.value.objectCount === 0) continue;
      if (member.sample?.isComplete === false) this.sampledInPart.push(member);
      for (const name of keysOf(member).map(({ key }) => this.convert(key)))
        this.membersByName.set(name, (this.membersByName.get(name) ?? new Set()).add(member));
    }
  }

  matches(pattern: ParentPattern): NodeMatch[] {
    return remembered(this.matchesByText, patternText(pattern, FOLDED), () => this.search(pattern));
  }

  /** The search starts at the segment that the fewest members match, and goes up and down from there. */
  private search({ segments, startsAtTop }: ParentPattern): NodeMatch[] {
    const named = segments.map((segment) => (segment === FOLDED ? undefined : this.membersNamed(segment)));
    const sizes = named.map((members) => members?.size ?? Infinity);
    const fewest = sizes.reduce((least, size) => Math.min(least, size), Infinity);
    const start = fewest === Infinity ? -1 : sizes.indexOf(fewest);

    function pathsThrough(member: Member, index: number): NodeMatch['paths'] | undefined {
      if (!named[index]) return 'all';
      if (named[index].has(member)) return member.label === FOLDED ? 'some' : 'all';
      return member.sample?.isComplete === false ? 'unknown' : undefined;
    }

    function matchUpwards(node: PathNode): NodeMatch[] {
      let paths: NodeMatch['paths'] = 'all';
      let member = node.holder;
      for (let index = start; index >= 0; index--, member = member?.parent.holder) {
        const through = member && pathsThrough(member, index);
        if (!through) return [];
        paths = weakest(paths, through);
      }
      return startsAtTop && member ? [] : [{ node, paths }];
    }

    const firstMembers = new Set([...(named[start] ?? []), ...this.sampledInPart]);
    const firstNodes = start < 0 ? this.nodes.slice(0, 1) : [...firstMembers].map(({ value }) => value);
    let matches = firstNodes.flatMap(matchUpwards);
    for (let index = start + 1; index < segments.length; index++) {
      matches = matches.flatMap(({ node, paths }) =>
        [...node.members.values()].flatMap((member) => {
          const through = pathsThrough(member, index);
          return through ? [{ node: member.value, paths: weakest(paths, through) }] : [];
        }),
      );
    }
    return matches;
  }

  private membersNamed(key: string): ReadonlySet<Member> {
    const name = this.convert(key);
    const members = this.membersByName.get(name) ?? new Set();
    const convertedToKey = name === key ? undefined : this.membersByName.get(key);
    return convertedToKey ? new Set([...members, ...convertedToKey]) : members;
  }
}
