// Reads JSON, and builds the tree of its paths.
import type { Many } from 'stream-chain/core';
import type { Token } from 'stream-json/core/parser.js';
import { CoreError } from '../errors/core-error.js';
import type { TextOptions } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import { detached, OutcomeCache } from '../rules/outcome-cache.js';
import { compile } from '../rules/plan.js';
import { type Context, type Outcome, Scopes } from '../rules/scopes.js';
import { keysOfPath } from '../rules/unwrap.js';
import { shellWord } from '../strings/quote.js';
import { addCollision, DictionaryMerger } from './dictionary-merger.js';
import { explicitRulesOf } from './explicit-rules.js';
import { TreeJudge } from './judge/tree-judge.js';
import {
  FOLDED,
  type KeyChain,
  keysAt,
  type Label,
  type Member,
  newNode,
  nodesFrom,
  type PathNode,
  type Primitive,
  pathOf,
  type Verdict,
} from './path-tree.js';
import type { View } from './views.js';

/** The parser makes all the tokens of a text at once, so it gets the input in slices of this many bytes. */
const SLICE_SIZE = 16 * 1024;
/** A node is judged at the end. To bound memory, it is also judged at this many members, and each time they double. */
const EARLY_JUDGEMENT = 256;
/** This takes the place of `EARLY_JUDGEMENT` once the tree has half of the members that it may have. */
const EARLY_JUDGEMENT_WHEN_CROWDED = 8;
/** Longer strings are not compared with keys. */
const LONGEST_COMPARED_STRING = 200;
/** A field often has its own name as its type, which is no sign of a dictionary: `"card": {"object": "card"}`. */
const TYPE_FIELD = /^_*(type|kind|object|typename)$/i;
/** A key that no pattern is likely to name. It stands for a key that later data may have. */
const LATER_KEY = 'later key';

/** Where a value stands: in the tree, for the rules, and in the input. */
interface ReadPosition {
  readonly node: PathNode;
  readonly context: Context & { readonly dropped?: boolean };
  readonly outerKeys: KeyChain | undefined;
}

/** An object or array that the reader is inside. */
interface OpenContainer extends ReadPosition {
  readonly isArray: boolean;
  latestKey?: string;
  latestMember?: Member;
  /** The keys of an object by their new names, to find collisions. */
  keysByName?: Map<string, string>;
}

const PRIMITIVES: Readonly<Record<string, Primitive>> = {
  startString: 'string',
  startNumber: 'number',
  trueValue: 'boolean',
  falseValue: 'boolean',
  nullValue: 'null',
};

