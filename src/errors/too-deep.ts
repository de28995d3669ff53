import { MAX_DEPTH } from '../limits.js';
import { CoreError } from './core-error.js';

export const tooDeep = (): CoreError =>
  new CoreError(
    'LIMIT_EXCEEDED',
    `Nesting is deeper than the limit of ${MAX_DEPTH.toLocaleString('en-US')}`,
    'Look for brackets that are never closed.',
  );
