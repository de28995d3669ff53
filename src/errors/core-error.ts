import { quote } from '../strings/quote.js';
import { type ErrorCode, JsonKeysError } from './public-error.js';

export interface TextPosition {
  readonly line: number;
  readonly column: number;
  /** A little of the line on each side of the fault. */
  readonly before: string;
  readonly after: string;
}

export type Path = readonly (string | number)[];

/**
 * What the rules and the walkers throw: an error in its parts, so that the command line and the library can each word
 * it their own way.
 * It names options as flags, and holds the user's text only in double quotes.
 */
export class CoreError extends Error {
  position?: TextPosition;
  path?: Path;

  constructor(
    readonly code: ErrorCode,
    reason: string,
    readonly advice: string,
  ) {
    super(reason);
  }

  at(path: Path): this {
    this.path = path;
    return this;
  }
}

export const invalidOption = (reason: string, advice: string): CoreError =>
  new CoreError('INVALID_OPTION', reason, advice);

const SHOWN_STEPS = 12;

function describePath(path: Path): string {
  const steps = path.slice(-SHOWN_STEPS).map((step) => `[${typeof step === 'number' ? step : quote(step)}]`);
  return `${path.length > SHOWN_STEPS ? '…' : ''}${steps.join('')}`;
}

const nameOptionsAsFields = (text: string): string =>
  text.replace(/"(?:[^"\\]|\\.)*"|--([a-z-]+)/g, (match, flag?: string) =>
    flag ? `\`${flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}\`` : match,
  );

/** Turns a `CoreError` into the `JsonKeysError` that the library's users get. Any other error passes through. */
export function publicError(error: unknown): unknown {
  if (!(error instanceof CoreError)) return error;
  const { code, position, path } = error;
  const worded = (where: string): string => nameOptionsAsFields(`${error.message}${where}. ${error.advice}`);
  if (position) {
    const { line, column } = position;
    return new JsonKeysError(code, worded(` (line ${line}, column ${column})`), { line, column });
  }
  return new JsonKeysError(code, worded(path?.length ? ` (at ${describePath(path)})` : ''), path && { path });
}

export function withPublicErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw publicError(error);
  }
}
