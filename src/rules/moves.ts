// The syntax of `move`. Only text can be reshaped, so a bundle that converts objects does without this.
import { invalidOption } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { pairsOf } from './edits.js';
import type { Edits } from './options/fields.js';
import { type Glob, parsePattern } from './patterns/syntax.js';

/** One side of a move: ".a.b.x_*" has the parents "a" and "b". */
interface MovePath {
  readonly parents: readonly string[];
  readonly key: Glob;
}

export interface Move {
  /** The move as a flag's value. */
  readonly text: string;
  readonly from: MovePath;
  readonly to: MovePath;
  /** How many parents both paths start with. */
  readonly sharedCount: number;
}

function parseMove(fromText: string, toText: string): Move {
  const text = `${fromText}=${toText}`;
  const refuse = (reason: string, advice: string): never => {
    throw invalidOption(`The --move ${quote(text)} ${reason}`, advice);
  };
  const [from, to] = [fromText, toText].map((path): MovePath => {
    if (!path.startsWith('.') || path === '.')
      refuse(
        `needs a path from the top in place of ${quote(path)}`,
        'Start each with a dot, and end it with a key, as in ".a.b=.c". To lift all that is in a, write ".a.*=.*".',
      );
    const globs = parsePattern('move', path);
    const [parents, key] = [globs.slice(0, -1), globs.at(-1) as Glob];
    if (parents.some((glob) => glob?.length !== 1))
      refuse('has a star before its last key', 'Name each parent. For a star itself, write \\*.');
    return { parents: parents.flat() as string[], key };
  }) as [MovePath, MovePath];
  if (to.key.length > from.key.length)
    refuse(
      'has more stars in its new key than in its old one',
      'Each star takes what the same star of the old key matched. For a star itself, write \\*.',
    );
  const firstOwn = from.parents.findIndex((parent, at) => parent !== to.parents[at]);
  return { text, from, to, sharedCount: firstOwn < 0 ? from.parents.length : firstOwn };
}

/** Throws a `CoreError` for a move that is not well formed. */
export const parseMoves = (moves: Edits | undefined): Move[] => pairsOf(moves).map(([from, to]) => parseMove(from, to));
