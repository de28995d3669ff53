// What we offer in place of the options of other tools. These are hints and not aliases, for flags and fields alike.
import { STYLES } from '../casing/styles.js';

const DEEP = 'Every level is converted already. For the top level alone, set --depth to 1.';
const STOP_PATHS = 'Use --keep: the path "a.b" is the pattern ".a.b.**".';

/** The library has hints only for the options of camelcase-keys, so that its bundles stay small. */
export const LIBRARY_HINTS: ReadonlyMap<string, string> = new Map([
  ['deep', DEEP],
  ['exclude', 'Use --keep.'],
  ['stopPaths', STOP_PATHS],
  ['pascalCase', 'Set --to to "pascal".'],
]);

/** The names are in lower case and without dashes, but for the short flags. */
const HINTS: readonly (readonly [names: string, hint: string])[] = [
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
  ['stoppaths', STOP_PATHS],
  ['r deep recursive shallow maxdepth', DEEP],
  ['ignorecase caseinsensitive', 'Use --any-case.'],
  ['ndjson jsonl', 'Use --lines.'],
  ['out outfile', 'Use --output.'],
];

/** "--dry-run" and "dryRun" get the same hint. A style gets one too, as in "--snake" and "pascalCase". */
export function hintFor(unknown: string): string | undefined {
  const name = unknown.replace(/[-_]|=.*/gs, '').toLowerCase();
  const style = STYLES.find((known) => known === name.replace(/^to|case$/g, ''));
  return style ? `Use --to ${style}.` : HINTS.find(([names]) => names.split(' ').includes(name))?.[1];
}
