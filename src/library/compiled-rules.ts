import { invalidOption } from '../errors/core-error.js';
import { checkRules } from '../rules/options/check.js';
import type { TextOptions } from '../rules/options/fields.js';
import { flagActingOn } from '../rules/options/table.js';
import { OutcomeCache } from '../rules/outcome-cache.js';
import { compileForValues } from '../rules/plan.js';
import type { PreparedSchema } from '../rules/schema-node.js';
import { Scopes } from '../rules/scopes.js';
import { Shapes } from '../values/shapes.js';
import { copyOptions, countTexts } from './option-content.js';

// Weights estimate memory. Their unit is one key that the rules have decided and remember.
const WEIGHT_OF_A_PLAN = 30;
const WEIGHT_OF_A_TEXT = 2;
const WEIGHT_OF_A_SHAPE = 1;
const WEIGHT_OF_A_KEY_IN_A_SHAPE = 0.1;

/** A schema document is JSON, which has no functions. */
export const isPreparedSchema = (schema: unknown): boolean =>
  typeof (schema as Partial<PreparedSchema> | undefined)?.topNode === 'function';

/** Options that have been checked and compiled, with all that the walkers remember about them. */
export class CompiledRules {
  /** A copy, which later changes to the caller's object do not reach. */
  readonly options: TextOptions;
  readonly scopes: Scopes;
  readonly outcomeCache: OutcomeCache;
  readonly shapes: Shapes;
  /** The first of the options that only text can follow, as a flag. */
  readonly textOnlyFlag: string | undefined;
  /** An upper estimate of the memory that these rules hold. It grows as they meet new keys. */
  weight: number;

  constructor(given: unknown, onGrowth: (rules: CompiledRules, weight: number) => void) {
    checkRules(given);
    const flag = flagActingOn(given, 'run');
    if (flag) throw invalidOption(`${flag} works on the command line only`, 'Leave it out.');
    if (given.schema !== undefined && !isPreparedSchema(given.schema))
      throw invalidOption('convertKeys takes only a prepared --schema', 'Pass the result of prepareSchema(schema).');
    this.options = copyOptions(given);
    this.textOnlyFlag = flagActingOn(given, 'structure');
    this.weight = WEIGHT_OF_A_PLAN + WEIGHT_OF_A_TEXT * countTexts(this.options);
    const grow = (weight: number): void => {
      this.weight += weight;
      onGrowth(this, weight);
    };
    this.scopes = new Scopes(this.options);
    const plan = compileForValues(this.options, this.scopes);
    this.outcomeCache = new OutcomeCache({
      ...plan,
      decide: (scope, key) => {
        grow(1);
        return plan.decide(scope, key);
      },
    });
    this.shapes = new Shapes(this.outcomeCache, (keyCount) =>
      grow(WEIGHT_OF_A_SHAPE + WEIGHT_OF_A_KEY_IN_A_SHAPE * keyCount),
    );
  }
}

/** For values and tokens. The other options of text only say how it is read and laid out, and are passed over. */
export function refuseTextOnlyOptions({ textOnlyFlag }: CompiledRules): void {
  if (textOnlyFlag) throw invalidOption(`${textOnlyFlag} works on text only`, 'Give the JSON as a string or bytes.');
}
