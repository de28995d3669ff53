// A producer spells its field names in one style. Keys that somebody else chose often stand out from it.

const MAX_VOTERS = 1000;
/** A style that has less of the votes than this is not the producer's. */
const SMALLEST_SHARE = 0.2;

/** The first that fits. A key that fits none is in no style. */
const STYLES = Object.entries({
  plain: /^[a-z][a-z\d]*$/,
  camel: /^[a-z][A-Za-z\d]*$/,
  constant: /^[A-Z][A-Z\d_]+$/,
  pascal: /^[A-Z][A-Za-z\d]*$/,
  snake: /^[a-z\d_]+$/,
  kebab: /^[a-z\d-]+$/,
  heading: /^\S+( \S+)+$/,
});

export const styleOf = (key: string): string => {
  const core = key.replace(/^[_$@#]+/, '');
  return STYLES.find(([, pattern]) => pattern.test(core))?.[0] ?? 'other';
};

/** Each parent has one vote for each style among its keys, so that a large dictionary can't outvote the fields. */
export class HouseStyle {
  private readonly voters = new Map<string, Set<string | undefined>>();

  add(parent: string | undefined, key: string): void {
    const style = styleOf(key);
    const voters = this.voters.get(style) ?? new Set();
    if (voters.size < MAX_VOTERS) this.voters.set(style, voters.add(parent));
  }

  /** A test for keys whose style the rest of the file does not use. */
  foreignTo(parent: string | undefined): (key: string) => boolean {
    const votes = (style: string): number =>
      (this.voters.get(style)?.size ?? 0) - Number(this.voters.get(style)?.has(parent) ?? 0);
    const total = STYLES.reduce((sum, [style]) => sum + (style === 'plain' ? 0 : votes(style)), 0);
    return (key) => {
      const style = styleOf(key);
      if (style === 'plain' || style === 'other') return style === 'other';
      // One-word keys in lower case go with either of these.
      if (total === 0) return votes('plain') > 0 && style !== 'camel' && style !== 'snake';
      return votes(style) < SMALLEST_SHARE * total;
    };
  }
}
