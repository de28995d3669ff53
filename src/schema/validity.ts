// Checks that converted data is valid against the converted schema exactly if the original was valid against the
// original. A schema and its data rename the same keys, so that holds unless a new name changes which subschemas apply.
import { CoreError } from '../errors/core-error.js';
import { escapeSegment } from '../rules/patterns/syntax.js';
import { printable, quote, shellWord } from '../strings/quote.js';
import type { SchemaGraph } from './graph.js';
import { DEFINITION_KEYWORDS, type Declaration } from './keywords.js';
import { childOf, isObject, type Location, memberOf, SchemaError } from './locations.js';
import type { Node, NodeTable } from './nodes.js';
import type { Part } from './parts.js';
import { badPattern, canRenameIn, compilePattern, mayOverlap } from './patterns.js';

/** Unions can combine into exponentially many nodes, and each one has to be checked. */
const MAX_CHECKED_NODES = 200_000;

const keepFlag = (name: string): string => `--keep ${printable(shellWord(escapeSegment(name)))}`;

/** `oldName` is the one of the two that changes. */
export const mergeError = (location: Location, oldName: string, other: string, newName: string): SchemaError =>
  new SchemaError(
    location,
    'COLLISION',
    `${quote(oldName)} and ${quote(other)} can stand in the same object, and both become ${quote(newName)}`,
    `Leave one as it is with ${keepFlag(oldName)}, for the schema and for its data.`,
  );

export const validityError = (location: Location, name: string, reason: string): SchemaError =>
  new SchemaError(
    location,
    'UNSUPPORTED',
    reason,
    `That would change which data is valid. Leave the name as it is with ${keepFlag(name)}, for the schema and for its data.`,
  );

const declarationsOf = (node: Node, name: string): Declaration[] =>
  (node.declarations.get(name) ?? []).map(({ declaration }) => declaration);

const isProperty = ({ location }: Declaration): boolean => location.parent?.key === 'properties';

/** One file may require "zip_code" when the file that defines it already says "zipCode". That is one property. */
const wasConvertedEarlier = (old: readonly Declaration[], converted: readonly Declaration[]): boolean =>
  !(old.some(isProperty) && converted.some(isProperty)) &&
  old.every((one) => converted.every((other) => one.location.document !== other.location.document));

/** The properties of a node that would become one. */
export function* mergesAt(node: Node): Generator<SchemaError> {
  for (const [newName, names] of node.namesByNewName) {
    if (names.length < 2) continue;
    const name = names.find((candidate) => candidate !== newName) as string;
    const other = names.find((candidate) => candidate !== name) as string;
    const declarations = declarationsOf(node, name);
    const isOneProperty =
      names.length === 2 && other === newName && wasConvertedEarlier(declarations, declarationsOf(node, other));
    if (!isOneProperty) yield mergeError((declarations[0] as Declaration).location, name, other, newName);
  }
}

/** Whether a key is valid against a subschema of `propertyNames`. Only the keywords that can judge a string matter. */
function acceptsKey(graph: SchemaGraph, schema: unknown, key: string, open: readonly Part[] = []): boolean {
  const part = graph.schemaFor(schema);
  if (!part || open.includes(part)) return schema !== false;
  const accepts = (inner: unknown): boolean => acceptsKey(graph, inner, key, [...open, part]);
  const {
    type = 'string',
    pattern,
    minLength = 0,
    maxLength = Infinity,
    allOf,
    anyOf,
    oneOf,
    ...others
  } = part.keywords;
  const regExp = compilePattern(String(pattern ?? ''));
  if (!regExp) throw badPattern(childOf(part.location, 'pattern'), String(pattern));
  const { length } = [...key];
  return (
    [type].flat().includes('string') &&
    regExp.test(key) &&
    length >= Number(minLength) &&
    length <= Number(maxLength) &&
    (others.const === undefined || others.const === key) &&
    (!Array.isArray(others.enum) || others.enum.includes(key)) &&
    (!Array.isArray(allOf) || allOf.every(accepts)) &&
    (!Array.isArray(anyOf) || anyOf.some(accepts)) &&
    (!Array.isArray(oneOf) || oneOf.filter(accepts).length === 1) &&
    (others.not === undefined || !accepts(others.not)) &&
    (others.if === undefined || accepts(accepts(others.if) ? others.then : others.else)) &&
    part.targets.every(accepts)
  );
}

const ANNOTATIONS = new Set(['title', 'description', '$comment']);

