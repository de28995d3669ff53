// Which warnings each command gives.
import type { TextOptions } from '../../rules/options/fields.js';
import { watchDataKeys } from './data-keys.js';
import { watchLeftKeys } from './left-keys.js';
import { watchMap } from './map-entries.js';
import { watchPatterns } from './patterns.js';
import { watchSchemas } from './schemas.js';
import type { Watcher } from './watch.js';

export const rewriteWatchers = (options: TextOptions): (Watcher | undefined)[] =>
  [watchDataKeys, watchLeftKeys, watchSchemas, watchPatterns, watchMap].map((watch) => watch(options));

export const listWatchers = (options: TextOptions): (Watcher | undefined)[] => [
  watchPatterns(options, true),
  watchMap(options),
];
