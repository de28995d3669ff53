// The `keep` patterns for what the judge found: few and general, but holding back no field name in the data.
import { compileNaming } from '../../rules/naming.js';
import type { Rules } from '../../rules/options/fields.js';
import { escapeSegment } from '../../rules/patterns/syntax.js';
import { quote } from '../../strings/quote.js';
import { DYNAMO_TAGS } from '../judge/format-tags.js';
import { FOLDED, type Key, keysAt, type Member, type Place, pathOf, placesFrom, segmentOf, wayTo } from '../places.js';
import { evidenceAt, formatOf } from './evidence.js';

export interface Keep {
  readonly patterns: readonly string[];
  readonly evidence: string;
  /** For a dictionary: the members that the segments of its pattern match, at each of its paths. */
  readonly ways?: readonly Ending[];
}

export interface Keeps {
  readonly entries: readonly Keep[];
  /** The dictionaries that they cover. */
  readonly places: ReadonlySet<Place>;
}

/** A pattern that names more segments than this starts at the top. */
const MOST_SEGMENTS = 4;

/** The last members on the way to a place, from the inside out. `FOLDED` stands for any key. */
type Ending = readonly (Member | typeof FOLDED)[];

/** Shorter ones first. Before each, one that also takes in the dictionary's siblings, as `fields.*.*` does. */
function* endingsOf(place: Place): Generator<Ending> {
  const way = wayTo(place)
    .reverse()
    .map((member) => (member.label === FOLDED ? FOLDED : member));
  const siblings = [...(place.holder?.parent.members.values() ?? [])];
  const alike = siblings.filter(({ value }) => value.finding?.what === place.finding?.what);
  const takesSiblings = alike.length > 1 && alike.length === siblings.length;
  for (const ending of takesSiblings ? [[FOLDED, ...way.slice(1)], way] : [way]) {
    for (let length = 1; length <= Math.min(way.length, MOST_SEGMENTS); length++)
      if (ending[length - 1]) yield ending.slice(0, length);
  }
}

const patternFor = (ending: Ending, spell = segmentOf): string =>
  `${ending
    .map((member) => (member ? spell(member) : '*'))
    .reverse()
    .join('.')}.*`;

/** Patterns don't follow a rename, so a second run needs one for each new name of a dictionary. */
export function withNewNames(keep: Keep, newName: (member: Member) => string | undefined): Keep {
  const start = keep.patterns[0]?.startsWith('.') ? '.' : '';
  const spell = (member: Member): string =>
    newName(member) ? escapeSegment(newName(member) as string) : segmentOf(member);
  const renamed = (keep.ways ?? []).filter((way) => way.some((member) => member && newName(member)));
  return {
    ...keep,
    patterns: [...new Set([...keep.patterns, ...renamed.map((way) => start + patternFor(way, spell))])],
  };
}

function dictionaryKeeps(places: readonly Place[], isDamaged: (key: Key) => boolean, rules: Rules): Keeps {
  // A pattern matches a parent in any spelling that the style makes one.
  const { convert } = compileNaming(rules);
  const spellings = new Map(places.map(({ holder }) => [holder, holder && convert(holder.key)]));
  const byParent = new Map<string | undefined, Place[]>();
  for (const place of places) {
    const spelling = spellings.get(place.holder);
    if (!byParent.get(spelling)?.push(place)) byParent.set(spelling, [place]);
  }
  const inside = (place: Place): Place[] => [...place.members.values()].map(({ value }) => value);
  const matchedBy = (ending: Ending): Place[] =>
    ending
      .slice(0, -1)
      .reduceRight(
        (outer, member) =>
          outer.flatMap(inside).filter(({ holder }) => !member || spellings.get(holder) === spellings.get(member)),
        byParent.get(spellings.get(ending.at(-1) as Member)) ?? [],
      );
  const holdsNames = (place: Place): boolean =>
    !place.finding && [...place.members.values()].some(({ label, outcome }) => label !== FOLDED && !outcome.dropped);

  const covered = new Set<Place>();
  const entries: Keep[] = [];
  for (const place of places) {
    if (!place.finding || covered.has(place) || !keysAt(place).some(isDamaged)) continue;
    const ending = [...endingsOf(place)].find((candidate) => !matchedBy(candidate).some(holdsNames));
    const pattern = ending ? patternFor(ending) : `${pathOf(place)}.*`;
    const matched = ending ? matchedBy(ending) : [place];
    for (const other of matched) covered.add(other);
    const others = matched.filter(({ members }) => members.size > 0).length - 1;
    const ways = matched.map((other) =>
      wayTo(other)
        .reverse()
        .slice(0, ending?.length)
        .map((member, at) => (ending?.[at] === FOLDED || member.label === FOLDED ? FOLDED : member)),
    );
    entries.push({
      patterns: [pattern],
      ways,
      evidence: `${evidenceAt(place)}${others > 0 ? `; at ${others + 1} paths` : ''}`,
    });
  }
  return { entries, places: covered };
}

/** Every tag of a format that is in use, since later data may have more of them. */
function tagKeeps(damaged: readonly Member[]): Keep[] {
  const fields = damaged.filter((member) => !formatOf(member));
  return (['MongoDB', 'DynamoDB'] as const).flatMap((format) => {
    const tags = damaged.filter((member) => formatOf(member) === format);
    if (!tags[0]) return [];
    const isField = (tag: string): boolean =>
      fields.some(({ key }) => (tag === '$*' ? key.startsWith('$') : key === tag));
    const family =
      format === 'DynamoDB' ? [...DYNAMO_TAGS.keys()] : isField('$*') ? tags.map(({ key }) => key) : ['$*'];
    const patterns = family.flatMap((tag) =>
      isField(tag) ? tags.filter(({ key }) => key === tag).map(({ value }) => pathOf(value)) : [tag],
    );
    return [{ patterns: [...new Set(patterns)], evidence: `tags of ${format}, such as ${quote(tags[0].key)}` }];
  });
}

export function keepsFor(top: Place, rules: Rules): Keeps {
  const addsToAll = Boolean(rules.prefix || rules.suffix || rules.to === 'encode');
  // What `rename` and `replace` do to data is what they are for.
  const isDamaged = ({ key, outcome: { selected, dropped, converted } }: Key): boolean =>
    selected && !dropped && (addsToAll || converted !== key);
  const places = [...placesFrom(top)];
  const dictionaries = dictionaryKeeps(places, isDamaged, rules);
  const members = places.flatMap((place) => (dictionaries.places.has(place) ? [] : [...place.members.values()]));
  return { ...dictionaries, entries: [...tagKeeps(members.filter(isDamaged)), ...dictionaries.entries] };
}
