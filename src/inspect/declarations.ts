// Writes the TypeScript that `jsonkeys types` prints.
import { literal } from '../strings/quote.js';
import { FOLDED, type PathNode, type Primitive } from './path-tree.js';
import { isIdentifier, typeNamer } from './type-names.js';

const PRIMITIVE_ORDER: readonly Primitive[] = ['string', 'number', 'boolean', 'null'];

/** The types in a union. An empty union means that no value was seen. */
type Union = readonly string[];

/** ["string", "null"] => "string | null" */
const unionText = (union: Union): string => union.join(' | ') || 'unknown';

/** The words to name a node's interface by: `.address` => "address", and `.rates.*` => "rates item". */
function nameHintFor({ holder }: PathNode, topName: string): string {
  let member = holder;
  while (member?.label === FOLDED) member = member.parent.holder;
  if (!member) return `${topName} item`;
  return member === holder ? member.outcome.name : `${member.outcome.name} item`;
}

/** The lines between the braces of a node's interface. */
function bodyOf(node: PathNode, typeOf: (node: PathNode) => Union): string[] {
  const everyType = new Set<string>();
  const lines = [...node.members].flatMap(([name, { objectCount, value }]) => {
    const isOptional = name !== FOLDED && objectCount < node.objectCount;
    const types = typeOf(value);
    // An object without such a key still inherits one, and TypeScript checks that.
    const isInherited = isOptional && !name.startsWith('__') && name in Object.prototype;
    const union = isInherited ? [...types, `Object[${literal(name)}]`] : types;
    for (const type of isOptional ? [...union, 'undefined'] : union) everyType.add(type);
    if (name === FOLDED) return [];
    return [`${isIdentifier(name) ? name : literal(name)}${isOptional ? '?' : ''}: ${unionText(union)};`];
  });
  // An index signature has to cover the named keys too.
  return node.members.has(FOLDED) ? [...lines, `[key: string]: ${unionText([...everyType])};`] : lines;
}

/** The inner nodes are declared first, so that equal shapes are found by their text and nothing recurses. */
export function declarationsOf(top: PathNode, topName: string): string {
  const nameFor = typeNamer(topName);
  const types = new Map<PathNode, Union>();
  const typeOf = (node: PathNode): Union => types.get(node) as Union;
  const namesByShape = new Map<string, string>();
  const declarations: string[] = [];

  function objectType(node: PathNode, ownName: string | undefined): string {
    const entries = node.members.get(FOLDED);
    if (node.members.size === (entries ? 1 : 0))
      return `Record<string, ${unionText(entries ? typeOf(entries.value) : [])}>`;
    const body = bodyOf(node, typeOf);
    const shape = body.toSorted().join('\n');
    let name = namesByShape.get(shape);
    if (name === undefined) {
      name = ownName ?? nameFor(nameHintFor(node, topName));
      namesByShape.set(shape, name);
      declarations.push(`export interface ${name} {\n  ${body.join('\n  ')}\n}\n`);
    }
    return name;
  }

  for (const node of innermostFirst(top)) {
    const { primitives, elements, objectCount } = node;
    const isWholeTop = node === top && primitives.size === 0 && !elements;
    const union = objectCount > 0 ? [objectType(node, isWholeTop ? topName : undefined)] : [];
    if (elements)
      union.push(
        typeOf(elements).length > 1 ? `(${unionText(typeOf(elements))})[]` : `${unionText(typeOf(elements))}[]`,
      );
    types.set(node, [...union, ...PRIMITIVE_ORDER.filter((primitive) => primitives.has(primitive))]);
  }

  const topType = unionText(typeOf(top));
  const topDeclaration = topType === topName ? declarations.pop() : `export type ${topName} = ${topType};\n`;
  return [topDeclaration, ...declarations].join('\n');
}

/** Lists each node after those inside it, and otherwise in the data's order, so a shape gets its first key's name. */
function innermostFirst(top: PathNode): PathNode[] {
  const order: PathNode[] = [];
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    order.push(node);
    for (const { value } of node.members.values()) pending.push(value);
    if (node.elements) pending.push(node.elements);
  }
  return order.reverse();
}
