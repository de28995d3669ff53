// Small checks for rules that are legal, but probably do something else than was meant. The output stays as it is.
import { styleConverter } from '../../rules/casing/styles.js';
import { pairsOf } from '../../rules/edits.js';
import { namesByCode } from '../../rules/key-map.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { GlobIndex } from '../../rules/patterns/glob-index.js';
import { escapeSegment, type Glob, globMatches, parsePattern, splitAtStars } from '../../rules/patterns/syntax.js';
import { isLast, type PatternNode, patternsOf, type Step, stepsMatching } from '../../rules/patterns/tree.js';
import type { NewKey } from '../../rules/plan.js';
import { counted, quote, shellWord } from '../../strings/quote.js';
import { respelled, withoutStyle } from './near-spellings.js';
import { asFlag, MAX_KEYS, type Warning, type Watcher, withSegments } from './watch.js';

type Check = (rules: TextOptions) => Watcher | undefined;

/** The names that a warehouse refuses for a column, even in quotes. */
const REFUSED_COLUMNS = [
  { by: 'PostgreSQL and Redshift refuse', names: /^(tableoid|[cx]min|[cx]max|ctid)$/ },
  { by: 'Redshift refuses', names: /^oid$/ },
  {
    by: 'BigQuery refuses',
    names: /^_(table_|file_|partition|row_timestamp|_root__|colidentifier|change_(sequence_number|type|timestamp))/,
  },
];

/** So that a huge map costs little for each key. */
const MAX_MAP_ENTRIES = 100;

/** Makes a watcher that gives the first warning that any key earns. */
function firstOf(warningFor: (seen: NewKey) => Warning | undefined): Watcher {
  let found: Warning | undefined;
  return {
    see(seen) {
      found ??= warningFor(seen);
    },
    warning: () => found,
  };
}

/** Makes a check of the text of each `--rename`, which needs no data. */
const ofEachRename =
  (warningFor: (pattern: string, name: string, last: Glob) => Warning | false): Check =>
  ({ rename }) => {
    const found = pairsOf(rename)
      .map(([pattern, name]) => warningFor(pattern, name, parsePattern('rename', pattern).at(-1) as Glob))
      .find(Boolean);
    return found ? { see() {}, warning: () => found } : undefined;
  };

const renameFlag = (pattern: string, name: string): string => asFlag({ option: 'rename', pattern, name });

const dropsEndingAt = ({ key, scope, outcome }: NewKey): Step[] =>
  stepsMatching(scope.nodes, key, outcome.converted).filter((step) => step.node.option === 'drop' && isLast(step));

/** Finds the `--drop` steps of a node that a key would match if it were spelled in their style. */
function dropsInAnyStyle(): (node: PatternNode, key: string) => Step[] {
  const snake = styleConverter('snake');
  const indexes = new WeakMap<PatternNode, GlobIndex<{ glob: Glob; step: Step }>>();

  function indexOf(node: PatternNode): GlobIndex<{ glob: Glob; step: Step }> {
    const index = new GlobIndex<{ glob: Glob; step: Step }>();
    for (const step of [...node.steps.values()].filter(isLast)) {
      // A word stands in for each star while the style converts the glob: "*Token" => "zqxToken" => "*_token".
      const glob = step.glob.length > 1 ? snake(step.glob.join('zqx')).split(/zqx/i) : step.glob;
      index.add(glob, { glob, step }, withoutStyle);
    }
    indexes.set(node, index);
    return index;
  }

  return (node, key) => {
    const index = indexes.get(node) ?? indexOf(node);
    return index.find(index.hasStars ? snake(key) : key, withoutStyle(key)).map(({ step }) => step);
  };
}

