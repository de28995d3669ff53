import { CoreError } from '../errors/core-error.js';
import { Answer, Count, type KeyShape, NEEDS_CONTEXT, SCOPE_SHIFT } from '../kernel/protocol.js';
import { recaseAlone } from '../rules/casing/recase.js';
import { Joiner, joinedPath, joinsKeys, unjoined } from '../rules/flatten.js';
import type { NewKey, Plan } from '../rules/plan.js';
import { type Context, INERT, type Outcome, type Scope } from '../rules/scopes.js';
import { Kernel } from './kernel.js';
import { ScopeNumbers } from './scope-numbers.js';
import { ShapeAnswers } from './shape-answers.js';
import { escapeText, unescapeText, WrittenRecaser } from './strings.js';

export interface WalkerOptions {
  /** `NaN` becomes a number that a strict parser takes. */
  readonly forParser?: boolean;
  /** Keys are checked, but neither renamed nor joined. */
  readonly keepsKeys?: boolean;
  /** How many keys of one shape go through the rules in a scope, before one answer may serve them all. */
  readonly sampleSize?: number;
}

/** Two keys of one object, and the name that both get. */
export interface SameName {
  readonly earlier: string;
  readonly later: string;
  readonly name: string;
}

const SAMPLE_SIZE = 5000;

/** A kernel, and the plan that answers its questions. */
export class Bridge {
  readonly kernel: Kernel;
  /** Why the last question was answered with no. */
  refusal: CoreError | undefined;
  /** The latest keys with one name that the kernel has told of. */
  sameName: SameName | undefined;
  private joiner: Joiner | undefined;
  private shapeAnswers: ShapeAnswers | undefined;
  private recaser: WrittenRecaser | undefined;
  private numbers = new ScopeNumbers(INERT);
  private turnovers = 0;

  constructor(
    private plan: Plan,
    private readonly options: WalkerOptions,
  ) {
    this.kernel = new Kernel({
      answer: (entry, parent, isInArray, holdsObject) =>
        this.unlessRefused(() => this.answer(entry, parent, isInArray !== 0, holdsObject !== 0)),
      answerForElements: (scope) => this.unlessRefused(() => this.answerForElements(this.numbers.scopeAt(scope))),
      answersForShape: (scope, shape) => this.answersForShape(this.numbers.scopeAt(scope), shape),
      allowSameName: (earlier, later) => this.unlessRefused(() => this.noteSameName(earlier, later)) !== 0,
      recase: (piece, length, isLast) => this.recase(this.kernel.text(piece, length), isLast !== 0),
      recaseCharacter: (point) => recaseAlone(point, this.plan.values ?? 'lower') ?? NEEDS_CONTEXT,
      forgetScopes: () => this.forgetScopes(),
      renumberScope: (scope) => this.numbers.carryOver(scope),
    });
    this.usePlan(plan);
  }

  usePlan(plan: Plan): void {
    const { keepsKeys, sampleSize = SAMPLE_SIZE } = this.options;
    const { options } = plan;
    this.plan = plan;
    this.joiner = options?.flatten === undefined || keepsKeys ? undefined : new Joiner(options);
    this.shapeAnswers = options && new ShapeAnswers(this.kernel, options, sampleSize);
    this.forgetScopes();
    this.kernel.exports.setUp(Math.random() * 2 ** 32, this.answerFor(plan.top));
    for (const kind of [Count.Records, Count.GoodLines, Count.Removed]) this.kernel.exports.setCount(kind, 0);
  }

  /** Forgets a string that the last input left open. */
  reset(): void {
    this.recaser = undefined;
  }

  /**
   * Returns 0 if the rules refuse, and notes why. An error can't be thrown through the kernel, which must stay usable.
   */
  private unlessRefused(ask: () => number): number {
    try {
      return ask();
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      this.refusal = error;
      return 0;
    }
  }

  private keyOf(entry: number): string {
    return unescapeText(this.kernel.keyOf(entry));
  }

  private scopeOf(entry: number): Scope {
    return this.numbers.scopeAt(this.kernel.exports.scopeOf(entry));
  }

