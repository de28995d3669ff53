import { withPublicErrors } from '../errors/core-error.js';
import { remembered } from '../lists.js';
import { checkValue } from '../rules/options/check-value.js';
import type { TextOptions } from '../rules/options/fields.js';
import { TEXT } from '../rules/options/kinds.js';
import { isSchema } from '../schema/keywords.js';
import { prepareSelfContained } from '../schema/prepare.js';
import type { PreparedSchema } from '../types/options/schema.js';
import { isPreparedSchema } from './compiled-rules.js';

/**
 * Reads a JSON Schema, or one schema of an OpenAPI document, for the option `schema`. Call it once for each schema.
 *
 * @example
 * const schema = prepareSchema(openApiDocument, '#/components/schemas/order');
 * convertKeys(order, { to: 'camel', schema });
 * @throws {JsonKeysError} for a pointer or a reference that leads to no schema.
 */
export function prepareSchema(schema: object | boolean, pointer?: string): PreparedSchema;
export function prepareSchema(schema: object | boolean, pointer = ''): unknown {
  withPublicErrors(() => checkValue('The pointer', TEXT, pointer));
  return isPreparedSchema(schema) && pointer === '' ? schema : prepareSelfContained(schema, pointer);
}

const preparedObjects = new WeakMap<object, PreparedSchema>();
const preparedBooleans = new Map<boolean, PreparedSchema>();

/** Returns the options with a prepared schema in place of a plain one. Invalid options are left for the checks. */
export function withPreparedSchema(options: TextOptions): TextOptions {
  const schema = options?.schema;
  if (schema === undefined || !isSchema(schema)) return options;
  const prepare = (): PreparedSchema => prepareSchema(schema);
  const prepared =
    typeof schema === 'boolean'
      ? remembered(preparedBooleans, schema, prepare)
      : remembered(preparedObjects, schema, prepare);
  return { ...options, schema: prepared };
}
