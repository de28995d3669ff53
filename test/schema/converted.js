import { styleConverter } from '../../src/rules/casing/styles.js';
import { convertSchemas } from '../../src/schema/convert.js';
import { jsonText } from '../../src/schema/syntax/json.js';

/** Converts some parsed texts, by their paths, which refer to no other file. `to` is a style or a function. */
export async function convertedTexts(parsed, to = 'camel') {
  const files = Object.entries(parsed).map(([name, text]) => ({ url: `file:///${name}`, ...text }));
  const read = async ({ url }) => files.find((file) => file.url === url);
  const { errors, textOf } = await convertSchemas(files, typeof to === 'string' ? styleConverter(to) : to, read);
  return { errors, texts: files.map(textOf) };
}

/** Converts some schemas by their paths. The result has the new `schemas`, or else `errors`. */
export async function convertedSet(schemas, style) {
  const parsed = (text) => jsonText(text, JSON.parse(text));
  const names = Object.keys(schemas);
  const files = Object.fromEntries(names.map((name) => [name, parsed(JSON.stringify(schemas[name]))]));
  const { errors, texts } = await convertedTexts(files, style);
  if (errors.length > 0) return { errors };
  return { errors, schemas: Object.fromEntries(names.map((name, index) => [name, JSON.parse(texts[index])])) };
}

/** Converts one schema. The result has the new `schema`, or else `errors`. */
export async function converted(schema, style) {
  const { errors, schemas } = await convertedSet({ 'schema.json': schema }, style);
  return { errors, schema: schemas?.['schema.json'] };
}
