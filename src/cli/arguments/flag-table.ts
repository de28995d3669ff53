// Every flag of a command, in the order of the help.
import { flagOf, OPTIONS } from '../../rules/options/table.js';
import type { Command, Flag } from '../commands/table.js';

export interface GroupedFlag extends Flag {
  readonly long: string;
  readonly group: string;
}

const INPUT: readonly Flag[] = [
  { name: 'encoding', argument: 'name', help: 'read this legacy code page, such as windows-1252' },
  { name: 'rejects', argument: 'file', help: 'write records that fail to this file, and go on' },
  {
    name: 'ignore',
    argument: 'glob',
    help: 'skip matching files',
    fromFlag: (glob, globs = []) => [...(globs as string[]), glob],
  },
];
const OUTPUT: Flag = { name: 'output', short: 'o', argument: 'file', help: 'write this file, once it is complete' };
const GENERAL: readonly Flag[] = [
  { name: 'config', argument: 'file', help: 'read the options from JSON; flags override them' },
  { name: 'quiet', short: 'q', help: 'show no progress, summaries or warnings' },
  { name: 'version', short: 'V', help: 'print the version' },
  { name: 'help', short: 'h', help: 'print this help' },
];

export function flagsOf({ takesLayout, ownFlags = [] }: Command): GroupedFlag[] {
  const grouped = (group: string, flags: readonly Flag[]): GroupedFlag[] =>
    flags.map((flag) => ({ ...flag, group, long: flagOf(flag.name) }));
  return [
    ...Object.entries(OPTIONS)
      .filter(([, { group }]) => takesLayout || group !== 'Layout')
      .map(([name, option]) => ({ ...option, name, long: flagOf(name), fromFlag: option.kind.fromFlag })),
    ...grouped('Input', INPUT),
    ...grouped('Output', [OUTPUT, ...ownFlags]),
    ...grouped('General', GENERAL),
  ];
}
