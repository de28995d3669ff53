// `unwrap`. The rules follow the keys on the way to the array without acting on them, and ignore the rest of the
// wrapper.
import { invalidOption } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { parsePattern } from './patterns/syntax.js';
import { type Context, INERT, type Scopes, untouched } from './scopes.js';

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

export function unwrapping(scopes: Scopes, path: string): Pick<Scopes, 'top' | 'decide'> {
  /**
   * For each scope of the wrapper, by its id: the key that leads on to the array, and the context of that key's value.
   */
  const wrapperScopes = new Map<string, { key: string; inner: Context }>();
  const keys = keysOfPath(path);
  const contexts = [scopes.top];
  for (const key of keys) {
    const outcome = scopes.match((contexts.at(-1) as Context).scope, key);
    if (outcome.dropped)
      throw invalidOption(
        `The rules remove ${quote(path)}, which --unwrap needs`,
        'Patterns start at the top of the input, so put that path before those of --pick.',
      );
    contexts.push(outcome);
  }
  const { scope, recases } = contexts.pop() as Context;
  const top = contexts.reduceRight<Context>(
    (inner, outer, level) => {
      const id = `way ${level}`;
      wrapperScopes.set(id, { key: keys[level] as string, inner });
      return { scope: { ...outer.scope, id, inert: false, isWrapper: true }, recases: false, unwraps: 'object' };
    },
    { scope, recases, unwraps: 'array' },
  );

  return {
    top,
    decide(scope, key) {
      const step = wrapperScopes.get(scope.id);
      if (!step) return scopes.decide(scope, key);
      return untouched(key, step.key === key ? step.inner : { scope: INERT, recases: false });
    },
  };
}
