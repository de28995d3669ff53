// The options of a run, from its flags, its config file and its map file.
import { isUtf8 } from 'node:buffer';
import { dirname } from 'node:path';
import { inFile } from '../../errors/command-error.js';
import { invalidOption } from '../../errors/core-error.js';
import { only, readAll } from '../../io/bytes/chunks.js';
import { readFile } from '../../io/bytes/descriptors.js';
import { type Encoding, UTF_8 } from '../../io/bytes/encodings.js';
import { openSource, type Source } from '../../io/bytes/source.js';
import { pathFrom } from '../../io/files/paths.js';
import { codesByName, namesByCode } from '../../rules/key-map.js';
import { checkFields, checkOptions, checkValue } from '../../rules/options/check.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { OPTIONS } from '../../rules/options/table.js';
import type { Plan } from '../../rules/plan.js';
import { type Context, INERT } from '../../rules/scopes.js';
import { quote } from '../../strings/quote.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { rewritten } from '../flow/one-input.js';
import type { Request } from './flags.js';

export interface Settings {
  readonly options: TextOptions;
  readonly mapFile: string | undefined;
}

const EVERYWHERE: Context = { scope: { ...INERT, id: 'everywhere', inert: false }, recases: false };

/** Changes nothing, and refuses a repeated key, of which `JSON.parse` would silently keep the last. */
const UNIQUE_KEYS: Plan = {
  top: EVERYWHERE,
  decide: (_, key) => ({ ...EVERYWHERE, name: key, converted: key, dropped: false, selected: false }),
  onSameName(_, key) {
    throw invalidOption(`The key ${quote(key)} is repeated`, 'List each key once.');
  },
};

/** `--encoding` is for the data, so a file that reads as UTF-8 is taken to be that. */
async function openSettings(file: string, encoding: Encoding | undefined): Promise<Source> {
  const stored = await readAll(await readFile(file));
  const looksUtf8 = encoding && isUtf8(await readAll((await openSource(only(stored), {})).text));
  return openSource(only(stored), { encoding: looksUtf8 ? UTF_8 : encoding });
}

/** Gives compact, strict JSON. */
async function readJson(file: string, encoding: Encoding | undefined): Promise<string> {
  const source = await openSettings(file, encoding);
  const text = await readAll(
    rewritten(source, new ByteWalker(UNIQUE_KEYS, { forParser: true }), { compact: true, needsValue: true }),
  );
  const [value = '', ...others] = text
    .toString()
    .trimEnd()
    .split(/[\r\n]+/);
  if (others.length > 0) throw invalidOption('It holds more than one JSON value', 'Join them into one.');
  return value;
}

/** `JSON.parse` moves keys that are integers to the front, so they are disguised. */
function pairsAsWritten(json: string, field: string): [string, unknown][] {
  const disguised = json.replace(/"((?:[^"\\]|\\.)*":?)/g, (text, rest: string) =>
    text.endsWith(':') ? `"_${rest}` : text,
  );
  return Object.entries(JSON.parse(disguised)[`_${field}`]).map(([key, value]) => [key.slice(1), value]);
}

async function readConfig(file: string, encoding: Encoding | undefined): Promise<Record<string, unknown>> {
  const json = await readJson(file, encoding);
  const config = JSON.parse(json);
  const hasMapFile = typeof config?.map === 'string';
  checkFields(hasMapFile ? { ...config, map: undefined } : config);
  if (hasMapFile) config.map = pathFrom(dirname(file), config.map);
  for (const field of ['rename', 'replace'])
    if (config[field] && !Array.isArray(config[field])) config[field] = pairsAsWritten(json, field);
  return config;
}

function checkMap(map: unknown, to: unknown): void {
  checkValue('The map', OPTIONS.map.kind, map);
  const names = namesByCode(map as object);
  if (to === 'encode') codesByName(names);
}

export async function loadSettings({ flags, fields }: Request, encoding: Encoding | undefined): Promise<Settings> {
  const { config: configFile } = flags;
  const config = configFile === undefined ? {} : await inFile(configFile, () => readConfig(configFile, encoding));
  // These two are one choice, so a flag for either overrides both.
  const overridden = 'indent' in fields || 'compact' in fields ? { indent: undefined, compact: undefined } : {};
  const options: Record<string, unknown> = { ...config, ...overridden, ...fields };

  const mapFile = typeof options.map === 'string' ? options.map : undefined;
  if (options.map !== undefined) {
    await inFile(mapFile ?? (configFile as string), async () => {
      if (mapFile !== undefined) options.map = JSON.parse(await readJson(mapFile, encoding));
      checkMap(options.map, options.to);
    });
  }
  checkOptions(options);
  return { options, mapFile };
}
