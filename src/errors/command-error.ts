import { CoreError, type TextPosition } from './core-error.js';
import type { ErrorCode } from './public-error.js';

/**
 * The library's codes, and the command line's own. `--report` shows them, so a code keeps its meaning in every release.
 */
type FailureCode = ErrorCode | 'FILE_ERROR' | 'TOO_MANY_REJECTS' | 'WARNING_AS_ERROR';

/** What the command line tells its user when something goes wrong. */
export class CommandError extends Error {
  code: FailureCode = 'FILE_ERROR';

  constructor(
    reason: string,
    readonly advice = '',
    public file?: string,
    readonly position?: TextPosition,
  ) {
    super(reason);
  }

  withCode(code: FailureCode): this {
    this.code = code;
    return this;
  }
}

/** The reader of our output has gone. That ends the run, but is not reported. */
export class PipeClosed extends CommandError {}

const SYSTEM_REASONS: Readonly<Record<string, readonly [reason: string, advice: string]>> = {
  ENOENT: ['No such file or folder', 'Check the path.'],
  ENOTDIR: ['A part of this path is not a folder', 'Check the path.'],
  EISDIR: ['This is a folder', 'Name a file.'],
  EACCES: ['Permission denied', 'Check the permissions of the file and of its folder.'],
  ELOOP: ['Its links lead round in a circle', 'Check the path.'],
  EBADF: ['This descriptor is not open for writing', 'Open it in the shell, as in 3>>log.'],
  ENOSPC: ['No space left on device', 'Free some space, or write to another disk.'],
  EDQUOT: ['The disk quota is used up', 'Free some space, or write to another disk.'],
  EFBIG: ['File too large', 'Raise the limit on file size, or write to another disk.'],
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Turns any error into a `CommandError` about `file`, unless it names a file already. */
export function errorIn(file: string | undefined, error: unknown): CommandError {
  if (error instanceof CommandError) {
    error.file ??= file;
    return error;
  }
  if (error instanceof CoreError)
    return new CommandError(error.message, error.advice, file, error.position).withCode(error.code);
  const message = error instanceof Error ? error.message : String(error);
  const [reason, advice] = SYSTEM_REASONS[codeOf(error) ?? ''] ?? [message, ''];
  return new CommandError(reason, advice, file);
}

export async function inFile<Result>(file: string | undefined, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw errorIn(file, error);
  }
}
