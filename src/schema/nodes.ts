// What a schema says about each position in the data. A node is made when the data first reaches it.
import { append, remembered } from '../lists.js';
import type { SchemaMember, SchemaNode } from '../rules/schema-node.js';
import type { SchemaGraph } from './graph.js';
import { type Declaration, DICTIONARY_KEYWORDS, ELEMENTS, SAME_VALUE, UNCONDITIONAL } from './keywords.js';
import { isObject, memberOf } from './locations.js';
import { linkedBy, type Part, reachedFrom } from './parts.js';
import { matchesEveryKey } from './patterns.js';

/** Unions can combine into exponentially many nodes, so the table starts again when it has learnt this many members. */
export const MAX_MEMBERS = 20_000;

/** An object stands for an element through this many arrays. With no limit, deep arrays would take quadratic time. */
const MAX_ARRAY_LEVELS = 16;

interface KeyRole extends SchemaMember {
  readonly inside: Node;
}

/** A key as a schema sees it: the declared name that it is, if any, and the sources of the patterns that it matches. */
interface KeyTraits {
  readonly name?: string;
  readonly patterns: readonly string[];
}

/** Beside `properties`, `"additionalProperties": true` only spells out the default, and describes no dictionary. */
const describesDictionary = ({ keywords, declarations }: Part): boolean =>
  DICTIONARY_KEYWORDS.some(
    (keyword) => isObject(keywords[keyword]) || (keywords[keyword] === true && declarations.length === 0),
  );

/** What one subschema's `properties`, `patternProperties` and `additionalProperties` give for a key's value. */
function ownValueSchemas({ keywords, patterns }: Part, key: KeyTraits): unknown[] {
  const values = patterns
    .filter(({ regExp }) => key.patterns.includes(regExp.source))
    .map(({ location }) => location.value);
  const property = key.name === undefined ? undefined : memberOf(keywords.properties, key.name);
  if (property !== undefined) values.push(property);
  return values.length === 0 && keywords.additionalProperties !== undefined ? [keywords.additionalProperties] : values;
}

function valueSchemas(subschema: Part, key: KeyTraits): unknown[] {
  const { unevaluatedProperties } = subschema.keywords;
  const mayBeUnevaluated =
    isObject(unevaluatedProperties) &&
    [...reachedFrom([subschema], UNCONDITIONAL)].every((part) => ownValueSchemas(part, key).length === 0);
  return mayBeUnevaluated ? [unevaluatedProperties] : ownValueSchemas(subschema, key);
}

/** A Pet may be a Cat or a Dog, so its subtypes apply. A Cat extends Pet, but is no Dog, so there they don't. */
const supertypesAmong = (parts: readonly Part[]): Part[] =>
  parts.filter(({ subtypes }) => subtypes?.size && !parts.some((part) => subtypes.has(part)));

/** Most subschemas are leaves such as `{"type": "string"}`. */
const mayLeadToKeys = ({ concernsKeys, links }: Part): boolean => concernsKeys || links.length > 0;

const hasType = ({ keywords: { type } }: Part, name: string): boolean =>
  Array.isArray(type) ? type.includes(name) : type === name;
const allowsObjects = (part: Part): boolean => part.keywords.type === undefined || hasType(part, 'object');
const hasElements = ({ keywords }: Part): boolean => ELEMENTS.some((keyword) => keywords[keyword] !== undefined);
const describesKeys = (part: Part): boolean =>
  part.declarations.length > 0 || part.patterns.length > 0 || describesDictionary(part);

const describesObjects = (part: Part): boolean =>
  hasType(part, 'object') || (allowsObjects(part) && describesKeys(part));
const describesArrays = (part: Part): boolean => hasType(part, 'array') || hasElements(part);

/** The subschemas for the elements of an array. By `{"type": "array", "properties": …}` people mean the elements too. */
function elementSchemasOf(array: Part): Part[] {
  const meansElements =
    hasType(array, 'array') && describesKeys(array) && !(allowsObjects(array) && hasElements(array));
  return [...ELEMENTS.flatMap((keyword) => linkedBy(array, keyword)), ...(meansElements ? [array] : [])];
}

