import { type Many, none } from 'stream-chain/core';
import type { Token } from 'stream-json/core/parser.js';
import type { Rules, TextOptions } from './rules/options/fields.js';
import type { Checked, LastDuplicateConflict } from './types/options/check.js';
/**
 * A stage for a stream-json chain, which applies the rules to the tokens that pass. Make one for each chain.
 *
 * @example
 * chain([createReadStream('in.json'), parser(), renameKeys({ to: 'camel' }), streamArray()]);
 */
export declare function renameKeys<const Given extends Rules>(rules: Given & Checked<Given, TextOptions, Token, LastDuplicateConflict>): (token: Token) => Token | Many<Token> | typeof none;
