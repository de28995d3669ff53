// Reads a config file: its options, the files that it ignores, and its overrides.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { invalidOption } from '../../errors/core-error.js';
import type { Encoding } from '../../io/bytes/encodings.js';
import { statOf } from '../../io/files/identity.js';
import { pathFrom } from '../../io/files/paths.js';
import { checkFields } from '../../rules/options/check.js';
import { checkValue } from '../../rules/options/check-value.js';
import { isRecord, type OptionKind, PATTERNS, TEXT } from '../../rules/options/kinds.js';
import { OPTIONS } from '../../rules/options/table.js';
import { readJson } from '../flow/read-json.js';
import type { Input } from '../job.js';

/** Options as a config or the flags give them: `map` and `schema` may still be paths. */
export type Fields = Readonly<Record<string, unknown>>;

type FileTest = (file: Pick<Input, 'name' | 'realPath'>) => boolean;

export interface Config {
  readonly file?: string;
  readonly fields: Fields;
  readonly ignores?: FileTest | undefined;
  /** A field that an override switches off is there, but undefined. */
  readonly overrides: readonly { readonly matches: FileTest; readonly fields: Fields }[];
}

/** The options whose value is JSON that may be given as the path of a file. A config gives it from its own folder. */
const FILE_OPTIONS = ['map', 'schema'];
const ORDERED_OPTIONS = ['rename', 'replace', 'move'];

const GLOBS: OptionKind = { ...PATTERNS, wanted: 'a list of globs, such as ["fixtures/", "*.snap.json"]' };
const OVERRIDES: OptionKind = {
  accepts: (value) => Array.isArray(value) && value.every(isRecord),
  wanted: 'a list of objects, such as [{"files": ["py/"], "to": "snake"}]',
};

/** Checks the options among some fields. An option that holds a path is checked once its file is read. */
function checkOwnFields(fields: Fields, otherNames?: readonly string[]): void {
  const isPath = ([name, value]: [string, unknown]): boolean => FILE_OPTIONS.includes(name) && TEXT.accepts(value);
  checkFields(Object.fromEntries(Object.entries(fields).filter((field) => !isPath(field))), otherNames);
}

/**
 * `JSON.parse` moves keys that are integers to the front. With a prefix on every key they keep their written order:
 * {"rename":{"b":"x","1":"y"}} => {"_rename":{"_b":"x","_1":"y"}}.
 */
const withPrefixedKeys = (json: string): string =>
  json.replace(/"((?:[^"\\]|\\.)*":?)/g, (text, rest: string) => (text.endsWith(':') ? `"_${rest}` : text));

/** `prefixed` is the same object as `fields`, parsed with prefixed keys. */
function resolved(fields: Fields, prefixed: Fields, folder: string): Fields {
  const resolve = (name: string, value: unknown): unknown => {
    if (FILE_OPTIONS.includes(name) && typeof value === 'string') return pathFrom(folder, value);
    if (!ORDERED_OPTIONS.includes(name) || !isRecord(value)) return value;
    return Object.entries(prefixed[`_${name}`] as object).map(([key, to]) => [key.slice(1), to]);
  };
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, resolve(name, value)]));
}

/** The globs start at the config's folder. A config that comes from a pipe has none, and takes the working folder. */
async function fileTestOf(field: string, globs: unknown, file: string): Promise<FileTest> {
  checkValue(field, GLOBS, globs);
  const folder = realpathSync.native(statOf(file)?.isFile() ? path.dirname(file) : '.');
  const matches = (await import('../../io/files/ignore.js')).compileIgnore(globs as string[], folder);
  const test = (absolute: string): boolean =>
    matches(absolute, { isFolder: false, root: absolute.startsWith(folder + path.sep) ? folder : absolute });
  return ({ name, realPath }) => {
    const absolute = path.resolve(name);
    return test(absolute) || (realPath !== undefined && realPath !== absolute && test(realPath));
  };
}

export async function readConfig(file: string, encoding: Encoding | undefined): Promise<Config> {
  const json = await readJson(file, encoding);
  const config = JSON.parse(json);
  if (!isRecord(config)) checkFields(config);
  const { $schema = '', ignore, overrides = [], ...fields } = config as Fields;
  checkValue('"$schema"', TEXT, $schema);
  checkValue('"overrides"', OVERRIDES, overrides);
  checkOwnFields(fields, ['ignore', 'overrides']);
  const prefixed = JSON.parse(withPrefixedKeys(json));

  async function overrideOf({ files, ...given }: Fields, index: number): Promise<Config['overrides'][number]> {
    const switchedOff = Object.keys(OPTIONS).filter((name) => given[name] === null);
    const own = { ...given, ...Object.fromEntries(switchedOff.map((name) => [name, undefined])) };
    checkOwnFields(own, ['files']);
    if (files === undefined)
      throw invalidOption(`Override ${index + 1} has no "files"`, 'Say which files it is for, as in "files": ["py/"].');
    const matches = await fileTestOf(`"files" of override ${index + 1}`, files, file);
    return { matches, fields: resolved(own, prefixed._overrides[index], path.dirname(file)) };
  }

  return {
    file,
    fields: resolved(fields, prefixed, path.dirname(file)),
    overrides: await Promise.all((overrides as Fields[]).map(overrideOf)),
    ignores: ignore === undefined ? undefined : await fileTestOf('"ignore"', ignore, file),
  };
}
