import type { JsoncToken as Token } from 'stream-json/core/jsonc/parser.js';
import { CoreError } from '../errors/core-error.js';
import { tooDeep } from '../errors/too-deep.js';
import { MAX_DEPTH } from '../limits.js';
import { Recaser, recase } from '../rules/casing/recase.js';
import type { OutcomeCache } from '../rules/outcome-cache.js';
import type { Plan } from '../rules/plan.js';
import { type Context, INERT } from '../rules/scopes.js';
import { isGapToken, TokenGap } from './gap.js';

interface Container {
  readonly context: Context;
  /** The current key or, in an array, index. */
  step: string | number;
  /** The key that took each name. */
  keysByName?: Map<string, string>;
}

/** A parser may send a value twice, streamed and then packed. This maps each packed token to the one before it. */
const REPEATS: Readonly<Record<string, string>> = {
  keyValue: 'endKey',
  stringValue: 'endString',
  numberValue: 'endNumber',
  commentValue: 'endComment',
};
const STARTS_VALUE = /^(start(?!Key)|(?!key).*Value$)/;

/** The tokens after which a gap in an object lies between a key and its value. */
const ENDS_KEY = ['endKey', 'keyValue'];

/** Applies the rules to stream-json tokens, whether keys and strings are packed, streamed or both. */
export class TokenWalker {
  private readonly open: Container[] = [];
  /** The context of the value that comes next. */
  private context: Context;
  private previous = '';
  private isAfterKey = false;
  private readonly gap = new TokenGap();
  /** The streamed key so far. */
  private key: string | undefined;
  private name = '';
  /** While a member is dropped: how many containers were open at its key. */
  private droppedAt = Infinity;
  private readonly recaser: Recaser | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly outcomeCache: OutcomeCache,
  ) {
    this.context = plan.top;
    this.recaser = plan.values && new Recaser(plan.values);
  }

  push(token: Token): Token[] {
    const isRepeat = REPEATS[token.name] === this.previous;
    this.previous = token.name;
    const container = this.open.at(-1);
    const isInObject = typeof container?.step === 'string';
    const isOutsideDrop = this.open.length <= this.droppedAt;
    if (isGapToken(token)) {
      if (!isInObject || !isOutsideDrop || this.isAfterKey || !this.plan.drops)
        return this.open.length >= this.droppedAt ? [] : [token];
      this.gap.add(token, isRepeat);
      return [];
    }
    this.isAfterKey = ENDS_KEY.includes(token.name);
    try {
      if (typeof container?.step === 'number' && !isRepeat && STARTS_VALUE.test(token.name)) container.step++;
      const rewritten = this.rewrite(token, isRepeat);
      const isDropped = this.open.length >= this.droppedAt;
      if (token.name === 'startObject' && !isDropped) this.gap.startObject();
      const endsGap = isOutsideDrop && (token.name === 'endObject' || (this.isAfterKey && !isRepeat));
      if (!endsGap || !this.plan.drops) return isDropped ? [] : rewritten;
      if (!isDropped) return [...this.gap.take(token.name === 'endObject'), ...rewritten];
      this.gap.openSeam();
      return [];
    } catch (error) {
      throw error instanceof CoreError ? error.at(this.open.map(({ step }) => step)) : error;
    }
  }

  private rewrite(token: Token, isRepeat: boolean): Token[] {
    const { values } = this.plan;
    switch (token.name) {
      case 'startObject':
      case 'startArray':
        if (this.open.length === MAX_DEPTH) throw tooDeep();
        this.open.push({ context: this.context, step: token.name === 'startArray' ? -1 : '' });
        if (token.name === 'startArray') this.context = this.outcomeCache.elementsOf(this.context);
        return [token];
      case 'endObject':
      case 'endArray':
        this.context = this.open.pop()?.context ?? this.context;
        if (this.open.length < this.droppedAt) this.droppedAt = Infinity;
        return [token];
      case 'startKey':
        this.key = '';
        return [];
      case 'endKey':
        this.rename(this.key ?? '');
        return [{ name: 'startKey' }, ...chunkOf(this.name), token];
      case 'keyValue':
        if (!isRepeat) this.rename(token.value);
        return [{ name: 'keyValue', value: this.name }];
      case 'stringChunk':
        if (this.key === undefined)
          return this.recaser && this.context.recases ? chunkOf(this.recaser.push(token.value).changed) : [token];
        this.key += token.value;
        return [];
      case 'endString':
        return [...chunkOf(this.recaser?.push('', { isLast: true }).changed ?? ''), token];
      case 'stringValue':
        return [values && this.context.recases ? { name: 'stringValue', value: recase(token.value, values) } : token];
      default:
        return [token];
    }
  }

  private rename(key: string): void {
    const object = this.open.at(-1) as Container;
    object.step = key;
    this.key = undefined;
    const outcome = this.outcomeCache.decide(object.context.scope, key);
    const isDropped = outcome.dropped || !this.claimName(object, key, outcome.name);
    this.context = isDropped ? { scope: INERT, recases: false } : outcome;
    this.name = outcome.name;
    if (this.open.length <= this.droppedAt) this.droppedAt = isDropped ? this.open.length : Infinity;
  }

  /** Notes that a key has this name in its object, and returns whether the member stays. */
  private claimName(object: Container, key: string, name: string): boolean {
    const { onSameName, isUncontested, survivor } = this.plan;
    const { scope } = object.context;
    if (!onSameName || scope.inert || isUncontested?.(name, scope)) return true;
    object.keysByName ??= new Map();
    const earlier = object.keysByName.get(name);
    if (earlier === undefined) object.keysByName.set(name, key);
    else onSameName(earlier, key, name);
    return earlier === undefined || survivor !== 'first';
  }
}

const chunkOf = (value: string): Token[] => (value === '' ? [] : [{ name: 'stringChunk', value }]);
