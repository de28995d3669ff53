import type { TextOptions } from '../rules/options/fields.js';
import type { PreparedSchema } from '../types/options/schema.js';
/**
 * Reads a JSON Schema, or one schema of an OpenAPI document, for the option `schema`. Call it once for each schema.
 *
 * @example
 * const schema = prepareSchema(openApiDocument, '#/components/schemas/order');
 * convertKeys(order, { to: 'camel', schema });
 * @throws {JsonKeysError} for a pointer or a reference that leads to no schema.
 */
export declare function prepareSchema(schema: object | boolean, pointer?: string): PreparedSchema;
/** Returns the options with a prepared schema in place of a plain one. Invalid options are left for the checks. */
export declare function withPreparedSchema(options: TextOptions): TextOptions;