/** Where a schema describes only arrays, an object is taken for an element, as a record of NDJSON is. */
function partsForObjects(own: readonly Part[]): Part[] {
  const parts = new Set(own);
  let level = own;
  for (let depth = 0; depth < MAX_ARRAY_LEVELS && level.length > 0 && !level.some(describesObjects); depth++) {
    level = [...reachedFrom(level.flatMap(elementSchemasOf), SAME_VALUE)].filter((part) => !parts.has(part));
    for (const part of level) parts.add(part);
  }
  return [...parts];
}

const idsOf = (parts: readonly Part[]): string =>
  parts
    .map(({ id }) => id)
    .sort((a, b) => a - b)
    .join();

/** Arrays of the same thing share an id, and those that hold no keys at all have none. */
function idOfElements(arrays: readonly Part[], beside: readonly Part[]): string {
  if (arrays.length === 0) return '';
  const elements = [...reachedFrom(arrays.flatMap(elementSchemasOf), SAME_VALUE)];
  const hasKeys = elements.some(hasElements) || [...beside, ...elements].some((part) => part.concernsKeys);
  const shaping = elements.filter((part) => part.concernsKeys || describesArrays(part) || describesObjects(part));
  return hasKeys ? `[${idsOf(shaping)}]` : '';
}

export class Node implements SchemaNode {
  /** Each declared name, with all its declarations. */
  readonly declarations = new Map<string, { readonly declaration: Declaration; readonly part: Part }[]>();
  /** The subschemas that have something to say about keys that they don't declare. */
  readonly partsForUndeclaredKeys: Part[] = [];
  /** The declared names that get each new name. There is more than one where properties would merge. */
  readonly namesByNewName = new Map<string, string[]>();
  readonly patterns: readonly RegExp[];

  constructor(
    readonly id: string,
    readonly subschemas: readonly Part[],
    private readonly arrays: readonly Part[],
    private readonly table: NodeTable,
  ) {
    for (const part of subschemas) {
      const { declarations, patterns } = part;
      if (patterns.length > 0 || DICTIONARY_KEYWORDS.some((keyword) => keyword in part.keywords))
        this.partsForUndeclaredKeys.push(part);
      for (const declaration of declarations) append(this.declarations, declaration.name, { declaration, part });
    }
    for (const name of this.declarations.keys()) {
      const newName = table.newNameOfDeclared(name);
      append(this.namesByNewName, newName, name);
    }
    const regExps = subschemas.flatMap(({ patterns }) => patterns.map(({ regExp }) => regExp));
    this.patterns = [...new Map(regExps.map((regExp) => [regExp.source, regExp])).values()];
  }

  /** Where a schema describes no arrays, an array is taken for a list of what it does describe. */
  get elements(): Node {
    if (this.arrays.length === 0) return this;
    return this.table.remembered(this, 'elements', () => ({
      role: 'unknown',
      inside: this.table.nodeFor(this.arrays.flatMap(elementSchemasOf).map(({ keywords }) => keywords)),
    })).inside;
  }

  get isDictionary(): boolean {
    return (
      this.declarations.size === 0 &&
      (this.patterns.length > 0 || this.partsForUndeclaredKeys.some(describesDictionary))
    );
  }

  get declaredNames(): Iterable<string> {
    return this.declarations.keys();
  }

  get treatsOtherKeysAlike(): boolean {
    const always = this.patterns.filter(matchesEveryKey).map(({ source }) => source);
    const insideIdWith = (sources: string[]): string => this.undeclaredMember([...always, ...sources]).inside.id;
    const sometimes = this.patterns.filter((regExp) => !matchesEveryKey(regExp));
    // With several patterns, a key that matches two of them could differ from both.
    return (
      sometimes.length === 0 ||
      (sometimes.length === 1 && insideIdWith([sometimes[0]?.source ?? '']) === insideIdWith([]))
    );
  }

