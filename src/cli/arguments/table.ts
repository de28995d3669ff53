// The commands and their flags. The parser, the help, the man page and the completions are all made from this table.
import { STYLES } from '../../rules/casing/styles.js';
import type { CommandOptions } from '../../rules/options/fields.js';
import { flagOf, OPTIONS } from '../../rules/options/table.js';
import type { Job } from '../job.js';
import {
  commaSeparated,
  type FlagReader,
  movePair,
  rejectLimit,
  renamePair,
  repeatable,
  replacePair,
  wholeNumber,
} from './flag-readers.js';

interface FlagRow {
  /** The flag's name in camelCase: `outDir` stands for `--out-dir`. */
  readonly name: string;
  /** The heading under which the help lists the flag. */
  readonly group: string;
  readonly short?: string;
  /** What the help calls the flag's value. A switch has none. The names `file` and `folder` say that it is a path. */
  readonly argument?: string;
  readonly help: string;
  /** The values that a shell offers for the flag. */
  readonly choices?: readonly string[] | undefined;
  /** Turns the flag's text into its value. It gets the value so far, so that a flag can be repeated. */
  readonly fromFlag?: FlagReader;
  /** The names of the flags that can't be used with this one. */
  readonly conflicts?: readonly string[];
}

export interface Flag extends FlagRow {
  /** The flag as it is typed: `--out-dir`. */
  readonly long: string;
}

export interface Command {
  /** The word that calls the command. The rewrite has none. */
  readonly name?: string;
  readonly summary: string;
  readonly ownFlags?: readonly FlagRow[];
  /** Whether the command takes the flags of the group `Layout`. */
  readonly takesLayout?: true;
  /** Whether the inputs of one run may have different rules, as those of a rewrite may. */
  readonly takesMixedRules?: true;
  /** Older scripts may use the command's word as the name of an input, so a file or folder of that name wins. */
  readonly yieldsToFile?: true;
  /** Loads the command with its libraries. The rewrite is always there. */
  load?(): Promise<{ run(job: Job): Promise<void> }>;
}

/** Other names that `--to` takes for a style. Config files and the library take only the short ones. */
export const STYLE_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['camelCase', 'camel'],
  ['snake_case', 'snake'],
  ['kebab-case', 'kebab'],
  ['PascalCase', 'pascal'],
  ['CONSTANT_CASE', 'constant'],
  ['SCREAMING_SNAKE_CASE', 'constant'],
]);

/** The flags that are also fields of a config file. The type checker asks for a row here for each option. */
const OPTION_FLAGS: Readonly<Record<keyof CommandOptions, Omit<FlagRow, 'name'>>> = {
  to: {
    group: 'Names',
    short: 't',
    argument: 'style',
    help: `${STYLES.join(', ')}; or decode, encode with --map`,
    fromFlag: (style) => STYLE_SPELLINGS.get(style) ?? style,
  },
  map: { group: 'Names', short: 'm', argument: 'file', help: 'rename keys as this JSON array or object lists them' },
  keepUnknown: { group: 'Names', help: 'let keys that the map lacks through decode and encode' },
  rename: {
    group: 'Names',
    argument: 'pattern=name',
    help: "rename matching keys: .user.id=uid, 'x-*=*'",
    fromFlag: renamePair,
  },
  replace: { group: 'Names', argument: 'text=text', help: 'replace text in each key: .=_', fromFlag: replacePair },
  prefix: { group: 'Names', argument: 'text', help: 'add text before each key' },
  suffix: { group: 'Names', argument: 'text', help: 'add text after each key' },
  acronyms: {
    group: 'Names',
    argument: 'words',
    help: 'words to read as one and write as listed: ID,URL',
    fromFlag: commaSeparated,
  },
  splitDigits: { group: 'Names', help: 'make a word of digits: address1 to address_1' },
  keepSeparator: {
    group: 'Names',
    argument: 'text',
    help: 'convert the parts between these one by one',
    fromFlag: repeatable,
  },
  allKeys: { group: 'Names', help: 'also convert keys that look like data' },
  allowCollisions: { group: 'Names', help: 'write both keys when two get the same name' },
  duplicates: { group: 'Names', argument: 'action', help: 'for a name that an object holds twice: error, first, last' },
  schema: { group: 'Which keys', argument: 'file', help: 'change only the keys that this JSON Schema declares' },
  asSchema: { group: 'Which keys', help: 'the input is a schema: rename the properties in it' },
  anyCase: { group: 'Which keys', help: 'let patterns match in any letter case and style' },
  keep: { group: 'Which keys', argument: 'pattern', help: 'leave matching keys as they are', fromFlag: repeatable },
  only: { group: 'Which keys', argument: 'pattern', help: 'change only matching keys', fromFlag: repeatable },
  depth: {
    group: 'Which keys',
    argument: 'n',
    help: 'change only the outer n levels of objects',
    fromFlag: wholeNumber,
  },
  drop: { group: 'Which keys', argument: 'pattern', help: 'remove matching members', fromFlag: repeatable },
  pick: { group: 'Which keys', argument: 'path', help: 'remove all but the matching members', fromFlag: repeatable },
  values: { group: 'Which keys', argument: 'case', help: 'make string values lower or upper case' },
  strict: { group: 'Input', help: 'accept RFC 8259 JSON only' },
  lines: { group: 'Input', help: 'read one record a line, and write only whole records' },
  unwrap: { group: 'Structure', argument: 'path', help: 'write the elements of this array, one a line: . or .items' },
  unflatten: { group: 'Structure', argument: 'separator', help: 'first split keys at this text into nested objects' },
  move: { group: 'Structure', argument: 'path=path', help: 'first move a member: .ip=.source.ip', fromFlag: movePair },
  flatten: { group: 'Structure', argument: 'separator', help: 'join the keys of nested objects with this text' },
  indent: { group: 'Layout', argument: 'n|tab', help: 'lay out as JSON.stringify does', fromFlag: wholeNumber },
  compact: { group: 'Layout', short: 'c', help: 'put each value on one line' },
  sortKeys: { group: 'Layout', short: 'S', help: 'sort members by their new names' },
  errorOnWarnings: { group: 'Checks', help: 'fail on any warning, and keep the old output' },
};

