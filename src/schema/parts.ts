// The parts of schema documents: the objects that the keywords lead to, and the addresses that name them.
import { append, remembered } from '../lists.js';
import { concernsKeys, type Declaration, idOf, isOpenApi, nestedIn, type PartKind, REFERENCES } from './keywords.js';
import { isObject, type JsonObject, type Location, type SchemaDocument, topOf } from './locations.js';
import { resolveUrl, splitReference } from './pointers.js';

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

/** Finds the parts that stand in each other. It follows no reference. */
export class PartIndex {
  readonly parts: Part[] = [];
  /** This part stands in for the schemas at json-schema.org: data under them is a schema, and no key of it changes. */
  readonly metaSchema: Part;
  private readonly partsByValue = new Map<unknown, Part[]>();
  /** For each document, the locations that its URL, its ids and its anchors name. */
  readonly addresses = new Map<SchemaDocument, Map<string, Location>>();

  constructor() {
    const value: Record<string, unknown> = {};
    value.additionalProperties = value;
    this.metaSchema = this.partAt(topOf({ url: 'about:meta-schema', value }), 'schema') as Part;
  }

  schemaFor(value: unknown): Part | undefined {
    return this.partsByValue.get(value)?.find(({ kind }) => kind === 'schema');
  }

  /** The parts that an object is. There may be several, since the top of a file is first taken for a schema. */
  partsFor(value: unknown): readonly Part[] {
    return this.partsByValue.get(value) ?? [];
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

  addressesIn(document: SchemaDocument): Map<string, Location> {
    return remembered(this.addresses, document, () => new Map([[document.url, topOf(document)]]));
  }

  baseOf(document: SchemaDocument): string {
    return this.partsFor(document.value)[0]?.base ?? document.url;
  }

  /** The address that a reference at this location starts from. */
  baseAt(location: Location): string {
    return this.enclosingSchema(location)?.base ?? this.baseOf(location.document);
  }

  private enclosingSchema({ parent }: Location): Part | undefined {
    let location = parent;
    while (location && !this.schemaFor(location.value)) location = location.parent;
    return location && this.schemaFor(location.value);
  }

  private register(location: Location, kind: PartKind): Part {
    const known = this.partsFor(location.value).find((part) => part.kind === kind);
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
    append(this.partsByValue, location.value, part);
    return part;
  }
}
