// How each of the library's options is written as a flag. The library's bundle has no use for these texts.
import { invalidOption } from '../../errors/core-error.js';
import { STYLES } from '../../rules/casing/styles.js';
import type { CommandOptions } from '../../rules/options/fields.js';
import { quote } from '../../strings/quote.js';

/** Turns a flag's text into its value, given the value so far. */
type FlagReader = (text: string, previous: unknown) => unknown;

interface RuleFlag {
  readonly group: 'Names' | 'Which keys' | 'Input' | 'Layout';
  readonly short?: string;
  readonly argument?: string;
  readonly help: string;
  readonly fromFlag?: FlagReader;
}

const extend = (previous: unknown, items: unknown[]): unknown[] => [...((previous as unknown[]) ?? []), ...items];

const wholeNumber: FlagReader = (text) => (/^\d+$/.test(text) ? Number(text) : text);
const repeatable: FlagReader = (text, previous) => extend(previous, [text]);
const commaSeparated: FlagReader = (text, previous) => extend(previous, text.trim().split(/\s*,\s*/));

/** `withoutEscapes` gets each side of the flag's first `=` that has no backslash of its own, with that `=`. */
const pair =
  (flag: string, example: string, withoutEscapes: (side: string) => string): FlagReader =>
  (text, previous) => {
    const [from] = /^(?:\\.|[^\\=])*=/s.exec(text) ?? [];
    if (!from) throw invalidOption(`${flag} ${quote(text)} has no =`, `Write both sides, as in ${flag} '${example}'.`);
    return extend(previous, [[withoutEscapes(from).slice(0, -1), withoutEscapes(text.slice(from.length))]]);
  };

const renamePair = pair('--rename', 'x-*=*', (side) =>
  side.replace(/\\./gs, (escaped) => (escaped === '\\=' ? '=' : escaped)),
);

// The text is plain, so a backslash is special only in a run that ends at a `=`.
const replacePair = pair('--replace', '.=_', (side) => side.replace(/\\(\\(?=\\*=)|=)/g, '$1'));

export const FLAGS_OF_OPTIONS: Readonly<Record<keyof CommandOptions, RuleFlag>> = {
  to: { group: 'Names', short: 't', argument: 'style', help: `${STYLES.join(', ')}; or decode, encode with --map` },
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
  unwrap: { group: 'Input', argument: 'path', help: 'write the elements of this array, one a line: . or .items' },
  flatten: { group: 'Names', argument: 'separator', help: 'join the keys of nested objects with this text' },
  indent: { group: 'Layout', argument: 'n|tab', help: 'lay out as JSON.stringify does', fromFlag: wholeNumber },
  compact: { group: 'Layout', short: 'c', help: 'put each value on one line' },
  sortKeys: { group: 'Layout', short: 'S', help: 'sort members by their new names' },
};
