// The parts of schema documents, linked by their keywords and references.
import { quote } from '../strings/quote.js';
import {
  concernsKeys,
  DEFINITION_KEYWORDS,
  type Declaration,
  declarationByKey,
  declarationsIn,
  holdsNames,
  idOf,
  isOpenApi,
  isReference,
  looksLikeSchema,
  nestedIn,
  type PartKind,
  REFERENCES,
} from './keywords.js';
import {
  childOf,
  isObject,
  type JsonObject,
  type Location,
  membersOf,
  type SchemaDocument,
  SchemaError,
  topOf,
} from './locations.js';
import { badPattern, compilePattern } from './patterns.js';
import { keyOfSegment, readingsOf, splitReference } from './pointers.js';
import { Families, mappingOf, supertypeAround } from './subtypes.js';

/** One object of a document: a subschema, or a piece of OpenAPI that leads to some. */
export interface Part {
  readonly id: number;
  readonly kind: PartKind;
  readonly location: Location;
  readonly keywords: JsonObject;
  /** The address that its references start from. */
  readonly base: string;
  /** The `$schema` that is in force, or an empty string. */
  readonly draft: string;
  /** The parts that it holds or refers to. */
  readonly links: { readonly keyword: string; readonly part: Part }[];
  /** What its references lead to. Unlike the links, these include `true` and `false`. */
  readonly targets: unknown[];
  /** The schemas that its `discriminator` chooses from. */
  subtypes?: ReadonlySet<Part>;
  readonly concernsKeys: boolean;
  declarations: readonly Declaration[];
  /** Its `patternProperties`, each with its subschema. */
  patterns: readonly { readonly regExp: RegExp; readonly location: Location }[];
}

/** A reference that leads somewhere. */
export interface Reference {
  readonly location: Location;
  readonly target: Location;
  /** Its pointer as one of `readingsOf` has cut it. An anchor has no pieces. */
  readonly pieces: readonly string[];
}

/** A document that a reference needs. */
export interface WantedDocument {
  /** Where it would be, if it is a file near the document that refers to it. */
  readonly url: string | undefined;
  /** The `$id` that it would have. */
  readonly id: string;
  /** The same, if the relative ids of all files start from one folder: "root:/common/pet.json". */
  readonly rootedId: string;
  readonly from: SchemaDocument;
}

/** Work that stops for each document it needs. The library has none to give, and the command line reads a file. */
export type Loading<Result> = Generator<WantedDocument, Result, SchemaDocument | undefined>;

const META_SCHEMAS = /^https?:\/\/json-schema\.org\/(draft[-/]|schema$)/;

const resolveUrl = (address: string, base: string): string =>
  address === '' ? base : URL.canParse(address, base) ? new URL(address, base).href : address;

export const ROOT = 'root:/';

/** A document's `$id` as validators see it, which are given schemas and not their files: "a/b" => "root:/a/b". */
export function rootedIdOf(document: SchemaDocument): string | undefined {
  const [id] = splitReference(idOf(topOf(document), '') ?? '');
  return id ? resolveUrl(id, ROOT) : undefined;
}

/** The parts that the `starts` lead to through the keywords, the `starts` among them. */
export function reachedFrom(starts: Iterable<Part>, keywords: ReadonlySet<string>): Set<Part> {
  const reached = new Set(starts);
  for (const { links } of reached) for (const { keyword, part } of links) if (keywords.has(keyword)) reached.add(part);
  return reached;
}

export const linkedBy = ({ links }: Part, keyword: string): Part[] =>
  links.filter((link) => link.keyword === keyword).map(({ part }) => part);

/** The parts that some parts hold under a keyword, and those that these refer to. */
export const heldBy = (parts: readonly Part[], keyword: string): Part[] => [
  ...reachedFrom(
    parts.flatMap((part) => linkedBy(part, keyword)),
    new Set(REFERENCES),
  ),
];

export class SchemaGraph {
  readonly parts: Part[] = [];
  /** The references that have been followed. */
  readonly references: Reference[] = [];
  /** Errors are collected, so that one run shows them all. */
  readonly errors: SchemaError[] = [];
  /** This part stands in for the schemas at json-schema.org: data under them is a schema, and no key of it changes. */
  readonly metaSchema: Part;
  private readonly partsByKind = new Map<PartKind, Map<unknown, Part>>();
  /** For each document, the locations that its URL, its ids and its anchors name. */
  private readonly addresses = new Map<SchemaDocument, Map<string, Location>>();
  private readonly families = new Families();
  private readonly followed = new Set<Part>();