export const RULE_CHECKS = {
  /** `--rename a=b,c=d` renames "a" to "b,c=d". */
  twoRenamesInOne: ofEachRename((pattern, name) => {
    const flags = `${pattern}=${name}`.split(/\s*,\s*(?=[^,]+=)/).map((pair) => `--rename ${shellWord(pair)}`);
    return (
      /,[^,]+=/.test(name) && {
        code: 'SUSPECT_RULE',
        reason: `--rename gives ${quote(pattern)} the one name ${quote(name)}`,
        advice: `For several renames, repeat the flag: ${flags.join(' ')}`,
      }
    );
  }),

  /** `--rename .body.msg=.msg` renames "msg" to ".msg", and leaves it inside "body". */
  pathAsName: ofEachRename(
    (pattern, name, last) =>
      /(?<!\\)\./.test(name) &&
      !/,[^,]+=/.test(name) &&
      !last.join('').includes('.') && {
        code: 'SUSPECT_RULE',
        reason: `${renameFlag(pattern, name)} makes one key of ${quote(name)}, and does not move the member`,
        advice: 'Give only the new key after the =. If the dot is meant to be part of the key, write \\. for it.',
      },
  ),

  /** `--rename '*:*=*'` renames "ns:item" to "ns", not to "item". */
  fewerStars: ofEachRename((pattern, name, last) => {
    const stars = splitAtStars(name).length - 1;
    return (
      stars > 0 &&
      stars < last.length - 1 && {
        code: 'SUSPECT_RULE',
        reason: `${renameFlag(pattern, name)} has fewer stars in the name than in the pattern, so the text of the last star is lost`,
        advice: 'The stars of the name are filled from the left. To keep a later part, spell out the earlier one.',
      }
    );
  }),

  /** `--map {"a": "b"} --drop b` removes "a" too. Under `decode`, the new names are the ones that people mean. */
  droppedByMappedName({ map, drop, to }) {
    if (!map || !drop?.length || to === 'decode') return undefined;
    const names = namesByCode(map);
    return firstOf((seen) => {
      const { key, outcome } = seen;
      const drops = outcome.dropped && names.has(key) ? dropsEndingAt(seen) : [];
      if (drops.some(({ glob }) => globMatches(glob, key))) return undefined;
      if (!drops.some(({ glob }) => globMatches(glob, outcome.converted))) return undefined;
      return {
        code: 'SUSPECT_RULE',
        reason: `--drop removes ${quote(key)} only because the map renames it to ${quote(outcome.converted)}`,
        advice: `To keep it under that name, use ${renameFlag(escapeSegment(key), outcome.converted)} in place of the map's entry.`,
      };
    });
  },

  /** `--to column --drop '_*'` removes "52WeekHigh", whose column is "_52_week_high". */
  droppedByUnderscore({ to, drop }) {
    if (to !== 'column' || !drop?.length) return undefined;
    return firstOf((seen) => {
      const { key, outcome } = seen;
      if (!outcome.dropped || key.startsWith('_') || !outcome.converted.startsWith('_')) return undefined;
      const needsUnderscore = ({ glob }: Step): boolean =>
        glob.length > 1 && ![key, outcome.converted.replace(/^_+/, '')].some((text) => globMatches(glob, text));
      const drops = dropsEndingAt(seen);
      if (drops.length === 0 || !drops.every(needsUnderscore)) return undefined;
      return {
        code: 'SUSPECT_RULE',
        reason: `--drop removes ${quote(key)} only because --to column makes it ${quote(outcome.converted)}`,
        advice: 'To keep it, name the keys to drop one by one, or drop them in a run of their own first.',
      };
    });
  },

  /** `--drop authToken` leaves "auth_token". People drop secrets, so every key is looked at, kept ones too. */
  droppedNameStays(rules) {
    if (!rules.drop?.length) return undefined;
    const dropsNear = dropsInAnyStyle();
    const matched = new Set<Step>();
    const survivors = new Map<Step, { key: string; isNearMiss: boolean }>();
    let keyCount = 0;
    const isNamedOnPurpose = ({ key, scope, outcome }: NewKey): boolean =>
      stepsMatching(scope.nodes, key, outcome.converted).some(
        (step) => isLast(step) && step.glob.length === 1 && step.glob[0] === key && step.node.option !== 'only',
      );
    return {
      see(seen) {
        const { key, scope, outcome } = seen;
        keyCount++;
        if (outcome.dropped) for (const step of dropsEndingAt(seen)) matched.add(step);
        if (outcome.dropped || scope.isWrapper) return;
        for (const step of scope.nodes.flatMap((node) => (node.option === 'drop' ? dropsNear(node, key) : []))) {
          if (survivors.has(step) || isNamedOnPurpose(seen)) continue;
          const isNearMiss = keyCount <= MAX_KEYS && Boolean(respelled(step.glob, key));
          survivors.set(step, { key, isNearMiss });
        }
      },
      warning() {
        // The warning about patterns that matched nothing tells of a near miss.
        const found = [...survivors].filter(([step, { isNearMiss }]) => matched.has(step) || !isNearMiss);
        if (!found[0]) return undefined;
        const [step, { key }] = found[0];
        const { pattern } = patternsOf(rules)[step.ends as number] ?? { pattern: '' };
        const other = withSegments(pattern, -1, 1, () => escapeSegment(key));
        const more = found.length > 1 ? ` (${counted(found.length, 'pattern')} in all)` : '';
        return {
          code: 'KEY_NOT_DROPPED',
          reason: `--drop ${shellWord(pattern)} leaves ${quote(key)}, which is spelled in another style${more}`,
          advice: `To remove it too, add --drop ${shellWord(other)}.`,
        };
      },
    };
  },

  /** `--flatten _ --drop user_pin` leaves "pin" inside "user", because patterns see the keys before they are joined. */
  patternForJoinedName(rules) {
    if (rules.flatten === undefined) return undefined;
    const patterns = new Map(patternsOf(rules).map((given) => [given.pattern.replace(/^\./, ''), given]));
    return firstOf(({ key, joined }) => {
      const isJoined = joined && joined.path !== escapeSegment(key);
      const given = isJoined && patterns.get(escapeSegment(joined.name));
      if (!given) return undefined;
      return {
        code: 'UNMATCHED_PATTERN',
        reason: `${asFlag(given)} does not match the joined name ${quote(joined.name)}`,
        advice: `Patterns see the keys before they are joined. Write ${asFlag({ ...given, pattern: joined.path })}.`,
      };
    });
  },

  /** `--to column` leaves "xmin", which PostgreSQL has in every table already. */
  refusedColumn({ to }) {
    if (to !== 'column') return undefined;
    return firstOf(({ key, outcome, joined }) => {
      const name = joined?.name ?? outcome.name;
      const refused = outcome.selected && !outcome.dropped && REFUSED_COLUMNS.find(({ names }) => names.test(name));
      if (!refused) return undefined;
      return {
        code: 'BAD_COLUMN',
        reason: `--to column gives the name ${quote(name)}, which ${refused.by} for a column, even in quotes`,
        advice: `If you load it there, give it another name with --rename ${shellWord(`${joined?.path ?? escapeSegment(key)}=NAME`)}.`,
      };
    });
  },

  /** A map takes its keys literally, so {"buyer.id": "buyerId"} does not rename "id" inside "buyer". */
  patternInMap({ to, map = [] }) {
    const entries = [...namesByCode(map)].filter(([key]) => /[.*]/.test(key)).slice(0, MAX_MAP_ENTRIES);
    if (to === 'encode' || entries.length === 0) return undefined;
    // "$.items[*].id" => ".items.id"
    const asPattern = (key: string): string => key.replace(/^\$(?=\.)|\[\*?\]/g, '');
    const globsOf = (key: string): Glob[] =>
      asPattern(key)
        .split('.')
        .filter(Boolean)
        .map((segment) => segment.split('*'));
    const suspects = new Map(entries.map(([key, name]) => [key, { name, unmatched: globsOf(key) }]));
    return {
      see({ key }) {
        suspects.delete(key);
        for (const suspect of suspects.values())
          suspect.unmatched = suspect.unmatched.filter((glob) => !globMatches(glob, key));
      },
      warning() {
        const found = [...suspects].filter(([key, { unmatched }]) => unmatched.length === 0 && globsOf(key).length > 0);
        if (!found[0]) return undefined;
        const [key, { name }] = found[0];
        return {
          code: 'UNMATCHED_PATTERN',
          reason: `the map has ${counted(found.length, 'key')} with a path or a star that matched nothing, such as ${quote(key)}`,
          advice: `A map takes its keys literally. For a pattern, use ${renameFlag(asPattern(key), name)}.`,
        };
      },
    };
  },
} satisfies Record<string, Check>;
