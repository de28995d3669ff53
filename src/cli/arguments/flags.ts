import { version } from '../../../package.json';
import { CommandError } from '../../errors/command-error.js';
import { flagOf, OPTIONS } from '../../rules/options/table.js';
import { nearest } from '../../strings/nearest.js';
import { type Command, calledAs, commandNamed, REWRITE } from '../commands/table.js';
import { helpOf } from '../display/help.js';
import type { Flags } from '../job.js';
import { flagsOf, type GroupedFlag } from './flag-table.js';
import { type GivenFlag, sortWords } from './words.js';

export interface Request {
  readonly command: Command;
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** Unchecked, and with `map` still a path. */
  readonly fields: Readonly<Record<string, unknown>>;
}

const EMPTY_VARIABLE = 'Look for a shell variable that is empty.';

const wantsFile = ({ argument }: GroupedFlag): boolean => argument === 'file' || argument === 'folder';
const lackOf = (flag: GroupedFlag): string => `${flag.long} needs ${wantsFile(flag) ? 'a file name' : 'a value'}`;

const longFlagsOf = (command: Command): string[] => flagsOf(command).map(({ long }) => long);

function unknownFlag(asTyped: string, command: Command): CommandError {
  const word = asTyped.slice(2);
  const names = longFlagsOf(command).map((long) => long.slice(2));
  // Another tool's flag, such as --in-place, shares letters with ours by chance.
  const alike = names.filter((name) => name[0] === word[0] && Math.abs(name.length - word.length) < 3);
  const guess = !longFlagsOf(REWRITE).includes(asTyped) && nearest(word, alike);
  return new CommandError(
    `Unknown option '${asTyped}'`,
    guess ? `Did you mean --${guess}?` : `Run ${calledAs(command)} --help for the options.`,
  );
}

/** An unset shell variable leaves a flag to take the next one as its value. */
function checkNotSwallowed({ flag, value, tookNext }: GivenFlag, longFlags: readonly string[]): void {
  if (!flag || !tookNext || !longFlags.includes(value?.split('=')[0] ?? '')) return;
  throw new CommandError(
    `${lackOf(flag)}, but ${value} follows it`,
    `${EMPTY_VARIABLE} If that is the value, write ${flag.long}=${value}.`,
  );
}

/** The flag's value, given its value so far. */
function readValue(flag: GroupedFlag, text: string | undefined, previous: unknown): unknown {
  if (flag.argument && text === undefined)
    throw new CommandError(lackOf(flag), `Write it as ${flag.long} <${flag.argument}>.`);
  if (text === undefined) return true;
  if (!flag.argument) throw new CommandError(`${flag.long} takes no value`, `Write ${flag.long} alone.`);
  return flag.fromFlag ? flag.fromFlag(text, previous) : text;
}

/** A short flag, too, may stand where a file name was left out. */
function checkFileName(flag: GroupedFlag, file: unknown, args: readonly string[]): void {
  if (file === '') throw new CommandError(lackOf(flag), EMPTY_VARIABLE);
  if (typeof file === 'string' && (file === '-' || (file.startsWith('-') && !args.includes(`${flag.long}=${file}`))))
    throw new CommandError(lackOf(flag), `If the file is really called ${file}, write ./${file}.`);
}

/** A request, or the text that `--help` or `--version` asks for. */
export async function parseArguments(args: readonly string[]): Promise<Request | string> {
  const command = commandNamed(args[0]) ?? REWRITE;
  const known = flagsOf(command);
  const { given, operands } = sortWords(args.slice(command === REWRITE ? 0 : 1), known);

  const longFlags = [command, REWRITE].flatMap(longFlagsOf);
  for (const word of given) checkNotSwallowed(word, longFlags);
  const has = (name: string): boolean => given.some(({ flag, value }) => flag?.name === name && value === undefined);
  if (has('version')) return `${version}\n`;
  if (has('help')) return helpOf(command, known);

  const flags: Record<string, unknown> = {};
  for (const { flag, asTyped, value } of given) {
    if (!flag) throw unknownFlag(asTyped, command);
    flags[flag.name] = readValue(flag, value, flags[flag.name]);
  }
  for (const { name, long, conflicts } of known) {
    const other = name in flags && conflicts?.find((conflict) => conflict in flags);
    if (other) throw new CommandError(`${long} and ${flagOf(other)} can't be used together`, 'Choose one of them.');
  }
  if (flags.output === '-') flags.output = undefined;
  for (const flag of known.filter(wantsFile)) checkFileName(flag, flags[flag.name], args);
  const fields = Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(OPTIONS, name)));
  return { command, operands, flags, fields };
}
