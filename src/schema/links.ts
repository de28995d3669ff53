// OpenAPI's links and callbacks. They point into bodies with runtime expressions, such as "$response.body#/pet_id".

import type { SchemaGraph } from './graph.js';
import { REFERENCES } from './keywords.js';
import { allWithin, childOf, type Location, membersOf } from './locations.js';
import type { Node, NodeTable } from './nodes.js';
import { heldBy, type Part, reachedFrom } from './parts.js';
import { withoutTildes, withTildes } from './pointers.js';

/** The schemas of the bodies that an expression can point into. */
type Bodies = Readonly<Record<'request' | 'response', readonly unknown[]>>;

/** One use of a text that may hold expressions. A shared link or callback has a use for each place that refers to it. */
interface Expression {
  readonly location: Location;
  readonly isKey: boolean;
  readonly bodies: Bodies;
}

/** An expression is a whole text, or stands in braces. */
const EXPRESSIONS = /(?<=^\$(request|response)\.body#\/).*|(?<=\{\$(request|response)\.body#\/)[^}]*/gs;

const TO_SCHEMAS = new Set([...REFERENCES, 'content']);

/** The schemas of some payloads, in all their media types. */
export const bodySchemasOf = (payloads: readonly Part[]): unknown[] =>
  [...reachedFrom(payloads, TO_SCHEMAS)].flatMap(({ keywords }) => [keywords.schema, keywords.itemSchema]);

const requestSchemasOf = (operation: Part): unknown[] => bodySchemasOf(heldBy([operation], 'requestBody'));

const partsOfKind = ({ parts }: SchemaGraph, kind: Part['kind']): Part[] => parts.filter((part) => part.kind === kind);

/** The literal `requestBody` of each link, with the schemas of the operation that it is sent to. */
export function* linkBodiesIn(graph: SchemaGraph): Generator<{ body: Location; schemas: unknown[] }> {
  const operations = partsOfKind(graph, 'operation');
  for (const { location, keywords } of partsOfKind(graph, 'link')) {
    const { requestBody, operationId, operationRef } = keywords;
    if (requestBody === undefined) continue;
    const target =
      typeof operationRef === 'string' && graph.resolver.peek(childOf(location, 'operationRef'))?.target.value;
    const named = operations.filter(({ keywords: operation }) =>
      operationId === undefined ? operation === target : operation.operationId === operationId,
    );
    // A run may have several APIs, which use the same ids.
    const near = named.filter((operation) => operation.location.document === location.document);
    yield {
      body: childOf(location, 'requestBody'),
      schemas: (near.length > 0 ? near : named).flatMap(requestSchemasOf),
    };
  }
}

function* expressionsInLinks(response: Part, request: readonly unknown[]): Generator<Expression> {
  for (const link of heldBy([response], 'links')) {
    const bodies = { request, response: bodySchemasOf([response]) };
    const values = ['parameters', 'requestBody'].flatMap((keyword) => allWithin(childOf(link.location, keyword)));
    for (const location of values) if (typeof location.value === 'string') yield { location, isKey: false, bodies };
  }
}

export function* expressionsIn(graph: SchemaGraph): Generator<Expression> {
  const unusedResponses = new Set(partsOfKind(graph, 'payload'));
  for (const operation of partsOfKind(graph, 'operation')) {
    const request = requestSchemasOf(operation);
    const listed = heldBy([operation], 'responses').flatMap(({ links }) => links.map(({ part }) => part));
    const responses = [...reachedFrom(listed, new Set(REFERENCES))].filter(({ kind }) => kind === 'payload');
    for (const response of responses) {
      unusedResponses.delete(response);
      yield* expressionsInLinks(response, request);
    }
    for (const callback of heldBy([operation], 'callbacks')) {
      const bodies = { request, response: bodySchemasOf(responses) };
      for (const location of membersOf(callback.location)) yield { location, isKey: true, bodies };
    }
  }
  for (const response of unusedResponses) yield* expressionsInLinks(response, []);
}

/** "pets/0/pet_id" => "pets/0/petId". A segment changes exactly if `--schema` changes that key of the data. */
function renamedPointer(pointer: string, top: Node, table: NodeTable): string {
  let node = top;
  const segments = pointer.split('/').map((segment) => {
    const key = withoutTildes(segment);
    const { role, inside } = node.member(key);
    const isIndex = /^\d+$/.test(key) && (role === 'unknown' || node.elements !== node);
    node = isIndex ? node.elements : inside;
    return role === 'name' && !isIndex ? withTildes(table.newName(key)) : segment;
  });
  return segments.join('/');
}

export const withPointersRenamed = (text: string, bodies: Bodies, table: NodeTable): string =>
  text.replace(EXPRESSIONS, (pointer, whole?: keyof Bodies, inBraces?: keyof Bodies) =>
    renamedPointer(pointer, table.nodeFor(bodies[(whole ?? inBraces) as keyof Bodies]), table),
  );
