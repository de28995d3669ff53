// The help, and the texts that it shares with the man page.

import { Option, Command as Page } from 'commander';
import { append } from '../../lists.js';
import { capitalize } from '../../rules/casing/styles.js';
import {
  type Command,
  calledAs,
  type Flag,
  flagsOf,
  HELP_COMMAND,
  INSPECTIONS,
  REWRITE,
  usageOf,
} from '../arguments/table.js';

const WIDTH = 80;

/** These flags leave their groups, and come first. */
const MOST_USED = ['to', 'keep', 'drop', 'output', 'write', 'check'];

export const INPUTS = 'files, folders or globs; with none, or for -, stdin is read';

export const EXAMPLES = [
  'jsonkeys --to camel < in.json > out.json',
  "jsonkeys --to snake --keep 'rates.*' --drop '_*' events.ndjson.gz",
  'jsonkeys --to camel --write fixtures/',
];

export const MORE_EXAMPLES = [
  'jsonkeys --to decode --map keys.json short.json',
  'jsonkeys --to column --unwrap .features big.json -o out.ndjson.gz',
  'jsonkeys suggest --to camel dump.json -o rules.json',
];

type Definitions = readonly (readonly [term: string, meaning: string])[];

export const PATTERNS: Definitions = [
  ['user_id', 'this key, at any depth'],
  ['*_id', 'every key that ends in _id'],
  ['rates.*', 'the keys directly inside rates'],
  ['metadata.**', 'the keys at any depth inside metadata'],
  ['.user.name', 'this path from the top'],
];

export const EXIT_CODES: Definitions = [
  ['0', 'done'],
  ['1', '--check or --diff found a change'],
  ['2', 'something went wrong'],
];

/** The flags of a command under their headings, in the order in which they are shown. */
export function flagGroups(command: Command): Map<string, Flag[]> {
  const groups = new Map<string, Flag[]>([['Most used', []]]);
  const flags = flagsOf(command).sort((a, b) => Number(a.group === 'General') - Number(b.group === 'General'));
  for (const flag of flags) {
    const heading = MOST_USED.includes(flag.name) ? 'Most used' : flag.group;
    append(groups, heading, flag);
  }
  return groups;
}

const section = (heading: string, lines: readonly string[]): string =>
  [`${heading}:`, ...lines.map((line) => `  ${line}`)].join('\n');

function aligned(definitions: Definitions): string[] {
  const width = Math.max(...definitions.map(([term]) => term.length));
  return definitions.map(([term, meaning]) => `${term.padEnd(width)}  ${meaning}`);
}

export function helpOf(command: Command): string {
  const examples = command === REWRITE ? EXAMPLES : [`${calledAs(command)} --to camel dump.json`];
  const page = new Page(calledAs(command))
    .description(`${capitalize(command.summary)}.\n\n${section('Examples', examples)}`)
    .argument('[input...]', INPUTS)
    .helpOption(false)
    .helpCommand(false)
    .configureHelp({ subcommandTerm: (subcommand) => `jsonkeys ${subcommand.name()}` })
    .configureOutput({ getOutHelpWidth: () => WIDTH, getOutHasColors: () => false });
  for (const [heading, flags] of flagGroups(command))
    for (const flag of flags) page.addOption(new Option(usageOf(flag), flag.help).helpGroup(`${heading}:`));
  if (command !== REWRITE) return page.helpInformation();

  for (const { name, summary } of [...INSPECTIONS, HELP_COMMAND]) page.command(name).description(summary);
  const closing = [
    section('Patterns', aligned(PATTERNS)),
    section('More examples', MORE_EXAMPLES),
    section('Exit codes', aligned(EXIT_CODES)),
  ];
  return `${page.usage('[command] [options] [input...]').helpInformation()}\n${closing.join('\n\n')}\n`;
}
