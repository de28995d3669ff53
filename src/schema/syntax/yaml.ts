// Reads a schema in YAML. Each alias becomes a copy, so that the rest of the code sees a tree, as it does in JSON.
import {
  type Alias,
  isAlias,
  isScalar,
  isSeq,
  type ParsedNode,
  parseAllDocuments,
  type Scalar,
  visit,
  type YAMLMap,
} from 'yaml';
import { CoreError } from '../../errors/core-error.js';
import type { ErrorCode } from '../../errors/public-error.js';
import { quote } from '../../strings/quote.js';
import { positionAt, type SchemaText, type Token } from './file.js';
import { respeller } from './yaml-scalars.js';

/** A few lines of aliases can stand for billions of values. A long string counts as one value for each 100 characters. */
const MAX_COPIED_VALUES = 1_000_000;
const CHARACTERS_PER_VALUE = 100;
/** Aliases can also nest deeper than the stack allows, or stand inside their own anchor. */
const MAX_DEPTH = 1000;

// The package would search for repeated keys in quadratic time, and would make dates and bytes of tagged strings.
const OPTIONS = { schema: 'core', uniqueKeys: false, resolveKnownTags: false, prettyErrors: false } as const;

type Container = Record<string, unknown> | unknown[];

interface YamlToken extends Token {
  readonly isInFlow: boolean;
}

/** How the reader has come to a node. */
interface Way {
  readonly depth: number;
  readonly isInFlow: boolean;
  /** The offset of the first alias on the way. */
  readonly alias?: number | undefined;
}

/** A key such as `200` or `1.10` is the text that was written. */
const keyOf = ({ value, source }: Scalar.Parsed): string => (typeof value === 'string' ? value : source);

function errorAt(text: string, offset: number, code: ErrorCode, reason: string, advice: string): CoreError {
  return Object.assign(new CoreError(code, reason, advice), { position: positionAt(text, offset) });
}

/** The node that each alias repeats. The package's `resolve` searches the whole document for each one. */
function anchorsIn(top: ParsedNode): Map<Alias, { node: ParsedNode; isInFlow: boolean } | undefined> {
  const latest = new Map<string, { node: ParsedNode; isInFlow: boolean }>();
  const targets: ReturnType<typeof anchorsIn> = new Map();
  visit(top, {
    Node(_, node, path) {
      if (isAlias(node)) targets.set(node, latest.get(node.source));
      else if (node.anchor)
        latest.set(node.anchor, {
          node: node as ParsedNode,
          isInFlow: path.some((outer) => 'flow' in outer && outer.flow),
        });
    },
  });
  return targets;
}

class TreeReader {
  readonly tokens: YamlToken[] = [];
  private anchors: ReturnType<typeof anchorsIn> | undefined;
  private copiedValues = 0;

  constructor(
    private readonly text: string,
    private readonly top: ParsedNode,
  ) {}

  /** Reads the value of one member of a container. */
  read(container: Container, key: string, written: ParsedNode | null, outer: Way): unknown {
    if (!written) return null;
    const [node, way] = this.enter(written, outer);
    const scalar = isScalar(node) ? node.value : undefined;
    this.addToken(container, key, node, way, { isKey: false, string: typeof scalar === 'string' ? scalar : undefined });
    if (isScalar(node)) return scalar;
    if (isSeq(node)) {
      const list: unknown[] = [];
      for (const item of node.items) list.push(this.read(list, String(list.length), item, way));
      return list;
    }
    const object = Object.create(null);
    this.readMembers(object, node, way);
    return object;
  }

  /** A map's own members come before those that it merges with `<<`, and the first member with a key wins. */
  private readMembers(object: Record<string, unknown>, map: YAMLMap.Parsed, way: Way): void {
    const ownKeys = new Set<string>();
    const merged: ParsedNode[] = [];
    for (const pair of map.items) {
      const [node, keyWay] = this.enter(pair.key, way);
      if (!isScalar(node)) throw this.invalid(node, 'This key is a map or a list', 'Put it in quotes if it is a text.');
      const key = keyOf(node);
      if (key === '<<' && node.type === 'PLAIN') {
        merged.push(pair.value ?? node);
        continue;
      }
      if (ownKeys.has(key)) throw this.invalid(pair.key, `The key ${quote(key)} is repeated`, 'Remove one of the two.');
      ownKeys.add(key);
      // A key that loses has a token too: it must change with the winner, or it would no longer be overridden.
      this.addToken(object, key, node, keyWay, { isKey: true, string: key });
      if (!(key in object)) object[key] = this.read(object, key, pair.value, way);
    }
    for (const source of merged) this.merge(object, source, way);
  }

