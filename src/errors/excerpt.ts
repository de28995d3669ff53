import type { TextPosition } from './core-error.js';

/** Characters on each side of a fault. In UTF-8 they fit in the kernel's context, so one that is cut there is not shown. */
export const EXCERPT_LENGTH = 40;

/** Cuts the characters of a line, before and after a fault, down to what a message shows. */
export const excerptOf = (
  before: readonly string[],
  after: readonly string[],
): Pick<TextPosition, 'before' | 'after'> => ({
  before: (before.length > EXCERPT_LENGTH ? '…' : '') + before.slice(-EXCERPT_LENGTH).join(''),
  after: after.slice(0, EXCERPT_LENGTH).join('') + (after.length > EXCERPT_LENGTH ? '…' : ''),
});
