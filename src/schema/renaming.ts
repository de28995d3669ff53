// Works out what `--as-schema` changes in a graph of documents: the names, the data, and the references to them.
import { CoreError } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { linkedBy, type Part, reachedFrom, type SchemaGraph } from './graph.js';
import { constantsIn, REFERENCES, samplesIn, samplesInPayload } from './keywords.js';
import { childOf, elementsOf, isContainer, type Location, membersOf, SchemaError } from './locations.js';
import { type Node, NodeTable } from './nodes.js';
import { keysListedIn, withKeysRenamed } from './patterns.js';
import { keyOfSegment, segmentOfKey } from './pointers.js';
import { allNodes, mergeError, mergesAt, validityError, validityErrorsAt } from './validity.js';

/** New texts for some members of objects and arrays. */
export class Replacements {
  private readonly byContainer = new Map<unknown, Map<string, string>>();

  get(container: unknown, key: string): string | undefined {
    return this.byContainer.get(container)?.get(key);
  }

  set({ parent, key }: Location, text: string): void {
    this.byContainer.set(parent?.value, (this.byContainer.get(parent?.value) ?? new Map()).set(key, text));
  }
}

export class Renaming {
  readonly keys = new Replacements();
  readonly strings = new Replacements();
  readonly errors: SchemaError[] = [];
  private readonly table: NodeTable;
  /** What the keys of constants and of `patternProperties` become, whether they change or not. */
  private readonly settledKeys = new Replacements();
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
    for (const object of this.changedObjects.values()) this.refuseCollisions(object);
    for (const { location, target } of graph.references) this.renameSegments(location, target);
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
        ?.some(({ location }) => location.document === member.document);
      if (declared !== undefined && declared !== key && isDeclaredHere)
        this.errors.push(mergeError(member, ...changedKeyFirst(key, declared, newKey), newKey));
      if (this.firstNameGiven(member, newKey) !== newKey)
        this.errors.push(ambiguousUseError(member, key, constant.key));
    }
  }

  /** A pattern that only lists words follows those that are declared names: "^(a_b|other)$" => "^(aB|other)$". */
  private renamePattern(pattern: Location, node: Node): void {
    const renamed = withKeysRenamed(pattern.key, (key) =>
      node.declarations.has(key) ? this.table.newNameOfDeclared(key) : key,
    );
    this.renameKey(pattern, renamed);
    const [before, after, settled] = [pattern.key, renamed, this.firstNameGiven(pattern, renamed)].map(keysListedIn);
    const disputed = before?.find((_, index) => after?.[index] !== settled?.[index]);
    if (disputed) this.errors.push(ambiguousUseError(pattern, disputed, 'pattern'));
  }

  /** Returns what the first node to reach a key made of it. */
  private firstNameGiven(member: Location, newKey: string): string {
    const settled = this.settledKeys.get(member.parent?.value, member.key) ?? newKey;
    this.settledKeys.set(member, settled);
    return settled;
  }

  private renameKey(member: Location, newKey = this.table.newNameOfDeclared(member.key)): string {
    if (newKey !== member.key) {
      this.keys.set(member, newKey);
      this.changedObjects.set(member.parent?.value, member.parent as Location);
    }
    return newKey;
  }

  private renamePayload(payload: Part): void {
    const node = this.table.nodeFor([payload.keywords.schema]);
    const examples = [...reachedFrom(linkedBy(payload, 'examples'), new Set(REFERENCES))];
    for (const sample of [
      ...samplesInPayload(payload.location),
      ...examples.map(({ location }) => childOf(location, 'value')),
    ])
      this.renameSample(sample, node);
    for (const field of membersOf(childOf(payload.location, 'encoding')))
      if (node.namesFor(field.key)) this.renameKey(field);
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
  private renameSegments(reference: Location, target: Location): void {
    const written = reference.value as string;
    const start = written.indexOf('#/');
    if (start < 0) return;
    const segments = written.slice(start + 2).split('/');
    for (let index = segments.length - 1, step = target; index >= 0; index--, step = step.parent as Location) {
      const segment = segments[index] as string;
      const newKey = this.keys.get(step.parent?.value, step.key) ?? step.key;
      if (newKey !== keyOfSegment(segment)) segments[index] = segmentOfKey(newKey, segment);
    }
    const renamed = `${written.slice(0, start)}#/${segments.join('/')}`;
    if (renamed !== written) this.strings.set(reference, renamed);
  }
}

/** Every member of every object in some data, with the node of its object. */
function* membersUnder(data: Location, top: Node): Generator<{ member: Location; node: Node }> {
  const queue = [{ location: data, node: top }];
  for (const { location, node } of queue) {
    for (const element of elementsOf(location)) queue.push({ location: element, node });
    for (const member of membersOf(location)) {
      yield { member, node };
      if (isContainer(member.value)) queue.push({ location: member, node: node.member(member.key).inside });
    }
  }
}

const changedKeyFirst = (a: string, b: string, newName: string): [string, string] => (a === newName ? [b, a] : [a, b]);

const ambiguousUseError = (location: Location, name: string, keyword: string): SchemaError =>
  validityError(
    location,
    name,
    `${quote(name)} in this ${keyword} is a property name in only some of the places that use it`,
  );
