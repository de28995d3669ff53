// Finds what a reference leads to: a resource by its file or its `$id`, and in it a pointer or an anchor.
import { quote } from '../strings/quote.js';
import { holdsNames, idOf } from './keywords.js';
import { childOf, type Location, membersOf, type SchemaDocument, SchemaError, topOf } from './locations.js';
import type { PartIndex } from './parts.js';
import { keyOfSegment, readingsOf, resolveUrl, splitReference } from './pointers.js';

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

export const ROOT = 'root:/';

/** A document's `$id` as validators see it, which are given schemas and not their files: "a/b" => "root:/a/b". */
export function rootedIdOf(document: SchemaDocument): string | undefined {
  const [id] = splitReference(idOf(topOf(document), '') ?? '');
  return id ? resolveUrl(id, ROOT) : undefined;
}

export class Resolver {
  /** With `newName`, a pointer also finds a property whose file has been converted while its own has not. */
  constructor(
    private readonly index: PartIndex,
    private readonly newName?: (key: string) => string,
  ) {}

  /** Where a pointer or an anchor leads, in the resource that starts at `resource`. */
  fragmentIn(resource: Location, fragment: string): Omit<Reference, 'location'> | undefined {
    for (const pieces of readingsOf(fragment).filter(([start]) => start === '')) {
      const keys = pieces.filter((_, index) => index > 0 && index % 2 === 0).map(keyOfSegment);
      const target = keys.reduce((location, key) => this.step(location, key), resource);
      if (target.value !== undefined) return { target, pieces };
    }
    const base = this.index.schemaFor(resource.value)?.base ?? this.index.baseOf(resource.document);
    const target = this.index.addressesIn(resource.document).get(`${base}#${keyOfSegment(fragment)}`);
    return target && { target, pieces: [] };
  }

  /** Where a reference leads that the graph does not follow, such as one in an extension. No document is loaded. */
  peek(location: Location): Reference | undefined {
    const search = this.find(location);
    let step = search.next(undefined);
    while (!step.done) {
      const { url } = step.value;
      step = search.next([...this.index.addresses.keys()].find((document) => document.url === url));
    }
    return step.value instanceof SchemaError ? undefined : step.value;
  }

  *find(location: Location): Loading<Reference | SchemaError> {
    const [address, fragment] = splitReference(location.value as string);
    const base = this.index.baseAt(location);
    const resource = yield* this.findResource(location.document, base, address);
    if (!resource && META_SCHEMAS.test(resolveUrl(address, base)))
      return { location, target: this.index.metaSchema.location, pieces: [] };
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
    const addresses = this.index.addressesIn(from);
    if (addresses.has(id) || META_SCHEMAS.test(address)) return addresses.get(id);

    const rootedId = resolveUrl(address, rootedIdOf(from) ?? ROOT);
    const loaded = yield { id, rootedId, url: this.fileNear(from, id, address), from };
    if (loaded) this.index.add(loaded);
    const resource = loaded
      ? (this.index.addressesIn(loaded).get(id) ?? topOf(loaded))
      : this.knownResource(id, rootedId);
    if (resource) addresses.set(id, resource);
    return resource;
  }

  private knownResource(id: string, rootedId: string): Location | undefined {
    const exact = [...this.index.addresses.values()].find((addresses) => addresses.has(id))?.get(id);
    if (exact) return exact;
    const [only, ...others] = [...this.index.addresses.keys()].filter((document) => rootedIdOf(document) === rootedId);
    return only && others.length === 0 ? topOf(only) : undefined;
  }

  /** In a file with the `$id` "https://a.com/s/a.json", both "b.json" and "https://a.com/s/b.json" are beside it. */
  private fileNear(document: SchemaDocument, id: string, address: string): string | undefined {
    const folder = resolveUrl('.', this.index.baseOf(document));
    const url = resolveUrl(id.startsWith(folder) ? `./${id.slice(folder.length)}` : address, document.url);
    return url.startsWith('file:///') ? url : undefined;
  }

  private step(location: Location, key: string): Location {
    const { newName } = this;
    const exact = childOf(location, key);
    if (exact.value !== undefined || !newName || !holdsNames(location)) return exact;
    return membersOf(location).find((member) => newName(member.key) === newName(key)) ?? exact;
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
