// Works out what `--as-schema` changes in a graph of documents: the names, the data, and the references to them.
import { CoreError } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import type { SchemaGraph } from './graph.js';
import { constantsIn, samplesIn, samplesInPayload } from './keywords.js';
import { bodySchemasOf, expressionsIn, linkBodiesIn, withPointersRenamed } from './links.js';
import { ByLocation, childOf, elementsOf, isContainer, type Location, membersOf, SchemaError } from './locations.js';
import { type Node, NodeTable } from './nodes.js';
import { heldBy, linkedBy, type Part } from './parts.js';
import { keysListedIn, withKeysRenamed } from './patterns.js';
import { keyOfSegment, segmentOfKey, splitReference } from './pointers.js';
import type { Reference } from './references.js';
import { allNodes, mergeError, mergesAt, validityError, validityErrorsAt } from './validity.js';

export class Renaming {
  readonly keys = new ByLocation<string>();
  readonly strings = new ByLocation<string>();
  readonly errors: SchemaError[] = [];
  private readonly table: NodeTable;
  /** What the keys of constants, patterns and runtime expressions become, whether they change or not. */
  private readonly settledKeys = new ByLocation<string>();
  private readonly settledStrings = new ByLocation<string>();
  /** The objects in which a key changes that is not a declaration. */
  private readonly changedObjects = new Map<unknown, Location>();

  /** `nameOrThrow` is `newName`, but throws for a name that the rules refuse. */
  constructor(
    private readonly graph: SchemaGraph,
    newName: (key: string) => string,
    private readonly nameOrThrow: (key: string) => string,
  ) {
    this.table = new NodeTable(graph, newName);
    for (const part of graph.parts) this.renameDeclarations(part);
    let mayMerge = false;
    for (const node of allNodes(graph, this.table)) {
      this.renameAt(node);
      mayMerge ||= node.namesByNewName.size < node.declarations.size;
    }
    if (mayMerge) this.refuseMerges();
    for (const part of graph.parts) if (part.kind === 'payload') this.renamePayload(part);
    this.renameLinks();
    for (const object of this.changedObjects.values()) this.refuseCollisions(object);
    for (const reference of graph.references) this.renameSegments(reference);
  }

  private renameDeclarations({ declarations }: Part): void {
    for (const { name, location, writtenAs } of declarations) {
      try {
        const newName = this.nameOrThrow(name);
        if (newName !== name) (writtenAs === 'key' ? this.keys : this.strings).set(location, newName);
      } catch (error) {
        if (!(error instanceof CoreError)) throw error;
        this.errors.push(new SchemaError(location, error.code, error.message, error.advice));
      }
    }
  }

  /** Checks a node, and converts the patterns and the data that its subschemas hold. */
  private renameAt(node: Node): void {
    try {
      for (const error of validityErrorsAt(this.graph, node)) this.errors.push(error);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      this.errors.push(error);
    }
    for (const part of node.subschemas) {
      for (const { location } of part.patterns) this.renamePattern(location, node);
      for (const constant of constantsIn(part.location)) this.renameConstant(constant, node);
      for (const sample of samplesIn(part.location)) this.renameSample(sample, node);
    }
  }

  /** No validator tries two subtypes of a discriminator on one object, so their names don't merge. */
  private refuseMerges(): void {
    const table = new NodeTable(this.graph, this.table.newName, { withoutSubtypes: true });
    for (const node of allNodes(this.graph, table)) for (const error of mergesAt(node)) this.errors.push(error);
  }

  /** Renames the keys that `--schema` would rename. Data that serves several nodes gets the changes of them all. */
  private renameSample(sample: Location, top: Node): void {
    for (const { member, node } of membersUnder(sample, top)) if (node.namesFor(member.key)) this.renameKey(member);
  }

  /** A constant must change exactly as the data that equals it does, under every node that it serves. */
  private renameConstant(constant: Location, top: Node): void {
    for (const { member, node } of membersUnder(constant, top)) {
      const { key } = member;
      const [declared] = node.namesFor(key) ?? [];
      const newKey = declared === undefined ? key : this.renameKey(member);
      const isDeclaredHere = node.declarations
        .get(declared ?? key)
        ?.some(({ part }) => part.location.document === member.document);
      if (declared !== undefined && declared !== key && isDeclaredHere)
        this.errors.push(mergeError(member, ...changedKeyFirst(key, declared, newKey), newKey));
      if (this.settledKeys.settle(member, newKey) !== newKey)
        this.errors.push(ambiguousUseError(member, key, constant.key === 'const' ? 'const' : 'enum'));
    }
  }

