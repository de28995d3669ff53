// The schema files of a run, for `--schema` and `--as-schema`. Only files are read: nothing is ever fetched.

import { isUtf8 } from 'node:buffer';
import { type BigIntStats, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CommandError, errorIn, inFile } from '../../errors/command-error.js';
import { CoreError } from '../../errors/core-error.js';
import { type Chunks, oneChunk, readAll, tap } from '../../io/bytes/chunks.js';
import { withoutCompression } from '../../io/bytes/compression.js';
import { openChunks } from '../../io/bytes/descriptors.js';
import type { Encoding } from '../../io/bytes/encodings.js';
import type { Source } from '../../io/bytes/source.js';
import { statOf } from '../../io/files/identity.js';
import { isYamlName, withSlashes } from '../../io/files/paths.js';
import { append, remembered } from '../../lists.js';
import { compile } from '../../rules/plan.js';
import type { PreparedSchema } from '../../rules/schema-node.js';
import { SchemaError } from '../../schema/locations.js';
import { pointerTo } from '../../schema/pointers.js';
import { loadSchema } from '../../schema/prepare.js';
import { ROOT, rootedIdOf, type WantedDocument } from '../../schema/references.js';
import { positionOf, type SchemaFile } from '../../schema/syntax/file.js';
import { jsonText } from '../../schema/syntax/json.js';
import { explainEncoding } from '../flow/one-input.js';
import { openRuleFile, plainJsonOf } from '../flow/read-json.js';
import { MAX_SCHEMA_BYTES } from '../job.js';

/** The search for an `$id` passes over larger files, which are most likely data. */
const MAX_SEARCHED_BYTES = 16 * 1024 * 1024;

export interface NamedSchemaFile extends SchemaFile {
  /** What messages call the file. */
  readonly name: string;
  readonly isYaml: boolean;
}

const tooLarge = (): CommandError =>
  new CommandError(
    `The schemas of this run are larger than the limit of ${MAX_SCHEMA_BYTES / 2 ** 20} MiB`,
    'Check that these files are schemas and not data, or give fewer of them at a time.',
  );

/** Reading these chunks fails as soon as they are longer than a number of bytes. */
export function withinLimit(chunks: Chunks, limit = MAX_SCHEMA_BYTES): Chunks {
  let size = 0;
  return tap(chunks, ({ length }) => {
    size += length;
    if (size > limit) throw tooLarge();
  });
}

