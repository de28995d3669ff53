// The two warnings about schemas: one that is the input, and one that lacks keys of the data.
import { isDecodeOrEncode } from '../../rules/key-map.js';
import type { Rules } from '../../rules/options/fields.js';
import { renamesKeys } from '../../rules/options/table.js';
import type { NewKey } from '../../rules/plan.js';
import { quote } from '../../strings/quote.js';
import { isShort, keyCount, MAX_KEYS, type Watcher } from './watch.js';

/**
 * Any one of these sets of keys shows a schema. `$schema` alone does not: a config may name the schema that it follows.
 */
const SIGNS = [
  ['openapi', 'paths'],
  ['openapi', 'components'],
  ['swagger', 'paths'],
  ['$schema', 'properties', 'required'],
  ['$ref', 'properties'],
  ['$ref', '$defs'],
  ['$ref', 'definitions'],
];
/** These keys show a schema if they were first seen side by side. */
const SIBLINGS = ['properties', 'required'];
const WORDS = new Set(SIGNS.flat());

/** A schema names keys in its values too, and a plain rewrite does not rename those. */
export function watchSchemaInput(rules: Rules): Watcher | undefined {
  if (!renamesKeys(rules) || isDecodeOrEncode(rules.to)) return undefined;
  const parents = new Map<string, string | undefined>();
  const renamed = new Set<string>();
  let example: NewKey | undefined;
  return {
    see(seen) {
      const { key, parent, outcome } = seen;
      if (WORDS.has(key) && !parents.has(key)) parents.set(key, parent);
      if (outcome.name === key || renamed.size >= MAX_KEYS || !isShort(seen)) return;
      renamed.add(key);
      if (!example || (parent === 'properties' && example.parent !== parent)) example = seen;
    },
    warning() {
      const has = (keys: readonly string[]): boolean => keys.every((key) => parents.has(key));
      const areSiblings = has(SIBLINGS) && new Set(SIBLINGS.map((key) => parents.get(key))).size === 1;
      if (!example || !(areSiblings || SIGNS.some(has))) return undefined;
      return {
        code: 'SCHEMA_AS_DATA',
        reason: `this looks like a JSON Schema or OpenAPI document, and the rules rename ${keyCount(renamed.size, { isFull: renamed.size >= MAX_KEYS })}, such as ${quote(example.key)}`,
        advice:
          '"required" and "$ref" keep the old names, and keywords stop working. Convert the original with --as-schema, or leave it out with --ignore.',
      };
    },
  };
}

/** Under `--schema`, a key that is neither a declared name nor an entry of a dictionary stays as it is. */
export function watchUndeclaredKeys({ schema }: Rules): Watcher | undefined {
  if (schema === undefined) return undefined;
  const undeclared = new Set<string>();
  return {
    see({ key, scope, outcome }) {
      const isUndeclared = outcome.schemaRole === 'unknown' && !outcome.dropped && !scope.isKeptDictionary;
      if (isUndeclared && undeclared.size < MAX_KEYS) undeclared.add(quote(key));
    },
    warning() {
      const [example] = undeclared;
      if (example === undefined) return undefined;
      return {
        code: 'UNDECLARED_KEY',
        reason: `the schema does not describe ${keyCount(undeclared.size, { isFull: undeclared.size >= MAX_KEYS })}, such as ${example}`,
        advice:
          'Such keys stay as they are. Declare names under "properties", and dictionaries with "additionalProperties".',
      };
    },
  };
}
