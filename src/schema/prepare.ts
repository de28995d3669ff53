// From a schema document to the `PreparedSchema` that the rules use.
import { type CoreError, invalidOption, withPublicErrors } from '../errors/core-error.js';
import { nameByKeyAlone } from '../rules/naming.js';
import type { PreparedSchema } from '../rules/schema-node.js';
import { quote } from '../strings/quote.js';
import { SchemaGraph } from './graph.js';
import { isExtension, isOpenApi, isSchema } from './keywords.js';
import { isObject, type Location, pathOf, type SchemaDocument, topOf } from './locations.js';
import { NodeTable } from './nodes.js';
import { pointerTo } from './pointers.js';
import type { Loading, WantedDocument } from './references.js';

/** Gives the document that a reference needs, if there is one. One file must always give the same object. */
export type DocumentReader = (wanted: WantedDocument) => Promise<SchemaDocument | undefined>;

const LISTED_POINTERS = 3;

export const notASchema = (): CoreError =>
  invalidOption('This is not a schema', 'A JSON Schema or an OpenAPI document is one JSON object.');

/** Lists some schemas of a document: those with a name, or else those inside OpenAPI's paths. */
function adviceOnPointers(graph: SchemaGraph, document: SchemaDocument): string {
  const locations = graph.parts
    .filter(({ kind, location }) => kind === 'schema' && location.document === document)
    .map(({ location }) => location);
  const named = locations.filter(({ parent }) => ['schemas', 'definitions', '$defs'].includes(parent?.key ?? ''));
  const choices = named.length > 0 ? named : locations.filter(({ key }) => key === 'schema');
  if (choices.length === 0) return 'A pointer starts with #/, as in "#/$defs/order".';
  const listed = choices.slice(0, LISTED_POINTERS).map((location) => quote(pointerTo(location)));
  const more = choices.length > listed.length ? ` and ${choices.length - listed.length} more` : '';
  return `Point at the schema of the data. This document has ${listed.join(', ')}${more}.`;
}

/** In OpenAPI, most objects are not schemas. What an extension holds is unknown, so it is taken on trust. */
function isSchemaAt(graph: SchemaGraph, location: Location): boolean {
  if (!isObject(location.value) || !isOpenApi(location.document.value)) return isSchema(location.value);
  return graph.schemaFor(location.value) !== undefined || pathOf(location).some((key) => isExtension(String(key)));
}

function* preparing(document: SchemaDocument, pointer: string): Loading<PreparedSchema> {
  if (!isSchema(document.value)) throw notASchema();
  const graph = new SchemaGraph();
  graph.add(document);
  const fragment = pointer.replace(/^#/, '');
  const location = graph.resolver.fragmentIn(topOf(document), fragment)?.target;
  if (!location || !isSchemaAt(graph, location)) {
    const reason = fragment
      ? `The pointer ${quote(`#${fragment}`)} does not lead to a schema`
      : 'An OpenAPI document holds many schemas, so it needs a pointer to one';
    const advice = fragment.includes('/properties/')
      ? 'If the schema has been converted, write the new names of the properties on the way.'
      : adviceOnPointers(graph, document);
    throw invalidOption(reason, advice);
  }
  const top = graph.partAt(location, 'schema');
  if (top) yield* graph.follow(top);
  if (graph.errors[0]) throw graph.errors[0];
  return { topNode: (rules) => new NodeTable(graph, nameByKeyAlone(rules)).nodeFor([location.value]) };
}

/** Prepares a schema that has all its definitions in itself. The pointer is written as in "#/$defs/order". */
export function prepareSelfContained(schema: object | boolean, pointer = ''): PreparedSchema {
  return withPublicErrors(() => {
    const loading = preparing({ url: 'schema:/', value: schema }, pointer);
    for (;;) {
      const step = loading.next(undefined);
      if (step.done) return step.value;
    }
  });
}

export async function withDocuments<Result>(loading: Loading<Result>, read: DocumentReader): Promise<Result> {
  let step = loading.next(undefined);
  while (!step.done) step = loading.next(await read(step.value));
  return step.value;
}

/** Prepares a schema whose references may lead to other documents. */
export const loadSchema = (document: SchemaDocument, pointer: string, read: DocumentReader): Promise<PreparedSchema> =>
  withDocuments(preparing(document, pointer), read);
