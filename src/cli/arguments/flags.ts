import { CommanderError, Option, Command as Parser } from 'commander';
import { version } from '../../../package.json';
import { CommandError } from '../../errors/command-error.js';
import { capitalize } from '../../rules/casing/styles.js';
import { flagOf, OPTIONS } from '../../rules/options/table.js';
import { type Command, commandNamed, INSPECTIONS, REWRITE } from '../commands/table.js';
import { EXAMPLES } from '../display/help.js';
import type { Flags } from '../job.js';

import { guardArguments } from './misreadings.js';

export interface Request {
  readonly command: Command;
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** Unchecked, and with `map` still a path. */
  readonly fields: Readonly<Record<string, unknown>>;
}

function addRules(parser: Parser, withLayout: boolean): void {
  for (const [name, { kind, group, short, argument, help }] of Object.entries(OPTIONS)) {
    if (group === 'Layout' && !withLayout) continue;
    const option = new Option(`${short ? `-${short}, ` : ''}${flagOf(name)}${argument ? ` <${argument}>` : ''}`, help);
    parser.optionsGroup(`${group}:`).addOption(kind.fromFlag ? option.argParser(kind.fromFlag) : option);
  }
}

function parserFor(command: Command): Parser {
  const parser = new Parser(command.name ? `jsonkeys ${command.name}` : 'jsonkeys')
    .description(`${capitalize(command.summary)}.`)
    .argument('[input...]', 'files, folders or globs; stdin if there are none, or for -');
  addRules(parser, command.takesLayout ?? false);
  parser
    .optionsGroup('Input:')
    .option('--encoding <name>', 'read this legacy code page, such as windows-1252')
    .option('--rejects <file>', 'write records that fail to this file, and go on')
    .option('--ignore <glob>', 'skip matching files', (glob, globs: string[] = []) => [...globs, glob])
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'write this file, once it is complete');
  for (const { flags, help, conflicts = [] } of command.ownFlags ?? [])
    parser.addOption(new Option(flags, help).conflicts([...conflicts]));
  if (command === REWRITE) {
    const rows = INSPECTIONS.map(({ name = '', summary }) => `  jsonkeys ${name.padEnd(8)} ${summary}\n`);
    parser.addHelpText('after', `\nCommands:\n${rows.join('')}\n${EXAMPLES}`);
  }
  return parser
    .optionsGroup('General:')
    .option('--config <file>', 'read the options from JSON; flags override them')
    .option('-q, --quiet', 'show no progress, summaries or warnings')
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help');
}

/** A short flag, too, may stand where a file name was left out. */
function checkFileNames(flags: Readonly<Record<string, unknown>>, args: readonly string[]): void {
  for (const name of ['map', 'config', 'rejects', 'output', 'outDir']) {
    const [file, flag] = [flags[name], flagOf(name)];
    if (file === '') throw new CommandError(`${flag} needs a file name`, 'Look for a shell variable that is empty.');
    if (typeof file === 'string' && (file === '-' || (file.startsWith('-') && !args.includes(`${flag}=${file}`))))
      throw new CommandError(`${flag} needs a file name`, `If the file is really called ${file}, write ./${file}.`);
  }
}

/** A request, or the text that `--help` or `--version` asks for. */
export function parseArguments(args: readonly string[]): Request | string {
  const command = commandNamed(args[0]) ?? REWRITE;
  let printed = '';
  const parser = parserFor(command)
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
    const options = [...parser.options, ...(command === REWRITE ? [] : parserFor(REWRITE).options)];
    parser.parse(guardArguments(args.slice(command === REWRITE ? 0 : 1), options), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return printed;
    const [, reason = '', guess] = /^error: (.*?)(?:\n\((.*)\))?$/s.exec(error.message) ?? [];
    throw new CommandError(capitalize(reason), guess ?? `Run ${parser.name()} --help for the options.`);
  }
  const flags = parser.opts();
  if (flags.output === '-') flags.output = undefined;
  checkFileNames(flags, args);
  const fields = Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(OPTIONS, name)));
  return { command, operands: parser.args, flags, fields };
}
