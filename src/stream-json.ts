import { type Many, many, none } from 'stream-chain/core';
import type { Token } from 'stream-json/core/parser.js';
import { withPublicErrors } from './errors/core-error.js';
import { prepareAfresh, withoutText } from './library/prepared.js';
import type { Rules } from './rules/options/fields.js';
import { TokenWalker } from './tokens/stage.js';

/**
 * A stage for a stream-json chain, which applies the rules to the tokens that pass. Make one for each chain.
 *
 * @example
 * chain([createReadStream('in.json'), parser(), renameKeys({ to: 'camel' }), streamArray()]);
 */
export function renameKeys(rules: Rules): (token: Token) => Token | Many<Token> | typeof none {
  const walker = new TokenWalker(withPublicErrors(() => withoutText(prepareAfresh(rules))).memo);
  return (token) => {
    // The tokens of JSONC come out only if they went in.
    const tokens = withPublicErrors(() => walker.push(token)) as Token[];
    return tokens.length > 1 ? many(tokens) : (tokens[0] ?? none);
  };
}
