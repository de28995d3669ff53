/** What went wrong. A code keeps its meaning in every release. */
export type ErrorCode = 'INVALID_OPTION' | 'INVALID_JSON' | 'INVALID_ENCODING' | 'COLLISION' | 'UNKNOWN_KEY' | 'AMBIGUOUS_KEY' | 'NO_ARRAY' | 'LIMIT_EXCEEDED' | 'UNSUPPORTED';
/**
 * The error that every part of the library throws.
 *
 * @example
 * try {
 *   transform('{"a_b": 1, "aB": 2}', { to: 'camel' });
 * } catch (error) {
 *   if (error instanceof JsonKeysError) console.log(error.code, error.line, error.column); // COLLISION 1 12
 * }
 */
export declare class JsonKeysError extends Error {
    readonly name = "JsonKeysError";
    readonly code: ErrorCode;
    /** In a value or a token stream: the keys and indexes that lead to the fault. */
    readonly path?: readonly (string | number)[];
    /** In text: the line of the fault, from 1. */
    readonly line?: number;
    /** In text: the column of the fault, in characters from 1. */
    readonly column?: number;
    constructor(code: ErrorCode, message: string, position?: Pick<JsonKeysError, 'path' | 'line' | 'column'>);
}
