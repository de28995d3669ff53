import type { BigIntStats } from 'node:fs';
import type { Encoding } from '../io/bytes/encodings.js';
import type { Destination } from '../io/files/destination.js';
import type { TextOptions } from '../rules/options/table.js';
import type { Flags } from './arguments/flags.js';
import type { Input } from './arguments/inputs.js';
import type { Reporter } from './display/reporter.js';
import type { Host } from './host.js';

/** One run, ready to read its inputs. */
export interface Job {
  readonly host: Host;
  readonly reporter: Reporter;
  readonly flags: Flags;
  readonly options: TextOptions;
  readonly encoding: Encoding | undefined;
  /** The config and the map. */
  readonly settings: readonly BigIntStats[];
  readonly inputs: readonly Input[];
  /** Undefined for stdout. */
  readonly output: Destination | undefined;
  readonly rejects: Destination | undefined;
}
