import { CoreError } from './core-error.js';

export const MAX_DEPTH = 10_000;

export const tooDeep = (): CoreError =>
  new CoreError(
    'LIMIT_EXCEEDED',
    'Nesting is deeper than the limit of 10,000',
    'Look for brackets that are never closed.',
  );
