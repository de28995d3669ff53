import { CompiledRules } from './compiled-rules.js';
import { hashContent, hasSameContent } from './option-content.js';

/** The most that all `CompiledRules.weight`s may add up to. It comes to about 50 MB. */
const MAX_WEIGHT = 250_000;

/** This many sets of rules stay whatever they weigh, so that a few huge maps don't push each other out. */
const ALWAYS_KEPT = 32;

/** Compiled rules by their content, in bounded memory. */
class RulesCache {
  readonly #byHash = new Map<number, CompiledRules>();
  /** The keys of `byHash`, from which to choose one at random. */
  readonly #hashes: number[] = [];
  #weight = 0;
  #latest: CompiledRules | undefined;

  rulesFor(options: unknown): CompiledRules {
    if (this.#latest && hasSameContent(this.#latest.options, options)) return this.#latest;
    const hash = hashContent(options);
    const known = this.#byHash.get(hash);
    this.#latest = known && hasSameContent(known.options, options) ? known : this.#add(hash, options);
    return this.#latest;
  }

  #add(hash: number, options: unknown): CompiledRules {
    const rules = new CompiledRules(options, (grown, weight) => {
      // A stream goes on with its rules after they have left the cache.
      if (this.#byHash.get(hash) === grown) this.#addWeight(weight);
    });
    const replaced = this.#byHash.get(hash);
    if (!replaced) this.#hashes.push(hash);
    this.#byHash.set(hash, rules);
    this.#addWeight(rules.weight - (replaced?.weight ?? 0));
    return rules;
  }

  #addWeight(weight: number): void {
    this.#weight += weight;
    while (this.#weight > MAX_WEIGHT && this.#hashes.length > ALWAYS_KEPT) this.#forgetOne();
  }

  /** Forgetting the oldest would make every call a miss as soon as one set too many is used in rotation. */
  #forgetOne(): void {
    const hashes = this.#hashes;
    const index = Math.floor(Math.random() * hashes.length);
    const hash = hashes[index] as number;
    hashes[index] = hashes.at(-1) as number;
    hashes.pop();
    this.#weight -= (this.#byHash.get(hash) as CompiledRules).weight;
    this.#byHash.delete(hash);
  }
}

const cacheWithoutSchema = new RulesCache();

/** Rules hold on to their schema, which may be huge. So each schema has its own cache, which goes when the schema does. */
const cachesBySchema = new WeakMap<object, RulesCache>();

/** Checks and compiles options, unless equal ones have been used lately. A schema in them has been prepared by now. */
export function compiledRulesFor(options: unknown): CompiledRules {
  const schema = (options as { schema?: unknown } | undefined)?.schema;
  if (typeof schema !== 'object' || schema === null) return cacheWithoutSchema.rulesFor(options);
  const cache = cachesBySchema.get(schema) ?? new RulesCache();
  cachesBySchema.set(schema, cache);
  return cache.rulesFor(options);
}
