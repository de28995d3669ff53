// The files that `--write`, `--check` and `--diff` leave alone, although they were named or found.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { isYamlName } from '../../io/files/paths.js';
import { isToolFile } from '../../io/files/tool-files.js';
import { append } from '../../lists.js';
import { asksForSomething, renamesKeys } from '../../rules/options/table.js';
import { compile } from '../../rules/plan.js';
import { shellWord } from '../../strings/quote.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { isNdjsonName, openInput } from '../flow/one-input.js';
import { type Input, type Job, MAX_SCHEMA_BYTES, protectedRuleFile } from '../job.js';

const DECLARING_KEYS = ['.openapi', '.swagger', '.asyncapi', '.$schema'];
/** This finds a declaration among those members, once they are compact. */
const DECLARATION =
  /^\{(?:"[^"]+":(?:"[^"]*"|[\w.]+),)*"(?:(?:openapi|swagger|asyncapi)":"?\d+\.\d|\$schema":"https?:(?:\\?\/){2}json-schema\.org\b)/;
const MAX_PICKED_LENGTH = 4096;

const MAX_GLANCED_BYTES = 16 * 1024 * 1024;

/** Most files are small and plain, and a look for the words costs far less than a second walk. */
function mayDeclareSchema({ name, stats }: Input): boolean {
  if (Number(stats?.size) > MAX_GLANCED_BYTES) return true;
  const bytes = readFileSync(name);
  const isPlain = isUtf8(bytes) && !bytes.includes(0);
  return !isPlain || /"(openapi|swagger|asyncapi|\$schema)"/.test(bytes.toString('latin1'));
}

let picker: ByteWalker | undefined;

/** Whether the first value of a file says at its top level that it is a schema or an API description. */
async function declaresSchema(job: Job, input: Input): Promise<boolean> {
  if (!mayDeclareSchema(input)) return false;
  const { text } = await openInput(job, input);
  picker ??= new ByteWalker(compile({ pick: DECLARING_KEYS }));
  picker.begin({ compact: true });
  let [picked, size] = ['', 0];
  for await (const chunk of text) {
    for (const piece of picker.push(chunk)) {
      picked += Buffer.from(piece.subarray(0, MAX_PICKED_LENGTH)).toString();
      if (DECLARATION.test(picked)) return true;
      if (/^[^{]|\n/.test(picked) || picked.length > MAX_PICKED_LENGTH) return false;
    }
    size += chunk.length;
    // `--as-schema` would not take a larger file.
    if (size > MAX_SCHEMA_BYTES) break;
  }
  return false;
}

async function reasonToSkip(job: Job, input: Input): Promise<string | undefined> {
  const { name, realPath, rules } = input;
  const { options } = rules;
  const ruleFile = protectedRuleFile(job.ruleFiles, input);
  if (ruleFile) return `it is the ${ruleFile.role} of this run`;
  // `--output` onto the input is the way to rewrite a file in spite of all that follows.
  if (job.output) return undefined;
  if (isToolFile(name) || isToolFile(realPath ?? name))
    return `its keys belong to a tool. To rewrite it anyway, use -o ${shellWord(name)} ${shellWord(name)}`;
  if (!asksForSomething(options) && !job.encoding) return 'no rule applies to it';
  if (options.asSchema) return undefined;
  if (isYamlName(name)) return 'it is YAML, which is read only as a schema, with --as-schema';
  // A layout or a drop does a schema no harm that was not asked for. A pipe can't be read twice.
  if (!renamesKeys(options) || realPath === undefined || options.lines || isNdjsonName(name)) return undefined;
  // A broken file gets its error from the run itself.
  const isSchema = await declaresSchema(job, input).catch(() => false);
  return isSchema ? 'it says that it is a schema, and renaming its keys would break it. Use --as-schema' : undefined;
}

/** Gives the job without those files, and with a file that has several names only once. */
export async function withoutProtectedFiles(job: Job): Promise<Job> {
  const inputsByPath = new Map<string, Input>();
  const skippedByReason = new Map<string, string[]>();
  for (const input of job.inputs) {
    const { name, realPath = name } = input;
    if (inputsByPath.has(realPath)) continue;
    const reason = await reasonToSkip(job, input);
    if (reason) append(skippedByReason, reason, name);
    else inputsByPath.set(realPath, input);
  }
  for (const [reason, names] of skippedByReason) job.reporter.skip(names, reason);
  return { ...job, inputs: [...inputsByPath.values()] };
}
