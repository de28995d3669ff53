// Makes the JSON Schema of a config file from the table of options, so that editors complete and check a config.
import { build } from 'esbuild';

const SOURCE = `export { OPTIONS } from './src/rules/options/table.js';
  export * as kinds from './src/rules/options/kinds.js';
  export { flagsOf, REWRITE } from './src/cli/arguments/table.js';`;

const TEXT = { type: 'string' };
const TEXTS = { type: 'array', items: TEXT };
const SOME_TEXT = { ...TEXT, minLength: 1 };
const EDITS = {
  anyOf: [
    { type: 'object', additionalProperties: TEXT },
    { type: 'array', items: { ...TEXTS, minItems: 2, maxItems: 2 } },
  ],
};

/** The schema for each kind of value, under its name in `kinds.ts`. A kind with choices needs no row. */
const SCHEMAS = {
  SWITCH: { type: 'boolean' },
  TEXT,
  SEPARATOR: SOME_TEXT,
  SEPARATORS: { type: 'array', items: SOME_TEXT },
  PATTERNS: TEXTS,
  ACRONYMS: { type: 'array', items: SOME_TEXT },
  RENAMES: EDITS,
  REPLACEMENTS: EDITS,
  MOVES: EDITS,
  MAP: { anyOf: [TEXT, { type: 'array' }, { type: 'object' }] },
  SCHEMA: { anyOf: [TEXT, { type: 'object' }, { type: 'boolean' }] },
  LEVELS: { type: 'integer', minimum: 1 },
  INDENT: { anyOf: [{ type: 'integer', minimum: 0, maximum: 10 }, { const: 'tab' }] },
};

async function tables() {
  const { outputFiles } = await build({
    stdin: { contents: SOURCE, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    external: ['../commands/*'],
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

export async function configSchema() {
  const { OPTIONS, kinds, flagsOf, REWRITE } = await tables();
  const options = flagsOf(REWRITE).filter(({ name }) => Object.hasOwn(OPTIONS, name));
  const forEachOption = (schemaOf) =>
    Object.fromEntries(options.map(({ name, help }) => [name, { description: help, ...schemaOf(name) }]));

  function schemaOf(name) {
    const { kind } = OPTIONS[name];
    const schema = kind.choices ? { enum: kind.choices } : SCHEMAS[Object.keys(kinds).find((id) => kinds[id] === kind)];
    if (!schema) throw new Error(`scripts/config-schema.js has no schema for the kind of ${name}`);
    return schema;
  }

  const override = {
    type: 'object',
    required: ['files'],
    additionalProperties: false,
    properties: {
      files: { description: "globs, from the config's folder", ...TEXTS },
      ...forEachOption((name) => ({ anyOf: [{ $ref: `#/properties/${name}` }, { type: 'null' }] })),
    },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A config file of jsonkeys',
    type: 'object',
    additionalProperties: false,
    properties: {
      $schema: TEXT,
      ...forEachOption(schemaOf),
      ignore: { description: "skip matching files, from the config's folder", ...TEXTS },
      overrides: { description: 'other options for some files; null switches one off', type: 'array', items: override },
    },
  };
}
