// `flatten`: the rules name each key as usual, and the names are then joined: {"a":{"b":1}} => {"a.b":1}.
import { CoreError } from '../errors/core-error.js';
import { MAX_KEY_BYTES } from '../limits.js';
import { quote } from '../strings/quote.js';
import { cutToColumn } from './casing/column.js';
import type { TextOptions } from './options/fields.js';
import { escapeSegment } from './patterns/syntax.js';
import type { Outcome, Scope } from './scopes.js';

/** The scope inside an object that is dissolved into the object around it. */
interface JoinedScope extends Scope {
  /** The same position as the plan knows it. */
  readonly unjoined: Scope;
  /** What goes before each name here, and before each key to make its path: "user_", "user." */
  readonly namePrefix: string;
  readonly pathPrefix: string;
}

/** A UTF-16 unit takes at most this many bytes in JSON, as `\u0000` does. */
const LONGEST_UNIT = 6;

/** Whether an object here is flattened. One whose keys are all kept, such as a dictionary, stays one value. */
export const joinsKeys = (scope: Scope): boolean => !scope.keepsAllKeys && !scope.isWrapper;

export const unjoined = (scope: Scope): Scope => (scope as JoinedScope).unjoined ?? scope;

/** The keys of the input that make up a joined name, as a pattern: "user.id". */
export const joinedPath = (scope: Scope, key: string): string =>
  ((scope as JoinedScope).pathPrefix ?? '') + escapeSegment(key);

export class Joiner {
  private scopeCount = 0;

  constructor(private readonly options: TextOptions) {}

  /** The name to write for a key whose own part of it is `name`. */
  nameIn(scope: Scope, name: string): string {
    const { namePrefix } = scope as JoinedScope;
    if (namePrefix === undefined) return name;
    const joined = this.options.to === 'column' ? cutToColumn(namePrefix + name, namePrefix + name) : namePrefix + name;
    const mayBeLong = joined.length * LONGEST_UNIT > MAX_KEY_BYTES;
    if (!mayBeLong || new TextEncoder().encode(JSON.stringify(joined)).length - 2 <= MAX_KEY_BYTES) return joined;
    throw new CoreError(
      'LIMIT_EXCEEDED',
      `The joined name ${quote(joined)} is longer than the limit of 1 MiB for a key`,
      'Flatten fewer levels, with --depth.',
    );
  }

  /** The scope inside the object that a key holds, once that object is dissolved. */
  scopeInside(outer: Scope, key: string, { name, scope }: Outcome): Scope {
    const inside: JoinedScope = {
      ...scope,
      id: `joined ${this.scopeCount++}`,
      unjoined: scope,
      namePrefix: ((outer as JoinedScope).namePrefix ?? '') + name + this.options.flatten,
      pathPrefix: `${joinedPath(outer, key)}.`,
    };
    return inside;
  }
}
