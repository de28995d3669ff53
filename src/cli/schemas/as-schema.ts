// `--as-schema`. Schemas refer to each other, so all the inputs are read and converted before any is written.
import { CommandError, errorIn, inFile } from '../../errors/command-error.js';
import { type Chunks, oneChunk, readAll } from '../../io/bytes/chunks.js';
import { openChunks } from '../../io/bytes/descriptors.js';
import { isSameFile, statOf } from '../../io/files/identity.js';
import { type ConvertedSchemas, convertSchemas } from '../../schema/convert.js';
import { isSchema } from '../../schema/keywords.js';
import { notASchema } from '../../schema/prepare.js';
import { counted } from '../../strings/quote.js';
import { hasLayout } from '../../text/read-options.js';
import { WARNINGS } from '../findings/warnings.js';
import { planFor } from '../flow/converter.js';
import { isNdjsonName, openInput, writesDocument } from '../flow/one-input.js';
import { type Input, type Job, jobsByRules, type RuleFile, ruleFileAt } from '../job.js';
import { type Converted, checklistOf } from './checklist.js';
import { located, type NamedSchemaFile, SchemaFiles, withinLimit } from './schema-files.js';

const ERRORS_SHOWN = 10;

/** What has come of the schemas that share their rules. */
interface ConvertedSet {
  /** For each input that has not been refused: the same input with its new text. */
  readonly converted: ReadonlyMap<Input, Input>;
  /** The same inputs, each file once. */
  readonly files: readonly Converted[];
  /** The names of the files that have errors. */
  readonly refused: ReadonlySet<string | undefined>;
  /** The files that only references have led to, and those of them that the rules would change. */
  readonly referenced: readonly string[];
  readonly leftBehind: readonly string[];
}

interface SchemaInput {
  readonly input: Input;
  readonly file: NamedSchemaFile;
}

/** A pipe can be read only once, so its bytes are kept for the writing. */
async function readSchema(job: Job, given: Input, files: SchemaFiles): Promise<SchemaInput> {
  const bytesOfPipe = async (): Promise<Uint8Array> =>
    readAll(withinLimit(given.isStdin ? job.io.stdin.read() : await openChunks(given.name)));
  const input = given.realPath === undefined ? { ...given, heldBytes: await inFile(given.name, bytesOfPipe) } : given;
  const file = await files.read(input.name, () => openInput(job, input), { strict: Boolean(job.options.strict) });
  if (!isSchema(file.value)) throw errorIn(input.name, notASchema());
  return { input, file };
}

/** The file is read again for the writing, so that an edit which was made meanwhile is not lost. */
const replacing = (before: string, after: string) =>
  async function* (text: Chunks): Chunks {
    if ((await readAll(text)).toString() !== before)
      throw new CommandError('This file changed while the schemas were converted', 'Run the command again.');
    yield* oneChunk(Buffer.from(after));
  };

function reportErrors({ reporter }: Job, { errors }: ConvertedSchemas): void {
  for (const error of errors.slice(0, ERRORS_SHOWN)) reporter.fail(located(error));
  if (errors.length > ERRORS_SHOWN) reporter.note(`${counted(errors.length - ERRORS_SHOWN, 'more error')} not shown`);
}

/** Converts the inputs of a job, which all have the same rules, and reports their errors. */
async function convertSet(job: Job): Promise<ConvertedSet> {
  const plan = planFor(job, job);
  const reported = new Set<unknown>();
  const refused = new Set<string | undefined>();
  const report = (error: unknown): undefined => {
    if (!reported.has(error)) job.reporter.fail(errorIn(undefined, error));
    reported.add(error);
    refused.add(errorIn(undefined, error).file);
  };
  const files = new SchemaFiles(job.encoding);
  const schemas = new Map<Input, SchemaInput>();
  for (const input of job.inputs) await readSchema(job, input, files).then((read) => schemas.set(input, read), report);

  const inputFiles = [...new Set(Array.from(schemas.values(), ({ file }) => file))];
  const conversion = await convertSchemas(
    inputFiles,
    (key) => plan.decide(plan.top.scope, key).name,
    (wanted) => files.find(wanted).catch(report),
  );
  reportErrors(job, conversion);
  for (const { location } of conversion.errors) refused.add((location.document as NamedSchemaFile).name);
  const converted = new Map<Input, Input>();
  for (const [given, { input, file }] of schemas) {
    const text = conversion.textOf(file);
    if (text !== undefined)
      converted.set(given, { ...input, convert: replacing(file.text, text), isYaml: file.isYaml });
  }
  const leftBehind = files.referenced.filter((file) => conversion.unconverted.has(file));
  const namesOf = (list: readonly NamedSchemaFile[]): string[] => list.map(({ name }) => name);
  return {
    converted,
    files: inputFiles.map((file) => ({ file, conversion })),
    refused,
    referenced: namesOf(files.referenced),
    leftBehind: namesOf(leftBehind),
  };
}

