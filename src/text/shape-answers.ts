import { KeyShape } from '../kernel/protocol.js';
import { joinsKeys } from '../rules/flatten.js';
import type { TextOptions } from '../rules/options/fields.js';
import { MAX_SCOPES, type Scope } from '../rules/scopes.js';
import { specialKeys, specialKeysIn, type UniformKeys, uniformKeysOf } from '../rules/uniform.js';
import type { Kernel } from './kernel.js';

/**
 * Decides when the kernel may use one answer for all keys of a shape, such as all UUIDs. It waits until a scope has had
 * `sampleSize` new keys of that shape: warnings need to see some, and keys that recur are faster from the cache.
 */
export class ShapeAnswers {
  private readonly scopes = new Map<string, { counts: number[]; uniform?: UniformKeys }>();
  private hasListedSpecialKeys = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly options: TextOptions,
    private readonly sampleSize: number,
  ) {}

  /** The kernel asks this after each new key that has a shape. */
  holdsForAll(scope: Scope, shape: KeyShape): boolean {
    if (this.options.flatten !== undefined && joinsKeys(scope)) return false;
    let known = this.scopes.get(scope.id);
    if (!known) {
      if (this.scopes.size >= MAX_SCOPES) this.scopes.clear();
      known = { counts: [] };
      this.scopes.set(scope.id, known);
    }
    known.counts[shape] = (known.counts[shape] ?? 0) + 1;
    if (known.counts[shape] <= this.sampleSize) return false;
    if (known.uniform) return known.uniform === 'all' || (known.uniform === 'data' && shape !== KeyShape.Word);
    known.uniform = uniformKeysOf(scope, this.options);
    if (known.uniform !== 'none') this.listSpecialKeys(scope);
    // The latest key may itself be special, so the answer for the next one is the first that can be shared.
    return false;
  }

  private listSpecialKeys(scope: Scope): void {
    const everywhere = this.hasListedSpecialKeys ? [] : specialKeys(this.options);
    for (const key of [...everywhere, ...specialKeysIn(scope, this.options)]) {
      this.kernel.reply(key);
      this.kernel.exports.addSpecialKey();
    }
    this.hasListedSpecialKeys = true;
  }
}
