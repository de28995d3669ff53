// The guard against half a conversion. A stray is plainly a schema, and has names that the rules change, but no keyword
// or reference leads to it. It is converted where its surroundings are understood, and refused anywhere else.
import { quote } from '../strings/quote.js';
import type { SchemaGraph } from './graph.js';
import { declarationsIn, looksLikeSchema, nestedIn, type PartKind } from './keywords.js';
import {
  allWithin,
  childrenOf,
  isObject,
  type Location,
  membersOf,
  outwardFrom,
  type SchemaDocument,
  SchemaError,
} from './locations.js';
import type { Part } from './parts.js';
import type { Loading } from './references.js';
import { isExample, placesIn } from './survey.js';

interface Reading {
  readonly location: Location;
  readonly kind: PartKind;
}

/** A payload is a stray if it has an old name in an example, beside a schema that is only a reference. */
type Stray = Reading & { readonly name: string };

/** The top of any file is taken for a schema, and `components` is read in any file, so these prove nothing. */
const isUnderstood = ({ kind, location, keywords }: Part): boolean =>
  kind === 'schema' && !location.parent
    ? looksLikeSchema(keywords) || isObject(keywords.definitions ?? keywords.$defs)
    : kind !== 'components';

export class Strays {
  /** The objects that have been searched for names already, as a part of a larger schema. */
  private readonly searched = new Set<unknown>();
  private declared: ReadonlySet<string> | undefined;

  constructor(
    private readonly graph: SchemaGraph,
    private readonly newName: (key: string) => string,
  ) {}

  /** Adds the strays of some documents to the graph, and returns an error for each one that it can't add. */
  *adoptAll(documents: Iterable<SchemaDocument>): Loading<SchemaError[]> {
    const { graph } = this;
    const refused: Stray[] = [];
    for (const document of documents) {
      for (const place of placesIn(graph, document)) {
        const isUnread = !place.aside && place.hasKeywords && !place.parts.some(isUnderstood);
        const stray = isUnread && this.strayAt(place.location);
        if (!stray) continue;
        const readings = this.readingsOf(stray);
        if (readings.length === 0) refused.push(stray);
        for (const { location, kind } of readings)
          yield* graph.follow(graph.partAt(location, kind) as Part, { includesUnused: true });
      }
    }
    // A stray that was added later may lead to one that seemed out of reach.
    return refused.filter(({ location }) => !graph.partsFor(location.value).some(isUnderstood)).map(strayError);
  }

  private strayAt(location: Location): Stray | undefined {
    const changes = (name: string): boolean => this.newName(name) !== name;
    if (looksLikeSchema(location.value)) {
      const name = this.namesDeclaredUnder(location).find(changes);
      return name === undefined ? undefined : { location, kind: 'schema', name };
    }
    const members = membersOf(location);
    const examples = members.filter(({ key }) => isExample(key));
    const isBesideSchema = members.some(
      ({ key, value }) => ['schema', 'payload'].includes(key) && looksLikeSchema(value),
    );
    if (examples.length === 0 || !isBesideSchema) return undefined;
    this.declared ??= new Set(this.graph.parts.flatMap(({ declarations }) => declarations.map(({ name }) => name)));
    const { declared } = this;
    const name = examples.flatMap(allWithin).find(({ key }) => declared.has(key) && changes(key))?.key;
    return name === undefined ? undefined : { location, kind: 'payload', name };
  }

  private namesDeclaredUnder(schema: Location): string[] {
    const schemas = this.searched.has(schema.value) ? [] : [schema];
    for (const outer of schemas) {
      this.searched.add(outer.value);
      for (const { location, kind } of nestedIn(outer, 'schema')) if (kind === 'schema') schemas.push(location);
    }
    return schemas.flatMap(declarationsIn).map(({ name }) => name);
  }

  /** How to read a stray and what is around it. There is no way in another format, which may name it anywhere. */
  private readingsOf(stray: Stray): Reading[] {
    const { graph } = this;
    for (const entry of outwardFrom(stray.location)) {
      if (graph.partsFor(entry.value).some(isUnderstood)) return [stray];
      if (!entry.parent || graph.partsFor(entry.parent.value).some(isUnderstood)) continue;
      // In a file of definitions, an unused entry is of the same kind as those that are used.
      const entries = childrenOf(entry.parent).map(({ value }) => value);
      const used = entries.flatMap((value) => graph.partsFor(value).filter(isUnderstood));
      const kind = used[0]?.kind;
      if (kind === undefined) {
        if (!entry.parent.parent && entries.every(looksLikeSchema)) return [stray];
      } else {
        const isWrapped = entry !== stray.location && kind !== 'schema' && used.every((part) => part.kind === kind);
        return isWrapped && isObject(entry.value) ? [{ location: entry, kind }, stray] : [stray];
      }
    }
    return [];
  }
}

const strayError = ({ location, kind, name }: Stray): SchemaError =>
  new SchemaError(
    location,
    'UNSUPPORTED',
    `${quote(name)} would keep its name in ${kind === 'schema' ? 'this schema' : 'the example here'}, because no JSON Schema or OpenAPI document of the run leads to it`,
    'If this file is a piece of an OpenAPI document, give that document too. Leave out an unused file, or another format such as AsyncAPI, with --ignore.',
  );
