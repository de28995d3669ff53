// What we offer in place of the options of other tools. These are hints and not aliases, for flags and fields alike.
import { STYLES } from '../casing/styles.js';

/** The names are in lower case and without dashes, but for the short flags. */
type Hints = readonly (readonly [names: string, hint: string])[];

/** For those who come from camelcase-keys. They stand apart, so that a bundle of the library needs no others. */
const LIBRARY_HINTS: Hints = [
  ['exclude', 'Use --keep, with patterns such as "x-*".'],
  ['stoppaths', 'Use --keep: the path "a.b" is the pattern ".a.b.**".'],
  ['r deep recursive shallow maxdepth', 'Every level is converted already. For the top level alone, set --depth to 1.'],
  ['pascalcase', 'Set --to to "pascal".'],
];

const COMMAND_HINTS: Hints = [
  ['pretty format tab tabs tabwidth usetabs space spaces', 'Use --indent, with a number or tab.'],
  ['minify min', 'Use --compact.'],
  ['i inplace fix overwrite', 'Use --write.'],
  ['n dryrun preview', 'Use --diff or --check, which write nothing.'],
  ['l listdifferent', 'Use --check.'],
  ['case style', 'Use --to, with a style such as camel or snake.'],
  ['from', 'Keys are read in any style, so --to is enough.'],
  ['exclude except skip preserve', 'Use --keep for keys, with patterns such as "x-*", or --ignore for files.'],
  ['include', 'Use --only to change fewer keys, or --pick to remove all others.'],
  ['omit remove delete', 'Use --drop.'],
  ['ignorecase caseinsensitive', 'Use --any-case.'],
  ['ndjson jsonl', 'Use --lines.'],
  ['out outfile', 'Use --output.'],
];

/** "--dry-run" and "dryRun" => "dryrun" */
const plainName = (unknown: string): string => unknown.replace(/[-_]|=.*/gs, '').toLowerCase();

const hintIn = (hints: Hints, unknown: string): string | undefined =>
  hints.find(([names]) => names.split(' ').includes(plainName(unknown)))?.[1];

export const libraryHintFor = (unknown: string): string | undefined => hintIn(LIBRARY_HINTS, unknown);

/** For a flag or a field of a config. A style gets a hint too, as in "--snake" and "camelCase". */
export function hintFor(unknown: string): string | undefined {
  const style = STYLES.find((known) => known === plainName(unknown).replace(/^to|case$/g, ''));
  return style ? `Use --to ${style}.` : (hintIn(COMMAND_HINTS, unknown) ?? libraryHintFor(unknown));
}
