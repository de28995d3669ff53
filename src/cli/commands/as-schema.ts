// `--as-schema`. Schemas refer to each other, so all the inputs are read and converted before any is written.
import { CommandError, errorIn, inFile } from '../../errors/command-error.js';
import { type Chunks, oneChunk, readAll } from '../../io/bytes/chunks.js';
import { openChunks } from '../../io/bytes/descriptors.js';
import { statOf } from '../../io/files/identity.js';
import type { Plan } from '../../rules/plan.js';
import { type ConvertedSchemas, convertSchemas } from '../../schema/convert.js';
import { isSchema, notASchema } from '../../schema/prepare.js';
import { counted } from '../../strings/quote.js';
import { WARNINGS } from '../display/warnings.js';
import { openInput } from '../flow/one-input.js';
import { type Input, type Job, ruleFileAt } from '../job.js';
import { located, type NamedSchemaFile, SchemaFiles, withinLimit } from '../schemas/schema-files.js';
import { reasonToSkip } from './file-by-file.js';

const ERRORS_SHOWN = 10;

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

/** Reports the inputs that can't be converted, and gives a job for the others, which carry their new text. */
export async function withSchemasConverted(job: Job, plan: Plan, { isFileByFile = false } = {}): Promise<Job> {
  const { reporter } = job;
  const reported = new Set<unknown>();
  const report = (error: unknown): undefined => {
    if (!reported.has(error)) reporter.fail(errorIn(undefined, error));
    reported.add(error);
  };
  const files = new SchemaFiles(job.encoding);
  const skipped = job.inputs.filter((input) => isFileByFile && reasonToSkip(job, input));
  const schemas: SchemaInput[] = [];
  for (const input of job.inputs.filter((given) => !skipped.includes(given)))
    await readSchema(job, input, files).then((schema) => schemas.push(schema), report);

  const conversion = await convertSchemas(
    schemas.map(({ file }) => file),
    (key) => plan.decide(plan.top.scope, key).name,
    (wanted) => files.find(wanted).catch(report),
  );
  reportErrors(job, conversion);
  // The skipped inputs stay in the job, so that the run says why it leaves them.
  const inputs = [...skipped];
  for (const { input, file } of schemas) {
    const text = conversion.textOf(file);
    if (text !== undefined) inputs.push({ ...input, convert: replacing(file.text, text) });
    else if (!conversion.errors.some(({ location }) => location.document === file))
      reporter.note(`skipped ${input.name}: references link it to a schema that has an error`);
  }
  const leftBehind = files.referenced.filter((file) => (conversion.textOf(file) ?? file.text) !== file.text);
  reporter.printWarning(WARNINGS.referencedSchemasLeft(leftBehind.map(({ name }) => name)));

  // Nothing may overwrite the schemas that this run has read and does not write.
  const unwritten = [
    ...files.referenced,
    ...job.inputs.filter(({ name }) => !inputs.some((input) => input.name === name)),
  ];
  const ruleFiles = [...job.ruleFiles, ...unwritten.map(({ name }) => ({ role: 'schema', stats: statOf(name) }))];
  if (job.output && !reporter.hasFailed && ruleFileAt(ruleFiles, job.output.stats))
    throw new CommandError(
      '--output would overwrite a schema that the input refers to',
      'Name another file.',
      job.output.name,
    );
  if (reporter.progress) reporter.progress.bytesRead = 0;
  return { ...job, inputs, ruleFiles };
}
