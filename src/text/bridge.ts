import { CoreError } from '../errors/core-error.js';
import { Answer, NEEDS_CONTEXT, SCOPE_SHIFT } from '../kernel/protocol.js';
import { recaseAlone } from '../rules/casing/recase.js';
import type { Plan } from '../rules/plan.js';
import { type Context, INERT, type Scope } from '../rules/scopes.js';
import { Kernel } from './kernel.js';
import { escapeText, unescapeText, WrittenRecaser } from './strings.js';

/** A kernel, and the plan that answers its questions. */
export class Bridge {
  readonly kernel: Kernel;
  /** Why the last question was answered with no. */
  refusal: CoreError | undefined;
  private recaser: WrittenRecaser | undefined;
  /** The kernel knows scopes by number. They are numbered afresh when its cache turns over, which bounds them too. */
  private scopes: Scope[] = [];
  private formerScopes: Scope[] = [];
  private readonly numbers = new Map<string, number>();
  private turnovers = 0;

  /** With `keepsKeys`, the rules may refuse a key but do not rename it. */
  constructor(
    private readonly plan: Plan,
    private readonly keepsKeys: boolean,
  ) {
    this.kernel = new Kernel({
      answer: (scope, entry, parent, isInArray) =>
        this.unlessRefused(() => this.answer(this.scopes[scope] as Scope, entry, parent, isInArray !== 0), 0),
      allowSameName: (earlier, earlierLength, key, keyLength, name, nameLength) =>
        this.unlessRefused(() => {
          plan.onSameName?.(this.key(earlier, earlierLength), this.key(key, keyLength), this.key(name, nameLength));
          return true;
        }, false),
      recase: (piece, length, isLast) => this.recase(this.kernel.text(piece, length), isLast !== 0),
      recaseCharacter: (point) => recaseAlone(point, plan.values ?? 'lower') ?? NEEDS_CONTEXT,
      forgetScopes: () => this.forgetScopes(),
      renumberScope: (scope) => this.numberOf(this.formerScopes[scope] as Scope),
    });
    this.forgetScopes();
    this.kernel.exports.setUp(Math.random() * 2 ** 32, this.answerFor(plan.top));
  }

  /** Forgets a string that the last input left open. */
  reset(): void {
    this.recaser = undefined;
  }

  private key(at: number, length: number): string {
    return unescapeText(this.kernel.text(at, length));
  }

  private unlessRefused<Result>(ask: () => Result, no: Result): Result {
    try {
      return ask();
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      this.refusal = error;
      return no;
    }
  }

  private answerFor({ scope, recases, unwraps }: Context): number {
    const way = unwraps ? (unwraps === 'array' ? Answer.HoldsArray : Answer.LeadsToArray) : 0;
    return Answer.Known | way | (recases ? Answer.Recases : 0) | (this.numberOf(scope) << SCOPE_SHIFT);
  }

  private keyOf(entry: number): string | undefined {
    return entry ? unescapeText(this.kernel.keyOf(entry)) : undefined;
  }

  private answer(scope: Scope, entry: number, parent: number, isInArray: boolean): number {
    const written = this.kernel.keyOf(entry);
    const key = unescapeText(written);
    const outcome = this.plan.decide(scope, key);
    const { turnovers } = this;
    this.plan.onNewKey?.({
      key,
      parent: this.keyOf(parent),
      isInArray,
      scope,
      outcome,
      firstInside: () => (turnovers === this.turnovers ? this.keyOf(this.kernel.exports.childOf(entry)) : undefined),
    });
    if (outcome.dropped) return this.answerFor(outcome) | Answer.Dropped;
    const claims = this.plan.onSameName && !(outcome.name === key && this.plan.isUncontested?.(key));
    const answer = this.answerFor(outcome) | (claims ? Answer.Claims : 0);
    if (outcome.name === key && written === key) return answer;
    this.kernel.reply(escapeText(outcome.name));
    return answer | Answer.Named | (outcome.name === key || this.keepsKeys ? 0 : Answer.Renamed);
  }

  private recase(piece: string, isLast: boolean): boolean {
    this.recaser ??= new WrittenRecaser(this.plan.values ?? 'lower');
    this.kernel.reply(this.recaser.push(piece, isLast));
    return this.recaser.differs;
  }

  private numberOf(scope: Scope): number {
    let number = this.numbers.get(scope.id);
    if (number === undefined) {
      number = this.scopes.push(scope) - 1;
      this.numbers.set(scope.id, number);
    }
    return number;
  }

  private forgetScopes(): void {
    this.turnovers++;
    this.formerScopes = this.scopes;
    this.scopes = [];
    this.numbers.clear();
    // These two keep their numbers.
    this.numberOf(INERT);
    this.numberOf(this.plan.top.scope);
  }
}