/** Builds the tree from strict JSON, one value or several. Long strings and numbers stream past, and are never held. */
export async function readPathTree(json: AsyncIterable<Uint8Array>, rules: TextOptions, view: View): Promise<PathNode> {
  const { getManyValues, isMany, none } = await import('stream-chain/core');
  const { jsonParser } = await import('stream-json/core/parser.js');
  const parse = jsonParser({
    jsonStreaming: true,
    maxDepth: Infinity,
    streamKeys: false,
    packStrings: false,
    packNumbers: false,
  });
  const inventory = new Inventory(rules, view);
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
  private readonly merger: DictionaryMerger;
  /** There is no judge for a view with a single node, nor beside a schema, which knows the dictionaries. */
  private readonly judge: TreeJudge | undefined;
  private readonly scopes: Scopes;
  private readonly outcomeCache: OutcomeCache;
  private readonly findsCollisions: boolean;
  private readonly open: OpenContainer[] = [];
  /** These three are the location of the value that comes next. */
  private node = this.top;
  private context: ReadPosition['context'];
  private outerKeys: KeyChain | undefined;
  /** The start of the string that is being read. */
  private text = '';

  constructor(
    rules: TextOptions,
    private readonly view: View,
  ) {
    this.merger = new DictionaryMerger(explicitRulesOf(rules));
    this.judge = view.nodesFor === 'nothing' || rules.schema !== undefined ? undefined : new TreeJudge(this.merger);
    this.scopes = new Scopes(rules, { followsAll: true });
    this.outcomeCache = new OutcomeCache(compile(rules, this.scopes));
    this.findsCollisions = Boolean(view.showsLosses) && renamesKeys(rules);
    this.context = this.outcomeCache.plan.top;
    for (const key of keysOfPath(rules.unwrap ?? '.')) this.addWrapperKey(key);
  }

  add(token: Token): void {
    if (token.name === 'keyValue') this.addKey(token.value);
    else if (token.name === 'stringChunk') this.text += this.text.length > LONGEST_COMPARED_STRING ? '' : token.value;
    else if (token.name === 'endString') this.endString();
    else if (token.name === 'startObject') this.startObject();
    else if (token.name === 'startArray') this.startArray();
    else if (token.name === 'endObject') this.endObject();
    else if (token.name === 'endArray') this.leaveContainer();
    else {
      const primitive = PRIMITIVES[token.name];
      if (primitive) this.node.primitives.add(primitive);
    }
  }

  finish(): PathNode {
    if (this.judge) this.judge.judgeAll(this.top);
    else if (this.view.nodesFor !== 'nothing')
      for (const node of nodesFrom(this.top)) node.verdict = verdictOfSchema(node);
    return this.top;
  }

  /**
   * Under `unwrap` the input holds only the elements, but patterns start at the top, so their paths need these keys.
   */
  private addWrapperKey(key: string): void {
    if (this.view.nodesFor === 'members') {
      this.startObject();
      this.addKey(key);
      this.node.hasArrays = this.context.unwraps === 'array';
    } else this.context = this.outcomeCache.decide(this.context.scope, key);
  }

  private startObject(): void {
    const { node, context, outerKeys } = this;
    if (this.open.at(-1)?.isArray || context.unwraps === 'array') node.objectsInArrays++;
    this.open.push({ node, context, outerKeys, isArray: false });
    node.objectCount++;
    if (context.scope.keepsAllKeys) node.keptObjectCount++;
  }

  private startArray(): void {
    const { node, context, outerKeys } = this;
    this.open.push({ node, context, outerKeys, isArray: true });
    node.hasArrays = true;
    if (this.view.nodesFor === 'members and arrays') this.node = node.elements ??= newNode(node.holder);
  }

  private endObject(): void {
    const { node, context, latestKey } = this.leaveContainer();
    if (latestKey === undefined && node.emptyObjectCount++ === 0)
      node.selectsLaterKeys = this.scopes.match(context.scope, LATER_KEY).selected;
  }

  private leaveContainer(): OpenContainer {
    const container = this.open.pop() as OpenContainer;
    ({ node: this.node, context: this.context, outerKeys: this.outerKeys } = container);
    return container;
  }

  private endString(): void {
    const { text } = this;
    this.text = '';
    if (text.length > LONGEST_COMPARED_STRING || TYPE_FIELD.test(this.open.at(-1)?.latestKey ?? '')) return;
    this.judge?.addString(text);
    const outer = this.open.at(-2);
    if (outer?.latestMember && outer.latestKey === text && !this.open.at(-1)?.isArray)
      outer.latestMember.isEchoed = true;
  }

  private addKey(key: string): void {
    const object = this.open.at(-1) as OpenContainer;
    const { node, context } = object;
    const decided = this.outcomeCache.decide(context.scope, key);
    const outcome = context.dropped ? { ...decided, dropped: true } : decided;
    const label = node.isFolded ? FOLDED : this.view.label(key, outcome, context.scope);
    this.context = outcome;
    object.latestKey = key;
    if (label === undefined) return;
    const member = node.members.get(label) ?? this.newMember(object, label, key, outcome);
    member.count++;
    if (member.lastObject !== node.objectCount) member.objectCount++;
    member.lastObject = node.objectCount;
    if (member.label === FOLDED) this.merger.addToSample(member, { key, outcome, count: 1 });
    object.latestMember = member;
    this.node = member.value;
    if (this.view.nodesFor === 'nothing') this.outerKeys = { key: member.key, outer: object.outerKeys };
    if (this.findsCollisions && !outcome.dropped && !this.outcomeCache.plan.isUncontested?.(outcome.name))
      this.claimName(object, key, outcome.name);
  }

  private claimName(object: OpenContainer, key: string, name: string): void {
    object.keysByName ??= new Map();
    const earlier = object.keysByName.get(name);
    if (earlier === undefined) object.keysByName.set(name, key);
    else if (earlier !== key) {
      const rivals = [earlier, key].map((rival) => ({
        key: rival,
        outcome: this.outcomeCache.decide(object.context.scope, rival),
        count: 0,
      }));
      addCollision(object.node, name, rivals);
    }
  }

  private isDueForEarlyJudgement({ members: { size } }: PathNode): boolean {
    const isCrowded = this.merger.memberCount > this.view.maxMembers / 2;
    return size >= (isCrowded ? EARLY_JUDGEMENT_WHEN_CROWDED : EARLY_JUDGEMENT) && Number.isInteger(Math.log2(size));
  }

  private newMember(object: OpenContainer, label: Label, key: string, outcome: Outcome): Member {
    const { node: parent, context, outerKeys } = object;
    if (this.isDueForEarlyJudgement(parent)) this.judge?.judgeNode(parent);
    if (parent.isFolded) return parent.members.get(FOLDED) as Member;
    if (++this.merger.memberCount > this.view.maxMembers) throw this.tooManyMembers();
    const ownKey = detached(key);
    const member: Member = {
      label: label === key ? ownKey : label && detached(label),
      key: ownKey,
      scopeId: context.scope.id,
      outcome,
      parent,
      value: parent,
      count: 0,
      objectCount: 0,
      lastObject: 0,
      outerKeys,
    };
    parent.members.set(member.label, member);
    if (this.view.nodesFor !== 'nothing') member.value = newNode(member);
    this.judge?.addMember(member);
    return member;
  }

  private tooManyMembers(): CoreError {
    const limit = this.view.maxMembers.toLocaleString('en-US');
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
