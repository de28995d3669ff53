// The producer of a file spells its field names in one style. Keys that somebody else chose often stand out from it.

const MAX_VOTERS_PER_STYLE = 1000;
/** A style with a smaller share of the votes than this is not the producer's. */
const SMALLEST_SHARE = 0.2;

/** A key has the first style that fits it. `plain` is one word in lower case, which most styles allow. */
const STYLES = Object.entries({
  plain: /^[a-z][a-z\d]*$/,
  camel: /^[a-z][A-Za-z\d]*$/,
  constant: /^[A-Z][A-Z\d_]+$/,
  pascal: /^[A-Z][A-Za-z\d]*$/,
  snake: /^[a-z\d_]+$/,
  kebab: /^[a-z\d-]+$/,
  heading: /^\S+( \S+)+$/,
});

/** "_user_id" => "snake", "a.b" => "other" */
export const styleOf = (key: string): string => {
  const core = key.replace(/^[_$@#]+/, '');
  return STYLES.find(([, pattern]) => pattern.test(core))?.[0] ?? 'other';
};

/** The key that holds an object, or undefined at the top. */
type Voter = string | undefined;

/** How the keys of one object compare with the rest of the file. */
export interface StyleComparison {
  /** Whether the rest of the file does not use the style of a key. */
  readonly isForeign: (key: string) => boolean;
  /** Whether the rest of the file shows a style at all, by a key that is more than one word in lower case. */
  readonly hasHouseStyle: boolean;
}

/** Each parent has one vote for each style among its keys, so that a large dictionary can't outvote the fields. */
export class HouseStyle {
  private readonly votersByStyle = new Map<string, Set<Voter>>();

  addVote(parent: Voter, key: string): void {
    const style = styleOf(key);
    const voters = this.votersByStyle.get(style) ?? new Set();
    if (voters.size < MAX_VOTERS_PER_STYLE) this.votersByStyle.set(style, voters.add(parent));
  }

  /** A parent that turns out to hold a dictionary says nothing about the producer. */
  removeVoter(parent: Voter): void {
    for (const voters of this.votersByStyle.values()) voters.delete(parent);
  }

  /** Counts the votes of all parents but these. */
  without(parents: readonly Voter[]): StyleComparison {
    const votes = new Map<string, number>();
    for (const [style, voters] of this.votersByStyle)
      votes.set(style, voters.size - parents.filter((parent) => voters.has(parent)).length);
    const votesFor = (style: string): number => votes.get(style) ?? 0;
    const total = STYLES.reduce((sum, [style]) => sum + (style === 'plain' ? 0 : votesFor(style)), 0);
    return {
      hasHouseStyle: total > 0,
      isForeign(key) {
        const style = styleOf(key);
        if (style === 'plain' || style === 'other') return style === 'other';
        // A file that has shown only single words in lower case may be in camel or in snake case.
        if (total === 0) return votesFor('plain') > 0 && style !== 'camel' && style !== 'snake';
        return votesFor(style) < SMALLEST_SHARE * total;
      },
    };
  }
}
