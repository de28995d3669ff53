import { type Many, many, none } from 'stream-chain/core';
import type { Token } from 'stream-json/core/parser.js';
import { invalidOption, withPublicErrors } from './errors/core-error.js';
import { refuseTextOnlyOptions } from './library/compiled-rules.js';
import { withPreparedSchema } from './library/prepare-schema.js';
import { compiledRulesFor } from './library/rules-cache.js';
import type { Rules, TextOptions } from './rules/options/fields.js';
import { compile } from './rules/plan.js';
import { TokenWalker } from './tokens/token-walker.js';
import type { Checked, LastDuplicateConflict } from './types/options/check.js';

function walkerFor(rules: Rules): TokenWalker {
  const compiled = compiledRulesFor(withPreparedSchema(rules));
  refuseTextOnlyOptions(compiled);
  if (compiled.options.duplicates === 'last') {
    throw invalidOption(
      'renameKeys has passed a member on before it meets the next, so --duplicates can\'t be "last"',
      'Use "first" or "error", or rewrite the text with createStream before you parse it.',
    );
  }
  return new TokenWalker(compile(compiled.options, compiled.scopes), compiled.outcomeCache);
}

/**
 * A stage for a stream-json chain, which applies the rules to the tokens that pass. Make one for each chain.
 *
 * @example
 * chain([createReadStream('in.json'), parser(), renameKeys({ to: 'camel' }), streamArray()]);
 */
export function renameKeys<const Given extends Rules>(
  rules: Given & Checked<Given, TextOptions, Token, LastDuplicateConflict>,
): (token: Token) => Token | Many<Token> | typeof none {
  const walker = withPublicErrors(() => walkerFor(rules));
  return (token) => {
    // The walker's type also has the tokens of JSONC, which come out only if they went in.
    const tokens = withPublicErrors(() => walker.push(token)) as Token[];
    return tokens.length > 1 ? many(tokens) : (tokens[0] ?? none);
  };
}
