// `unwrap`. The rules follow the keys on the way to the array without acting on them, and ignore the rest of the
// wrapper.
import { invalidOption } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { parsePattern } from './patterns/syntax.js';
import { type Context, INERT, type Scope, type Scopes, untouched } from './scopes.js';

export function keysOfPath(path: string): string[] {
  if (path === '.') return [];
  const globs = parsePattern('unwrap', path);
  if (globs.some((glob) => glob?.length !== 1) || /(?<!\\)\[\]$/.test(path))
    throw invalidOption(
      `The --unwrap path ${quote(path)} can have only plain keys`,
      'Write . for the top, or keys as in .data.items, with no stars or [].',
    );
  return globs.flat() as string[];
}

/** The scope inside an object or array on the way to the array that is unwrapped. */
interface WrapperScope extends Scope {
  /** How many keys of the path lead here. */
  readonly level: number;
  /** The same position as the rules know it. */
  readonly plain: Scope;
}

const isWrapper = (scope: Scope): scope is WrapperScope => scope.isWrapper === true;

const wrapperScope = (plain: Scope, level: number): WrapperScope => ({
  ...plain,
  id: `way ${level} ${plain.id}`,
  inert: false,
  isWrapper: true,
  level,
  plain,
});

export function unwrapping(scopes: Scopes, path: string): Pick<Scopes, 'top' | 'decide' | 'elementsOf'> {
  const keys = keysOfPath(path);
  const contextAt = (level: number, { scope, recases }: Context): Context =>
    level < keys.length
      ? { scope: wrapperScope(scope, level), recases: false, unwraps: 'object' }
      : { scope, recases, unwraps: 'array' };

  function followPath({ plain, level }: WrapperScope): Context {
    const outcome = scopes.match(plain, keys[level] as string);
    if (outcome.dropped)
      throw invalidOption(
        `The rules remove ${quote(path)}, which --unwrap needs`,
        'Patterns start at the top of the input, so put that path before those of --pick.',
      );
    return contextAt(level + 1, outcome);
  }

  const top = contextAt(0, scopes.top);
  // Rules that remove the array are refused before any input is read.
  for (let { scope } = top; isWrapper(scope); ) scope = followPath(scope).scope;
  return {
    top,
    decide(scope, key) {
      if (!isWrapper(scope)) return scopes.decide(scope, key);
      return untouched(key, key === keys[scope.level] ? followPath(scope) : { scope: INERT, recases: false });
    },
    elementsOf: (scope) =>
      isWrapper(scope) ? wrapperScope(scopes.elementsOf(scope.plain), scope.level) : scopes.elementsOf(scope),
  };
}
