// `jsonkeys types`
import { literal } from '../strings/quote.js';
import { FOLDED, type Member, type Place, type Primitive } from './places.js';
import { isIdentifier, typeNamer } from './type-names.js';

const PRIMITIVE_ORDER: readonly Primitive[] = ['string', 'number', 'boolean', 'null'];

/** The members of a union. None means that no value was seen. */
type Union = readonly string[];

const written = (union: Union): string => union.join(' | ') || 'unknown';

/** A hint for the name of a place's interface: its key, or the nearest key above that is not data. */
function keyFor({ holder }: Place, topName: string): string {
  let member = holder;
  while (member?.label === FOLDED) member = member.parent.holder;
  if (!member) return `${topName} item`;
  return member === holder ? member.outcome.name : `${member.outcome.name} item`;
}

function bodyOf(place: Place, typeOf: (place: Place) => Union): string[] {
  const everyType = new Set<string>();
  const lines = [...place.members.values()].flatMap(({ label, objectCount, value }: Member) => {
    const isOptional = label !== FOLDED && objectCount < place.objectCount;
    // An object without such a key still inherits one, and TypeScript checks that.
    const inherited = isOptional && !label.startsWith('__') && label in Object.prototype;
    const union = inherited ? [...typeOf(value), `Object[${literal(label)}]`] : typeOf(value);
    for (const type of isOptional ? [...union, 'undefined'] : union) everyType.add(type);
    return label === FOLDED
      ? []
      : [`${isIdentifier(label) ? label : literal(label)}${isOptional ? '?' : ''}: ${written(union)};`];
  });
  // An index signature has to cover the named keys too.
  return place.members.has(FOLDED) ? [...lines, `[key: string]: ${written([...everyType])};`] : lines;
}

/** Works from the innermost places outwards, so that equal shapes are found by their text and nothing recurses. */
export function declarationsOf(top: Place, topName: string): string {
  const nameFor = typeNamer(topName);
  const types = new Map<Place, Union>();
  const typeOf = (place: Place): Union => types.get(place) as Union;
  const namesByShape = new Map<string, string>();
  const declarations: string[] = [];

  function objectType(place: Place, ownName: string | undefined): string {
    const data = place.members.get(FOLDED);
    if (place.members.size === (data ? 1 : 0))
      return `Record<string, ${data ? written(typeOf(data.value)) : 'unknown'}>`;
    const body = bodyOf(place, typeOf);
    const shape = body.toSorted().join('\n');
    let name = namesByShape.get(shape);
    if (name === undefined) {
      name = ownName ?? nameFor(keyFor(place, topName));
      namesByShape.set(shape, name);
      declarations.push(`export interface ${name} {\n  ${body.join('\n  ')}\n}\n`);
    }
    return name;
  }

  for (const place of innermostFirst(top)) {
    const { primitives, elements, objectCount } = place;
    const isWholeTop = place === top && primitives.size === 0 && !elements;
    const union = objectCount > 0 ? [objectType(place, isWholeTop ? topName : undefined)] : [];
    if (elements)
      union.push(typeOf(elements).length > 1 ? `(${written(typeOf(elements))})[]` : `${written(typeOf(elements))}[]`);
    types.set(place, [...union, ...PRIMITIVE_ORDER.filter((primitive) => primitives.has(primitive))]);
  }

  const topType = written(typeOf(top));
  const topDeclaration = topType === topName ? declarations.pop() : `export type ${topName} = ${topType};\n`;
  return [topDeclaration, ...declarations].join('\n');
}

/** Each place after those inside it, and otherwise in the order of the data, so that a shape gets its first key's name. */
function innermostFirst(top: Place): Place[] {
  const order: Place[] = [];
  const pending = [top];
  for (let place = pending.pop(); place; place = pending.pop()) {
    order.push(place);
    for (const { value } of place.members.values()) pending.push(value);
    if (place.elements) pending.push(place.elements);
  }
  return order.reverse();
}
