// The parts of schema documents, linked by their keywords and references.
import { append } from '../lists.js';
import { quote } from '../strings/quote.js';
import {
  concernsKeys,
  DEFINITION_KEYWORDS,
  DEPENDENT_SCHEMAS,
  type Declaration,
  declarationsIn,
  idOf,
  isOpenApi,
  nestedIn,
  type PartKind,
  REFERENCES,
} from './keywords.js';
import {
  childOf,
  elementsOf,
  isObject,
  type JsonObject,
  type Location,
  memberOf,
  membersOf,
  type SchemaDocument,
  SchemaError,
  topOf,
} from './locations.js';
import { badPattern, compilePattern } from './patterns.js';
import { keyOfSegment, splitReference } from './pointers.js';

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
  /** The schemas that its `discriminator` chooses from. */
  subtypes?: ReadonlySet<Part>;
  readonly concernsKeys: boolean;
  declarations: readonly Declaration[];
  /** Its `patternProperties`, each with its subschema. */
  patterns: readonly { readonly regExp: RegExp; readonly location: Location }[];
}

/** A document that a reference needs. */
export interface WantedDocument {
  /** Where it would be, if it is a file near the document that refers to it. */
  readonly url: string | undefined;
  /** The `$id` that it would have. */
  readonly id: string;
  readonly from: SchemaDocument;
}

/** Work that stops for each document it needs. The library has none to give, and the command line reads a file. */
export type Loading<Result> = Generator<WantedDocument, Result, SchemaDocument | undefined>;

const META_SCHEMAS = /^https?:\/\/json-schema\.org\/(draft[-/]|schema$)/;

const resolveUrl = (address: string, base: string): string =>
  address === '' ? base : URL.canParse(address, base) ? new URL(address, base).href : address;

/** The parts that the `starts` lead to through the keywords, the `starts` among them. */
export function reachedFrom(starts: Iterable<Part>, keywords: ReadonlySet<string>): Set<Part> {
  const reached = new Set(starts);
  for (const { links } of reached) for (const { keyword, part } of links) if (keywords.has(keyword)) reached.add(part);
  return reached;
}

export const linkedBy = ({ links }: Part, keyword: string): Part[] =>
  links.filter((link) => link.keyword === keyword).map(({ part }) => part);

export class SchemaGraph {
  readonly parts: Part[] = [];
  /** The references that have been followed. */
  readonly references: { readonly location: Location; readonly target: Location }[] = [];
  /** Errors are collected, so that one bad document does not hide the links between the others. */
  readonly errors: SchemaError[] = [];
  /** This part stands in for the schemas at json-schema.org: data under them is a schema, and no key of it changes. */
  readonly metaSchema: Part;
  private readonly partsByKind = new Map<PartKind, Map<unknown, Part>>();
  /** For each document, the locations that its URL, its ids and its anchors name. */
  private readonly addresses = new Map<SchemaDocument, Map<string, Location>>();
  /** For each map of definitions, those that extend another with `allOf`, by the name of that other. */
  private readonly extensions = new Map<unknown, Map<string, Location[]>>();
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

