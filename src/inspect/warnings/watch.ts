// Warnings come from the keys that the kernel sees for the first time, so they cost nothing per byte.
import type { Pattern } from '../../rules/patterns/tree.js';
import type { NewKey, Plan } from '../../rules/plan.js';
import { counted, shellWord } from '../../strings/quote.js';

/** What a warning is about. `--report` shows the code, so a code keeps its meaning in every release. */
type WarningCode =
  | 'DATA_KEY'
  | 'UNCONVERTED_KEY'
  | 'UNDECLARED_KEY'
  | 'KEY_NOT_DROPPED'
  | 'UNMATCHED_PATTERN'
  | 'SUSPECT_RULE'
  | 'BAD_COLUMN'
  | 'SCHEMA_AS_DATA'
  | 'UNCONVERTED_SCHEMA'
  | 'CHANGED_CODES'
  | 'MULTILINE_VALUE'
  | 'COMMAND_AS_INPUT';

export interface Warning {
  readonly code: WarningCode;
  readonly reason: string;
  readonly advice: string;
}

/** One kind of warning. It holds a bounded number of keys, whatever the input. */
export interface Watcher {
  see(seen: NewKey): void;
  warning(): Warning | undefined;
}

/** The most keys that a watcher holds. */
export const MAX_KEYS = 5000;
const LONGEST_KEY = 200;

/** Whether a key is short enough for a watcher to hold. */
export const isShort = ({ key, parent = '' }: NewKey): boolean =>
  key.length <= LONGEST_KEY && parent.length <= LONGEST_KEY;

/** Words a count of keys, as "at least 5000 keys" if there were more than a watcher holds. */
export const keyCount = (count: number, { isFull }: { isFull: boolean }): string =>
  `${isFull ? 'at least ' : ''}${counted(count, 'key')}`;

/** A pattern as it is written on the command line: `--drop '_*'`. */
export const asFlag = ({ option, pattern, name }: Pattern): string =>
  `--${option} ${shellWord(name === undefined ? pattern : `${pattern}=${name}`)}`;

/**
 * Replaces `count` segments of a pattern, from number `at` on, where `**` is not counted: "a.**.b", 1, 1 => "a.**.c".
 */
export function withSegments(pattern: string, at: number, count: number, change: (old: string[]) => string): string {
  const segments = pattern.match(/(?:\\.|[^.])+/gs) as string[];
  const start = segments.flatMap((segment, index) => (segment === '**' ? [] : [index])).at(at) as number;
  const changed = segments.toSpliced(start, count, change(segments.slice(start, start + count)));
  return (pattern.startsWith('.') ? '.' : '') + changed.join('.');
}

/** Has a plan show each new key to the watchers. A watcher is undefined where the rules leave it nothing to find. */
export function watched(plan: Plan, watchers: readonly (Watcher | undefined)[]): Plan {
  const active = watchers.filter((watcher) => watcher !== undefined);
  if (active.length === 0) return plan;
  return {
    ...plan,
    onNewKey(seen) {
      for (const watcher of active) watcher.see(seen);
    },
  };
}
