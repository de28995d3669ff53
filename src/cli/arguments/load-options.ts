// Loads the options of a run from its flags, its config file and its map file.
import { isUtf8 } from 'node:buffer';
import { dirname } from 'node:path';
import { CommandError, inFile } from '../../errors/command-error.js';
import { invalidOption } from '../../errors/core-error.js';
import { only, readAll } from '../../io/bytes/chunks.js';
import { readFile } from '../../io/bytes/descriptors.js';
import { type Encoding, UTF_8 } from '../../io/bytes/encodings.js';
import { openSource, type Source } from '../../io/bytes/source.js';
import { statOf } from '../../io/files/identity.js';
import { pathFrom } from '../../io/files/paths.js';
import { codesByName, isDecodeOrEncode, namesByCode } from '../../rules/key-map.js';
import { checkFields, checkOptions, checkValue } from '../../rules/options/check.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { OPTIONS } from '../../rules/options/table.js';
import type { Plan } from '../../rules/plan.js';
import { type Context, INERT } from '../../rules/scopes.js';
import { quote } from '../../strings/quote.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { rewritten } from '../flow/one-input.js';
import type { RuleFile } from '../job.js';
import type { Request } from './parse.js';

export interface LoadedOptions {
  readonly options: TextOptions;
  readonly ruleFiles: readonly RuleFile[];
  readonly mapFile: string | undefined;
}

/**
 * The options whose value is JSON that may be given as the path of a file, each with the check of that value. A config
 * gives such a path from its own folder.
 */
const FILE_OPTIONS: Readonly<Record<string, (value: unknown, options: Record<string, unknown>) => void>> = {
  map(map, { to }) {
    checkValue('The map', OPTIONS.map.kind, map);
    const names = namesByCode(map as object);
    if (to === 'encode') codesByName(names);
  },
};

const EVERYWHERE: Context = { scope: { ...INERT, id: 'everywhere', inert: false }, recases: false };

/** This plan changes nothing, but refuses a repeated key, of which `JSON.parse` would silently keep the last. */
const UNIQUE_KEYS: Plan = {
  top: EVERYWHERE,
  decide: (_, key) => ({ ...EVERYWHERE, name: key, converted: key, dropped: false, selected: false }),
  onSameName(_, key) {
    throw invalidOption(`The key ${quote(key)} is repeated`, 'List each key once.');
  },
};

/** `--encoding` is for the data, so a config or a map that is valid UTF-8 is read as UTF-8. */
async function openRuleFile(file: string, encoding: Encoding | undefined): Promise<Source> {
  const stored = await readAll(await readFile(file));
  const isValidUtf8 = encoding && isUtf8(await readAll((await openSource(only(stored), {})).text));
  return openSource(only(stored), { encoding: isValidUtf8 ? UTF_8 : encoding });
}

/** Reads a file that may have comments and any encoding, and gives its one value as compact, strict JSON. */
async function readJson(file: string, encoding: Encoding | undefined): Promise<string> {
  const source = await openRuleFile(file, encoding);
  const text = await readAll(
    rewritten(source, new ByteWalker(UNIQUE_KEYS, { forParser: true }), { compact: true, needsValue: true }),
  );
  const [value = '', ...others] = text
    .toString()
    .trimEnd()
    .split(/[\r\n]+/);
  if (others.length > 0) throw invalidOption('This file holds more than one JSON value', 'Join them into one.');
  return value;
}

/**
 * Gives the members of a config's field in their written order. `JSON.parse` would move keys that are integers to the
 * front, so every key gets a prefix first: {"rename":{"b":"x","1":"y"}} => {"_rename":{"_b":"x","_1":"y"}}.
 */
function pairsAsWritten(json: string, field: string): [string, unknown][] {
  const prefixed = json.replace(/"((?:[^"\\]|\\.)*":?)/g, (text, rest: string) =>
    text.endsWith(':') ? `"_${rest}` : text,
  );
  return Object.entries(JSON.parse(prefixed)[`_${field}`]).map(([key, value]) => [key.slice(1), value]);
}

async function readConfig(file: string, encoding: Encoding | undefined): Promise<Record<string, unknown>> {
  const json = await readJson(file, encoding);
  const config = JSON.parse(json);
  const pathFields = Object.keys(FILE_OPTIONS).filter((name) => typeof config?.[name] === 'string');
  const withoutPaths = Object.fromEntries(pathFields.map((name) => [name, undefined]));
  checkFields(pathFields.length > 0 ? { ...config, ...withoutPaths } : config);
  for (const name of pathFields) config[name] = pathFrom(dirname(file), config[name]);
  for (const field of ['rename', 'replace'])
    if (config[field] && !Array.isArray(config[field])) config[field] = pairsAsWritten(json, field);
  return config;
}

/** The library's own error for this can't show a call, since the library has no files. */
function requireMapForCodes({ to, map }: Record<string, unknown>): void {
  if (!isDecodeOrEncode(to) || map !== undefined) return;
  const howToMakeOne =
    to === 'encode'
      ? 'To make the map, run: jsonkeys map data.json -o keys.json'
      : 'Use the map that encoded the data. To make one from data with full names: jsonkeys map full.json -o keys.json';
  throw new CommandError(`--to ${to} needs a map, as in: jsonkeys --to ${to} --map keys.json data.json`, howToMakeOne);
}

export async function loadOptions(request: Request, encoding: Encoding | undefined): Promise<LoadedOptions> {
  const { config: configFile } = request.flags;
  const config = configFile === undefined ? {} : await inFile(configFile, () => readConfig(configFile, encoding));
  // `indent` and `compact` are one choice, so a flag for either overrides both.
  const hasLayoutFlag = 'indent' in request.options || 'compact' in request.options;
  const overridden = hasLayoutFlag ? { indent: undefined, compact: undefined } : {};
  const options: Record<string, unknown> = { ...config, ...overridden, ...request.options };

  const paths = new Map(configFile === undefined ? [] : [['config', configFile]]);
  for (const [name, check] of Object.entries(FILE_OPTIONS)) {
    const value = options[name];
    if (value === undefined) continue;
    if (typeof value === 'string') paths.set(name, value);
    await inFile(paths.get(name) ?? (configFile as string), async () => {
      if (typeof value === 'string') options[name] = JSON.parse(await readJson(value, encoding));
      check(options[name], options);
    });
  }
  requireMapForCodes(options);
  checkOptions(options);
  const ruleFiles = [...paths].map(([role, path]) => ({ role, stats: statOf(path) }));
  return { options, ruleFiles, mapFile: paths.get('map') };
}