const startsAsJson = (text: string): boolean => /^\s*[{[/]/.test(text);
const startsAsYaml = (text: string): boolean =>
  /^(\s*#.*\r?\n)*\s*(%YAML|---|(["']?)[\w$-]+\3:\s)/.test(text.slice(0, 4096));

/** The stats of a regular file. A reference must not make the run wait on a pipe or a device. */
function statOfFile(file: string): BigIntStats | undefined {
  try {
    const stats = statOf(file);
    return stats?.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** A name such as /dev/stdin may lead to a regular file, but says nothing of where that file is. */
const isLastingFile = (file: string): boolean => statOfFile(file) !== undefined && !/^\/dev\/(stdin|fd\/)/.test(file);

/** A URL with an escaped slash has no path. */
function pathOfUrl(url: string | undefined): string {
  try {
    return fileURLToPath(url ?? '');
  } catch {
    return '';
  }
}

/** Words an error with its file, and with its line and column if it is at a location in a schema. */
export function located(error: unknown, file?: string): CommandError {
  if (!(error instanceof SchemaError)) return errorIn(file, error);
  const { message, advice, location, code } = error;
  const { name } = location.document as Partial<NamedSchemaFile>;
  // A schema that stands in a config has no text of its own.
  if (name === undefined) return new CommandError(`${message}, at ${pointerTo(location)}`, advice, file).withCode(code);
  return new CommandError(message, advice, name, positionOf(location)).withCode(code);
}

export class SchemaFiles {
  /** The files that only references have led to. */
  readonly referenced: NamedSchemaFile[] = [];
  private readonly byRealPath = new Map<string, Promise<NamedSchemaFile>>();
  private readonly pathsByIdByFolder = new Map<string, Map<string, string[]>>();
  private bytesLeft = MAX_SCHEMA_BYTES;

  constructor(private readonly encoding: Encoding | undefined) {}

  /** Reads a schema once, however many names lead to it. The references of a pipe start in the working folder. */
  read(name: string, open: () => Promise<Source>, options?: { strict: boolean }): Promise<NamedSchemaFile> {
    const parse = (): Promise<NamedSchemaFile> => inFile(name, async () => this.parse(name, await open(), options));
    return statOfFile(name) ? remembered(this.byRealPath, realpathSync.native(name), parse) : parse();
  }

  readPath(name: string): Promise<NamedSchemaFile> {
    return this.read(name, async () => openRuleFile(withinLimit(await openChunks(name)), this.encoding));
  }

  /** Finds the document of a reference: the file that it names, or else a file with its `$id`. */
  async find(wanted: WantedDocument): Promise<NamedSchemaFile | undefined> {
    const named = pathOfUrl(wanted.url);
    const file = statOfFile(named) ? named : await this.pathById(wanted);
    if (file === undefined) return undefined;
    const isNew = !this.byRealPath.has(realpathSync.native(file));
    const schema = await this.readPath(path.relative('.', file));
    if (isNew) this.referenced.push(schema);
    return schema;
  }

  private async parse(name: string, source: Source, options?: { strict: boolean }): Promise<NamedSchemaFile> {
    const bytes = await readAll(withinLimit(source.text, this.bytesLeft));
    const text = bytes.toString();
    const url = pathToFileURL(isLastingFile(name) ? name : '<pipe>').href;
    // A pipe has no name to go by. JSON is YAML too, and under a name for YAML it is still read as JSON.
    const mayBeYaml = isYamlName(withoutCompression(name)) || (!isLastingFile(name) && startsAsYaml(text));
    const readJson = (): Promise<string> => plainJsonOf({ ...source, text: oneChunk(bytes) }, compile({}), options);
    const json = await (mayBeYaml && !startsAsJson(text) ? undefined : readJson())?.catch((error) => {
      if (!(error instanceof CoreError) || error.code !== 'INVALID_JSON') throw error;
      if (mayBeYaml) return undefined;
      if (!startsAsYaml(text)) throw error;
      throw new CommandError('This is YAML', 'Give it a name that ends in .yaml or .yml.').withCode(error.code);
    });
    this.bytesLeft -= bytes.length;
    if (json !== undefined) return { name, url, isYaml: false, ...jsonText(text, JSON.parse(json)) };

    if (!isUtf8(bytes)) throw explainEncoding(new CoreError('INVALID_ENCODING', '', ''), source.format);
    source.failIfDataFollows();
    const { yamlText } = await import('../../schema/syntax/yaml.js');
    return { name, url, isYaml: true, ...yamlText(text) };
  }

  /** Looks in the folder of the reference, and then for a file whose `$id` is its path from a folder further up. */
  private async pathById({ id, rootedId, from }: WantedDocument): Promise<string | undefined> {
    const folder = path.dirname(pathOfUrl(from.url));
    const beside = await this.pathsById(folder);
    const twins = beside.get(id) ?? beside.get(rootedId);
    // A folder may have one schema in both syntaxes.
    if (twins) return twins.find((file) => isYamlName(file) === isYamlName(from.url)) ?? twins[0];
    if (!rootedId.startsWith(ROOT)) return undefined;
    for (let root = folder; ; root = path.dirname(root)) {
      const file = pathOfUrl(`${pathToFileURL(root)}/${rootedId.slice(ROOT.length)}`);
      if ((await this.idOfFile(file)) === rootedId) return file;
      if (root === path.dirname(root)) return undefined;
    }
  }

  private async pathsById(folder: string): Promise<Map<string, string[]>> {
    const known = this.pathsByIdByFolder.get(folder);
    if (known) return known;
    const paths = new Map<string, string[]>();
    for (const file of readdirSync(folder).map((name) => path.join(folder, name))) {
      const id = /\.(jsonc?|ya?ml)$/i.test(file) && (await this.idOfFile(file));
      if (id) append(paths, id, file);
    }
    this.pathsByIdByFolder.set(folder, paths);
    return paths;
  }

  /** A file that is only searched is no part of the run, so it is not kept, and its errors don't count. */
  private async idOfFile(file: string): Promise<string | undefined> {
    if ((statOfFile(file)?.size ?? Infinity) > MAX_SEARCHED_BYTES) return undefined;
    const reading = this.byRealPath.get(realpathSync.native(file)) ?? new SchemaFiles(this.encoding).readPath(file);
    return reading.then(rootedIdOf, () => undefined);
  }
}

/** "api.json#/$defs/a" => "api.json" and "#/$defs/a". A path may hold a "#" too, so one that exists comes first. */
function splitAtPointer(given: string): { file: string; pointer: string } {
  const hashes = Array.from(given.matchAll(/#/g), ({ index }) => index);
  const end = [given.length, ...hashes].find((index) => statOfFile(given.slice(0, index))) ?? hashes[0] ?? given.length;
  if (end === 0) throw new CommandError('--schema needs a file before its pointer', 'Write it as FILE#/pointer.');
  return { file: given.slice(0, end), pointer: given.slice(end) };
}

export interface LoadedSchema {
  /** `toJSON` gives what `suggest` writes into a config: a path that works from any folder, or the schema itself. */
  readonly schema: PreparedSchema & { toJSON(): unknown };
  /** The path of the schema's file, and the pointer that followed it. A schema that stands in a config has neither. */
  readonly file?: string;
  readonly pointer?: string;
  /** The paths of the files that its references lead to. */
  readonly referenced: readonly string[];
}

/** Loads the value of `--schema`: a path, or else the schema itself, which stands in the config. */
export async function loadSchemaOption(
  given: unknown,
  configFile: string | undefined,
  encoding: Encoding | undefined,
): Promise<LoadedSchema> {
  const files = new SchemaFiles(encoding);
  const source = typeof given === 'string' ? splitAtPointer(given) : undefined;
  const document = source
    ? await files.readPath(source.file)
    : { url: pathToFileURL(configFile as string).href, value: given };
  const schema = await loadSchema(document, source?.pointer ?? '', (wanted) => files.find(wanted)).catch((error) => {
    throw located(error, source?.file ?? configFile);
  });
  const isFile = source && isLastingFile(source.file);
  const toJSON = (): unknown => {
    if (isFile) return withSlashes(path.resolve(source.file)) + source.pointer;
    if (!source?.pointer) return document.value;
    throw new CommandError("A config can't name a schema that comes from a pipe", 'Save the schema as a file.');
  };
  return { schema: { ...schema, toJSON }, ...source, referenced: files.referenced.map(({ name }) => name) };
}
