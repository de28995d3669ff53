import { CoreError } from '../errors/core-error.js';
import { tooDeep } from '../errors/too-deep.js';
import { MAX_DEPTH } from '../limits.js';
import { recase } from '../rules/casing/recase.js';
import type { OutcomeCache } from '../rules/outcome-cache.js';
import type { Context, Outcome } from '../rules/scopes.js';
import { isOpaque } from './opaque.js';
import type { Shapes } from './shapes.js';

type Members = Record<PropertyKey, unknown>;

/** An object or array and its copy, filled up to `next`. */
interface Visit {
  readonly source: Members;
  readonly copy: Members;
  /** The keys of an object. An array has none. */
  readonly keys: readonly string[] | undefined;
  readonly context: Context;
  next: number;
  /** Whether two keys got one name. Such an object must be checked each time, so its shape is not remembered. */
  hasSameNames: boolean;
  /** The outcome for each key, if an object with the same keys has been walked before. */
  readonly outcomes: readonly Outcome[] | undefined;
  /** A visit to the same source under other rules. */
  readonly other: Visit | undefined;
}

function setMember(object: Members, name: string, value: unknown): void {
  // Assigning to `__proto__` would set the prototype.
  if (name === '__proto__')
    Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
  else object[name] = value;
}

/** One copy of one value. It keeps its own stack, so that deep nesting can't overflow the engine's. */
class Walk {
  readonly #open: Visit[] = [];
  /** The latest visit to each source. It is made when a second source is met, which spares a flat object. */
  #visits: Map<object, Visit> | undefined;
  readonly #outcomeCache: OutcomeCache;
  readonly #shapes: Shapes;
  readonly #walksInstances: boolean;

  constructor(shapes: Shapes, walksInstances: boolean) {
    this.#shapes = shapes;
    this.#walksInstances = walksInstances;
    this.#outcomeCache = shapes.outcomeCache;
  }

  run(value: unknown): unknown {
    const open = this.#open;
    try {
      const copy = this.#enter(value, this.#outcomeCache.plan.top);
      while (open.length > 0) {
        const visit = open[open.length - 1] as Visit;
        const isDone = visit.keys ? this.#copyMembers(visit, visit.keys) : this.#copyElements(visit);
        if (isDone) open.pop();
      }
      return copy;
    } catch (error) {
      throw error instanceof CoreError ? error.at(open.map(({ keys, next }) => keys?.[next - 1] ?? next - 1)) : error;
    }
  }

  /** Returns the copy of a value. The copy of a new object or array is still empty, and an open visit will fill it. */
  #enter(value: unknown, context: Context): unknown {
    if (typeof value !== 'object' || value === null) {
      const { values } = this.#outcomeCache.plan;
      return values && context.recases && typeof value === 'string' ? recase(value, values) : value;
    }
    const isArray = Array.isArray(value);
    const prototype = isArray ? null : Object.getPrototypeOf(value);
    if (!isArray && isOpaque(value, prototype, this.#walksInstances)) return value;

    const first = this.#open[0];
    if (first) this.#visits ??= new Map([[first.source, first]]);
    const other = this.#visits?.get(value);
    for (let visit = other; visit; visit = visit.other) {
      if (visit.context.scope.id === context.scope.id && (!isArray || visit.context.recases === context.recases))
        return visit.copy;
    }
    if (this.#open.length === MAX_DEPTH) throw tooDeep();
    const copy = isArray ? [] : prototype === null ? Object.create(null) : {};
    const keys = isArray ? undefined : Object.keys(value);
    const outcomes = keys && this.#shapes.outcomesOf(context.scope, keys);
    const visit: Visit = {
      source: value as Members,
      copy,
      keys,
      context,
      next: 0,
      hasSameNames: false,
      outcomes,
      other,
    };
    this.#visits?.set(value, visit);
    this.#open.push(visit);
    return copy;
  }

  /** Returns false when it has opened a visit that must be finished first. */
  #copyElements(visit: Visit): boolean {
    const { source, copy } = visit;
    const context = this.#outcomeCache.elementsOf(visit.context);
    const depth = this.#open.length;
    const length = source.length as number;
    while (visit.next < length) {
      const index = visit.next++;
      const element = source[index];
      if (element !== undefined || index in source) copy[index] = this.#enter(element, context);
      if (this.#open.length > depth) return false;
    }
    if (copy.length !== length) copy.length = length;
    return true;
  }

  #copyMembers(visit: Visit, keys: readonly string[]): boolean {
    const { source, copy, context, outcomes } = visit;
    const depth = this.#open.length;
    while (visit.next < keys.length) {
      const index = visit.next++;
      const key = keys[index] as string;
      const outcome = outcomes?.[index] ?? this.#outcomeCache.decide(context.scope, key);
      if (outcome.dropped) continue;
      if (!outcomes && Object.hasOwn(copy, outcome.name)) {
        const { survivor } = this.#outcomeCache.plan;
        if (!survivor) this.#noteSameName(visit, keys, key, outcome.name);
        visit.hasSameNames = true;
        if (survivor === 'first') continue;
        // The last member keeps its own position among the keys, as it does in text.
        if (survivor === 'last') delete copy[outcome.name];
      }
      setMember(copy, outcome.name, this.#enter(source[key], outcome));
      if (this.#open.length > depth) return false;
    }
    if (!outcomes && !visit.hasSameNames) this.#shapes.remember(context.scope, keys);
    for (const symbol of Object.getOwnPropertySymbols(source)) {
      if (Object.prototype.propertyIsEnumerable.call(source, symbol)) copy[symbol] = source[symbol];
    }
    return true;
  }

  #noteSameName({ context }: Visit, keys: readonly string[], key: string, name: string): void {
    const hasName = (earlier: string): boolean => {
      const outcome = this.#outcomeCache.decide(context.scope, earlier);
      return !outcome.dropped && outcome.name === name;
    };
    this.#outcomeCache.plan.onSameName?.(keys.find(hasName) as string, key, name);
  }
}

export const transformValue = (value: unknown, shapes: Shapes, walksInstances = false): unknown =>
  new Walk(shapes, walksInstances).run(value);
