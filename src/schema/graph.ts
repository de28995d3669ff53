// The parts of schema documents, linked by their keywords and references.
import { quote } from '../strings/quote.js';
import {
  concernsKeys,
  type Declaration,
  declarationsIn,
  idOf,
  isOpenApi,
  type Kind,
  nestedIn,
  REFERENCES,
  STORES,
} from './keywords.js';
import { badPattern, compilePattern } from './patterns.js';
import {
  childOf,
  elementsOf,
  isObject,
  type JsonObject,
  memberOf,
  membersOf,
  type Place,
  type SchemaDocument,
  SchemaError,
  topOf,
} from './places.js';
import { keyOfSegment, splitReference } from './pointers.js';

/** One object of a document: a subschema, or a piece of OpenAPI that leads to some. */
export interface Part {
  readonly id: number;
  readonly kind: Kind;
  readonly place: Place;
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
  patterns: readonly { readonly regExp: RegExp; readonly place: Place }[];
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
  readonly references: { readonly place: Place; readonly target: Place }[] = [];
  /** Errors are collected, so that one bad document does not hide the links between the others. */
  readonly errors: SchemaError[] = [];
  /** This part stands in for the schemas at json-schema.org: data under them is a schema, and no key of it changes. */
  readonly metaSchema: Part;
  private readonly partsByKind = new Map<Kind, Map<unknown, Part>>();
  /** For each document, the places that its URL, its ids and its anchors name. */
  private readonly addresses = new Map<SchemaDocument, Map<string, Place>>();
  /** For each map of definitions, those that extend another with `allOf`, by the name of that other. */
  private readonly extensions = new Map<unknown, Map<string, Place[]>>();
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

  /** The part at a place. A new one is indexed, with all that is nested in it. */
  partAt(place: Place, kind: Kind): Part | undefined {
    if (!isObject(place.value)) return undefined;
    const firstNew = this.parts.length;
    const start = this.register(place, kind);
    for (let index = firstNew; index < this.parts.length; index++) {
      const { place: outer, kind: outerKind, links } = this.parts[index] as Part;
      for (const inner of nestedIn(outer, outerKind))
        links.push({ keyword: inner.keyword, part: this.register(inner.place, inner.kind) });
    }
    return start;
  }

  /** The place that a pointer or an anchor names, in the resource that starts at `resource`. */
  placeOfFragment(resource: Place, fragment: string): Place | undefined {
    if (fragment !== '' && !fragment.startsWith('/')) {
      const base = this.schemaFor(resource.value)?.base ?? resource.document.url;
      return this.addressesIn(resource.document).get(`${base}#${keyOfSegment(fragment)}`);
    }
    let place = resource;
    for (const segment of fragment.split('/').slice(1)) {
      place = this.step(place, keyOfSegment(segment));
      if (place.value === undefined) return undefined;
    }
    return place;
  }

  /** Follows the references of all that `start` uses. With `unused`, it follows those of every other definition too. */
  *follow(start: Part, { unused = false } = {}): Loading<void> {
    const queue = [start];
    const dynamic: Part[] = [];
    while (queue.length > 0) {
      for (const part of queue.splice(0)) {
        if (this.followed.has(part)) continue;
        this.followed.add(part);
        yield* this.link(part);
        if (part.keywords.$dynamicRef || part.keywords.$recursiveRef) dynamic.push(part);
        for (const link of part.links) if (unused || !STORES.has(link.keyword)) queue.push(link.part);
        for (const subtype of part.subtypes ?? []) queue.push(subtype);
      }
      if (queue.length === 0) queue.push(...dynamic.flatMap((part) => this.linkDynamicAnchors(part)));
    }
  }

  private addressesIn(document: SchemaDocument): Map<string, Place> {
    const addresses = this.addresses.get(document) ?? new Map([[document.url, topOf(document)]]);
    this.addresses.set(document, addresses);
    return addresses;
  }

  private enclosingSchema({ parent }: Place): Part | undefined {
    let place = parent;
    while (place && !this.schemaFor(place.value)) place = place.parent;
    return place && this.schemaFor(place.value);
  }

  private register(place: Place, kind: Kind): Part {
    const byValue = this.partsByKind.get(kind) ?? new Map<unknown, Part>();
    const known = byValue.get(place.value);
    if (known) return known;

    const keywords = place.value as JsonObject;
    const outer = this.enclosingSchema(place);
    const draft = typeof keywords.$schema === 'string' ? keywords.$schema : (outer?.draft ?? '');
    const [address, fragment] = splitReference((kind === 'schema' && idOf(place, draft)) || '');
    const base = resolveUrl(address, outer?.base ?? place.document.url);
    const addresses = this.addressesIn(place.document);
    if (address && !addresses.has(base)) addresses.set(base, place);
    for (const anchor of [fragment, keywords.$anchor, keywords.$dynamicAnchor])
      if (anchor && typeof anchor === 'string') addresses.set(`${base}#${anchor}`, place);

    const id = this.parts.length;
    const part: Part = {
      id,
      kind,
      place,
      keywords,
      base,
      draft,
      concernsKeys: kind === 'schema' && concernsKeys(keywords),
      links: [],
      declarations: [],
      patterns: [],
    };
    this.parts.push(part);
    this.partsByKind.set(kind, byValue.set(place.value, part));
    return part;
  }

