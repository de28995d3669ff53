import type { Plan } from './plan.js';
import type { Context, Outcome, Scope } from './scopes.js';

const MAX_OUTCOMES = 20_000;
const LONGEST_KEY = 256;

/** A copy that does not keep alive the larger text that it was sliced from. */
const detached = (text: string): string => JSON.parse(JSON.stringify(text));

/** A bounded cache of a plan's answers, for the walkers that are not the kernel. */
export class OutcomeCache {
  #outcomes = new Map<Scope, Map<string, Outcome>>();
  readonly #elements = new WeakMap<Context, Context>();
  #size = 0;

  constructor(readonly plan: Plan) {}

  decide(scope: Scope, key: string): Outcome {
    return this.#outcomes.get(scope)?.get(key) ?? this.#learn(scope, key);
  }

  /** The context of the elements of an array. */
  elementsOf(context: Context): Context {
    if (!this.plan.elementsOf) return context;
    let inside = this.#elements.get(context);
    if (!inside) {
      const scope = this.plan.elementsOf(context.scope);
      inside = scope.id === context.scope.id ? context : { ...context, scope };
      this.#elements.set(context, inside);
    }
    return inside;
  }

  #learn(scope: Scope, slice: string): Outcome {
    if (slice.length > LONGEST_KEY) return this.plan.decide(scope, slice);
    const key = detached(slice);
    const outcome = this.plan.decide(scope, key);
    if (++this.#size > MAX_OUTCOMES) {
      this.#outcomes = new Map();
      this.#size = 1;
    }
    this.#outcomes.set(scope, (this.#outcomes.get(scope) ?? new Map()).set(key, outcome));
    return outcome;
  }
}
