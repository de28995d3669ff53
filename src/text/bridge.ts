import { CoreError } from '../errors/core-error.js';
import { Answer, Count, NEEDS_CONTEXT, SCOPE_SHIFT } from '../kernel/protocol.js';
import { recaseAlone } from '../rules/casing/recase.js';
import { JoinedScope, Joiner, joinedPath, joinsKeys, unjoined } from '../rules/flatten.js';
import type { NewKey, Plan } from '../rules/plan.js';
import { type Context, INERT, type Outcome, type Scope } from '../rules/scopes.js';
import { Kernel } from './kernel.js';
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

/** Under `flatten` each dissolved object has a scope. These limits keep them well within the engine's heap. */
const MAX_NUMBERED_SCOPES = 2_000_000;
const MAX_HELD_LENGTH = 100_000_000;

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
  /** The kernel knows scopes by number. They are numbered afresh when its cache turns over, which bounds them too. */
  private scopes: Scope[] = [];
  private formerScopes: Scope[] = [];
  private newNumbers: number[] = [];
  private readonly numbers = new Map<string, number>();
  private heldLength = 0;
  private turnovers = 0;

  constructor(
    private plan: Plan,
    private readonly options: WalkerOptions,
  ) {
    this.kernel = new Kernel({
      answer: (entry, parent, isInArray, holdsObject) =>
        this.unlessRefused(() => this.answer(entry, parent, isInArray !== 0, holdsObject !== 0)),
      answerForElements: (scope) => this.unlessRefused(() => this.answerForElements(this.scopes[scope] as Scope)),
      answersForShape: (scope, shape) => this.shapeAnswers?.holdsForAll(this.scopes[scope] as Scope, shape) ?? false,
      allowSameName: (earlier, later) => this.unlessRefused(() => this.noteSameName(earlier, later)) !== 0,
      recase: (piece, length, isLast) => this.recase(this.kernel.text(piece, length), isLast !== 0),
      recaseCharacter: (point) => recaseAlone(point, this.plan.values ?? 'lower') ?? NEEDS_CONTEXT,
      forgetScopes: () => this.forgetScopes(),
      renumberScope: (scope) => this.renumber(scope),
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
    return this.scopes[this.kernel.exports.scopeOf(entry)] as Scope;
  }

  /** The part of an answer that is about a value. */
  private answerFor({ scope, recases, unwraps }: Context): number {
    return (
      Answer.Known |
      (unwraps ? (unwraps === 'array' ? Answer.HoldsArray : Answer.LeadsToArray) : 0) |
      (recases ? Answer.Recases : 0) |
      (this.joiner && joinsKeys(scope) ? Answer.JoinsKeys : 0) |
      (this.numberOf(scope) << SCOPE_SHIFT)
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

  private numberOf(scope: Scope): number {
    if (scope instanceof JoinedScope) {
      // Such a scope belongs to one entry of the cache, so it is never looked up.
      this.heldLength += scope.heldLength;
      return this.newNumberFor(scope);
    }
    if (!this.numbers.has(scope.id)) this.numbers.set(scope.id, this.newNumberFor(scope));
    return this.numbers.get(scope.id) as number;
  }

  private newNumberFor(scope: Scope): number {
    if (this.scopes.length > MAX_NUMBERED_SCOPES || this.heldLength > MAX_HELD_LENGTH) throw tooManyPaths();
    return this.scopes.push(scope) - 1;
  }

  private renumber(formerNumber: number): number {
    this.newNumbers[formerNumber] ??= this.numberOf(this.formerScopes[formerNumber] as Scope);
    return this.newNumbers[formerNumber];
  }

  private forgetScopes(): void {
    this.turnovers++;
    this.formerScopes = this.scopes;
    this.scopes = [];
    this.newNumbers = [];
    this.numbers.clear();
    this.heldLength = 0;
    // These two scopes keep their numbers.
    this.numberOf(INERT);
    this.numberOf(this.plan.top.scope);
  }
}

const tooManyPaths = (): CoreError =>
  new CoreError(
    'LIMIT_EXCEEDED',
    'One object has too many paths to remember: the limit is 2 million, with 100 million characters',
    "If its keys are data, say so with a pattern such as --keep 'users.*'.",
  );