  private step(place: Place, key: string): Place {
    const { newName } = this;
    const exact = childOf(place, key);
    const holdsNames = ['properties', 'dependencies', 'dependentSchemas'].includes(place.key);
    if (exact.value !== undefined || !newName || !holdsNames) return exact;
    return membersOf(place).find((member) => newName(member.key) === newName(key)) ?? exact;
  }

  private *link(part: Part): Loading<void> {
    for (const keyword of REFERENCES) {
      if (typeof part.keywords[keyword] !== 'string') continue;
      const target = yield* this.resolve(part, childOf(part.place, keyword));
      if (target instanceof SchemaError) this.errors.push(target);
      else if (target) part.links.push({ keyword, part: target });
    }
    if (!part.concernsKeys) return;
    part.declarations = declarationsIn(part.place);
    part.patterns = membersOf(childOf(part.place, 'patternProperties')).flatMap((place) => {
      const regExp = compilePattern(place.key);
      if (!regExp) this.errors.push(badPattern(place, place.key));
      return regExp ? [{ regExp, place }] : [];
    });
    if (part.keywords.discriminator) part.subtypes = yield* this.subtypesOf(part);
  }

  /** The part that a reference leads to. A schema that is `true` or `false` has none. */
  private *resolve(from: Part, place: Place): Loading<Part | SchemaError | undefined> {
    const [address, fragment] = splitReference(place.value as string);
    const resource = yield* this.findResource(from, address);
    if (!resource && META_SCHEMAS.test(resolveUrl(address, from.base))) return this.metaSchema;
    // Generators often give each subschema an `$id`, and still mean "#/definitions/a" from the top of the file.
    const target =
      (resource && this.placeOfFragment(resource, fragment)) ??
      (address === '' ? this.placeOfFragment(topOf(place.document), fragment) : undefined);
    if (!target) return resource ? pointsAtNothing(place) : documentIsMissing(place);
    this.references.push({ place, target });
    return this.partAt(target, from.kind);
  }

  /** Looks for an address in the document itself, then in a file, and then in the other documents. */
  private *findResource(from: Part, address: string): Loading<Place | undefined> {
    const { document } = from.place;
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
  private fileNear({ base, place: { document } }: Part, address: string): string | undefined {
    const id = resolveUrl(address, base);
    const folder = resolveUrl('.', this.schemaFor(document.value)?.base ?? document.url);
    const url = resolveUrl(id.startsWith(folder) ? `./${id.slice(folder.length)}` : address, document.url);
    return url.startsWith('file:///') ? url : undefined;
  }

  /** The schemas that a discriminator's `mapping` names, and the definitions that extend its own schema. */
  private *subtypesOf(supertype: Part): Loading<Set<Part>> {
    const { place } = supertype;
    const definitions = place.parent ?? place;
    const extensions = this.extensions.get(definitions.value) ?? extensionsIn(definitions);
    this.extensions.set(definitions.value, extensions);
    const family = new Set([place]);
    for (const { key } of family) for (const extension of extensions.get(key) ?? []) family.add(extension);
    const subtypes = new Set([...family].flatMap((member) => this.partAt(member, 'schema') ?? []));

    for (const entry of membersOf(childOf(childOf(place, 'discriminator'), 'mapping'))) {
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

/** {"Cat": {"allOf": [{"$ref": "#/definitions/Pet"}]}} => "Pet" has the place of "Cat". */
function extensionsIn(definitions: Place): Map<string, Place[]> {
  const extensions = new Map<string, Place[]>();
  for (const definition of membersOf(definitions)) {
    for (const { value } of elementsOf(childOf(definition, 'allOf'))) {
      const name = keyOfSegment(String(memberOf(value, '$ref')).replace(/.*\//s, ''));
      extensions.set(name, [...(extensions.get(name) ?? []), definition]);
    }
  }
  return extensions;
}

const pointsAtNothing = (reference: Place): SchemaError =>
  new SchemaError(
    reference,
    'INVALID_OPTION',
    `The schema's reference ${quote(reference.value as string)} points at nothing`,
    'Correct the part after the #, or add the definition that it names.',
  );

const documentIsMissing = (reference: Place): SchemaError =>
  new SchemaError(
    reference,
    'INVALID_OPTION',
    `The schema's reference ${quote(reference.value as string)} names a document that is not here`,
    reference.document.url.startsWith('file:')
      ? 'Nothing is fetched. Save that document as JSON beside the schema, and refer to it by its file name or its $id.'
      : 'Nothing is read or fetched. Put that document, with its $id, under $defs in the schema.',
  );
