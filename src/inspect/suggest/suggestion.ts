// `jsonkeys suggest`, and the last lines of `list`.
import { pairsOf } from '../../rules/edits.js';
import type { Rules, TextOptions } from '../../rules/options/fields.js';
import { OPTIONS } from '../../rules/options/table.js';
import { literal, printable, shellWord } from '../../strings/quote.js';
import type { Member, Place } from '../places.js';
import { type Keep, keepsFor, withNewNames } from './keeps.js';
import { type Rename, renamesFor } from './renames.js';

export interface Suggestion {
  readonly keeps: readonly Keep[];
  readonly renames: readonly Rename[];
}

export function suggestionFor(top: Place, rules: Rules): Suggestion {
  const { entries, places } = keepsFor(top, rules);
  const renames = renamesFor(top, rules, places);
  const { prefix = '', suffix = '', to } = rules;
  function newName({ key, outcome: { name, converted }, parent }: Member): string | undefined {
    const settled = parent.collisions?.get(name)?.has(key) && renames.find((rename) => rename.key === key);
    const stem = name.slice(prefix.length, name.length - suffix.length);
    return settled ? settled.result : name === key || stem === converted || to === 'encode' ? undefined : stem;
  }
  return { keeps: entries.map((keep) => withNewNames(keep, newName)), renames };
}

/** A rename that is given goes last, so that one which settles its collision can win. */
const withGiven = (renames: readonly Rename[], rules: Rules): Pick<Rename, 'pattern' | 'name'>[] => [
  ...renames,
  ...pairsOf(rules.rename).map(([pattern, name]) => ({ pattern, name })),
];

/** Flags take the place of a config's lists, so with `repeatsGiven` they hold those too. */
export function flagsFor({ keeps, renames }: Suggestion, rules: Rules, repeatsGiven: boolean): string[] {
  const given = repeatsGiven ? rules : {};
  const flag = (name: string, value: string): string =>
    `${name}${value.startsWith('-') ? '=' : ' '}${shellWord(value)}`;
  const patterns = keeps.length > 0 ? [...(given.keep ?? []), ...keeps.flatMap((keep) => keep.patterns)] : [];
  return [
    ...patterns.map((pattern) => flag('--keep', pattern)),
    ...(renames.length > 0 ? withGiven(renames, given) : []).map(({ pattern, name }) =>
      flag('--rename', `${pattern.replaceAll('=', '\\=')}=${name}`),
    ),
  ].map(printable);
}

interface Line {
  readonly text: string;
  readonly evidence?: string | undefined;
}

function block([open, close]: string, lines: readonly Line[]): string {
  const written = lines.map(
    ({ text, evidence }, at) => `${text}${at < lines.length - 1 ? ',' : ''}${evidence ? ` // ${evidence}` : ''}`,
  );
  return lines.length === 0 ? `${open}${close}` : `${open}\n  ${written.join('\n').replaceAll('\n', '\n  ')}\n${close}`;
}

/** An object, unless that would repeat a key. A config's order is read as it is written. */
function editsBlock(edits: readonly { pattern: string; name: string; evidence?: string }[]): string {
  const repeats = new Set(edits.map(({ pattern }) => pattern)).size < edits.length;
  const pair = (from: string, to: string): string => (repeats ? `[${from}, ${to}]` : `${from}: ${to}`);
  return block(
    repeats ? '[]' : '{}',
    edits.map(({ pattern, name, evidence }) => ({ text: pair(literal(pattern), literal(name)), evidence })),
  );
}

/** A whole config. `mapPath` stands for a map that came from a file. */
export function configFor({ keeps, renames }: Suggestion, options: TextOptions, mapPath: string | undefined): string {
  const keepLines = [
    ...(options.keep ?? []).map((pattern) => ({ text: literal(pattern) })),
    ...keeps.map(({ patterns, evidence }) => ({ text: patterns.map(literal).join(', '), evidence })),
  ];
  const allRenames = withGiven(renames, options);
  const written: Readonly<Record<string, string | false | undefined>> = {
    map: mapPath && literal(mapPath),
    rename: allRenames.length > 0 && editsBlock(allRenames),
    replace: options.replace && editsBlock(pairsOf(options.replace).map(([pattern, name]) => ({ pattern, name }))),
    keep: keepLines.length > 0 && block('[]', keepLines),
  };
  const fields = Object.keys(OPTIONS).flatMap((name) => {
    const value = options[name as keyof TextOptions];
    const text = written[name] || (value !== undefined && printable(JSON.stringify(value)));
    return text ? [{ text: `"${name}": ${text}` }] : [];
  });
  return `${block('{}', fields)}\n`;
}