  /** With `newName`, a pointer also finds a property whose file has been converted while its own has not. */
  constructor(private readonly newName?: (key: string) => string) {
    const value: Record<string, unknown> = {};
    value.additionalProperties = value;
    this.metaSchema = this.partAt(topOf({ url: 'about:meta-schema', value }), 'schema') as Part;
  }

  schemaFor(value: unknown): Part | undefined {
    return this.partsByKind.get('schema')?.get(value);
  }

  /** The parts that an object is. There may be several, since the top of a file is first taken for a schema. */
  partsFor(value: unknown): Part[] {
    const parts: Part[] = [];
    for (const byValue of this.partsByKind.values()) if (byValue.has(value)) parts.push(byValue.get(value) as Part);
    return parts;
  }

  /** Takes a document in, and returns its top part, unless it is `true` or `false`. */
  add(document: SchemaDocument): Part | undefined {
    return this.partAt(topOf(document), isOpenApi(document.value) ? 'api' : 'schema');
  }

  /** The part at a location. A new one is indexed, with all that is nested in it. */
  partAt(location: Location, kind: PartKind): Part | undefined {
    if (!isObject(location.value)) return undefined;
    const firstNew = this.parts.length;
    const start = this.register(location, kind);
    for (let index = firstNew; index < this.parts.length; index++) {
      const { location: outer, kind: outerKind, links } = this.parts[index] as Part;
      for (const inner of nestedIn(outer, outerKind))
        links.push({ keyword: inner.keyword, part: this.register(inner.location, inner.kind) });
    }
    return start;
  }

  /** Where a pointer or an anchor leads, in the resource that starts at `resource`. */
  fragmentIn(resource: Location, fragment: string): Omit<Reference, 'location'> | undefined {
    for (const pieces of readingsOf(fragment).filter(([start]) => start === '')) {
      const keys = pieces.filter((_, index) => index > 0 && index % 2 === 0).map(keyOfSegment);
      const target = keys.reduce((location, key) => this.step(location, key), resource);
      if (target.value !== undefined) return { target, pieces };
    }
    const base = this.schemaFor(resource.value)?.base ?? this.baseOf(resource.document);
    const target = this.addressesIn(resource.document).get(`${base}#${keyOfSegment(fragment)}`);
    return target && { target, pieces: [] };
  }

  /** Where a reference leads that the graph does not follow, such as one in an extension. No document is loaded. */
  peek(location: Location): Reference | undefined {
    const search = this.find(location);
    let step = search.next(undefined);
    while (!step.done) {
      const { url } = step.value;
      step = search.next([...this.addresses.keys()].find((document) => document.url === url));
    }
    return step.value instanceof SchemaError ? undefined : step.value;
  }

  /** Follows the references of all that `start` uses. With `includesUnused`, those of every other definition too. */
  *follow(start: Part, { includesUnused = false } = {}): Loading<void> {
    const queue = [start];
    const dynamic: Part[] = [];
    while (queue.length > 0) {
      for (const part of queue.splice(0)) {
        if (this.followed.has(part)) continue;
        this.followed.add(part);
        yield* this.link(part);
        if (part.keywords.$dynamicRef || part.keywords.$recursiveRef) dynamic.push(part);
        for (const link of part.links)
          if (includesUnused || !DEFINITION_KEYWORDS.has(link.keyword)) queue.push(link.part);
        for (const subtype of part.subtypes ?? []) queue.push(subtype);
      }
      if (queue.length === 0) queue.push(...dynamic.flatMap((part) => this.linkDynamicAnchors(part)));
    }
  }

  private addressesIn(document: SchemaDocument): Map<string, Location> {
    const addresses = this.addresses.get(document) ?? new Map([[document.url, topOf(document)]]);
    this.addresses.set(document, addresses);
    return addresses;
  }

  private baseOf(document: SchemaDocument): string {
    return this.partsFor(document.value)[0]?.base ?? document.url;
  }

