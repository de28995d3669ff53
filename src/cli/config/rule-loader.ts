// Gives each input its rules: a config's fields, then the overrides that match, then the flags. Every file of rules is
// read once.
import { inFile } from '../../errors/command-error.js';
import { invalidOption } from '../../errors/core-error.js';
import type { Encoding } from '../../io/bytes/encodings.js';
import { statOf } from '../../io/files/identity.js';
import { remembered } from '../../lists.js';
import { codesByName, isDecodeOrEncode, namesByCode } from '../../rules/key-map.js';
import { checkAsSchema } from '../../rules/options/as-schema.js';
import { checkOptions } from '../../rules/options/check.js';
import { checkValue } from '../../rules/options/check-value.js';
import { asksForSomething, OPTIONS } from '../../rules/options/table.js';
import { readJson } from '../flow/read-json.js';
import type { Input, RuleFile, RuleSet } from '../job.js';
import type { LoadedSchema } from '../schemas/schema-files.js';
import type { Config, Fields } from './config-file.js';

export const NO_CONFIG: Config = { fields: {}, overrides: [] };

/** `indent` and `compact` are one choice, so a later field for either replaces both. */
function merged(earlier: Fields, later: Fields): Fields {
  const layout = 'indent' in later || 'compact' in later ? { indent: undefined, compact: undefined } : {};
  return { ...earlier, ...layout, ...later };
}

/** `checkOptions` refuses this too, but only here can the error show a command with file names. */
function requireMapForCodes({ to, map }: Fields): void {
  if (!isDecodeOrEncode(to) || map !== undefined) return;
  const howToMakeOne =
    to === 'encode'
      ? 'To make the map, run: jsonkeys map data.json -o keys.json'
      : 'Use the map that encoded the data. To make one from data with full names: jsonkeys map full.json -o keys.json';
  throw invalidOption(`--to ${to} needs a map, as in: jsonkeys --to ${to} --map keys.json data.json`, howToMakeOne);
}

const ruleFilesOf = (role: string, files: readonly (string | undefined)[]): RuleFile[] =>
  files.flatMap((file) => (file === undefined ? [] : { role, stats: statOf(file) }));

export class RuleLoader {
  readonly ruleFiles: RuleFile[] = [];
  /** Whether a config that has been read asks for something. */
  hasWork = false;
  /** The patterns of a config's `drop` that `--drop` has replaced. */
  readonly replacedDrops = new Set<string>();
  private readonly configs = new Map<string, Promise<Config>>();
  private readonly maps = new Map<unknown, Promise<object>>();
  private readonly schemas = new Map<unknown, Promise<LoadedSchema & { files: RuleFile[] }>>();
  private readonly rulesByOverrides = new Map<string, Promise<RuleSet>>();
  private readonly rulesByContent = new Map<string, Promise<RuleSet>>();

  constructor(
    private readonly flagFields: Fields,
    private readonly encoding: Encoding | undefined,
  ) {}

  /** Reads a config with every map and schema that it names, so that none of them is taken for data. */
  config(file: string): Promise<Config> {
    return remembered(this.configs, file, async () => {
      const { readConfig } = await import('./config-file.js');
      const config = await inFile(file, () => readConfig(file, this.encoding));
      this.ruleFiles.push(...ruleFilesOf('config', [file]));
      for (const { fields } of [config, ...config.overrides]) {
        this.hasWork ||= asksForSomething(fields);
        if (fields.map !== undefined && !('map' in this.flagFields)) await this.map(fields.map, config);
        if (fields.schema !== undefined && !('schema' in this.flagFields)) await this.schema(fields.schema, config);
      }
      return config;
    });
  }

  /** Without a file, as for stdin, no override applies. */
  rulesFor(config: Config, file?: Pick<Input, 'name' | 'realPath'>): Promise<RuleSet> {
    const matches = config.overrides.map((override) => file !== undefined && override.matches(file));
    return remembered(this.rulesByOverrides, `${matches} ${config.file}`, () => {
      const layers = [config, ...config.overrides.filter((_, index) => matches[index])];
      const own = layers.map(({ fields }) => fields).reduce(merged);
      const fields = merged(own, this.flagFields);
      for (const drop of (own.drop ?? []) as string[])
        if (!(fields.drop as string[]).includes(drop)) this.replacedDrops.add(drop);
      // The references of a schema that stands in a config start at that config.
      const content = JSON.stringify([
        Object.keys(OPTIONS).map((name) => fields[name]),
        typeof fields.schema === 'object' && config.file,
      ]);
      return remembered(this.rulesByContent, content, () => this.load(fields, config));
    });
  }

  private async load(fields: Fields, config: Config): Promise<RuleSet> {
    const map = fields.map === undefined ? undefined : await this.map(fields.map, config);
    const mapFile = typeof fields.map === 'string' ? fields.map : undefined;
    if (map && fields.to === 'encode') await inFile(mapFile ?? config.file, () => codesByName(namesByCode(map)));
    // A schema may be large, so the other options are checked before it is loaded.
    const options = await inFile(config.file, () => {
      const options: unknown = { ...fields, map, schema: fields.schema === undefined ? undefined : {} };
      requireMapForCodes(fields);
      checkOptions(options);
      if (options.asSchema) checkAsSchema(options);
      return options;
    });
    const loaded = fields.schema === undefined ? undefined : await this.schema(fields.schema, config);
    return {
      options: { ...options, schema: loaded?.schema },
      mapFile,
      schemaFile: loaded?.file,
      schemaPointer: loaded?.pointer ?? '',
      schemaFiles: loaded?.files ?? [],
    };
  }

  /** `given` is a path, or the map itself. */
  private map(given: unknown, config: Config): Promise<object> {
    const file = typeof given === 'string' ? given : undefined;
    return remembered(this.maps, given, () =>
      inFile(file ?? config.file, async () => {
        const map = file === undefined ? given : JSON.parse(await readJson(file, this.encoding));
        checkValue('The map', OPTIONS.map.kind, map);
        namesByCode(map);
        this.ruleFiles.push(...ruleFilesOf('map', [file]));
        return map;
      }),
    );
  }

  private schema(given: unknown, config: Config): Promise<LoadedSchema & { files: RuleFile[] }> {
    return remembered(this.schemas, given, async () => {
      const { loadSchemaOption } = await import('../schemas/schema-files.js');
      const loaded = await loadSchemaOption(given, config.file, this.encoding);
      const files = ruleFilesOf('schema', [loaded.file, ...loaded.referenced]);
      this.ruleFiles.push(...files);
      return { ...loaded, files };
    });
  }
}
