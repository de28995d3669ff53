// Reads the arguments with commander. The code around it covers what commander can't know: that an argument with a
// dash is a file, and that a flag's value was left out.
import { existsSync } from 'node:fs';
import { CommanderError, Option, Command as Parser } from 'commander';
import { version } from '../../../package.json';
import { CommandError } from '../../errors/command-error.js';
import { hintFor } from '../../rules/options/hints.js';
import { OPTIONS } from '../../rules/options/table.js';
import { quote } from '../../strings/quote.js';
import type { Flags } from '../job.js';
import {
  type Command,
  calledAs,
  commandNamed,
  type Flag,
  flagsOf,
  HELP_COMMAND,
  INSPECTIONS,
  isCommandWord,
  REWRITE,
  takesPath,
  usageOf,
} from './table.js';

/** What the arguments ask for, before any file is looked at. */
export interface Request {
  readonly command: Command;
  /** The first argument, if it names a command but is read as an input, because a file or folder has that name. */
  readonly hiddenCommand: string | undefined;
  /** The arguments that name inputs. */
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** The flags that are options of the library too. They are not checked yet, and `map` is still a path. */
  readonly options: Readonly<Record<string, unknown>>;
}

const EMPTY_VARIABLE = 'Look for a shell variable that is empty.';

const needsValue = (flag: Flag): string => `${flag.long} needs ${takesPath(flag) ? 'a file name' : 'a value'}`;

/** The flag that takes the argument after this one as its value: "--to", "-t" and "-qt" => the flag `--to`. */
function flagAwaitingValue(argument: string, flags: readonly Flag[]): Flag | undefined {
  const withValue = flags.filter((flag) => flag.argument);
  if (!/^-\w+$/.test(argument)) return withValue.find(({ long }) => long === argument);
  // In a group of short flags, the first one that has a value takes the rest of the group as that value.
  const flag = [...argument].flatMap((letter) => withValue.filter(({ short }) => short === letter))[0];
  return flag?.short && argument.indexOf(flag.short) === argument.length - 1 ? flag : undefined;
}

/** With an empty variable, `--keep $KEYS --check` would take `--check` as the pattern, and check nothing. */
function refuseFlagAsValue(flag: Flag, value: string, longFlags: ReadonlySet<string>): void {
  if (!longFlags.has(value.split('=')[0] as string)) return;
  throw new CommandError(
    `${needsValue(flag)}, but ${value} follows it`,
    `${EMPTY_VARIABLE} If that is the value, write ${flag.long}=${value}.`,
  );
}

/** A tool such as pre-commit passes a name like `-old.json` as it is, which commander would read as `-o ld.json`. */
const isFileWithDash = (argument: string): boolean => /^-(\d|.*\.)/s.test(argument) && existsSync(argument);

/** Readies the arguments for commander: "--suffix -old.json -old.json" => "--suffix -old.json ./-old.json". */
function disambiguate(args: readonly string[], flags: readonly Flag[]): string[] {
  const longFlags = new Set([...flags, ...flagsOf(REWRITE)].map(({ long }) => long));
  const ready = [...args];
  for (let at = 0; at < args.length && args[at] !== '--'; at++) {
    const argument = args[at] as string;
    const flag = flagAwaitingValue(argument, flags);
    if (isFileWithDash(argument)) ready[at] = `./${argument}`;
    else if (flag) refuseFlagAsValue(flag, args[++at] ?? '', longFlags);
  }
  return ready;
}

/** The parser only collects the texts of each flag, so that a bad value can't get in the way of a later `--help`. */
function parserFor(flags: readonly Flag[]): Parser {
  const parser = new Parser()
    .argument('[input...]')
    .helpOption(false)
    .exitOverride()
    .configureOutput({ outputError: () => {} });
  const collect = (text: string, texts: string[] = []): string[] => {
    texts.push(text);
    return texts;
  };
  for (const flag of flags) {
    const option = new Option(usageOf(flag)).conflicts([...(flag.conflicts ?? [])]);
    parser.addOption(flag.argument ? option.argParser(collect) : option);
  }
  return parser;
}

