// Small checks for rules that are legal, but probably do something else than was meant. The output stays as it is.
// Under `--error-on-warnings` a false alarm fails a job, so there must be a way to write each rule that draws none.
import { LONGEST_COLUMN } from '../../rules/casing/column.js';
import { pairsOf } from '../../rules/edits.js';
import { namesByCode } from '../../rules/key-map.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { escapeSegment, type Glob, parsePattern } from '../../rules/patterns/syntax.js';
import { isLast, matchStep, patternsOf, type Step, stepsMatching } from '../../rules/patterns/tree.js';
import type { NewKey } from '../../rules/plan.js';
import { quote, shellWord } from '../../strings/quote.js';
import { asFlag, type Warning, type Watcher } from './watch.js';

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

/** "city", "address.city" => `--move .city=.address.city` */
const moveFlag = (...paths: [string, string]): string =>
  `--move ${shellWord(paths.map((path) => path.replace(/^\.?/, '.')).join('='))}`;

const dropsEndingAt = ({ key, scope, outcome }: NewKey): Step[] =>
  stepsMatching(scope.nodes, key, outcome.converted).filter((step) => step.node.option === 'drop' && isLast(step));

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
        advice: `To move it, give paths from the top, as in ${moveFlag(pattern, name)}. For a dot in a key, write \\. in the name.`,
      },
  ),

  /** `--map {"a": "b"} --drop b` removes "a" too. Under `decode`, the new names are the ones that people mean. */
  droppedByMappedName({ map, drop, to }) {
    if (!map || !drop?.length || to === 'decode') return undefined;
    const names = namesByCode(map);
    return firstOf(({ key, outcome }) => {
      if (!outcome.isDroppedByNewName || !names.has(key)) return undefined;
      return {
        code: 'SUSPECT_RULE',
        reason: `--drop removes ${quote(key)} only because the map renames it to ${quote(outcome.converted)}`,
        advice: `To keep it under that name, use ${renameFlag(escapeSegment(key), outcome.converted)} in place of the map's entry. If it should go, drop it by its own name.`,
      };
    });
  },

  /** `--to column --drop '_*'` removes "52WeekHigh", whose column is "_52_week_high". */
  droppedByUnderscore({ to }) {
    if (to !== 'column') return undefined;
    return firstOf((seen) => {
      const { key, outcome } = seen;
      if (!outcome.isDroppedByNewName || key.startsWith('_') || !outcome.converted.startsWith('_')) return undefined;
      const needsUnderscore = (step: Step): boolean =>
        step.glob.length > 1 && !matchStep(step, outcome.converted.replace(/^_+/, ''));
      if (!dropsEndingAt(seen).every(needsUnderscore)) return undefined;
      return {
        code: 'SUSPECT_RULE',
        reason: `--drop removes ${quote(key)} only because --to column makes it ${quote(outcome.converted)}`,
        advice: 'To keep it, name the keys to drop one by one, or drop them in a run of their own first.',
      };
    });
  },

  /** `--flatten _ --drop user_pin` leaves "pin" inside "user", because patterns see the keys before they are joined. */
  patternForJoinedName(rules) {
    if (rules.flatten === undefined) return undefined;
    const patterns = new Map(patternsOf(rules).map((given) => [given.pattern.replace(/^\./, ''), given]));
    return firstOf(({ key, joined }) => {
      const isJoined = joined && joined.path !== escapeSegment(key);
      const given = isJoined && patterns.get(escapeSegment(joined.name));
      if (!given) return undefined;
      // A rename of the path would change only the last part of the joined name.
      const instead =
        given.name === undefined
          ? `Write ${asFlag({ ...given, pattern: joined.path })}`
          : `To give the member a whole new name, move it, as in ${moveFlag(joined.path, given.name.replace(/\\?\./g, '\\.'))}`;
      return {
        code: 'UNMATCHED_PATTERN',
        reason: `${asFlag(given)} does not match the joined name ${quote(joined.name)}`,
        advice: `Patterns see the keys before they are joined. ${instead}.`,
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
        advice: `If you load it there, give it another name with ${renameFlag(joined?.path ?? escapeSegment(key), 'NAME')}.`,
      };
    });
  },

  /** `--to column` cuts a long name, but a prefix or a suffix comes after that, and a map's names are taken as given. */
  longColumn({ to }) {
    if (to !== 'column') return undefined;
    return firstOf(({ key, outcome, joined }) => {
      const name = joined?.name ?? outcome.name;
      if (!outcome.selected || outcome.dropped || name.length <= LONGEST_COLUMN) return undefined;
      return {
        code: 'BAD_COLUMN',
        reason: `the column ${quote(name)} has more than ${LONGEST_COLUMN} characters, so PostgreSQL would cut it`,
        advice: `Give the key a shorter name with ${renameFlag(joined?.path ?? escapeSegment(key), 'NAME')}.`,
      };
    });
  },
} satisfies Record<string, Check>;