/** YAML comes out as YAML, with its own layout. */
function checkYamlOutput(job: Job): void {
  const { inputs, mode, output, reporter } = job;
  const yaml = inputs.filter(({ isYaml }) => isYaml);
  const refuse = (reason: string, advice: string): never => {
    throw new CommandError(reason, advice, yaml[0]?.name).withCode('UNSUPPORTED');
  };
  if (yaml.length > 0 && mode === 'stream') {
    if (inputs.length > 1) refuse("YAML can't share one output with other inputs", 'Use --write or --out-dir.');
    if (output && (writesDocument(job) || isNdjsonName(output.name)))
      refuse(`This schema stays YAML, so it can't be written to ${output.name}`, 'Name an output that ends in .yaml.');
  }
  const laidOut = yaml.find(({ rules }) => hasLayout(rules.options));
  if (laidOut) reporter.note(`the layout applies only to JSON, and not to YAML such as ${laidOut.name}`);
}

/**
 * Gives the job with the new text in each schema. If any is refused, the job has none of them, and none of the data that
 * they describe.
 */
export async function withSchemasConverted(job: Job, { isRewrite }: { isRewrite: boolean }): Promise<Job> {
  const { reporter } = job;
  const schemas = job.inputs.filter(({ rules }) => rules.options.asSchema);
  const sets: ConvertedSet[] = [];
  for (const part of jobsByRules({ ...job, inputs: schemas })) sets.push(await convertSet(part));
  const converted = new Map(sets.flatMap((set) => [...set.converted]));
  const refused = new Set(sets.flatMap((set) => [...set.refused]));
  const leftBehind = sets.flatMap((set) => set.leftBehind);
  const statsLeftBehind = leftBehind.map((file) => statOf(file));
  // A reference would follow the names that its own rules give, while its target got others.
  for (const { name } of schemas.filter(({ stats }) => statsLeftBehind.some((left) => isSameFile(left, stats)))) {
    const advice = 'Give the same rules to all the schemas that refer to each other.';
    reporter.fail(
      new CommandError('A schema with other rules refers to this one', advice, name).withCode('UNSUPPORTED'),
    );
    refused.add(name);
  }

  // Nothing may overwrite the schemas that this run has read and does not write.
  const asRuleFile = (name: string): RuleFile => ({ role: 'schema', stats: statOf(name) });
  const ruleFiles = [...job.ruleFiles, ...sets.flatMap(({ referenced }) => referenced.map(asRuleFile))];
  if (refused.size === 0) {
    reporter.printWarning(WARNINGS.referencedSchemasLeft(leftBehind));
    const inputs = job.inputs.map((input) => converted.get(input) ?? input);
    if (isRewrite) checkYamlOutput({ ...job, inputs });
    return { ...job, ruleFiles, inputs, checklist: checklistOf(sets.flatMap(({ files }) => files)) };
  }

  const isHeldBack = ({ rules }: Input): boolean =>
    rules.options.asSchema || schemas.some(({ stats }) => ruleFileAt(rules.schemaFiles, stats));
  const heldBack = job.inputs.filter(isHeldBack).map(({ name }) => name);
  for (const name of heldBack.filter((name) => refused.has(name))) reporter.file(name, 'failed');
  reporter.skip(
    heldBack.filter((name) => !refused.has(name)),
    'a schema of this run has an error, so none is converted',
  );
  return {
    ...job,
    ruleFiles: [...ruleFiles, ...heldBack.map(asRuleFile)],
    inputs: job.inputs.filter((input) => !isHeldBack(input)),
  };
}
