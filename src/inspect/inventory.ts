// Reads JSON, and builds the tree of its paths.
import type { Many } from 'stream-chain/core';
import type { Token } from 'stream-json/core/parser.js';
import { CoreError } from '../errors/core-error.js';
import { OutcomeCache } from '../rules/outcome-cache.js';
import type { Context, Scope } from '../rules/scopes.js';
import { keysOfPath } from '../rules/unwrap.js';
import { shellWord } from '../strings/quote.js';
import { Claims, Collisions, type Contest } from './collisions.js';
import { DictionaryMerger } from './dictionary-merger.js';
import { TreeJudge } from './judge/tree-judge.js';
import {
  type Fate,
  FOLDED,
  keysAt,
  type Label,
  type Member,
  newNode,
  nodesFrom,
  type PathNode,
  type Place,
  type Primitive,
  pathOf,
  type Verdict,
} from './path-tree.js';
import type { View } from './views.js';

const MAX_PATHS = 100_000;
/** This takes the place of `MAX_PATHS` in a view with a single node. */
const MAX_KEYS = 1_000_000;
/** The parser makes all the tokens of a text at once, so it gets the input in slices of this many bytes. */
const SLICE_SIZE = 16 * 1024;
/** A node is judged at the end. To bound memory, it is also judged at this many members, and each time they double. */
const EARLY_JUDGEMENT = 256;
/** This takes the place of `EARLY_JUDGEMENT` once the tree has half of the members that it may have. */
const EARLY_JUDGEMENT_WHEN_CROWDED = 8;

/** What was found in the data. */
export interface Survey {
  readonly top: PathNode;
  /** Only a view of the whole input has these. With any other view, a collision stops the walker. */
  readonly contests: readonly Contest[];
}

/** Where a value stands: in the tree, for the rules, and in the input. */
interface ReadPosition {
  readonly node: PathNode;
  readonly context: Context;
  readonly place: Place | undefined;
}

/** An object or array that the reader is inside. */
interface OpenContainer extends ReadPosition {
  readonly isArray: boolean;
  /** The scope of the keys of an object that `flatten` dissolves. */
  readonly joinedScope?: Scope | undefined;
  readonly claims?: Claims | undefined;
  hasMembers?: boolean;
  latest?: Place | undefined;
}

const PRIMITIVES: Readonly<Record<string, Primitive>> = {
  startString: 'string',
  startNumber: 'number',
  trueValue: 'boolean',
  falseValue: 'boolean',
  nullValue: 'null',
};

/** Builds the tree from strict JSON, one value or several. Long strings and numbers stream past, and are never held. */
export async function survey(json: AsyncIterable<Uint8Array>, view: View): Promise<Survey> {
  const { getManyValues, isMany, none } = await import('stream-chain/core');
  const { jsonParser } = await import('stream-json/core/parser.js');
  const parse = jsonParser({
    jsonStreaming: true,
    maxDepth: Infinity,
    streamKeys: false,
    packStrings: false,
    packNumbers: false,
  });
  const inventory = new Inventory(view);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const add = (text: string | typeof none): void => {
    const tokens = parse(text as string);
    if (isMany(tokens)) for (const token of getManyValues(tokens as Many<Token>)) inventory.add(token);
  };
  for await (const chunk of json) {
    for (let start = 0; start < chunk.length; start += SLICE_SIZE)
      add(decoder.decode(chunk.subarray(start, start + SLICE_SIZE), { stream: true }));
  }
  add(none);
  return inventory.finish();
}

function verdictOfSchema(node: PathNode): Verdict | undefined {
  const keys = keysAt(node);
  const areEntries = keys.length > 0 && keys.every(({ outcome }) => outcome.schemaRole === 'entry');
  return areEntries ? { sign: 'schema', description: 'keys that the schema leaves open' } : undefined;
}

class Inventory {
  private readonly top = newNode(undefined);
  private readonly merger = new DictionaryMerger();
  /** There is no judge for a view with a single node, nor beside a schema, which knows the dictionaries. */
  private readonly judge: TreeJudge | undefined;
  private readonly fates: OutcomeCache;
  private readonly collisions: Collisions | undefined;
  private readonly maxMembers: number;
  private readonly open: OpenContainer[] = [];
  /** These three are the location of the value that comes next. */
  private node = this.top;
  private context: Context;
  private place: Place | undefined;

  constructor(private readonly view: View) {
    const { plan, reads, nodesFor } = view;
    const { schema, unwrap } = plan.options ?? {};
    this.judge = nodesFor === 'nothing' || schema !== undefined ? undefined : new TreeJudge(this.merger);
    this.fates = new OutcomeCache({ ...plan, decide: view.fateOf });
    this.collisions = reads === 'input' ? Collisions.under(plan) : undefined;
    this.maxMembers = nodesFor === 'nothing' ? MAX_KEYS : MAX_PATHS;
    this.context = plan.top;
    if (unwrap !== undefined) this.enterWrapper(keysOfPath(unwrap));
  }

  add(token: Token): void {
    if (token.name === 'keyValue') this.addKey(token.value);
    else if (token.name === 'startObject') this.startObject();
    else if (token.name === 'startArray') this.startArray();
    else if (token.name === 'endObject') this.endObject();
    else if (token.name === 'endArray') this.leaveContainer();
    else {
      const primitive = PRIMITIVES[token.name];
      if (primitive) this.node.primitives.add(primitive);
    }
  }

