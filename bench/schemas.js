// `--as-schema` on an OpenAPI document of 3 MB in YAML, beside the time that the package `yaml` needs to parse it.
import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { compare } from './compare.js';
import { jsonkeys, node } from './measure.js';

const RESOURCES = 1200;
const PROPERTIES = 16;

/** `nameOf` spells a property from its number. Names repeat among the resources, as they do in real APIs. */
function apiWith(nameOf) {
  const [paths, schemas] = [{}, {}];
  for (let id = 0; id < RESOURCES; id++) {
    const names = Array.from({ length: PROPERTIES }, (_, index) => nameOf((id * 7 + index) % 2000));
    const property = (index) =>
      index === 0
        ? { type: 'array', items: { $ref: `#/components/schemas/r${id >> 1}` } }
        : { type: 'string', description: 'What the shop knows about it.' };
    const properties = Object.fromEntries(names.map((name, index) => [name, property(index)]));
    schemas[`r${id}`] = { type: 'object', required: names.slice(0, 4), properties };
    const example = Object.fromEntries(names.slice(1).map((name) => [name, 'text']));
    const content = { 'application/json': { schema: { $ref: `#/components/schemas/r${id}` }, example } };
    const parameters = [{ name: 'page_size', in: 'query', schema: { type: 'integer' } }];
    paths[`/r${id}`] = { get: { parameters, responses: { 200: { description: 'One resource.', content } } } };
  }
  return stringify({ openapi: '3.1.0', paths, components: { schemas } });
}

export function benchSchemas(settings) {
  const input = path.join(settings.scratch, 'api.yaml');
  const [before, after] = [(number) => `field${number}_id`, (number) => `field${number}Id`].map(apiWith);
  fs.writeFileSync(input, before);
  compare(
    `OpenAPI in YAML, ${(before.length / 1e6).toFixed(1)} MB`,
    ['yaml.parse', node('peers/parse-yaml.cjs', input)],
    ['jsonkeys --as-schema', jsonkeys('--to', 'camel', '--as-schema', input)],
    after,
    settings,
  );
}
