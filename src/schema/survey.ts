// Walks a whole document, and not only what the keywords lead to, for the checks on what a conversion leaves.

import type { SchemaGraph } from './graph.js';
import { holdsMap, holdsNames, isExtension, isReference, looksLikeSchema, REFERENCES } from './keywords.js';
import { childOf, isContainer, type Location, memberOf, type SchemaDocument, topOf } from './locations.js';
import type { Part } from './parts.js';

/** An object or an array of a document. */
export interface Place {
  readonly location: Location;
  /** What the graph takes it for. */
  readonly parts: readonly Part[];
  /** Whether its keys are keywords. In `properties`, "example" and "x-id" are names like any other. */
  readonly hasKeywords: boolean;
  /** The example, default or constant that it is in. Nothing there is a keyword. */
  readonly data?: Location | undefined;
  /** The extension or `contentSchema` that it is in. The names there stay. */
  readonly aside?: Location | undefined;
  /** Whether it is in an object that has an `$id`, and is no part. */
  readonly isUnderOwnId?: boolean;
}

const DEFINITION_MAPS = ['definitions', '$defs', 'schemas'];

export const isAside = (keyword: string): boolean => isExtension(keyword) || keyword === 'contentSchema';

export const isExample = (keyword: string): boolean => keyword === 'example' || keyword === 'examples';

function holdsData({ location, parts }: Place, keyword: string): boolean {
  if (isExample(keyword) || parts.some(({ kind }) => kind === 'example' || kind === 'link')) return true;
  // Among responses, "default" is no data.
  const isSchema = (): boolean => parts.some(({ kind }) => kind === 'schema') || looksLikeSchema(location.value);
  return ['default', 'const', 'enum'].includes(keyword) && isSchema();
}

function placeInside(graph: SchemaGraph, outer: Place, location: Location): Place {
  const parts = graph.partsFor(location.value);
  if (parts.length > 0) return { location, parts, hasKeywords: !parts.some(({ kind }) => kind === 'properties') };
  const isUnderOwnId = outer.isUnderOwnId || typeof memberOf(location.value, '$id') === 'string';
  if (!outer.hasKeywords) return { ...outer, location, parts, isUnderOwnId, hasKeywords: !outer.data };
  const { key } = location;
  const aside = outer.aside ?? (isAside(key) ? location : undefined);
  const data = holdsData(outer, key) ? location : undefined;
  const isMap =
    holdsNames(location) || DEFINITION_MAPS.includes(key) || outer.parts.some(({ kind }) => holdsMap(kind, key));
  return { location, parts, aside, data, isUnderOwnId, hasKeywords: !data && !isMap };
}

/** The references that the graph knows nothing of. Below an `$id` that it has not seen, their meaning is unknown. */
export function unfollowedReferencesAt({ location, parts, data, isUnderOwnId }: Place): Location[] {
  if (data || parts.length > 0 || isUnderOwnId) return [];
  return REFERENCES.map((keyword) => childOf(location, keyword)).filter(isReference);
}

/** Gives the places in their order, each before what it holds. Parts that are added meanwhile count from then on. */
export function* placesIn(graph: SchemaGraph, document: SchemaDocument): Generator<Place> {
  const top = topOf(document);
  const stack = isContainer(top.value)
    ? [{ outer: { location: top, parts: [], hasKeywords: true } as Place, location: top }]
    : [];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const place = placeInside(graph, next.outer, next.location);
    yield place;
    const value = place.location.value as Record<string, unknown>;
    for (const key of Object.keys(value).reverse())
      if (isContainer(value[key])) stack.push({ outer: place, location: childOf(place.location, key) });
  }
}