  member(key: string): KeyRole {
    const names = this.namesFor(key);
    if (!names) return this.undeclaredMember(this.patternsMatching(key));
    return this.table.remembered(this, `name ${JSON.stringify(names)}`, () => ({
      role: 'name',
      inside: this.insideNames(names),
    }));
  }

  /** The node for the value of some declared names. Unlike `member`, it is not remembered. */
  insideNames(names: readonly string[]): Node {
    return this.inside(names.map((name) => ({ name, patterns: this.patternsMatching(name) })));
  }

  /** The declared names that a key stands for: itself, or else those that get the same new name as it does. */
  namesFor(key: string): readonly string[] | undefined {
    if (this.declarations.has(key)) return [key];
    return this.declarations.size === 0 ? undefined : this.namesByNewName.get(this.table.newName(key));
  }

  /** The member for every undeclared key that matches just the patterns with these sources. */
  undeclaredMember(patterns: readonly string[]): KeyRole {
    return this.table.remembered(this, patterns.length === 0 ? '' : JSON.stringify(patterns), () => ({
      role: patterns.length > 0 || this.partsForUndeclaredKeys.some(describesDictionary) ? 'entry' : 'unknown',
      inside: this.inside([{ patterns }]),
    }));
  }

  private patternsMatching(key: string): string[] {
    return this.patterns.filter((regExp) => regExp.test(key)).map(({ source }) => source);
  }

  private inside(keys: readonly KeyTraits[]): Node {
    const schemas: unknown[] = [];
    for (const key of keys) {
      const declarations = key.name === undefined ? [] : (this.declarations.get(key.name) ?? []);
      for (const { part } of declarations) schemas.push(...valueSchemas(part, key));
      for (const part of this.partsForUndeclaredKeys) schemas.push(...valueSchemas(part, key));
    }
    return this.table.nodeFor(schemas);
  }
}

/** The nodes of one graph under one set of rules. Only the table links them, so emptying it frees them all. */
export class NodeTable {
  private readonly nodes = new Map<string, Node>();
  private readonly members = new Map<Node, Map<string, KeyRole>>();
  private readonly newNames = new Map<string, string>();
  private memberCount = 0;
  /** Its id is the one that `nodeFor` makes of no parts. */
  private readonly empty = new Node('//', [], [], this);

  constructor(
    private readonly graph: SchemaGraph,
    readonly newName: (key: string) => string,
    private readonly options: { readonly withoutSubtypes?: boolean } = {},
  ) {}

  /** The node for a position that these subschemas describe. */
  nodeFor(schemas: readonly unknown[]): Node {
    const starts = schemas.map((schema) => this.graph.schemaFor(schema)).filter((part) => part !== undefined);
    if (!starts.some(mayLeadToKeys)) return this.empty;
    const own = [...reachedFrom(starts, SAME_VALUE)];
    const reached = partsForObjects(own);
    const arrays = own.filter(describesArrays);
    const supertypes = this.options.withoutSubtypes ? [] : supertypesAmong(reached);
    const id = `${idsOf(reached.filter((part) => part.concernsKeys))}/${idsOf(supertypes)}/${idOfElements(arrays, reached)}`;
    let node = this.nodes.get(id);
    if (!node) {
      const subtypes = supertypes.flatMap((supertype) => [...(supertype.subtypes ?? [])]);
      node = new Node(
        id,
        [...reachedFrom([...reached, ...subtypes], SAME_VALUE)].filter((part) => part.concernsKeys),
        arrays,
        this,
      );
      this.nodes.set(id, node);
    }
    return node;
  }

  newNameOfDeclared(name: string): string {
    return remembered(this.newNames, name, () => this.newName(name));
  }

  remembered(node: Node, label: string, make: () => KeyRole): KeyRole {
    const known = this.members.get(node)?.get(label);
    if (known) return known;
    if (++this.memberCount > MAX_MEMBERS) {
      this.nodes.clear();
      this.members.clear();
      this.memberCount = 1;
    }
    const member = make();
    this.members.set(node, (this.members.get(node) ?? new Map<string, KeyRole>()).set(label, member));
    return member;
  }
}