  private baseAt(location: Location): string {
    return this.enclosingSchema(location)?.base ?? this.baseOf(location.document);
  }

  private enclosingSchema({ parent }: Location): Part | undefined {
    let location = parent;
    while (location && !this.schemaFor(location.value)) location = location.parent;
    return location && this.schemaFor(location.value);
  }

  private register(location: Location, kind: PartKind): Part {
    const byValue = this.partsByKind.get(kind) ?? new Map<unknown, Part>();
    const known = byValue.get(location.value);
    if (known) return known;

    const keywords = kind === 'properties' ? { properties: location.value } : (location.value as JsonObject);
    const outer = this.enclosingSchema(location);
    const draft = typeof keywords.$schema === 'string' ? keywords.$schema : (outer?.draft ?? '');
    const [address, fragment] = splitReference(((kind === 'schema' || kind === 'api') && idOf(location, draft)) || '');
    const base = resolveUrl(address, outer?.base ?? this.baseOf(location.document));
    const addresses = this.addressesIn(location.document);
    if (address && !addresses.has(base)) addresses.set(base, location);
    for (const anchor of [fragment, keywords.$anchor, keywords.$dynamicAnchor])
      if (anchor && typeof anchor === 'string') addresses.set(`${base}#${anchor}`, location);

    const id = this.parts.length;
    const part: Part = {
      id,
      kind,
      location,
      keywords,
      base,
      draft,
      concernsKeys: (kind === 'schema' || kind === 'properties') && concernsKeys(keywords),
      links: [],
      targets: [],
      declarations: [],
      patterns: [],
    };
    this.parts.push(part);
    this.partsByKind.set(kind, byValue.set(location.value, part));
    return part;
  }

  private step(location: Location, key: string): Location {
    const { newName } = this;
    const exact = childOf(location, key);
    if (exact.value !== undefined || !newName || !holdsNames(location)) return exact;
    return membersOf(location).find((member) => newName(member.key) === newName(key)) ?? exact;
  }

  private *link(part: Part): Loading<void> {
    if (part.kind === 'properties') {
      part.declarations = membersOf(part.location).map(declarationByKey);
      return;
    }
    for (const keyword of REFERENCES) {
      const location = childOf(part.location, keyword);
      // A link has no say in validation, so one that leads nowhere is no error.
      const target = isReference(location) && (yield* this.resolve(location, { mayFail: part.kind === 'link' }));
      if (!target) continue;
      part.targets.push(target.value);
      const linked = this.partAt(target, part.kind);
      if (linked) part.links.push({ keyword, part: linked });
    }
    if (!part.concernsKeys) return;
    yield* this.linkProperties(part);
    part.declarations = declarationsIn(part.location);
    part.patterns = membersOf(childOf(part.location, 'patternProperties')).flatMap((location) => {
      const regExp = compilePattern(location.key);
      if (!regExp) this.errors.push(badPattern(location, location.key));
      return regExp ? [{ regExp, location }] : [];
    });
    if (part.keywords.discriminator) part.subtypes = yield* this.subtypesOf(part);
  }

  /** `"properties": {"$ref": …}` is not standard, but bundlers put the target in its place. */
  private *linkProperties({ location, links }: Part): Loading<void> {
    const reference = childOf(childOf(location, 'properties'), '$ref');
    const target = isReference(reference) && (yield* this.resolve(reference));
    // Some authors mean a whole schema by it, whose keywords are no names.
    const part = target && this.partAt(target, looksLikeSchema(target.value) ? 'schema' : 'properties');
    if (part) links.push({ keyword: '$ref', part });
  }

  /** Gives the target of a reference, and notes the reference or else its error. */
  private *resolve(location: Location, { mayFail = false } = {}): Loading<Location | undefined> {
    const found = yield* this.find(location);
    if (found instanceof SchemaError) {
      if (!mayFail) this.errors.push(found);
      return undefined;
    }
    this.references.push(found);
    return found.target;
  }

  private *find(location: Location): Loading<Reference | SchemaError> {
    const [address, fragment] = splitReference(location.value as string);
    const base = this.baseAt(location);
    const resource = yield* this.findResource(location.document, base, address);
    if (!resource && META_SCHEMAS.test(resolveUrl(address, base)))
      return { location, target: this.metaSchema.location, pieces: [] };
    // Generators often give each subschema an `$id`, and still mean "#/definitions/a" from the top of the file.
    const found =
      (resource && this.fragmentIn(resource, fragment)) ??
      (address === '' ? this.fragmentIn(topOf(location.document), fragment) : undefined);
    if (found) return { location, ...found };
    return resource ? pointsAtNothing(location) : documentIsMissing(location);
  }

