// `flatten`: the rules name each key as usual, and the names are then joined: {"a":{"b":1}} => {"a.b":1}.
import { CoreError } from '../errors/core-error.js';
import { MAX_KEY_BYTES } from '../limits.js';
import { quote } from '../strings/quote.js';
import { cutToColumn } from './casing/column.js';
import type { TextOptions } from './options/fields.js';
import { escapeSegment } from './patterns/syntax.js';
import type { Outcome, Scope } from './scopes.js';

/** What goes before each name in a dissolved object, and before each key to make its path: "user_", "user." */
interface Prefixes {
  readonly name: string;
  readonly path: string;
  /** How many bytes `name` takes in the output. */
  readonly bytes: number;
  readonly separator: string;
}

const writtenBytes = (text: string): number =>
  /^[\w.-]*$/.test(text) ? text.length : new TextEncoder().encode(JSON.stringify(text)).length - 2;

/**
 * The scope inside an object that is dissolved into the object around it. One record may need a million of these, so
 * each holds only what is its own, and passes questions about the rules on.
 */
export class JoinedScope implements Scope {
  constructor(
    /** The same position as the plan knows it. */
    readonly unjoined: Scope,
    private readonly outer: Prefixes,
    private readonly key: string,
    private readonly name: string,
  ) {}

  /** The prefixes are made anew each time, since keeping them would double the size of a scope. */
  get prefixes(): Prefixes {
    const { name, path, bytes, separator } = this.outer;
    return {
      name: name + this.name + separator,
      path: `${path}${escapeSegment(this.key)}.`,
      bytes: bytes + writtenBytes(this.name) + writtenBytes(separator),
      separator,
    };
  }

  /** How many characters this scope keeps in memory. */
  get heldLength(): number {
    return this.key.length + (this.name === this.key ? 0 : this.name.length);
  }

  get id(): string {
    return `${this.prefixes.path} ${this.unjoined.id}`;
  }

  get inert(): Scope['inert'] {
    return this.unjoined.inert;
  }

  get nodes(): Scope['nodes'] {
    return this.unjoined.nodes;
  }

  get levels(): Scope['levels'] {
    return this.unjoined.levels;
  }

  get picking(): Scope['picking'] {
    return this.unjoined.picking;
  }

  get isKeptDictionary(): Scope['isKeptDictionary'] {
    return this.unjoined.isKeptDictionary;
  }

  get keepsAllKeys(): Scope['keepsAllKeys'] {
    return this.unjoined.keepsAllKeys;
  }

  get schema(): Scope['schema'] {
    return this.unjoined.schema;
  }
}

/** Whether an object here is flattened. One whose keys are all kept, such as a dictionary, stays one value. */
export const joinsKeys = (scope: Scope): boolean => !scope.keepsAllKeys && !scope.isWrapper;

export const unjoined = (scope: Scope): Scope => (scope instanceof JoinedScope ? scope.unjoined : scope);

/** The keys of the input that make up a joined name, as a pattern: "user.id". */
export const joinedPath = (scope: Scope, key: string): string =>
  (scope instanceof JoinedScope ? scope.prefixes.path : '') + escapeSegment(key);

export class Joiner {
  private readonly noPrefixes: Prefixes;
  /** The objects that are dissolved into one scope share its prefixes. */
  private readonly shared = new WeakMap<Scope, Prefixes>();

  constructor(private readonly options: TextOptions) {
    this.noPrefixes = { name: '', path: '', bytes: 0, separator: options.flatten ?? '' };
  }

  /** The name to write for a key whose own part of it is `name`. */
  nameIn(scope: Scope, name: string): string {
    if (!(scope instanceof JoinedScope)) return name;
    const joined = this.join(scope.prefixes, name);
    return this.options.to === 'column' ? cutToColumn(joined, joined) : joined;
  }

  /** The scope inside the object that a key holds, once that object is dissolved. */
  scopeInside(outer: Scope, key: string, { name, scope }: Outcome): Scope {
    let prefixes = this.noPrefixes;
    if (outer instanceof JoinedScope) {
      prefixes = this.shared.get(outer) ?? outer.prefixes;
      this.shared.set(outer, prefixes);
      // Every name from this object starts with the object's own, so one that is too long is refused here already.
      this.join(prefixes, name);
    }
    return new JoinedScope(scope, prefixes, key, name);
  }

  /** Refuses a name past the limit. A column has none, since it is cut. */
  private join(prefixes: Prefixes, name: string): string {
    const joined = prefixes.name + name;
    if (this.options.to === 'column' || prefixes.bytes + writtenBytes(name) <= MAX_KEY_BYTES) return joined;
    throw new CoreError(
      'LIMIT_EXCEEDED',
      `The joined name ${quote(joined)} is longer than the limit of 1 MiB for a key`,
      'Flatten fewer levels, with --depth.',
    );
  }
}
