// Which definitions a `discriminator` chooses from.
import { append, remembered } from '../lists.js';
import { childOf, elementsOf, type Location, memberOf, membersOf } from './locations.js';
import { keyOfSegment } from './pointers.js';

/** The schema that subtypes extend. Its discriminator may stand in it, or in a member of its `allOf`. */
export function supertypeAround(schema: Location): Location {
  let supertype = schema;
  while (supertype.parent?.key === 'allOf' && Array.isArray(supertype.parent.value))
    supertype = supertype.parent.parent as Location;
  return supertype;
}

/** The strings by which a schema's discriminator names subtypes: names of definitions, or references. */
export function mappingOf(schema: Location): Location[] {
  const discriminator = childOf(schema, 'discriminator');
  const entries = [...membersOf(childOf(discriminator, 'mapping')), childOf(discriminator, 'defaultMapping')];
  return entries.filter(({ value }) => typeof value === 'string');
}

/** {"Cat": {"allOf": [{"$ref": "#/definitions/Pet"}]}} => "Pet" has the location of "Cat". */
function childrenByName(definitions: Location): Map<string, Location[]> {
  const children = new Map<string, Location[]>();
  for (const definition of membersOf(definitions)) {
    for (const { value } of elementsOf(childOf(definition, 'allOf'))) {
      const reference = memberOf(value, '$ref');
      if (typeof reference === 'string') append(children, keyOfSegment(reference.replace(/.*\//s, '')), definition);
    }
  }
  return children;
}

/** Knows which definitions extend which. Each map of definitions is searched once. */
export class Families {
  private readonly byDefinitions = new Map<unknown, Map<string, Location[]>>();

  /** The definitions beside a schema that extend it with `allOf`, directly or not. */
  descendantsOf(supertype: Location): Location[] {
    const definitions = supertype.parent ?? supertype;
    const children = remembered(this.byDefinitions, definitions.value, () => childrenByName(definitions));
    const descendants = new Set(children.get(supertype.key));
    for (const { key } of descendants) for (const child of children.get(key) ?? []) descendants.add(child);
    return [...descendants];
  }
}