  /** A pattern that only lists words follows those that are declared names: "^(a_b|other)$" => "^(aB|other)$". */
  private renamePattern(pattern: Location, node: Node): void {
    const renamed = withKeysRenamed(pattern.key, (key) =>
      node.declarations.has(key) ? this.table.newNameOfDeclared(key) : key,
    );
    this.renameKey(pattern, renamed);
    const [before, after, settled] = [pattern.key, renamed, this.settledKeys.settle(pattern, renamed)].map(
      keysListedIn,
    );
    const disputed = before?.find((_, index) => after?.[index] !== settled?.[index]);
    if (disputed) this.errors.push(ambiguousUseError(pattern, disputed, 'pattern'));
  }

  private renameKey(member: Location, newKey = this.table.newNameOfDeclared(member.key)): string {
    if (newKey !== member.key) {
      this.keys.set(member, newKey);
      this.changedObjects.set(member.parent?.value, member.parent as Location);
    }
    return newKey;
  }

  private renamePayload(payload: Part): void {
    const node = this.table.nodeFor(bodySchemasOf([payload]));
    const values = heldBy([payload], 'examples').flatMap(({ location }) => [
      childOf(location, 'value'),
      childOf(location, 'dataValue'),
    ]);
    for (const sample of [...samplesInPayload(payload.location), ...values]) this.renameSample(sample, node);
    this.renameEncodings(payload, node);
  }

  /** The keys of `encoding` are property names. A part of a multipart body may have parts of its own. */
  private renameEncodings(payload: Part, node: Node): void {
    for (const field of membersOf(childOf(payload.location, 'encoding')))
      if (node.namesFor(field.key)) this.renameKey(field);
    for (const inner of linkedBy(payload, 'encoding'))
      this.renameEncodings(inner, node.member(inner.location.key).inside);
    for (const inner of [...linkedBy(payload, 'prefixEncoding'), ...linkedBy(payload, 'itemEncoding')])
      this.renameEncodings(inner, node.elements);
  }

  private renameLinks(): void {
    const { graph, table } = this;
    for (const { body, schemas } of linkBodiesIn(graph)) this.renameSample(body, table.nodeFor(schemas));
    for (const { location, isKey, bodies } of expressionsIn(graph)) {
      const written = isKey ? location.key : (location.value as string);
      const renamed = withPointersRenamed(written, bodies, table);
      if (isKey) this.renameKey(location, renamed);
      else if (renamed !== written) this.strings.set(location, renamed);
      if ((isKey ? this.settledKeys : this.settledStrings).settle(location, renamed) !== renamed)
        this.errors.push(sharedExpressionError(location, written));
    }
  }

  private refuseCollisions(object: Location): void {
    const keysByNewKey = new Map<string, string>();
    for (const member of membersOf(object)) {
      const newKey = this.keys.get(object.value, member.key) ?? member.key;
      const earlier = keysByNewKey.get(newKey);
      if (earlier !== undefined)
        this.errors.push(mergeError(member, ...changedKeyFirst(earlier, member.key, newKey), newKey));
      keysByNewKey.set(newKey, member.key);
    }
  }

  /** "#/properties/net_sum" => "#/properties/netSum". The segments are the last steps on the way to the target. */
  renameSegments({ location, target, pieces }: Reference): void {
    const renamed = [...pieces];
    for (let index = pieces.length - 1, step = target; index > 0; index -= 2, step = step.parent as Location) {
      const segment = pieces[index] as string;
      const newKey = this.keys.get(step.parent?.value, step.key) ?? step.key;
      if (newKey !== keyOfSegment(segment)) renamed[index] = segmentOfKey(newKey, segment);
    }
    const [address] = splitReference(location.value as string);
    if (renamed.join('') !== pieces.join('')) this.strings.set(location, `${address}#${renamed.join('')}`);
  }
}

/** Every member of every object in some data, with the node of its object. */
function* membersUnder(data: Location, top: Node): Generator<{ member: Location; node: Node }> {
  const queue = [{ location: data, node: top }];
  for (const { location, node } of queue) {
    for (const element of elementsOf(location)) queue.push({ location: element, node: node.elements });
    for (const member of membersOf(location)) {
      yield { member, node };
      if (isContainer(member.value)) queue.push({ location: member, node: node.member(member.key).inside });
    }
  }
}

const changedKeyFirst = (a: string, b: string, newName: string): [string, string] => (a === newName ? [b, a] : [a, b]);

const sharedExpressionError = (location: Location, expression: string): SchemaError =>
  new SchemaError(
    location,
    'UNSUPPORTED',
    `${quote(expression)} points at a property name in only some of the places that use it`,
    'Give each of them its own copy of the link or callback, or leave the name as it is with --keep.',
  );

const ambiguousUseError = (location: Location, name: string, keyword: string): SchemaError =>
  validityError(
    location,
    name,
    `${quote(name)} in this ${keyword} is a property name in only some of the places that use it`,
  );
