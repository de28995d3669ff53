import { KeyShape } from '../kernel/protocol.js';
import type { TextOptions } from '../rules/options/fields.js';
import { MAX_SCOPES, type Scope } from '../rules/scopes.js';
import { isUniform, type KeyKind, specialKeys, specialKeysIn } from '../rules/uniform.js';
import type { Kernel } from './kernel.js';

/** What `kernel/keys/shapes.ts` has found out about a key of each shape. */
const KINDS: Readonly<Record<Exclude<KeyShape, KeyShape.None>, KeyKind>> = {
  [KeyShape.Word]: { mayBeName: true },
  [KeyShape.Number]: { mayBeName: false, lacks: /[^\d_ -]/ },
  [KeyShape.WithSymbol]: { mayBeName: false },
  [KeyShape.Hash]: { mayBeName: false, lacks: /[^\da-f]/i },
  [KeyShape.HashWithDashes]: { mayBeName: false, lacks: /[^\da-f-]/i },
};

/**
 * Decides when the kernel may use one answer for all keys of a shape, such as all UUIDs. It waits until a scope has had
 * `sampleSize` new keys of that shape: warnings need to see some, and keys that recur are faster from the cache.
 */
export class ShapeAnswers {
  private readonly scopes = new Map<string, { counts: number[]; isUniform: boolean[] }>();
  private hasListedSpecialKeys = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly options: TextOptions,
    private readonly sampleSize: number,
  ) {}

  /** The kernel asks this after each new key that has a shape. */
  holdsForAll(scope: Scope, shape: KeyShape): boolean {
    let known = this.scopes.get(scope.id);
    if (!known) {
      if (this.scopes.size >= MAX_SCOPES) this.scopes.clear();
      known = { counts: [], isUniform: [] };
      this.scopes.set(scope.id, known);
    }
    known.counts[shape] = (known.counts[shape] ?? 0) + 1;
    if (known.counts[shape] <= this.sampleSize) return false;
    if (known.isUniform[shape] !== undefined) return known.isUniform[shape];
    known.isUniform[shape] = isUniform(KINDS[shape as keyof typeof KINDS], scope, this.options);
    if (known.isUniform[shape]) this.listSpecialKeys(scope);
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
