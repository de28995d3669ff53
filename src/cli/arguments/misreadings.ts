// commander takes whatever follows a flag as its value, and whatever starts with a dash as flags.
import { existsSync } from 'node:fs';
import type { Option } from 'commander';
import { CommandError } from '../../errors/command-error.js';

/** The option whose value is the next argument, if this one ends in such a flag. */
function wantingValue(argument: string, options: readonly Option[]): Option | undefined {
  if (argument.startsWith('--')) return options.find(({ long, required }) => required && long === argument);
  if (!argument.startsWith('-')) return undefined;
  const letters = [...argument.slice(1)].map((letter) => options.find(({ short }) => short === `-${letter}`));
  const first = letters.findIndex((option) => option?.required);
  return first === letters.length - 1 ? letters[first] : undefined;
}

/** A tool such as pre-commit passes file names as they are. */
const isFileWithDash = (argument: string): boolean =>
  argument.startsWith('-') && argument.includes('.') && existsSync(argument);

/** The arguments, with `./` before each file that looks like flags. It refuses a flag that would swallow the next. */
export function guardArguments(args: readonly string[], options: readonly Option[]): string[] {
  const longFlags = ['--help', ...options.map(({ long }) => long)];
  const guarded = [...args];
  for (let at = 0; at < args.length && args[at] !== '--'; at++) {
    const argument = args[at] as string;
    if (isFileWithDash(argument)) guarded[at] = `./${argument}`;
    const option = wantingValue(guarded[at] as string, options);
    const value = option && args[++at];
    if (!option || value === undefined || !longFlags.includes(value.split('=')[0])) continue;
    throw new CommandError(
      `${option.long} needs ${option.flags.endsWith('<file>') ? 'a file name' : 'a value'}, but ${value} follows it`,
      `Look for a shell variable that is empty. If that is the value, write ${option.long}=${value}.`,
    );
  }
  return guarded;
}
