declare const IS_PREPARED: unique symbol;
/**
 * What `prepareSchema` returns, for the option `schema`. Its contents are private.
 *
 * @example
 * const schema: PreparedSchema = prepareSchema({ properties: { user_id: {} } });
 */
export interface PreparedSchema {
    readonly [IS_PREPARED]: true;
}
export {};
