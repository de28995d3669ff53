// Sorts the arguments into flags and operands.
import { existsSync } from 'node:fs';
import { type ParseArgsConfig, parseArgs } from 'node:util';
import type { GroupedFlag } from './flag-table.js';

export interface GivenFlag {
  /** Undefined if the command has no such flag. */
  readonly flag: GroupedFlag | undefined;
  readonly asTyped: string;
  readonly value: string | undefined;
  /** Its value is the next argument, rather than a part of this one. */
  readonly tookNext: boolean;
}

/** A tool such as pre-commit passes file names as they are. */
const isFileWithDash = (argument: string): boolean => /^-(\d|.*\.)/s.test(argument) && existsSync(argument);

export function sortWords(
  args: readonly string[],
  flags: readonly GroupedFlag[],
): { given: GivenFlag[]; operands: string[] } {
  const options: ParseArgsConfig['options'] = {};
  for (const { long, short, argument } of flags)
    options[long.slice(2)] = { type: argument ? 'string' : 'boolean', ...(short && { short }) };
  // Not strict, since a value may start with a dash, as in `--suffix -old`.
  const { tokens } = parseArgs({
    args: args.map((argument) => (isFileWithDash(argument) ? `./${argument}` : argument)),
    options,
    strict: false,
    tokens: true,
  });

  const given: GivenFlag[] = [];
  const operands: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'option-terminator') return { given, operands: [...operands, ...args.slice(token.index + 1)] };
    if (token.kind === 'positional') {
      operands.push(token.value);
      continue;
    }
    const tookNext = token.inlineValue === false;
    given.push({
      flag: flags.find(({ long }) => long === `--${token.name}`),
      asTyped: token.rawName,
      value: tookNext ? args[token.index + 1] : token.value,
      tookNext,
    });
  }
  return { given, operands };
}