  /** Looks for an address in the document itself, then in a file, and then in the other documents. */
  private *findResource(from: SchemaDocument, base: string, address: string): Loading<Location | undefined> {
    const id = resolveUrl(address, base);
    const addresses = this.addressesIn(from);
    if (addresses.has(id) || META_SCHEMAS.test(address)) return addresses.get(id);

    const rootedId = resolveUrl(address, rootedIdOf(from) ?? ROOT);
    const loaded = yield { id, rootedId, url: this.fileNear(from, id, address), from };
    if (loaded) this.add(loaded);
    const resource = loaded ? (this.addressesIn(loaded).get(id) ?? topOf(loaded)) : this.knownResource(id, rootedId);
    if (resource) addresses.set(id, resource);
    return resource;
  }

  private knownResource(id: string, rootedId: string): Location | undefined {
    const exact = [...this.addresses.values()].find((addresses) => addresses.has(id))?.get(id);
    if (exact) return exact;
    const [only, ...others] = [...this.addresses.keys()].filter((document) => rootedIdOf(document) === rootedId);
    return only && others.length === 0 ? topOf(only) : undefined;
  }

  /** In a file with the `$id` "https://a.com/s/a.json", both "b.json" and "https://a.com/s/b.json" are beside it. */
  private fileNear(document: SchemaDocument, id: string, address: string): string | undefined {
    const folder = resolveUrl('.', this.baseOf(document));
    const url = resolveUrl(id.startsWith(folder) ? `./${id.slice(folder.length)}` : address, document.url);
    return url.startsWith('file:///') ? url : undefined;
  }

  /** The schemas that a discriminator's `mapping` names, and the definitions that extend its own schema. */
  private *subtypesOf({ location }: Part): Loading<Set<Part>> {
    const supertype = supertypeAround(location);
    const subtypes = this.families.descendantsOf(supertype);
    for (const entry of mappingOf(location)) {
      const name = entry.value as string;
      const named = childOf(supertype.parent ?? supertype, name);
      // A mapping has no say in validation, so one that leads nowhere is no error.
      const target = isObject(named.value)
        ? named
        : /[#./]/.test(name) && (yield* this.resolve(entry, { mayFail: true }));
      if (target) subtypes.push(target);
    }
    const others = subtypes.filter(({ value }) => value !== supertype.value);
    return new Set(others.flatMap((subtype) => this.partAt(subtype, 'schema') ?? []));
  }

  /** Where a dynamic reference leads depends on the way to it, so it is linked to every anchor that it could reach. */
  private linkDynamicAnchors({ keywords: { $dynamicRef, $recursiveRef }, links }: Part): Part[] {
    const anchor = typeof $dynamicRef === 'string' ? splitReference($dynamicRef)[1] : undefined;
    const targets = this.parts.filter(
      (part) =>
        part.kind === 'schema' &&
        ((anchor && part.keywords.$dynamicAnchor === anchor) || ($recursiveRef && part.keywords.$recursiveAnchor)) &&
        !links.some((link) => link.part === part && REFERENCES.includes(link.keyword)),
    );
    for (const part of targets) links.push({ keyword: '$dynamicRef', part });
    return targets;
  }
}

const pointsAtNothing = (reference: Location): SchemaError =>
  new SchemaError(
    reference,
    'INVALID_OPTION',
    `The schema's reference ${quote(reference.value as string)} points at nothing`,
    'Correct the part after the #, or add the definition that it names.',
  );

const documentIsMissing = (reference: Location): SchemaError =>
  new SchemaError(
    reference,
    'INVALID_OPTION',
    `The schema's reference ${quote(reference.value as string)} names a document that is not here`,
    reference.document.url.startsWith('file:')
      ? 'Nothing is fetched. A reference is a path from the folder of this file, or the $id of an input or of a file in that folder.'
      : 'Nothing is read or fetched. Put that document, with its $id, under $defs in the schema.',
  );
