import type { OutcomeCache } from '../rules/outcome-cache.js';
import type { Outcome, Scope } from '../rules/scopes.js';

const MAX_FIRST_KEYS = 500;
const SHAPES_FOR_A_FIRST_KEY = 8;
const MAX_KEYS = 200;

interface Shape {
  readonly scope: Scope;
  readonly keys: readonly string[];
  readonly outcomes: readonly Outcome[];
}

function hasKeys({ keys }: Shape, others: readonly string[]): boolean {
  if (keys.length !== others.length) return false;
  for (let at = 1; at < keys.length; at++) if (keys[at] !== others[at]) return false;
  return true;
}

/** Objects come in few shapes. One that has been walked once needs no look-up and no collision check for each key. */
export class Shapes {
  /** The known shapes, listed under their first key, with the latest first. */
  readonly #known = new Map<string | undefined, Shape[]>();

  /** `onNewShape` is told how many keys each shape has, since they take memory. */
  constructor(
    readonly outcomeCache: OutcomeCache,
    private readonly onNewShape: (keyCount: number) => void,
  ) {}

  outcomesOf(scope: Scope, keys: readonly string[]): readonly Outcome[] | undefined {
    return this.#known.get(keys[0])?.find((shape) => shape.scope === scope && hasKeys(shape, keys))?.outcomes;
  }

  /** Remembers the keys of an object that has been walked without an error or a repeated name. */
  remember(scope: Scope, keys: readonly string[]): void {
    if (keys.length > MAX_KEYS) return;
    this.onNewShape(keys.length);
    if (this.#known.size >= MAX_FIRST_KEYS) this.#known.clear();
    const shape = { scope, keys, outcomes: keys.map((key) => this.outcomeCache.decide(scope, key)) };
    this.#known.set(keys[0], [shape, ...(this.#known.get(keys[0]) ?? [])].slice(0, SHAPES_FOR_A_FIRST_KEY));
  }
}
