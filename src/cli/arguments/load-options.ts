// Loads the options of a run from its flags, its config file, its map file and its schema.
import { dirname } from 'node:path';
import { CommandError, inFile } from '../../errors/command-error.js';
import { invalidOption } from '../../errors/core-error.js';
import { openChunks } from '../../io/bytes/descriptors.js';
import type { Encoding } from '../../io/bytes/encodings.js';
import { statOf } from '../../io/files/identity.js';
import { pathFrom } from '../../io/files/paths.js';
import { codesByName, isDecodeOrEncode, namesByCode } from '../../rules/key-map.js';
import { checkAsSchema } from '../../rules/options/as-schema.js';
import { checkFields, checkOptions } from '../../rules/options/check.js';
import { checkValue } from '../../rules/options/check-value.js';
import { OPTIONS } from '../../rules/options/table.js';
import type { Plan } from '../../rules/plan.js';
import { type Context, INERT, untouched } from '../../rules/scopes.js';
import { quote } from '../../strings/quote.js';
import type { Reporter } from '../display/reporter.js';
import { WARNINGS } from '../display/warnings.js';
import { openRuleFile, plainJsonOf } from '../flow/read-json.js';
import type { Job } from '../job.js';
import type { Request } from './parse.js';

type LoadedOptions = Pick<Job, 'options' | 'ruleFiles' | 'mapFile' | 'schemaFile' | 'schemaPointer'>;

/** The options whose value is JSON that may be given as the path of a file. A config gives it from its own folder. */
const FILE_OPTIONS = ['map', 'schema'];

const EVERYWHERE: Context = { scope: { ...INERT, id: 'everywhere', inert: false }, recases: false };

/** This plan changes nothing, but refuses a repeated key, of which `JSON.parse` would silently keep the last. */
const UNIQUE_KEYS: Plan = {
  top: EVERYWHERE,
  decide: (_, key) => untouched(key, EVERYWHERE),
  onSameName(_, key) {
    throw invalidOption(`The key ${quote(key)} is repeated`, 'List each key once.');
  },
};

/** Reads a file that may have comments and any encoding, and gives its one value as compact, strict JSON. */
const readJson = async (file: string, encoding: Encoding | undefined): Promise<string> =>
  plainJsonOf(await openRuleFile(await openChunks(file), encoding), UNIQUE_KEYS);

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
  const pathFields = FILE_OPTIONS.filter((name) => typeof config?.[name] === 'string');
  const withoutPaths = Object.fromEntries(pathFields.map((name) => [name, undefined]));
  checkFields(pathFields.length > 0 ? { ...config, ...withoutPaths } : config);
  for (const name of pathFields) config[name] = pathFrom(dirname(file), config[name]);
  for (const field of ['rename', 'replace', 'move'])
    if (config[field] && !Array.isArray(config[field])) config[field] = pairsAsWritten(json, field);
  return config;
}

function checkMap({ map, to }: Record<string, unknown>): void {
  checkValue('The map', OPTIONS.map.kind, map);
  const names = namesByCode(map as object);
  if (to === 'encode') codesByName(names);
}

/** `checkOptions` refuses this too, but only here can the error show a command with file names. */
function requireMapForCodes({ to, map }: Record<string, unknown>): void {
  if (!isDecodeOrEncode(to) || map !== undefined) return;
  const howToMakeOne =
    to === 'encode'
      ? 'To make the map, run: jsonkeys map data.json -o keys.json'
      : 'Use the map that encoded the data. To make one from data with full names: jsonkeys map full.json -o keys.json';
  throw new CommandError(`--to ${to} needs a map, as in: jsonkeys --to ${to} --map keys.json data.json`, howToMakeOne);
}

export async function loadOptions(
  request: Request,
  encoding: Encoding | undefined,
  reporter: Reporter,
): Promise<LoadedOptions> {
  const { config: configFile } = request.flags;
  const config = configFile === undefined ? {} : await inFile(configFile, () => readConfig(configFile, encoding));
  // `indent` and `compact` are one choice, so a flag for either overrides both.
  const hasLayoutFlag = 'indent' in request.options || 'compact' in request.options;
  const overridden = hasLayoutFlag ? { indent: undefined, compact: undefined } : {};
  const options: Record<string, unknown> = { ...config, ...overridden, ...request.options };
  const drops = new Set(options.drop as string[] | undefined);
  reporter.printWarning(
    WARNINGS.configDropsReplaced(((config.drop ?? []) as string[]).filter((drop) => !drops.has(drop))),
  );

  const mapFile = typeof options.map === 'string' ? options.map : undefined;
  if (options.map !== undefined) {
    await inFile(mapFile ?? (configFile as string), async () => {
      if (mapFile !== undefined) options.map = JSON.parse(await readJson(mapFile, encoding));
      checkMap(options);
    });
  }
  requireMapForCodes(options);

  // A schema may be large, so the other options are checked before it is loaded.
  const { schema } = options;
  const checked = schema === undefined ? options : { ...options, schema: {} };
  checkOptions(checked);
  if (checked.asSchema) checkAsSchema(checked);
  const loaded =
    schema === undefined
      ? undefined
      : await (await import('../schemas/schema-files.js')).loadSchemaOption(schema, configFile, encoding);

  const paths = { config: [configFile], map: [mapFile], schema: [loaded?.file, ...(loaded?.referenced ?? [])] };
  return {
    options: loaded ? { ...checked, schema: loaded.schema } : checked,
    ruleFiles: Object.entries(paths).flatMap(([role, files]) =>
      files.flatMap((file) => (file === undefined ? [] : { role, stats: statOf(file) })),
    ),
    mapFile,
    schemaFile: loaded?.file,
    schemaPointer: loaded?.pointer ?? '',
  };
}
