// Warnings come from the keys that the kernel sees for the first time, so they cost nothing per byte.
import type { NewKey, Plan } from '../../rules/plan.js';
import { counted } from '../../strings/quote.js';

interface Warning {
  readonly reason: string;
  readonly advice: string;
}

/** One kind of warning. It holds a bounded number of keys, whatever the input. */
export interface Watcher {
  see(seen: NewKey): void;
  warning(): Warning | undefined;
}

export const MAX_KEYS = 5000;
const LONGEST_KEY = 200;

export const isShort = ({ key, parent = '' }: NewKey): boolean =>
  key.length <= LONGEST_KEY && parent.length <= LONGEST_KEY;

/** `isFull` says that there were more keys than a watcher holds. */
export const keyCount = (count: number, isFull: boolean): string =>
  `${isFull ? 'at least ' : ''}${counted(count, 'key')}`;

/** A watcher is undefined where the rules leave it nothing to find. */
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