  finish(): Survey {
    if (this.judge) this.judge.judgeAll(this.top);
    else if (this.view.nodesFor !== 'nothing')
      for (const node of nodesFrom(this.top)) node.verdict = verdictOfSchema(node);
    return { top: this.top, contests: this.collisions?.all() ?? [] };
  }

  /** Under `unwrap` the text holds only the elements, but patterns start at the top, so their paths need these keys. */
  private enterWrapper(keys: readonly string[]): void {
    for (const key of keys) {
      if (this.view.reads === 'input') {
        this.startObject();
        this.addKey(key);
      } else this.context = this.view.plan.decide(this.context.scope, key);
    }
    this.startArray({ hasOwnNode: false });
  }

  private startObject(): void {
    const { node, context, place } = this;
    const outer = this.open.at(-1);
    if (outer?.isArray) node.objectsInArrays++;
    node.objectCount++;
    if (context.scope.keepsAllKeys) node.keptObjectCount++;
    const joinedScope = outer?.isArray ? undefined : place?.fate.joinedScope;
    const claims = joinedScope ? outer?.claims : this.collisions && new Claims(node);
    this.open.push({ node, context, place, isArray: false, joinedScope, claims, hasMembers: false, latest: undefined });
  }

  private startArray({ hasOwnNode = this.view.nodesFor === 'members and arrays' } = {}): void {
    const { node, context, place } = this;
    this.open.push({ node, context, place, isArray: true });
    this.context = this.fates.elementsOf(context);
    node.hasArrays = true;
    if (hasOwnNode) this.node = node.elements ??= newNode(node.holder);
  }

  private endObject(): void {
    const object = this.leaveContainer();
    this.endMember(object);
    if (!object.hasMembers) object.node.emptyObjectCount++;
  }

  private leaveContainer(): OpenContainer {
    const container = this.open.pop() as OpenContainer;
    ({ node: this.node, context: this.context, place: this.place } = container);
    return container;
  }

  private addKey(key: string): void {
    const object = this.open.at(-1) as OpenContainer;
    const { node } = object;
    this.endMember(object);
    const fate = this.fates.decide(object.joinedScope ?? object.context.scope, key) as Fate;
    const label = node.isFolded ? FOLDED : fate.label;
    this.context = fate;
    object.hasMembers = true;
    if (label === undefined) return;
    const member = node.members.get(label) ?? this.newMember(object, label, fate);
    member.count++;
    if (member.lastObject !== node.objectCount) member.objectCount++;
    member.lastObject = node.objectCount;
    if (member.label === FOLDED) this.merger.addToSample(member, { key: fate.key, outcome: fate, count: 1 });
    this.node = member.value;
    this.place = object.latest = { fate, member, outer: object.place, isDissolved: false };
  }

  private endMember({ latest, claims, place, joinedScope }: OpenContainer): void {
    if (!latest || !claims || latest.fate.dropped) return;
    // An object is dissolved only if a member takes its place. Otherwise it is written as `{}`.
    if (place && joinedScope) place.isDissolved = true;
    this.collisions?.claim(claims, latest);
  }

  private isDueForEarlyJudgement({ members: { size } }: PathNode): boolean {
    const isCrowded = this.merger.memberCount > this.maxMembers / 2;
    return size >= (isCrowded ? EARLY_JUDGEMENT_WHEN_CROWDED : EARLY_JUDGEMENT) && Number.isInteger(Math.log2(size));
  }

  private newMember({ node: parent, place }: OpenContainer, label: Label, fate: Fate): Member {
    if (this.isDueForEarlyJudgement(parent)) this.judge?.judgeNode(parent);
    if (parent.isFolded) return parent.members.get(FOLDED) as Member;
    if (++this.merger.memberCount > this.maxMembers) throw this.tooManyMembers();
    const member: Member = {
      label,
      key: fate.key,
      outcome: fate,
      parent,
      value: parent,
      count: 0,
      objectCount: 0,
      lastObject: 0,
      outer: this.view.nodesFor === 'nothing' ? place : undefined,
    };
    parent.members.set(member.label, member);
    if (this.view.nodesFor !== 'nothing') member.value = newNode(member);
    this.judge?.addMember(member);
    return member;
  }

  private tooManyMembers(): CoreError {
    const limit = this.maxMembers.toLocaleString('en-US');
    if (this.view.nodesFor === 'nothing') {
      const advice =
        "Leave out objects that are keyed by data, with a pattern such as --keep 'users.*' or --drop users.";
      return new CoreError('LIMIT_EXCEEDED', `The data has more distinct keys than the limit of ${limit}`, advice);
    }
    const widest = [...nodesFrom(this.top)].reduce((most, node) =>
      node.members.size > most.members.size ? node : most,
    );
    const advice = `If the keys of the widest object are data, fold them into one with --keep ${shellWord(`${pathOf(widest)}.*`)}.`;
    return new CoreError('LIMIT_EXCEEDED', `The data has more distinct paths than the limit of ${limit}`, advice);
  }
}
