// Which warnings each command gives.
import type { CommandOptions } from '../../rules/options/fields.js';
import { watchDataKeys } from './data-keys.js';
import { watchLeftKeys } from './left-keys.js';
import { watchMissedDrops } from './missed-drops.js';
import { watchPatterns } from './patterns.js';
import { RULE_CHECKS } from './rule-checks.js';
import { watchSchemaInput, watchUndeclaredKeys } from './schemas.js';
import type { Watcher } from './watch.js';

/** These warnings guess which keys are names. A schema knows, so they are off beside one. */
const GUESSES = [watchDataKeys, watchLeftKeys, watchSchemaInput];

const CHECKS = [watchMissedDrops, ...Object.values(RULE_CHECKS), watchUndeclaredKeys];

export function rewriteWatchers(options: CommandOptions): (Watcher | undefined)[] {
  const guesses = options.schema === undefined ? GUESSES : [];
  return [...guesses, watchPatterns, ...CHECKS].map((watch) => watch(options));
}

export const listWatchers = (options: CommandOptions): (Watcher | undefined)[] => [
  watchPatterns(options, { namesAbsent: true }),
  ...CHECKS.map((watch) => watch(options)),
];
