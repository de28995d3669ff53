import { type Many, none } from 'stream-chain/core';
import type { Token } from 'stream-json/core/parser.js';
import type { Rules } from './rules/options/fields.js';
/**
 * A stage for a stream-json chain, which applies the rules to the tokens that pass. Make one for each chain.
 *
 * @example
 * chain([createReadStream('in.json'), parser(), renameKeys({ to: 'camel' }), streamArray()]);
 */
export declare function renameKeys(rules: Rules): (token: Token) => Token | Many<Token> | typeof none;
