import type { BigIntStats } from 'node:fs';
import type { Destination } from '../io/destination.js';
import type { Encoding } from '../io/encodings.js';
import type { TextOptions } from '../rules/options.js';
import type { Flags } from './flags.js';
import type { Host } from './host.js';
import type { Input } from './inputs.js';
import type { Reporter } from './reporter.js';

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