  private merge(object: Record<string, unknown>, written: ParsedNode, outer: Way): void {
    const [node, way] = this.enter(written, outer);
    if (isScalar(node))
      throw this.invalid(written, 'Only maps can be merged with <<', 'Give it a map, or a list of maps.');
    if (isSeq(node)) for (const item of node.items) this.merge(object, item, way);
    else this.readMembers(object, node, way);
  }

  /** Goes one level down, to a node or to the one that it is an alias of. */
  private enter(written: ParsedNode, outer: Way): [Exclude<ParsedNode, Alias>, Way] {
    let [node, { isInFlow, alias }] = [written, outer];
    if (isAlias(node)) {
      this.anchors ??= anchorsIn(this.top);
      const anchored = this.anchors.get(node);
      if (!anchored)
        throw this.invalid(
          node,
          `No anchor ${quote(node.source)} comes before this alias`,
          'Put it in quotes if it is a text.',
        );
      alias ??= node.range[0];
      ({ node, isInFlow } = anchored);
    }
    if (alias !== undefined) {
      this.copiedValues += 1 + (isScalar(node) ? node.source.length / CHARACTERS_PER_VALUE : 0);
      if (this.copiedValues > MAX_COPIED_VALUES || outer.depth > MAX_DEPTH) throw this.tooManyCopies(alias);
    }
    isInFlow ||= 'flow' in node && Boolean(node.flow);
    return [node as Exclude<ParsedNode, Alias>, { depth: outer.depth + 1, isInFlow, alias }];
  }

  private addToken(
    container: Container,
    key: string,
    { range: [start, end] }: ParsedNode,
    { alias, isInFlow }: Way,
    { isKey, string }: Pick<Token, 'isKey' | 'string'>,
  ): void {
    this.tokens.push({ container, key, isKey, string, start, end, alias, isInFlow });
  }

  private invalid({ range }: ParsedNode, reason: string, advice: string): CoreError {
    return errorAt(this.text, range[0], 'INVALID_JSON', reason, advice);
  }

  private tooManyCopies(alias: number): CoreError {
    const reason = `The aliases expand to more than ${MAX_COPIED_VALUES.toLocaleString('en-US')} values or ${MAX_DEPTH.toLocaleString('en-US')} levels`;
    return errorAt(
      this.text,
      alias,
      'LIMIT_EXCEEDED',
      reason,
      'Use $ref for schemas that repeat or contain themselves.',
    );
  }
}

const isEmpty = (node: ParsedNode | null): boolean => !node || (isScalar(node) && node.source === '');

function readDocument(text: string): { value: unknown; tokens: readonly YamlToken[] } {
  const documents = [...parseAllDocuments(text, OPTIONS)];
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error)
    throw errorAt(
      text,
      error.pos[0],
      'INVALID_JSON',
      `This is not valid YAML: ${error.message}`,
      'Check the indentation, quotes and brackets up to here.',
    );
  const [top, second] = documents.map(({ contents }) => contents).filter((node) => !isEmpty(node));
  if (second)
    throw errorAt(
      text,
      second.range[0],
      'UNSUPPORTED',
      'This file holds more than one YAML document',
      'Give each schema a file of its own.',
    );

  if (!top) return { value: undefined, tokens: [] };
  const reader = new TreeReader(text, top);
  return { value: reader.read([], '', top, { depth: 0, isInFlow: false }), tokens: reader.tokens };
}

/** Throws a `CoreError` with a position for a text that is not one document of YAML. */
export function yamlText(text: string): SchemaText {
  const { value, tokens } = readDocument(text);
  const respell = respeller();
  return {
    text,
    value,
    forEachToken: (visitToken) => tokens.forEach(visitToken),
    respell: ({ start, end, string = '', isInFlow }: YamlToken, after) =>
      respell({ written: text.slice(start, end), before: string, after, isInFlow }),
  };
}