/** Words an error of commander like our own, with advice. */
function reworded({ code, message }: CommanderError, command: Command): CommandError {
  const [first, second] = message.match(/--[a-z-]+/g) ?? [];
  const flag = flagsOf(command).find(({ long }) => long === first);
  if (code === 'commander.conflictingOption')
    return new CommandError(`${first} and ${second} can't be used together`, 'Choose one of them.');
  if (flag && code === 'commander.optionMissingArgument')
    return new CommandError(needsValue(flag), `Write it as ${flag.long} <${flag.argument}>.`);
  if (flag && message.includes(`'${flag.long}=`))
    return new CommandError(`${flag.long} takes no value`, `Write ${flag.long} alone.`);

  const [, unknown = '', guess] = /'(.*)'(?:\n\((.*)\))?$/s.exec(message) ?? [];
  const reason = `Unknown option '${unknown}'`;
  // Of "-w--check", commander reads -w, and then puts a dash before the rest.
  if (unknown.startsWith('---'))
    return new CommandError(reason, 'Put a space between flags, and at most two dashes before each.');
  // A typo seldom hits the first letter. Another tool's flag, such as --slurp, is like one of ours only by chance.
  const isTypo = guess?.includes(unknown.slice(0, 3));
  const help = `Run ${calledAs(command)} --help for the options.`;
  return new CommandError(reason, hintFor(unknown) ?? (isTypo ? guess : help));
}

/** A path that is empty or starts with a dash is most likely no path, unless it is written as `--output=-a.json`. */
function checkPath(flag: Flag, path: unknown, args: readonly string[]): void {
  if (path === '') throw new CommandError(needsValue(flag), EMPTY_VARIABLE);
  if (typeof path === 'string' && (path === '-' || (path.startsWith('-') && !args.includes(`${flag.long}=${path}`))))
    throw new CommandError(needsValue(flag), `If the file is really called ${path}, write ./${path}.`);
}

/** Turns the texts that the parser collected into values: { depth: ["1", "2"] } => { depth: 2 }. */
function valuesOf(parser: Parser, flags: readonly Flag[]): Record<string, unknown> {
  const values: Record<string, unknown> = parser.opts();
  for (const { name, fromFlag = (text: string) => text } of flags) {
    const texts = values[name];
    if (Array.isArray(texts)) values[name] = texts.reduce((value, text) => fromFlag(text, value), undefined);
  }
  return values;
}

const helpOf = async (command: Command): Promise<string> => (await import('../display/help.js')).helpOf(command);

function helpOnTopic(topic: string | undefined): Promise<string> {
  const isGeneral = topic === undefined || topic === HELP_COMMAND.name || topic.startsWith('-');
  const command = isGeneral ? REWRITE : commandNamed(topic);
  if (command) return helpOf(command);
  const names = INSPECTIONS.map(({ name }) => name).join(', ');
  throw new CommandError(`There is no command ${quote(topic as string)}`, `The commands are ${names}.`);
}

/** Only the first argument can be a command, so `list` is a file in `jsonkeys --to camel list`. */
function commandIn([word = '']: readonly string[]): Command {
  const command = commandNamed(word);
  return !command || (command.yieldsToFile && existsSync(word)) ? REWRITE : command;
}

/** Gives a request, or the text that `--help`, `--version` or `--generate` asks for. */
export async function parseArguments(args: readonly string[]): Promise<Request | string> {
  if (args[0] === HELP_COMMAND.name && !existsSync(HELP_COMMAND.name)) return helpOnTopic(args[1]);
  const command = commandIn(args);
  const flags = flagsOf(command);
  const parser = parserFor(flags);
  let mistake: CommanderError | undefined;
  try {
    parser.parse(disambiguate(args.slice(command === REWRITE ? 0 : 1), flags), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    mistake = error;
  }
  if (parser.getOptionValue('version')) return `${version}\n`;
  if (parser.getOptionValue('help')) return helpOf(command);
  if (mistake) throw reworded(mistake, command);

  const values = valuesOf(parser, flags);
  if (typeof values.generate === 'string') return (await import('../display/generate.js')).generate(values.generate);
  if (values.output === '-') values.output = undefined;
  for (const flag of flags.filter(takesPath)) checkPath(flag, values[flag.name], args);
  const options = Object.fromEntries(Object.entries(values).filter(([name]) => Object.hasOwn(OPTIONS, name)));
  const hiddenCommand = command === REWRITE && isCommandWord(args[0]) ? args[0] : undefined;
  return { command, hiddenCommand, operands: parser.args, flags: values, options };
}
