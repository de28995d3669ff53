import { Command, CommanderError, Option } from 'commander';
import { version } from '../../../package.json';
import { CommandError } from '../../errors/command-error.js';
import { capitalize } from '../../rules/casing/styles.js';
import { flagOf, OPTIONS, type TextOptions } from '../../rules/options/table.js';

import { guardArguments } from './misreadings.js';

export const INSPECTIONS = {
  list: 'show every key and what would happen to it',
  map: 'build a keys.json from data',
  types: 'print TypeScript types for the rewritten data',
} as const;

export type Inspection = keyof typeof INSPECTIONS;

/** The flags that the library does not have. */
export interface Flags {
  readonly config?: string;
  readonly encoding?: string;
  readonly rejects?: string;
  readonly ignore?: readonly string[];
  readonly output?: string;
  readonly write?: boolean;
  readonly check?: boolean;
  readonly diff?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
  readonly name?: string;
}

export interface Request {
  readonly inspection: Inspection | undefined;
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** Unchecked, and with `map` still a path. */
  readonly fields: Readonly<Record<string, unknown>>;
}

const HEADINGS: Partial<Record<keyof TextOptions, string>> = {
  to: 'Names:',
  keep: 'Which keys:',
  strict: 'Input:',
  indent: 'Layout:',
};
const LAYOUT_OPTIONS = ['indent', 'compact', 'sortKeys'];

const EXAMPLES = `
Commands:
${Object.entries(INSPECTIONS)
  .map(([name, summary]) => `  jsonkeys ${name.padEnd(6)} ${summary}`)
  .join('\n')}

Examples:
  jsonkeys --to camel < in.json > out.json
  jsonkeys --to snake --keep 'rates.*' --drop '_*' events.ndjson.gz
  jsonkeys --to camel --write fixtures/
  jsonkeys --to decode --map keys.json short.json
  jsonkeys list --to camel dump.json

Patterns: user_id or *_id at any depth, rates.* directly inside rates,
metadata.** anywhere inside metadata, .user.name from the top.

Exit codes: 0 done, 1 --check or --diff found a change, 2 something went wrong.`;

export const SHORT_USAGE = `Usage: jsonkeys --to camel [input...]

Say what to do with --to, --map, --prefix, --drop, --indent or the like, and give it files or a pipe.
Run jsonkeys --help for all options.`;

function addRules(command: Command, withLayout: boolean): void {
  for (const [name, { kind, short, argument, help }] of Object.entries(OPTIONS)) {
    if (!withLayout && LAYOUT_OPTIONS.includes(name)) continue;
    const heading = HEADINGS[name as keyof TextOptions];
    if (heading) command.optionsGroup(heading);
    const option = new Option(`${short ? `-${short}, ` : ''}${flagOf(name)}${argument ? ` <${argument}>` : ''}`, help);
    command.addOption(kind.fromFlag ? option.argParser(kind.fromFlag) : option);
  }
}

function defineCommand(inspection: Inspection | undefined): Command {
  const command = new Command(inspection ? `jsonkeys ${inspection}` : 'jsonkeys')
    .description(
      inspection ? `${capitalize(INSPECTIONS[inspection])}.` : 'Rewrite the keys of JSON, and change nothing else.',
    )
    .argument('[input...]', 'files, folders or globs; stdin if there are none, or for -');
  addRules(command, !inspection);

  command
    .optionsGroup('Input:')
    .option('--encoding <name>', 'read this legacy code page, such as windows-1252')
    .option('--rejects <file>', 'write records that fail to this file, and go on')
    .option('--ignore <glob>', 'skip matching files', (glob, globs: string[] = []) => [...globs, glob])
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'write this file, once it is complete');
  if (inspection === 'list') command.option('--json', 'print one JSON object a line');
  if (inspection === 'types') command.option('--name <name>', 'the name of the top type (default: Root)');
  if (!inspection) {
    const mode = (flags: string, help: string, ...conflicts: string[]): Option =>
      new Option(flags, help).conflicts(['output', 'rejects', ...conflicts]);
    command
      .addOption(mode('-w, --write', 'rewrite files in place', 'check', 'diff'))
      .addOption(mode('--check', 'print the names of files that would change'))
      .addOption(mode('--diff', 'print a unified diff of what would change'))
      .addHelpText('after', EXAMPLES);
  }
  return command
    .optionsGroup('General:')
    .option('--config <file>', 'read the options from JSON; flags override them')
    .option('-q, --quiet', 'show no progress and no summaries')
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help');
}

/** A short flag, too, may stand where a file name was left out. */
function checkFileNames(flags: Readonly<Record<string, unknown>>, args: readonly string[]): void {
  for (const name of ['map', 'config', 'rejects', 'output']) {
    const file = flags[name];
    if (typeof file === 'string' && (file === '-' || (file.startsWith('-') && !args.includes(`--${name}=${file}`))))
      throw new CommandError(`--${name} needs a file name`, `If the file is really called ${file}, write ./${file}.`);
  }
}

/** A request, or the text that `--help` or `--version` asks for. */
export function parseArguments(args: readonly string[]): Request | string {
  const inspection = Object.hasOwn(INSPECTIONS, args[0] ?? '') ? (args[0] as Inspection) : undefined;
  let printed = '';
  const command = defineCommand(inspection)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => {
        printed += text;
      },
      outputError: () => {},
      getOutHelpWidth: () => 100,
      getOutHasColors: () => false,
    });
  try {
    const options = [...command.options, ...(inspection ? defineCommand(undefined).options : [])];
    command.parse(guardArguments(args.slice(inspection ? 1 : 0), options), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return printed;
    const [, reason = '', guess] = /^error: (.*?)(?:\n\((.*)\))?$/s.exec(error.message) ?? [];
    throw new CommandError(capitalize(reason), guess ?? `Run ${command.name()} --help for the options.`);
  }
  const flags = command.opts();
  if (flags.output === '-') flags.output = undefined;
  checkFileNames(flags, args);
  const fields = Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(OPTIONS, name)));
  return { inspection, operands: command.args, flags, fields };
}
