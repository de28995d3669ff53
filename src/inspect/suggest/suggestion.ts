// Puts the advice together, and writes it as the config of `jsonkeys suggest` or as the flags that end `list`.
import { pairsOf } from '../../rules/edits.js';
import type { Rules, TextOptions } from '../../rules/options/fields.js';
import { OPTIONS } from '../../rules/options/table.js';
import { literal, printable, shellWord } from '../../strings/quote.js';
import type { Survey } from '../inventory.js';
import type { Member } from '../path-tree.js';
import type { Warning } from '../warnings/watch.js';
import { type Advice, KeepPlanner } from './keeps.js';
import { type Rename, settleCollisions } from './renames.js';

/** What to add to the rules that were given. */
export interface Suggestion {
  readonly keeps: readonly Advice[];
  readonly drops: readonly Advice[];
  readonly renames: readonly Rename[];
  /** The warning for a collision that the advice leaves. */
  readonly unsettled: Warning | undefined;
}

export function suggestionFor(survey: Survey, options: TextOptions): Suggestion {
  const planner = new KeepPlanner(survey.top, options);
  const { renames, unsettled } = settleCollisions(survey, options, planner.patterns);
  const suggestedNames = new Map(renames.map(({ member, converted }) => [member, converted]));
  const { prefix = '', suffix = '', to } = options;

  /** The name that a given or suggested rename gives a member. Patterns follow the style without help. */
  function newNameOf(member: Member): string | undefined {
    if (suggestedNames.has(member)) return suggestedNames.get(member);
    const { key, name, converted } = member.outcome;
    const stem = name.slice(prefix.length, name.length - suffix.length);
    return name === key || stem === converted || stem === '' || to === 'encode' ? undefined : stem;
  }
  return { keeps: planner.keepsWithNewNames(newNameOf), drops: planner.drops, renames, unsettled };
}

type Edit = Pick<Rename, 'pattern' | 'name'> & { readonly reason?: string };

const editsOf = (edits: Rules['rename']): Edit[] => pairsOf(edits).map(([pattern, name]) => ({ pattern, name }));

/** The first rename that matches wins, so one that settles a collision goes before the given one that caused it. */
const withGivenRenames = (renames: readonly Rename[], rules: Rules): Edit[] => [...renames, ...editsOf(rules.rename)];

/** The flags to add to a command. A flag replaces the list in a config, so the flags repeat what `configured` has. */
export function flagsFor({ keeps, drops, renames }: Suggestion, configured: Rules): string[] {
  const flag = (name: string, value: string): string =>
    `--${name}${value.startsWith('-') ? '=' : ' '}${shellWord(value)}`;
  const patternFlags = (option: 'keep' | 'drop', advice: readonly Advice[]): string[] => {
    const added = advice.flatMap(({ patterns }) => patterns);
    return (added.length > 0 ? [...(configured[option] ?? []), ...added] : []).map((pattern) => flag(option, pattern));
  };
  const renameFlags = (renames.length > 0 ? withGivenRenames(renames, configured) : []).map(({ pattern, name }) =>
    flag('rename', `${pattern.replaceAll('=', '\\=')}=${name}`),
  );
  return [...patternFlags('keep', keeps), ...patternFlags('drop', drops), ...renameFlags].map(printable);
}

/** One line of a config. Its JSON may be empty, and the line is then only a comment. */
interface Line {
  readonly json: string;
  readonly comment?: string | undefined;
}

function block(brackets: '[]' | '{}', lines: readonly Line[]): string {
  if (lines.length === 0) return brackets;
  const lastItem = lines.findLastIndex(({ json }) => json !== '');
  const texts = lines.map(({ json, comment }, at) =>
    [json && at < lastItem ? `${json},` : json, comment && `// ${comment}`].filter(Boolean).join(' '),
  );
  return `${brackets[0]}\n  ${texts.join('\n').replaceAll('\n', '\n  ')}\n${brackets[1]}`;
}

/** Writes edits as an object, or as a list of pairs if the object would repeat a key. */
function editsBlock(edits: readonly Edit[]): string | undefined {
  if (edits.length === 0) return undefined;
  const repeats = new Set(edits.map(({ pattern }) => pattern)).size < edits.length;
  const pair = (from: string, to: string): string => (repeats ? `[${from}, ${to}]` : `${from}: ${to}`);
  return block(
    repeats ? '[]' : '{}',
    edits.map(({ pattern, name, reason }) => ({ json: pair(literal(pattern), literal(name)), comment: reason })),
  );
}

const patternsBlock = (given: readonly string[] | undefined, advice: readonly Advice[]): string =>
  block('[]', [
    ...(given ?? []).map((pattern) => ({ json: literal(pattern) })),
    ...advice.map(({ patterns, reason }) => ({ json: patterns.map(literal).join(', '), comment: reason })),
  ]);

/** Later data may have keys for which a keep does undo a rule. The config says so to whoever commits it. */
function cautionsFor({ drop, anyCase, rename, replace, values }: Rules): Advice[] {
  const reasons = [
    drop && !anyCase && 'In later data, "drop" matches a kept key only if it is spelled exactly as the pattern is.',
    (rename || replace) && 'In later data, "rename" and "replace" skip the keys that these patterns keep.',
    values && '"values" skips the strings of the keys that these patterns keep.',
  ];
  return reasons.flatMap((reason) => (reason ? [{ patterns: [], reason }] : []));
}

/** Writes a whole config. An option that came from a file is written as its entry in `paths`. */
export function configFor(
  { keeps, drops, renames }: Suggestion,
  options: TextOptions,
  paths: { readonly map?: string | undefined; readonly schema?: string | undefined },
): string {
  const cautions = keeps.some(({ patterns }) => patterns.length > 0) ? cautionsFor(options) : [];
  const specialTexts: Readonly<Record<string, string | false | undefined>> = {
    map: paths.map && literal(paths.map),
    schema: paths.schema && literal(paths.schema),
    rename: editsBlock(withGivenRenames(renames, options)),
    replace: editsBlock(editsOf(options.replace)),
    keep: (keeps.length > 0 || options.keep) && patternsBlock(options.keep, [...cautions, ...keeps]),
    drop: drops.length > 0 && patternsBlock(options.drop, drops),
  };
  const fields = Object.keys(OPTIONS).flatMap((name) => {
    const value = options[name as keyof TextOptions];
    const text = specialTexts[name] || (value !== undefined && literal(value));
    return text ? [{ json: `"${name}": ${text}` }] : [];
  });
  return `${block('{}', fields)}\n`;
}
