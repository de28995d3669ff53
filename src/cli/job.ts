import type { BigIntStats } from 'node:fs';
import type { Chunks } from '../io/bytes/chunks.js';
import type { Encoding } from '../io/bytes/encodings.js';
import type { Destination } from '../io/files/destination.js';
import { isSameFile } from '../io/files/identity.js';
import type { CommandOptions } from '../rules/options/fields.js';
import type { Reporter } from './findings/reporter.js';
import type { ProcessIo } from './process-io.js';

/** `--max-rejects`. It has one of its two fields. */
export interface RejectLimit {
  readonly count?: number;
  readonly percent?: number;
}

/** The flags that the library does not have. arguments/table.ts says what each does. */
export interface Flags {
  readonly config?: string;
  readonly encoding?: string;
  readonly rejects?: string;
  readonly maxRejects?: RejectLimit;
  readonly report?: string;
  readonly ignore?: readonly string[];
  readonly output?: string;
  readonly outDir?: string;
  readonly write?: boolean;
  readonly check?: boolean;
  readonly diff?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
  readonly name?: string;
  readonly extend?: string;
}

/**
 * The kind of run. `stream` joins all inputs in stdout or `--output`. An `--output` that names the only input is `write`.
 */
export type Mode = 'stream' | 'outDir' | 'write' | 'check' | 'diff';

/** Whether a run replaces its inputs, or shows what that would do. */
export const isInPlace = (mode: Mode): boolean => mode !== 'stream' && mode !== 'outDir';

/** The rules for some inputs, from the flags and a config. Inputs with equal rules share one such object. */
export interface RuleSet {
  readonly options: CommandOptions;
  /** The path from which the map was read. */
  readonly mapFile: string | undefined;
  /** The path from which the schema was read, and the pointer that followed it: "#/$defs/order", or an empty string. */
  readonly schemaFile: string | undefined;
  readonly schemaPointer: string;
  /** That file, and those that its references lead to. */
  readonly schemaFiles: readonly RuleFile[];
}

export interface Input {
  /** The path by which the input was named or found, or `<stdin>`. */
  readonly name: string;
  readonly isStdin: boolean;
  readonly stats: BigIntStats | undefined;
  /** The path without links. Only a regular file has one. */
  readonly realPath?: string | undefined;
  /** The folder, or the fixed part of the glob, in which a search found the input. */
  readonly root?: string;
  readonly rules: RuleSet;
  /** Under `--out-dir`: the file that this input is written to. */
  readonly output?: Destination & { readonly path: string };
  /** All the bytes of a pipe that has been read already. */
  readonly heldBytes?: Uint8Array;
  /** Under `--as-schema`: turns the text of the input into the converted schema. */
  readonly convert?: (text: Chunks) => Chunks;
  /** Whether it is a schema in YAML, which the walker can't read. */
  readonly isYaml?: boolean;
}

/** For all the schemas of a run. They are held whole, and take ten to thirty times their size in memory. */
export const MAX_SCHEMA_BYTES = 100 * 1024 * 1024;

/** What `--as-schema` renames, and what keeps an old name. */
export interface Checklist {
  notice(): string | undefined;
  lines(flags: Flags): Promise<string[]>;
}

/** A file that a run takes its rules from. Searches pass over it, and nothing may overwrite it. */
export interface RuleFile {
  /** What messages call the file, such as "config", "map" or "schema". */
  readonly role: string;
  readonly stats: BigIntStats | undefined;
}

/** The role of the one rule file that `--output` may replace. */
export const EXTENDED_MAP = 'map to extend';

export const ruleFileAt = (ruleFiles: readonly RuleFile[], stats: BigIntStats | undefined): RuleFile | undefined =>
  ruleFiles.find((file) => isSameFile(file.stats, stats));

/** The rule file that an input is, unless it is a schema that its rules convert. */
export function protectedRuleFile(
  ruleFiles: readonly RuleFile[],
  { stats, rules }: Pick<Input, 'stats' | 'rules'>,
): RuleFile | undefined {
  const file = ruleFileAt(ruleFiles, stats);
  return file?.role === 'schema' && rules.options.asSchema ? undefined : file;
}

/**
 * One run, checked and ready to read its inputs. The commands that only inspect go by its own rules, which are those of
 * its first input.
 */
export interface Job extends RuleSet {
  readonly io: ProcessIo;
  readonly reporter: Reporter;
  readonly flags: Flags;
  readonly mode: Mode;
  /** The code page that `--encoding` names. */
  readonly encoding: Encoding | undefined;
  readonly ruleFiles: readonly RuleFile[];
  readonly inputs: readonly Input[];
  /** Where `--output` leads. It is undefined for stdout. */
  readonly output: Destination | undefined;
  readonly rejects: Destination | undefined;
  /** A run has one if it converts schemas, and has refused none. */
  readonly checklist?: Checklist;
}

/** Splits a job into one for each set of rules. */
export function jobsByRules(job: Job): Job[] {
  const ruleSets = [...new Set(job.inputs.map(({ rules }) => rules))];
  return ruleSets.map((rules) => ({ ...job, ...rules, inputs: job.inputs.filter((input) => input.rules === rules) }));
}
