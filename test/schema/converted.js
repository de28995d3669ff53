import { styleConverter } from '../../src/rules/casing/styles.js';
import { convertSchemas } from '../../src/schema/convert.js';

/** Converts one schema that refers to no file. The result has the new `schema`, or else `errors`. */
export async function converted(schema, style = 'camel') {
  const text = JSON.stringify(schema);
  const file = { url: 'file:///schema.json', text, value: JSON.parse(text) };
  const { errors, textOf } = await convertSchemas([file], styleConverter(style), async () => undefined);
  return { errors, schema: errors.length > 0 ? undefined : JSON.parse(textOf(file)) };
}
