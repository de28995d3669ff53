// What keeps an old name on purpose: parameters, and the extensions, descriptions and examples that mention a property.
import type { SchemaGraph } from './graph.js';
import { isExtension } from './keywords.js';
import { type ByLocation, childOf, childrenOf, isObject, type Location, type SchemaDocument } from './locations.js';
import { isAside, type Place, placesIn } from './survey.js';

export const LEFTOVER_KINDS = ['parameter', 'extension', 'contentSchema', 'description', 'example'] as const;

export interface Leftover {
  readonly kind: (typeof LEFTOVER_KINDS)[number];
  readonly name: string;
  /** Where the name first stands. */
  readonly location: Location;
  /** The parameter, extension, description or example, which may have several names in it. */
  readonly thing: Location;
}

/** What a conversion has done. */
export interface Changes {
  readonly newName: (key: string) => string;
  /** The old names of the properties that have changed. */
  readonly oldNames: ReadonlySet<string>;
  readonly keys: ByLocation<string>;
  readonly strings: ByLocation<string>;
}

const PROSE = new Set(['description', 'summary', 'title', '$comment', 'markdownDescription']);

const EXAMPLE_VALUES = new Set(['example', 'examples', 'value', 'dataValue', 'serializedValue']);

/** A plain word such as "name" is most likely just that word, so it counts only in quotes or backticks. */
const WORDS = /[`"']([^\s`"']+)[`"']|[\p{L}\d_$]+(?:-[\p{L}\d_$]+)*/gu;
const PLAIN_WORD = /^\p{L}\p{Ll}*$/u;

function namesInText(text: string, oldNames: ReadonlySet<string>): string[] {
  const names: string[] = [];
  for (const [word, quoted] of text.matchAll(WORDS)) {
    if (quoted === undefined ? oldNames.has(word) && !PLAIN_WORD.test(word) : oldNames.has(quoted))
      names.push(quoted ?? word);
    else if (quoted !== undefined) names.push(...namesInText(quoted, oldNames));
  }
  return names;
}

/** The thing that a member is in, or is itself, if names stay there. */
function thingAround(place: Place, member: Location): Pick<Leftover, 'kind' | 'thing'> | undefined {
  const { data, hasKeywords, parts } = place;
  const keyword = hasKeywords ? member.key : '';
  const aside = place.aside ?? (isAside(keyword) ? member : undefined);
  if (aside) return { kind: isExtension(aside.key) ? 'extension' : 'contentSchema', thing: aside };
  if (PROSE.has(keyword)) return { kind: 'description', thing: member };
  // A link may give a parameter an object, whose schema has been converted.
  if (data?.key === 'parameters' && data !== place.location) return { kind: 'parameter', thing: data };
  const thing = data ?? member;
  const isInExample = data ? EXAMPLE_VALUES.has(data.key) : EXAMPLE_VALUES.has(keyword) && parts.length > 0;
  return isInExample ? { kind: 'example', thing } : undefined;
}

function* leftoversAt(place: Place, { newName, oldNames, keys, strings }: Changes): Generator<Leftover> {
  const { location, parts } = place;
  const { value: container } = location;
  if (isObject(container) && parts.some(({ kind }) => kind === 'payload')) {
    const { name, in: where } = container;
    // Swagger 2 gives the body a name, which is never sent.
    if (typeof name === 'string' && typeof where === 'string' && where !== 'body' && newName(name) !== name)
      yield { kind: 'parameter', name, location: childOf(location, 'name'), thing: location };
  }
  for (const member of oldNames.size > 0 ? childrenOf(location) : []) {
    const around = thingAround(place, member);
    if (!around) continue;
    const { key, value } = member;
    // The keys of `examples` are the titles of the examples.
    const isInside = around.thing !== member && isObject(container) && location.key !== 'examples';
    if (isInside && oldNames.has(key) && keys.get(container, key) === undefined)
      yield { ...around, name: key, location: member };
    if (typeof value !== 'string' || strings.get(container, key) !== undefined) continue;
    // The strings of an example are values, unless they hold a body as text.
    if (around.kind === 'example' && !/[{=]/.test(value)) continue;
    const isName = around.kind !== 'description' && oldNames.has(value);
    for (const name of isName ? [value] : namesInText(value, oldNames)) yield { ...around, name, location: member };
  }
}

/** Each thing comes once for each name in it. */
export function leftoversIn(graph: SchemaGraph, document: SchemaDocument, changes: Changes): Leftover[] {
  const leftovers: Leftover[] = [];
  const namesByThing = new Map<Location, Set<string>>();
  for (const place of placesIn(graph, document)) {
    for (const leftover of leftoversAt(place, changes)) {
      const names = namesByThing.get(leftover.thing) ?? new Set();
      if (!names.has(leftover.name)) leftovers.push(leftover);
      namesByThing.set(leftover.thing, names.add(leftover.name));
    }
  }
  return leftovers;
}
