import { invalidOption } from '../errors/core-error.js';
import { Memo } from '../rules/memo.js';
import { checkOptions } from '../rules/options/check.js';
import type { TextOptions } from '../rules/options/fields.js';
import { compile } from '../rules/plan.js';
import type { ByteWalker } from '../text/byte-walker.js';
import { Shapes } from '../values/shapes.js';

/** Options that are checked and compiled, with the caches that belong to them. */
export interface Prepared {
  /** A copy, which later changes to the caller's object do not reach. */
  readonly options: TextOptions;
  readonly memo: Memo;
  readonly shapes: Shapes;
  /** A kernel that `transform` has used before. */
  walker?: ByteWalker | undefined;
}

type Fields = Readonly<Record<string, unknown>>;

const REMEMBERED = 32;

/** The latest first. */
const recent: Prepared[] = [];

/** A full copy. A frozen list or map of strings is its own copy, and then compares at once. */
function copyOfField(value: unknown): unknown {
  if (typeof value !== 'object' || (Object.isFrozen(value) && !Array.isArray((value as unknown[])[0]))) return value;
  return Array.isArray(value) ? value.map(copyOfField) : { ...value };
}

function isSame(known: unknown, given: unknown): boolean {
  if (known === given) return true;
  if (typeof known !== 'object' || typeof given !== 'object' || given === null) return false;
  if (Array.isArray(known))
    return Array.isArray(given) && known.length === given.length && known.every((item, at) => isSame(item, given[at]));
  const names = Object.keys(known as Fields);
  const givenNames = Object.keys(given);
  return (
    !Array.isArray(given) &&
    names.length === givenNames.length &&
    names.every((name, at) => name === givenNames[at] && isSame((known as Fields)[name], (given as Fields)[name]))
  );
}

export function prepareAfresh(given: unknown): Prepared {
  checkOptions(given);
  const options: TextOptions = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [name, copyOfField(value)]),
  );
  const memo = new Memo(compile(options));
  return { options, memo, shapes: new Shapes(memo) };
}

/** For values and tokens. The other options of text only say how it is written, and are passed over. */
export function withoutText(prepared: Prepared): Prepared {
  if (prepared.options.unwrap === undefined) return prepared;
  throw invalidOption('--unwrap works on text only', 'Take the array out yourself.');
}

/** Goes by content, since rules are often written inline, and an object may have changed since the last call. */
export function prepare(given: unknown): Prepared {
  const at = recent.findIndex(({ options }) => isSame(options, given));
  if (at === 0) return recent[0] as Prepared;
  const prepared = at < 0 ? prepareAfresh(given) : (recent.splice(at, 1)[0] as Prepared);
  if (recent.unshift(prepared) > REMEMBERED) recent.pop();
  return prepared;
}