  /** The location that a pointer or an anchor names, in the resource that starts at `resource`. */
  locationOfFragment(resource: Location, fragment: string): Location | undefined {
    if (fragment !== '' && !fragment.startsWith('/')) {
      const base = this.schemaFor(resource.value)?.base ?? resource.document.url;
      return this.addressesIn(resource.document).get(`${base}#${keyOfSegment(fragment)}`);
    }
    let location = resource;
    for (const segment of fragment.split('/').slice(1)) {
      location = this.step(location, keyOfSegment(segment));
      if (location.value === undefined) return undefined;
    }
    return location;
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

  private enclosingSchema({ parent }: Location): Part | undefined {
    let location = parent;
    while (location && !this.schemaFor(location.value)) location = location.parent;
    return location && this.schemaFor(location.value);
  }

  private register(location: Location, kind: PartKind): Part {
    const byValue = this.partsByKind.get(kind) ?? new Map<unknown, Part>();
    const known = byValue.get(location.value);
    if (known) return known;

    const keywords = location.value as JsonObject;
    const outer = this.enclosingSchema(location);
    const draft = typeof keywords.$schema === 'string' ? keywords.$schema : (outer?.draft ?? '');
    const [address, fragment] = splitReference((kind === 'schema' && idOf(location, draft)) || '');
    const base = resolveUrl(address, outer?.base ?? location.document.url);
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
      concernsKeys: kind === 'schema' && concernsKeys(keywords),
      links: [],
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
    const holdsNames = ['properties', ...DEPENDENT_SCHEMAS].includes(location.key);
    if (exact.value !== undefined || !newName || !holdsNames) return exact;
    return membersOf(location).find((member) => newName(member.key) === newName(key)) ?? exact;
  }

  private *link(part: Part): Loading<void> {
    for (const keyword of REFERENCES) {
      if (typeof part.keywords[keyword] !== 'string') continue;
      const target = yield* this.resolve(part, childOf(part.location, keyword));
      if (target instanceof SchemaError) this.errors.push(target);
      else if (target) part.links.push({ keyword, part: target });
    }
    if (!part.concernsKeys) return;
    part.declarations = declarationsIn(part.location);
    part.patterns = membersOf(childOf(part.location, 'patternProperties')).flatMap((location) => {
      const regExp = compilePattern(location.key);
      if (!regExp) this.errors.push(badPattern(location, location.key));
      return regExp ? [{ regExp, location }] : [];
    });
    if (part.keywords.discriminator) part.subtypes = yield* this.subtypesOf(part);
  }

  /** The part that a reference leads to. A schema that is `true` or `false` has none. */
  private *resolve(from: Part, location: Location): Loading<Part | SchemaError | undefined> {
    const [address, fragment] = splitReference(location.value as string);
    const resource = yield* this.findResource(from, address);
    if (!resource && META_SCHEMAS.test(resolveUrl(address, from.base))) return this.metaSchema;
    // Generators often give each subschema an `$id`, and still mean "#/definitions/a" from the top of the file.
    const target =
      (resource && this.locationOfFragment(resource, fragment)) ??
      (address === '' ? this.locationOfFragment(topOf(location.document), fragment) : undefined);
    if (!target) return resource ? pointsAtNothing(location) : documentIsMissing(location);
    this.references.push({ location, target });
    return this.partAt(target, from.kind);
  }

  /** Looks for an address in the document itself, then in a file, and then in the other documents. */
  private *findResource(from: Part, address: string): Loading<Location | undefined> {
    const { document } = from.location;
    const id = resolveUrl(address, from.base);
    const addresses = this.addressesIn(document);
    if (addresses.has(id) || META_SCHEMAS.test(address)) return addresses.get(id);

    const loaded = yield { id, url: this.fileNear(from, address), from: document };
    if (loaded) this.add(loaded);
    const resource = loaded
      ? (this.addressesIn(loaded).get(id) ?? topOf(loaded))
      : [...this.addresses.values()].find((others) => others.has(id))?.get(id);
    if (resource) addresses.set(id, resource);
    return resource;
  }

  /** In a file with the `$id` "https://a.com/s/a.json", both "b.json" and "https://a.com/s/b.json" are beside it. */
  private fileNear({ base, location: { document } }: Part, address: string): string | undefined {
    const id = resolveUrl(address, base);
    const folder = resolveUrl('.', this.schemaFor(document.value)?.base ?? document.url);
    const url = resolveUrl(id.startsWith(folder) ? `./${id.slice(folder.length)}` : address, document.url);
    return url.startsWith('file:///') ? url : undefined;
  }

  /** The schemas that a discriminator's `mapping` names, and the definitions that extend its own schema. */
  private *subtypesOf(supertype: Part): Loading<Set<Part>> {
    const { location } = supertype;
    const definitions = location.parent ?? location;
    const extensions = this.extensions.get(definitions.value) ?? extensionsIn(definitions);
    this.extensions.set(definitions.value, extensions);
    const family = new Set([location]);
    for (const { key } of family) for (const extension of extensions.get(key) ?? []) family.add(extension);
    const subtypes = new Set([...family].flatMap((member) => this.partAt(member, 'schema') ?? []));

    for (const entry of membersOf(childOf(childOf(location, 'discriminator'), 'mapping'))) {
      if (typeof entry.value !== 'string') continue;
      const named = this.partAt(childOf(definitions, entry.value), 'schema');
      const target = named ?? (/[#./]/.test(entry.value) ? yield* this.resolve(supertype, entry) : undefined);
      // A mapping has no say in validation, so one that leads nowhere is no error.
      if (target && !(target instanceof SchemaError)) subtypes.add(target);
    }
    subtypes.delete(supertype);
    return subtypes;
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

/** {"Cat": {"allOf": [{"$ref": "#/definitions/Pet"}]}} => "Pet" has the location of "Cat". */
function extensionsIn(definitions: Location): Map<string, Location[]> {
  const extensions = new Map<string, Location[]>();
  for (const definition of membersOf(definitions)) {
    for (const { value } of elementsOf(childOf(definition, 'allOf'))) {
      const reference = memberOf(value, '$ref');
      if (typeof reference !== 'string') continue;
      const name = keyOfSegment(reference.replace(/.*\//s, ''));
      append(extensions, name, definition);
    }
  }
  return extensions;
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
      ? 'Nothing is fetched. Save that document as JSON beside the schema, and refer to it by its file name or its $id.'
      : 'Nothing is read or fetched. Put that document, with its $id, under $defs in the schema.',
  );
