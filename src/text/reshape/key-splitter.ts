// Decides at which separators `unflatten` splits a key. That depends on where the key stands only by way of `keep`.
import { INERT_SCOPE } from '../../kernel/protocol.js';
import { MAX_DEPTH } from '../../limits.js';
import type { TextOptions } from '../../rules/options/fields.js';
import { INERT, Scopes } from '../../rules/scopes.js';
import { ScopeNumbers } from '../scope-numbers.js';

/** The rules that would select or remove keys beside `keep`. The others stay, since patterns see a key's new name too. */
const OTHER_SELECTIONS = { only: [], drop: [], pick: [], depth: undefined, schema: undefined } as const;

export class KeySplitter {
  private readonly rules: Scopes | undefined;
  private readonly numbers = new ScopeNumbers(INERT);
  private readonly separator: string | undefined;
  readonly topScope: number;

  constructor(options: TextOptions) {
    this.separator = options.unflatten;
    const followsKeeps = options.unflatten !== undefined && options.keep?.length;
    this.rules = followsKeeps ? new Scopes({ ...options, ...OTHER_SELECTIONS }, { followsAll: true }) : undefined;
    this.topScope = this.numbers.numberOf(this.rules?.top.scope ?? INERT);
  }

  /**
   * Returns the parts of a key, and the scope inside its value. What is left of the key after a part is a key one level
   * down, and stays whole if it is kept there: "labels.a.b" => "labels", "a.b" under `--keep 'labels.*'`.
   */
  split(scopeNumber: number, key: string): { parts: string[]; inside: number } {
    const { rules, separator = '' } = this;
    const all = separator ? key.split(separator) : [key];
    const parts = all.includes('') ? [key] : all;
    if (!rules) return { parts, inside: INERT_SCOPE };

    let scope = this.numbers.scopeAt(scopeNumber);
    let rest = key;
    for (let level = 0; ; level++) {
      const part = parts[level] as string;
      const whole = rules.match(scope, rest);
      // Past the limit on nesting, the rules refuse the result in any case.
      if (!whole.selected || level === parts.length - 1 || level === MAX_DEPTH)
        return { parts: [...parts.slice(0, level), rest], inside: this.numbers.numberOf(whole.scope) };
      scope = rules.match(scope, part).scope;
      rest = rest.slice(part.length + separator.length);
    }
  }
}
