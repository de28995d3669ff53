import { CoreError } from '../errors/core-error.js';
import { JoinedScope } from '../rules/flatten.js';
import { INERT, type Scope } from '../rules/scopes.js';

/** Each dissolved object has a scope of its own. These limits keep them well within the engine's heap. */
const MAX_SCOPES = 2_000_000;
const MAX_HELD_LENGTH = 100_000_000;

/** A kernel knows scopes by number. They are numbered afresh when its cache is emptied, which bounds them too. */
export class ScopeNumbers {
  private readonly scopes: Scope[] = [];
  private readonly numbers = new Map<string, number>();
  private heldLength = 0;
  /** For the scopes of the former numbering that have been carried over: their numbers here. */
  private readonly carried: number[] = [];
  private readonly formerScopes: readonly Scope[];

  /** The inert scope and the one at the top always get the same numbers. */
  constructor(top: Scope, former?: ScopeNumbers) {
    this.formerScopes = former?.scopes ?? [];
    this.numberOf(INERT);
    this.numberOf(top);
  }

  scopeAt(number: number): Scope {
    return this.scopes[number] as Scope;
  }

  /** Throws a `CoreError` if there are too many. */
  numberOf(scope: Scope): number {
    if (scope instanceof JoinedScope) {
      // Such a scope belongs to one entry of the cache, so it is never looked up.
      this.heldLength += scope.heldLength;
      return this.add(scope);
    }
    if (!this.numbers.has(scope.id)) this.numbers.set(scope.id, this.add(scope));
    return this.numbers.get(scope.id) as number;
  }

  carryOver(formerNumber: number): number {
    this.carried[formerNumber] ??= this.numberOf(this.formerScopes[formerNumber] as Scope);
    return this.carried[formerNumber];
  }

  private add(scope: Scope): number {
    if (this.scopes.length <= MAX_SCOPES && this.heldLength <= MAX_HELD_LENGTH) return this.scopes.push(scope) - 1;
    throw new CoreError(
      'LIMIT_EXCEEDED',
      'One object has too many paths to remember: the limit is 2 million, with 100 million characters',
      "If its keys are data, say so with a pattern such as --keep 'users.*'.",
    );
  }
}