const acceptsEverything = (schema: unknown): boolean =>
  schema === true || (isObject(schema) && Object.keys(schema).every((keyword) => ANNOTATIONS.has(keyword)));

/** A pattern that accepts every value still matters if it shields the name from a keyword for the remaining keys. */
function patternMatters(node: Node, { keywords }: Part, schema: unknown, name: string): boolean {
  const judgesRemainingKeys =
    keywords.additionalProperties !== undefined ||
    node.partsForUndeclaredKeys.some((part) => part.keywords.unevaluatedProperties !== undefined);
  return !acceptsEverything(schema) || (judgesRemainingKeys && memberOf(keywords.properties, name) === undefined);
}

/** What else would apply to a name once it has changed, as the end of a sentence. */
function changeOfTreatment(graph: SchemaGraph, node: Node, name: string, newName: string): string | undefined {
  for (const part of node.partsForUndeclaredKeys) {
    if (part === graph.metaSchema) return 'stands in a schema, whose keywords cannot change';
    for (const { regExp, location } of part.patterns) {
      const matched = regExp.test(name);
      if (matched === regExp.test(newName) || canRenameIn(location.key, name, newName)) continue;
      if (patternMatters(node, part, location.value, name))
        return `would ${matched ? 'no longer' : 'then'} match ${quote(location.key)} in patternProperties`;
    }
    const wasAccepted = acceptsKey(graph, part.keywords.propertyNames, name);
    if (wasAccepted !== acceptsKey(graph, part.keywords.propertyNames, newName))
      return `propertyNames would ${wasAccepted ? 'no longer' : 'then'} allow`;
  }
  return undefined;
}

/** The names of a node that a dictionary would treat differently once they have changed. */
export function* validityErrorsAt(graph: SchemaGraph, node: Node): Generator<SchemaError> {
  for (const [newName, names] of node.namesByNewName) {
    for (const name of names) {
      const change = name !== newName && changeOfTreatment(graph, node, name, newName);
      if (!change) continue;
      const { location } = declarationsOf(node, name)[0] as Declaration;
      yield validityError(location, name, `${quote(name)} becomes ${quote(newName)}, which ${change}`);
    }
  }
}

/** The nodes for what an array or an object holds. An error takes just two subschemas, so patterns are combined in pairs. */
function* nodesInside(node: Node): Generator<Node> {
  for (const name of node.declarations.keys()) yield node.insideNames([name]);
  yield node.undeclaredMember([]).inside;
  yield node.elements;
  for (const [index, a] of node.patterns.entries())
    for (const b of node.patterns.slice(index))
      if (mayOverlap(a, b)) yield node.undeclaredMember([a.source, b.source]).inside;
}

/** The schemas that whole documents of data may have. A definition that others use is checked where they use it. */
function* topSchemas({ parts }: SchemaGraph, checked: ReadonlySet<Part>): Generator<Part> {
  const schemas = parts.filter(({ kind }) => kind === 'schema');
  const used = new Set(
    schemas.flatMap(({ links }) =>
      links.filter(({ keyword }) => !DEFINITION_KEYWORDS.has(keyword)).map(({ part }) => part),
    ),
  );
  yield* schemas.filter((part) => !used.has(part) || !part.location.parent);
  // What is still unchecked are the definitions that only refer to each other.
  for (const part of schemas) if (!checked.has(part) && part.concernsKeys) yield part;
}

/** Every node that some data can reach, once. */
export function* allNodes(graph: SchemaGraph, table: NodeTable, limit = MAX_CHECKED_NODES): Generator<Node> {
  const ids = new Set<string>();
  const checked = new Set<Part>();
  for (const top of topSchemas(graph, checked)) {
    const queue = [table.nodeFor([top.keywords])];
    for (let node = queue.pop(); node; node = queue.pop()) {
      if (ids.has(node.id)) continue;
      if (ids.add(node.id).size > limit) throw tooManyNodes(limit);
      yield node;
      for (const part of node.subschemas) checked.add(part);
      for (const inside of nodesInside(node)) if (!ids.has(inside.id)) queue.push(inside);
    }
  }
}

const tooManyNodes = (limit: number): CoreError =>
  new CoreError(
    'LIMIT_EXCEEDED',
    `The subschemas combine in more than ${limit.toLocaleString('en-US')} ways, which is too many to check`,
    'Convert fewer files in one run, or simplify the unions that refer to each other.',
  );