  /** The part of an answer that is about a value. */
  private answerFor({ scope, recases, unwraps }: Context): number {
    return (
      Answer.Known |
      (unwraps ? (unwraps === 'array' ? Answer.HoldsArray : Answer.LeadsToArray) : 0) |
      (recases ? Answer.Recases : 0) |
      (this.joiner && joinsKeys(scope) ? Answer.JoinsKeys : 0) |
      (this.numbers.numberOf(scope) << SCOPE_SHIFT)
    );
  }

  private answerForElements(scope: Scope): number {
    return this.answerFor({ scope: this.plan.elementsOf?.(scope) ?? scope, recases: false });
  }

  private answer(entry: number, parent: number, isInArray: boolean, holdsObject: boolean): number {
    const { plan, joiner, turnovers } = this;
    const written = this.kernel.keyOf(entry);
    const key = unescapeText(written);
    const scope = this.scopeOf(entry);
    const outcome = plan.decide(joiner ? unjoined(scope) : scope, key);
    const isJoined = joiner !== undefined && joinsKeys(scope) && !outcome.dropped;
    const isDissolved = isJoined && holdsObject && joinsKeys(outcome.scope);
    const name = isJoined && !isDissolved ? joiner.nameIn(scope, outcome.name) : outcome.name;
    plan.onNewKey?.({
      key,
      parent: parent ? this.keyOf(parent) : undefined,
      isInArray,
      scope,
      outcome,
      joined: isJoined ? { name, path: joinedPath(scope, key) } : undefined,
      firstInside: () => this.firstInside(entry, turnovers),
    } satisfies NewKey);

    if (outcome.dropped) return this.answerFor(outcome) | Answer.Dropped;
    if (isDissolved) return this.answerForDissolved(joiner, scope, key, outcome);
    const claims = plan.onSameName && (isJoined || name !== key || !plan.isUncontested?.(key, scope));
    const mayDissolve = isJoined && !holdsObject;
    const answer = this.answerFor(outcome) | (claims ? Answer.Claims : 0) | (mayDissolve ? Answer.Dissolves : 0);
    if (name === key && written === key && !isJoined) return answer;
    this.kernel.reply(escapeText(name) + (isJoined ? this.identityOf(key) : ''));
    return answer | Answer.Named | (name === key || this.options.keepsKeys ? 0 : Answer.Renamed);
  }

  private answerForDissolved(joiner: Joiner, scope: Scope, key: string, outcome: Outcome): number {
    const inside = joiner.scopeInside(scope, key, outcome);
    const answer = this.answerFor({ ...outcome, scope: inside }) | Answer.Dissolves;
    // The key is not written, so it needs no name.
    const identity = this.identityOf(key);
    if (identity) this.kernel.reply(identity);
    return identity ? answer | Answer.Named : answer;
  }

  /** What follows a joined name in a reply. The name alone can't show that the input repeats a key. */
  private identityOf(key: string): string {
    return this.plan.options?.duplicates ? `"${escapeText(key)}` : '';
  }

  /** A joined name depends on its key, so no answer about one serves another. */
  private answersForShape(scope: Scope, shape: KeyShape): boolean {
    return !(this.joiner && joinsKeys(scope)) && (this.shapeAnswers?.holdsForAll(scope, shape) ?? false);
  }

  private firstInside(entry: number, turnovers: number): string | undefined {
    const child = turnovers === this.turnovers && this.kernel.exports.childOf(entry);
    return child ? this.keyOf(child) : undefined;
  }

  private noteSameName(earlierEntry: number, laterEntry: number): number {
    const [earlier, later] = [earlierEntry, laterEntry].map((entry) =>
      this.joiner && joinsKeys(this.scopeOf(entry))
        ? joinedPath(this.scopeOf(entry), this.keyOf(entry))
        : this.keyOf(entry),
    ) as [string, string];
    this.sameName = { earlier, later, name: this.keyOf(this.kernel.exports.nameOf(laterEntry)) };
    this.plan.onSameName?.(earlier, later, this.sameName.name);
    return 1;
  }

  private recase(piece: string, isLast: boolean): boolean {
    this.recaser ??= new WrittenRecaser(this.plan.values ?? 'lower');
    this.kernel.reply(this.recaser.push(piece, isLast));
    return this.recaser.differs;
  }

  private forgetScopes(): void {
    this.turnovers++;
    this.numbers = new ScopeNumbers(this.plan.top.scope, this.numbers);
  }
}
