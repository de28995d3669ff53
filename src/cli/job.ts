import type { BigIntStats } from 'node:fs';
import type { Encoding } from '../io/bytes/encodings.js';
import type { Destination } from '../io/files/destination.js';
import type { TextOptions } from '../rules/options/fields.js';
import type { Reporter } from './display/reporter.js';
import type { Host } from './host.js';

/** The flags that the library does not have. */
export interface Flags {
  readonly config?: string;
  readonly encoding?: string;
  readonly rejects?: string;
  readonly ignore?: readonly string[];
  readonly output?: string;
  readonly outDir?: string;
  readonly write?: boolean;
  readonly check?: boolean;
  readonly diff?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
  readonly name?: string;
}

export interface Input {
  /** Its path, or `<stdin>`. */
  readonly name: string;
  readonly isStdin: boolean;
  readonly stats: BigIntStats | undefined;
  /** For a regular file. */
  readonly realPath?: string | undefined;
  /** The folder, or the fixed part of the glob, that found it. */
  readonly root?: string;
}

/** One run, ready to read its inputs. */
export interface Job {
  readonly host: Host;
  readonly reporter: Reporter;
  readonly flags: Flags;
  readonly options: TextOptions;
  readonly encoding: Encoding | undefined;
  /** The config and the map. */
  readonly settings: readonly BigIntStats[];
  readonly mapFile: string | undefined;
  readonly inputs: readonly Input[];
  /** Undefined for stdout. */
  readonly output: Destination | undefined;
  readonly rejects: Destination | undefined;
  /** By `--write`, or by an `--output` that names the only input. */
  readonly isInPlace: boolean;
}