/** The other flags that every command takes. */
const SHARED_FLAGS: readonly FlagRow[] = [
  { name: 'encoding', group: 'Input', argument: 'name', help: 'read this legacy code page, such as windows-1252' },
  { name: 'rejects', group: 'Input', argument: 'file', help: 'write records that fail to this file, and go on' },
  {
    name: 'ignore',
    group: 'Input',
    argument: 'glob',
    help: 'skip matching files',
    fromFlag: repeatable,
  },
  {
    name: 'maxRejects',
    group: 'Checks',
    argument: 'n|n%',
    help: 'fail if more records than this are rejected',
    fromFlag: rejectLimit,
  },
  { name: 'report', group: 'Checks', argument: 'file', help: 'write what happened to this file, as NDJSON' },
  { name: 'output', group: 'Output', short: 'o', argument: 'file', help: 'write this file, once it is complete' },
  { name: 'config', group: 'General', argument: 'file', help: 'read the options from JSON; flags override them' },
  { name: 'quiet', group: 'General', short: 'q', help: 'show no progress, summaries or warnings' },
  { name: 'version', group: 'General', short: 'V', help: 'print the version' },
  { name: 'help', group: 'General', short: 'h', help: 'print the help' },
];

const DESTINATION_FLAGS = ['output', 'outDir', 'rejects'];

export const GENERATED_FORMATS = ['man', 'bash', 'zsh', 'fish'] as const;

export const REWRITE: Command = {
  summary: 'rewrite the keys of JSON, and change nothing else',
  takesLayout: true,
  ownFlags: [
    {
      name: 'outDir',
      group: 'Output',
      argument: 'folder',
      help: 'write a file for each input, below this folder',
      conflicts: ['output'],
    },
    {
      name: 'write',
      group: 'Output',
      short: 'w',
      help: 'rewrite files in place',
      conflicts: [...DESTINATION_FLAGS, 'check', 'diff'],
    },
    {
      name: 'check',
      group: 'Output',
      help: 'print the names of files that would change',
      conflicts: DESTINATION_FLAGS,
    },
    { name: 'diff', group: 'Output', help: 'print a unified diff of what would change', conflicts: DESTINATION_FLAGS },
    {
      name: 'generate',
      group: 'General',
      argument: 'format',
      help: 'print a man page or shell completions: man, bash, zsh or fish',
      choices: GENERATED_FORMATS,
    },
  ],
};

/** The commands that only look at the data. */
export const INSPECTIONS: readonly (Command & { readonly name: string })[] = [
  {
    name: 'list',
    summary: 'show every key and what would happen to it',
    takesMixedRules: true,
    ownFlags: [{ name: 'json', group: 'Output', help: 'print one JSON object a line' }],
    load: () => import('../commands/list.js'),
  },
  {
    name: 'suggest',
    summary: 'print a config that keeps data keys and settles collisions',
    yieldsToFile: true,
    takesLayout: true,
    load: () => import('../commands/suggest.js'),
  },
  {
    name: 'map',
    summary: 'build a keys.json from data',
    ownFlags: [
      { name: 'extend', group: 'Input', argument: 'file', help: 'add only the new keys to the end of this map' },
    ],
    load: () => import('../commands/map.js'),
  },
  {
    name: 'types',
    summary: 'print TypeScript types for the rewritten data',
    ownFlags: [{ name: 'name', group: 'Output', argument: 'name', help: 'the name of the top type (default: Root)' }],
    load: () => import('../commands/types.js'),
  },
];

/** `jsonkeys help types` is another way to write `jsonkeys types --help`. */
export const HELP_COMMAND = { name: 'help', summary: 'print the help, or that of a command' } as const;

const OPTION_ROWS: readonly FlagRow[] = Object.entries(OPTION_FLAGS).map(([name, flag]) => ({
  ...flag,
  name,
  choices: OPTIONS[name as keyof CommandOptions].kind.choices,
}));

export function flagsOf({ takesLayout, ownFlags = [] }: Command): Flag[] {
  return [...OPTION_ROWS, ...SHARED_FLAGS, ...ownFlags]
    .filter(({ group }) => takesLayout || group !== 'Layout')
    .map((flag) => ({ ...flag, long: flagOf(flag.name) }));
}

/** The flag as the help shows it, and as commander reads it: "-o, --output <file>". */
export const usageOf = ({ short, long, argument }: Flag): string =>
  `${short ? `-${short}, ` : ''}${long}${argument ? ` <${argument}>` : ''}`;

export const takesPath = ({ argument }: Flag): boolean => argument === 'file' || argument === 'folder';

export const commandNamed = (word: string | undefined): Command | undefined =>
  INSPECTIONS.find(({ name }) => name === word);

export const isCommandWord = (word: string | undefined): boolean =>
  word === HELP_COMMAND.name || commandNamed(word) !== undefined;

export const calledAs = ({ name }: Command): string => (name ? `jsonkeys ${name}` : 'jsonkeys');
