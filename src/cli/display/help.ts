import { capitalize } from '../../rules/casing/styles.js';
import type { GroupedFlag } from '../arguments/flag-table.js';
import { type Command, calledAs, INSPECTIONS, REWRITE } from '../commands/table.js';

const WIDTH = 100;

const EXAMPLES = `Examples:
  jsonkeys --to camel < in.json > out.json
  jsonkeys --to snake --keep 'rates.*' --drop '_*' events.ndjson.gz
  jsonkeys --to camel --write fixtures/
  jsonkeys --to decode --map keys.json short.json
  jsonkeys --to column --unwrap .features big.json -o out.ndjson.gz
  jsonkeys suggest --to camel dump.json -o rules.json

Patterns: user_id or *_id at any depth, rates.* directly inside rates,
metadata.** anywhere inside metadata, .user.name from the top.

Exit codes: 0 done, 1 --check or --diff found a change, 2 something went wrong.`;

export const SHORT_USAGE = `Usage: jsonkeys --to camel [input...]

Say what to do with --to, --map, --prefix, --drop, --indent or the like, and give it files or a pipe.
Run jsonkeys --help for all options.`;

/** commander only lays it out. To load it for parsing too would add a fifth to a small run. */
export async function helpOf(command: Command, flags: readonly GroupedFlag[]): Promise<string> {
  const page = new (await import('commander')).Command(calledAs(command))
    .description(`${capitalize(command.summary)}.`)
    .argument('[input...]', 'files, folders or globs; stdin if there are none, or for -')
    .helpOption(false)
    .configureOutput({ getOutHelpWidth: () => WIDTH, getOutHasColors: () => false });
  for (const { group, short, long, argument, help } of flags)
    page
      .optionsGroup(`${group}:`)
      .option(`${short ? `-${short}, ` : ''}${long}${argument ? ` <${argument}>` : ''}`, help);
  if (command !== REWRITE) return page.helpInformation();
  const rows = INSPECTIONS.map(({ name = '', summary }) => `  jsonkeys ${name.padEnd(8)} ${summary}\n`);
  return `${page.helpInformation()}\nCommands:\n${rows.join('')}\n${EXAMPLES}\n`;
}
